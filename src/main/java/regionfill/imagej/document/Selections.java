package regionfill.imagej.document;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.process.FloatPolygon;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
import regionfill.imagej.planes.Planes;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;

/** ImageJ's selections to and from regions, pixel for pixel. */
public final class Selections {
    static final String SELECTION = "Region Fill selection";

    /** The name of a ROI that only colours objects, and is none itself. */
    public static final String PAINT = "Region Fill paint";

    /** Holds the bounds of a selection that a fill made, so that one which the user has moved since counts as theirs. */
    private static final String MADE_BY_FILL = "regionfill.selection";

    private Selections() {}

    public static @Nullable Roi area(ImagePlus image) {
        Roi roi = image.getRoi();
        return roi != null && roi.isArea() ? roi : null;
    }

    /** The area selection, unless a fill left it there and a seed lies outside it. */
    public static @Nullable Roi wall(ImagePlus image, List<long[]> seeds) {
        Roi area = area(image);
        if (area == null || !isMadeByFill(area)) return area;
        return seeds.stream().allMatch(seed -> area.contains((int) seed[0], (int) seed[1])) ? area : null;
    }

    /** The area selection, if a person drew it: neither a fill's result, nor an object that was chosen in the ROI Manager. */
    public static @Nullable Roi drawnArea(ImagePlus image) {
        Roi area = area(image);
        return area == null || isMadeByFill(area) || ObjectRoi.numberOf(area) > 0 ? null : area;
    }

    /** A ROI's pixels in plane z. */
    public static BitMask pixels(Roi area, Grid grid, int z) {
        MaskBuilder pixels = new MaskBuilder(grid);
        addTo(pixels, area, grid.bounds().plane(z));
        return pixels.build();
    }

    /** Adds a ROI's pixels in a box, in each of its planes. */
    static void addTo(MaskBuilder pixels, Roi roi, Box box) {
        Rectangle bounds = roi.getBounds();
        Rectangle part = bounds.intersection(new Rectangle(box.minX, box.minY, box.width(), box.height()));
        ImageProcessor mask = part.isEmpty() ? null : roi.getMask();
        for (int y = part.y; y < part.y + part.height; y++) {
            for (int x = part.x, start = x; x <= part.x + part.width; x++) {
                if (x < part.x + part.width && (mask == null || mask.getPixel(x - bounds.x, y - bounds.y) != 0)) {
                    continue;
                }
                for (int z = box.minZ; z <= box.maxZ && x > start; z++) pixels.addRun(start, y, z, x - start);
                start = x + 1;
            }
        }
    }

    public static boolean isMadeByFill(Roi area) {
        return boundsText(area).equals(area.getProperty(MADE_BY_FILL));
    }

    private static String boundsText(Roi area) {
        Rectangle box = area.getBounds();
        return box.x + " " + box.y + " " + box.width + " " + box.height;
    }

    public static void select(Planes planes, @Nullable Roi outline) {
        // Deleting the old one keeps it for Restore Selection.
        planes.image.deleteRoi();
        if (outline == null) return;
        outline.setProperty(MADE_BY_FILL, boundsText(outline));
        // Otherwise it follows the view, as a selection drawn by hand does.
        if (planes.chosen) place(outline, planes, planes.slice - 1, true);
        planes.image.setRoi(outline);
    }

    /** Ties a ROI to plane z. Unless it is tied to the channel too, it shows in all of a composite's. */
    public static void place(Roi roi, Planes planes, int z, boolean inChannel) {
        RoiPlace.set(roi, planes.image, inChannel ? planes.channel : 0, z + 1, planes.frame);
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
            outlines.put(z, Tracer.trace(inPlane, monitor));
        });
        return outlines;
    }

    /** Stands in for a selection through z: outlines in the overlay, which replace the last such set unless added to it. */
    public static void selectInOverlay(ImagePlus image, List<Roi> outlines, boolean add) {
        if (!add) image.deleteRoi();
        if (!add && image.getOverlay() != null) image.getOverlay().remove(SELECTION);
        outlines.forEach(roi -> roi.setName(SELECTION));
        Overlays.add(image, outlines);
    }
}
