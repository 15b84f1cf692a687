package regionfill.inpaint;

import java.util.Arrays;
import regionfill.pixels.Field;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;
import regionfill.region.Strip;

/**
 * The surroundings of some holes at one scale. A cell of the finest level is a pixel. Each coarser one holds the mean of its
 * known pixels and where those lie, so that a slope stays exact. It has a spare cell on each side, to interpolate up to the image's edge.
 */
final class PyramidLevel {
    final Domain domain;
    final int channels;

    /** The cells to estimate. */
    final BitMask wanted;

    /** Those with a value, within reach of them. */
    final BitMask known;

    /** By known cell, its channels. On a coarse level, then the x, y and z of their centroid from its centre, and the known share of it. */
    final SparseCells cells;

    private final Field[] image;
    private final BitMask holes;
    private final int reach;

    /** Along x, y and z: the pixels to a cell, and the pixel at which the first cell starts. */
    private final long[] sides;

    private final long[] origin;

    /** The finest level. */
    PyramidLevel(Domain domain, Field[] image, BitMask holes, int reach) {
        this(domain, image, holes, reach, holes, new long[] {1, 1, 1}, new long[3]);
    }

    private PyramidLevel(
            Domain domain, Field[] image, BitMask holes, int reach, BitMask wanted, long[] sides, long[] origin) {
        this.domain = domain;
        this.image = image;
        this.holes = holes;
        this.reach = reach;
        this.wanted = wanted;
        this.sides = sides;
        this.origin = origin;
        channels = image.length;
        cells = new SparseCells(domain.grid, isFinest() ? channels : channels + 4);
        MaskBuilder found = new MaskBuilder(domain.grid);
        grown(wanted, reach).minus(wanted).forEachRun((x, y, z, length) -> {
            domain.stopIfCanceled();
            double[] row = isFinest() ? pixels(x, y, z, length) : means(x, y, z, length);
            cells.write(x, y, z, length, row, 0);
            for (int from = 0, i = 0; i <= length; i++) {
                if (i < length && !Double.isNaN(row[i * cells.stride])) continue;
                if (i > from) found.addRun(x + from, y, z, i - from);
                from = i + 1;
            }
        });
        known = found.build();
    }

    boolean isFinest() {
        return sides[0] == 1;
    }

    boolean throughZ() {
        return domain.neighbors.throughZ;
    }

    /** Whether one cell is as large as the image, so that no coarser level could see more. */
    boolean spansImage() {
        return sides[0] >= Math.max(Math.max(holes.grid.width, holes.grid.height), throughZ() ? holes.grid.depth : 1);
    }

    BitMask grown(BitMask mask, int distance) {
        return Dilation.grow(domain, mask, Ball.box(distance, distance, domain.inZ(distance)));
    }

    /** NaN in every channel where one is not finite. */
    private double[] pixels(int x, int y, int z, int length) {
        double[] row = new double[length * channels];
        double[] one = new double[length];
        for (int c = 0; c < channels; c++) {
            image[c].read(x, y, z, length, one, 0);
            for (int i = 0; i < length; i++) row[i * channels + c] = one[i];
        }
        for (int i = 0; i < row.length; i++) {
            if (!Double.isFinite(row[i])) Arrays.fill(row, i - i % channels, i - i % channels + channels, Double.NaN);
        }
        return row;
    }

    private double[] means(int x, int y, int z, int length) {
        int stride = cells.stride;
        double[] sums = new double[length * stride];
        long[] corner = {origin[0] + x * sides[0], origin[1] + y * sides[1], origin[2] + z * sides[2]};
        long right = Math.min(holes.grid.width, corner[0] + length * sides[0]);
        for (long plane = Math.max(0, corner[2]); plane < Math.min(holes.grid.depth, corner[2] + sides[2]); plane++) {
            for (long row = Math.max(0, corner[1]); row < Math.min(holes.grid.height, corner[1] + sides[1]); row++) {
                for (long left = Math.max(0, corner[0]); left < right; left += Strip.MOST_PIXELS) {
                    addPixels(
                            (int) left,
                            (int) row,
                            (int) plane,
                            (int) Math.min(Strip.MOST_PIXELS, right - left),
                            corner,
                            sums);
                }
            }
        }
        for (int at = 0; at < sums.length; at += stride) {
            double count = sums[at + stride - 1];
            for (int i = 0; i < stride - 1; i++) sums[at + i] /= count;
            for (int axis = 0; axis < 3; axis++) {
                sums[at + channels + axis] = (sums[at + channels + axis] + 0.5) / sides[axis] - 0.5;
            }
            sums[at + stride - 1] = count / sides[0] / sides[1] / sides[2];
        }
        return sums;
    }

    private void addPixels(int x, int y, int z, int length, long[] corner, double[] sums) {
        double[] pixels = pixels(x, y, z, length);
        double[] inHole = new double[length];
        Field.of(holes).read(x, y, z, length, inHole, 0);
        int shift = Long.numberOfTrailingZeros(sides[0]);
        for (int i = 0; i < length; i++) {
            if (inHole[i] > 0 || Double.isNaN(pixels[i * channels])) continue;
            long column = x + i - corner[0];
            int at = (int) (column >> shift) * cells.stride;
            for (int c = 0; c < channels; c++) sums[at++] += pixels[i * channels + c];
            sums[at] += (double) (column & sides[0] - 1);
            sums[at + 1] += (double) (y - corner[1]);
            sums[at + 2] += (double) (z - corner[2]);
            sums[at + 3]++;
        }
    }

    /** The next level, on which all that is needed to interpolate some of these cells is wanted. */
    PyramidLevel coarser(BitMask deep) {
        Grid own = domain.grid;
        Grid grid = new Grid(
                (own.width + 1) / 2 + 2, (own.height + 1) / 2 + 2, throughZ() ? (own.depth + 1) / 2 + 2 : own.depth);
        MaskBuilder parents = new MaskBuilder(grid);
        deep.forEachRun((x, y, z, length) -> {
            for (int corner = 0; corner < (throughZ() ? 4 : 2); corner++) {
                parents.addRun(
                        parent(x),
                        parent(y) + corner % 2,
                        throughZ() ? parent(z) + corner / 2 : z,
                        parent(x + length - 1) + 2 - parent(x));
            }
        });
        long[] wider = sides.clone();
        long[] start = origin.clone();
        for (int axis = 0; axis < (throughZ() ? 3 : 2); axis++) {
            wider[axis] *= 2;
            start[axis] -= wider[axis];
        }
        return new PyramidLevel(
                new Domain(grid, domain.neighbors, grid.bounds(), domain.monitor),
                image,
                holes,
                reach,
                parents.build(),
                wider,
                start);
    }

    /** Along one axis, the first of the two coarser cells whose centres lie to either side of a cell's. */
    private static int parent(int cell) {
        return (cell + 1) / 2;
    }

    private static double nearness(int cell, int side) {
        return cell % 2 == side ? 0.25 : 0.75;
    }

    /** Interpolates some cells from the next level. Level after level, that comes to a smooth spline (Chaikin 1974). */
    void interpolate(SparseCells coarse, BitMask deep, SparseCells into) {
        deep.forEachRun((x, y, z, length) -> {
            int first = parent(x);
            double[] line = new double[(parent(x + length - 1) + 2 - first) * channels];
            double[] one = new double[line.length];
            for (int corner = 0; corner < (throughZ() ? 4 : 2); corner++) {
                coarse.read(
                        first,
                        parent(y) + corner % 2,
                        throughZ() ? parent(z) + corner / 2 : z,
                        line.length / channels,
                        one,
                        0);
                double share = nearness(y, corner % 2) * (throughZ() ? nearness(z, corner / 2) : 1);
                for (int i = 0; i < line.length; i++) line[i] += share * one[i];
            }
            double[] row = new double[length * channels];
            for (int i = 0; i < length; i++) {
                int at = (parent(x + i) - first) * channels;
                for (int c = 0; c < channels; c++) {
                    row[i * channels + c] =
                            line[at + c] + nearness(x + i, 1) * (line[at + channels + c] - line[at + c]);
                }
            }
            into.write(x, y, z, length, row, 0);
        });
    }
}
