package regionfill.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.Undo;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.process.FloatPolygon;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.util.ConstantUtils;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import org.jspecify.annotations.Nullable;
import regionfill.Fill;
import regionfill.control.Monitor;
import regionfill.region.BitMask;

/** ImageJ's selections to and from regions, pixel for pixel. */
public final class Selections {
    private static final String SELECTION = "Region Fill selection";

    private Selections() {}

    public static @Nullable Roi area(ImagePlus image) {
        Roi roi = image.getRoi();
        return roi != null && roi.isArea() ? roi : null;
    }

    private static Interval interval(Rectangle bounds) {
        return Intervals.createMinSize(bounds.x, bounds.y, bounds.width, bounds.height);
    }

    /** A selection's pixels as an image that lies where the selection does. A rectangle takes no memory. */
    public static RandomAccessibleInterval<UnsignedByteType> mask(Roi area) {
        Rectangle bounds = area.getBounds();
        ImageProcessor mask = area.getMask();
        if (mask == null) {
            return ConstantUtils.constantRandomAccessibleInterval(new UnsignedByteType(1), interval(bounds));
        }
        return Views.translate(
                ArrayImgs.unsignedBytes((byte[]) mask.getPixels(), mask.getWidth(), mask.getHeight()),
                bounds.x,
                bounds.y);
    }

    public static void wallIn(Fill<?> fill, Roi area) {
        if (area.getMask() == null) {
            fill.within(interval(area.getBounds()));
        } else {
            fill.withinMask(mask(area));
        }
    }

    /** A selection's exact outline, which its pixels only approximate. */
    public static regionfill.Shape outline(Roi area) {
        Rectangle2D box = area.getFloatBounds();
        if (area.getType() == Roi.OVAL) {
            return regionfill.Shape.ellipse(
                    box.getCenterX(), box.getCenterY(), box.getWidth() / 2, box.getHeight() / 2);
        }
        Roi[] parts = area instanceof ShapeRoi ? ((ShapeRoi) area).getRois() : new Roi[] {area};
        List<double[]> outlines = new ArrayList<>();
        for (Roi part : parts) {
            FloatPolygon corners = part.getFloatPolygon();
            double[] xy = new double[2 * corners.npoints];
            Arrays.setAll(xy, i -> i % 2 == 0 ? corners.xpoints[i / 2] : corners.ypoints[i / 2]);
            if (corners.npoints >= 3) outlines.add(xy);
        }
        return regionfill.Shape.polygons(outlines);
    }

    /** The outline of each plane of a mask that has pixels, by z. */
    public static SortedMap<Integer, Roi> trace(BitMask mask, Monitor monitor) {
        SortedMap<Integer, BitMask> byPlane = mask.planes();

        SortedMap<Integer, Roi> outlines = new TreeMap<>();
        byPlane.forEach((z, inPlane) -> {
            monitor.progress(outlines.size(), byPlane.size());
            outlines.put(z, Tracer.trace(inPlane.strips(), monitor));
        });
        return outlines;
    }

    /** Stands in for a selection through z: outlines in the overlay, which replace the last such set unless added to it. */
    public static void selectInOverlay(Planes planes, Map<Integer, Roi> outlines, boolean add) {
        if (!add) planes.image.deleteRoi();
        if (!add && planes.image.getOverlay() != null) planes.image.getOverlay().remove(SELECTION);
        outlines.values().forEach(roi -> roi.setName(SELECTION));
        addToOverlay(planes, outlines, null);
    }

    /** Adds outlines to the image's overlay, each on its own slice. */
    public static void addToOverlay(Planes planes, Map<Integer, Roi> outlines, @Nullable Color fill) {
        ImagePlus image = planes.image;
        Overlay overlay = image.getOverlay() != null ? image.getOverlay() : new Overlay();
        // Otherwise Edit > Undo would take back whatever came before.
        if (!outlines.isEmpty()) Undo.setup(Undo.OVERLAY_ADDITION, image);
        outlines.forEach((z, roi) -> {
            if (image.isHyperStack() || image.getNChannels() > 1) {
                roi.setPosition(image.getCompositeMode() == IJ.COMPOSITE ? 0 : planes.channel, z + 1, planes.frame);
            } else if (image.getStackSize() > 1) {
                roi.setPosition(planes.index(planes.channel, z));
            }
            if (fill != null) roi.setFillColor(fill);
            overlay.add(roi);
        });
        if (overlay.size() > 0) image.setOverlay(overlay);
    }
}
