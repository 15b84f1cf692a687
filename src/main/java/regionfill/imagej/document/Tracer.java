package regionfill.imagej.document;

import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import java.awt.Polygon;
import java.awt.geom.GeneralPath;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import regionfill.control.Monitor;
import regionfill.region.BitMask;
import regionfill.region.Strip;
import regionfill.region.Tiles;

/**
 * Traces the outline of one plane of a mask along its pixels' edges. ImageJ's own tracer needs a byte for every pixel of
 * the bounds and cannot be stopped; this one needs memory only for the corners.
 */
public final class Tracer {
    /** ImageJ saves a polygon of more without its position and properties. */
    static final int MOST_CORNERS = 65535;

    /** Corners as y and x in one number, so that they sort in reading order. */
    private final long[] byRow;

    /** The same corners as x and y. */
    private final long[] byColumn;

    private final BitSet walked = new BitSet();

    private Tracer(long[] corners) {
        byRow = corners;
        Arrays.sort(byRow);
        byColumn = Arrays.stream(corners).map(Tracer::swapped).sorted().toArray();
    }

    /** Holes wind against their outline, since other programs fill by the winding number. */
    public static Roi trace(BitMask plane, Monitor monitor) {
        Tracer tracer = new Tracer(corners(plane.strips(), monitor));
        int z = plane.bounds().minZ;
        GeneralPath path = new GeneralPath(Path2D.WIND_EVEN_ODD);
        Polygon loop = new Polygon();
        int loops = 0;
        for (int start = 0; start < tracer.byRow.length; start = tracer.walked.nextClearBit(start), loops++) {
            if (monitor.isCanceled()) throw new CancellationException();
            loop = tracer.walk(start);
            // A loop starts at its top left corner, and goes clockwise.
            path.append(plane.contains(loop.xpoints[0], loop.ypoints[0], z) ? loop : reversed(loop), false);
        }
        if (loops > 1 || loop.npoints > MOST_CORNERS) return new ShapeRoi(path);
        return loop.npoints == 4 ? new Roi(loop.getBounds()) : new PolygonRoi(loop, Roi.TRACED_ROI);
    }

    private static Polygon reversed(Polygon loop) {
        Polygon back = new Polygon();
        for (int i = loop.npoints - 1; i >= 0; i--) back.addPoint(loop.xpoints[i], loop.ypoints[i]);
        return back;
    }

    /** A point of the grid is a corner if an odd number of the four pixels round it are in the mask. */
    private static long[] corners(List<Strip> strips, Monitor monitor) {
        LongStream.Builder ends = LongStream.builder();
        for (Strip strip : strips) {
            if (monitor.isCanceled()) throw new CancellationException();
            for (int i = 0; i < strip.tiles.length; i++) {
                long[] tile = strip.tiles[i];
                for (int row = 0; row <= Tiles.SIZE; row++) {
                    long edge = (row > 0 ? tile[row - 1] : 0) ^ (row < Tiles.SIZE ? tile[row] : 0);
                    long origin = (long) (strip.y + row) << 32 | (strip.x + (i << 6));
                    for (long turns = edge ^ edge << 1; turns != 0; turns &= turns - 1) {
                        ends.add(origin + Long.numberOfTrailingZeros(turns));
                    }
                    if (edge < 0) ends.add(origin + Tiles.SIZE);
                }
            }
        }
        // Each tile was traced as if it stood alone, so a corner that two tiles both have is none.
        long[] all = ends.build().sorted().toArray();
        int kept = 0;
        for (long corner : all) {
            if (kept > 0 && all[kept - 1] == corner) {
                kept--;
            } else {
                all[kept++] = corner;
            }
        }
        return Arrays.copyOf(all, kept);
    }

    /** Along any row or column, the corners pair off in order: each pair is one side of the outline. */
    private Polygon walk(int start) {
        Polygon loop = new Polygon();
        int at = start;
        do {
            walked.set(at);
            walked.set(at ^ 1);
            loop.addPoint((int) byRow[at], (int) (byRow[at] >> 32));
            loop.addPoint((int) byRow[at ^ 1], (int) (byRow[at] >> 32));
            int inColumn = Arrays.binarySearch(byColumn, swapped(byRow[at ^ 1]));
            at = Arrays.binarySearch(byRow, swapped(byColumn[inColumn ^ 1]));
        } while (at != start);
        return loop;
    }

    private static long swapped(long corner) {
        return Long.rotateLeft(corner, 32);
    }
}
