package regionfill.command.find;

import ij.ImagePlus;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.view.Views;
import org.jspecify.annotations.Nullable;
import regionfill.Paint;
import regionfill.Region;
import regionfill.Stencil;
import regionfill.command.option.Shade;
import regionfill.command.request.Coating;
import regionfill.command.request.Ink;
import regionfill.command.request.Site;
import regionfill.control.FillException;
import regionfill.imagej.color.TypedPaint;
import regionfill.imagej.planes.Planes;

/** The paint of the fills that take any: solid, a tint or a tile, through a hatch. */
public final class Brushwork {
    private final String paint;
    private final Hatch hatch;
    private final @Nullable ImagePlus tile;
    private final @Nullable String transparent;

    public Brushwork(String paint, Hatch hatch, @Nullable ImagePlus tile, @Nullable String transparent) {
        this.paint = paint;
        this.hatch = hatch;
        this.tile = tile;
        this.transparent = transparent;
    }

    boolean hasTile() {
        return tile != null;
    }

    Ink ink() {
        return tile != null ? Ink.NONE : paint.equals("solid") ? Ink.PIXEL : Ink.COLOR;
    }

    /** The stored number that is painted, if any is. */
    @Nullable
    Double written(Site site) {
        Shade ink = site.ink();
        boolean inked = (site.request.finish.inkGiven && !ink.isColor)
                || (tile == null && site.request.target.output.reads("paint"));
        return inked && (!ink.isColor || site.planes.format.rgb) ? Double.valueOf(ink.stored(site.planes)) : null;
    }

    Coating coating(Site site) {
        return coating(site.planes, site.ink());
    }

    Coating coating(Planes planes, Shade ink) {
        return new Coating() {
            @Override
            public TypedPaint of(Region region) {
                TypedPaint plain = tile != null ? wallpaper(planes, Planes.onView(tile)) : plain(planes, ink);
                return new TypedPaint(hatch.applyTo(plain.paint, region), plain.inColor);
            }

            @Override
            public Paint share(Region region) {
                return hatch.applyTo(
                        tile == null ? Paint.solid(1) : keyed(Paint.solid(1), Planes.onView(tile)), region);
            }
        };
    }

    private TypedPaint plain(Planes planes, Shade ink) {
        if (paint.equals("solid")) return new TypedPaint(Paint.solid(ink.in(planes, ink.isColor)), ink.isColor);
        return new TypedPaint(
                paint.equals("tint") ? Paint.tint(ink.displayed(planes)) : Paint.colorize(ink.displayed(planes)), true);
    }

    private TypedPaint wallpaper(Planes planes, Planes source) {
        boolean inColor = source.format.rgb || source.hasPalette() || planes.format.rgb || planes.hasPalette();
        if (!inColor && source.offset() != planes.offset()) {
            throw new FillException("The tile and the image must both be signed 16-bit, or neither.");
        }
        return new TypedPaint(keyed(Paint.tile(plane(source, inColor)), source), inColor);
    }

    /** The paint without the tile's transparent pixels. */
    private Paint keyed(Paint whole, Planes source) {
        if (transparent == null) return whole;
        Shade key = Shade.parse("transparent", transparent);
        return whole.through(Stencil.except(plane(source, key.isColor), key.in(source, key.isColor)));
    }

    private static RandomAccessibleInterval<?> plane(Planes source, boolean asDisplayed) {
        RandomAccessibleInterval<?> stack = asDisplayed ? source.displayed() : source.stored();
        return Views.hyperSlice(stack, 2, source.slice - 1);
    }
}
