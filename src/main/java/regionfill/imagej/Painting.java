package regionfill.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.process.ColorProcessor;
import java.awt.Rectangle;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import regionfill.Region;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.pixels.LazyPlanes;
import regionfill.pixels.Raster;

/** Puts a coat on a region of an image: in place, in a copy, in an RGB copy or through its colour table. */
public final class Painting {
    private enum Route {
        DIRECT,
        RGB_COPY,
        EXTEND_TABLE,
        NEAREST_ENTRY
    }

    private final Planes planes;
    private final Region region;
    private final Coat coat;
    private final Route route;
    private final Monitor monitor;

    /** @param lut the macro key's value, or null */
    public Painting(Planes planes, Region region, Coat coat, @Nullable String lut, Monitor monitor) {
        this.planes = planes;
        this.region = region;
        this.coat = coat;
        this.monitor = monitor;
        if (!coat.inColor || planes.format.rgb) {
            route = Route.DIRECT;
        } else if ("rgb".equals(lut) || (lut == null && !planes.hasPalette())) {
            route = Route.RGB_COPY;
        } else if (planes.image.getBitDepth() != 8 || planes.image.isComposite()) {
            throw new FillException(
                    "lut=" + lut + " needs an 8-bit image that is not a composite: leave it out to get an RGB copy.");
        } else {
            route = "nearest".equals(lut) ? Route.NEAREST_ENTRY : Route.EXTEND_TABLE;
        }
    }

    /** Returns the image that holds the result. */
    public ImagePlus apply(boolean asCopy, Edit edit) {

        if (asCopy || route == Route.RGB_COPY) {
            Planes copy = route == Route.RGB_COPY ? Copies.displayed(planes, monitor) : Copies.stored(planes, monitor);
            PaletteFit fit = fit(copy);
            write(copy, fit);

            return copy.image;
        }
        if (planes.isVirtual()
                && !planes.keepsEdits(region.paintedBits().planes().keySet())) {
            throw new FillException("\"" + planes.image.getTitle() + "\" is a virtual stack, which would drop the edit:"
                    + " use output=copy, mask or selection.");
        }
        PaletteFit fit = fit(planes);
        edit.beforePainting(planes, region.paintedBits(), fit != null && fit.changesTable());
        write(planes, fit);

        return planes.image;
    }

    private @Nullable PaletteFit fit(Planes target) {
        if (route == Route.DIRECT || route == Route.RGB_COPY) return null;
        RandomAccessibleInterval<?> colors =
                LazyPlanes.of(24, target.size(), PlaneCache.keepingAll(new Display(target)::render));
        region.paint(colors, coat.paint);
        return new PaletteFit(target, Raster.of(colors), region.paintedBits(), route == Route.EXTEND_TABLE);
    }

    private void write(Planes target, @Nullable PaletteFit fit) {
        if (fit == null) {
            region.paint(target.stored(), coat.paint);
            return;
        }
        fit.write(monitor);
        if (fit.worstError() > 0 && route == Route.EXTEND_TABLE) {
            IJ.log("Region Fill: the LUT of \"" + target.image.getTitle() + "\" is full. The worst error is "
                    + fit.worstError() + " of 255 levels; lut=rgb would be exact.");
        }
    }

    /** How the slice would look, within a rectangle. The image is not touched. */
    public ColorProcessor preview(Rectangle area) {
        int z = planes.slice - 1;
        Display display = new Display(planes);
        boolean numbers = route == Route.DIRECT && !planes.format.rgb;
        Object scratch = numbers ? Copies.of(planes.pixels(z)) : display.render(z);
        region.plane(z)
                .paint(
                        LazyPlanes.of(numbers ? planes.image.getBitDepth() : 24, planes.size(), any -> scratch),
                        coat.paint);
        ColorProcessor look = new ColorProcessor(
                planes.image.getWidth(),
                planes.image.getHeight(),
                numbers ? display.render(z, scratch) : (int[]) scratch);
        look.setRoi(area);
        return (ColorProcessor) look.crop();
    }
}
