package regionfill.inpaint;

import java.util.Arrays;
import regionfill.region.Box;

/** The cells from which one block is estimated: all that line the hole near it, and ever fewer further off. */
final class BlockSamples {
    /** A step away from the hole counts as this many away from the block, since the rim screens what lies behind it. */
    private static final double SCREENING = 1.5;

    /** Every second cell along each axis, and every fourth, counts as so much nearer. */
    private static final double THINNING = 1.6;

    /** The direction is read within about this distance. */
    private static final double NEAR = 8;

    /** An estimate from a coarser level counts as this far behind the rim, and has this share of the noise. */
    private static final int GUESS_DEPTH = 3;

    private static final double GUESS_NOISE = 0.3;

    /** The measured samples come first, and then those that a coarser level has estimated. */
    int count;

    int measured;

    /** By axis and sample, from the block's corner. */
    final double[][] places = new double[3][];

    /** By channel and sample. */
    final double[][] values;

    /** By sample, the factor on the noise. */
    final double[] noises;

    /** The direction along which the picture changes least, in radians. */
    final double direction;

    private final PyramidLevel level;
    private final Box window;
    private final double[] cells;

    /**
     * @param targets the bounds of the block's unknown cells
     * @param estimates those of the cells that are far from any known one
     */
    BlockSamples(PyramidLevel level, SparseCells estimates, Box targets, int reach, int most, double spacing) {
        this.level = level;
        window = targets.expand(reach, level.domain.inZ(reach)).intersect(level.domain.grid.bounds());
        int size = window.width() * window.height() * window.depth();
        cells = read(level.cells, size);
        double[] guesses = read(estimates, size);
        int[] order = ranked(guesses, targets, spacing);
        Arrays.setAll(places, axis -> new double[Math.min(most, order.length)]);
        values = new double[level.channels][places[0].length];
        noises = new double[places[0].length];
        for (int i = 0; i < noises.length; i++) {
            if (isKnown(order[i])) add(order[i], cells, level.cells.stride, targets);
        }
        measured = count;
        for (int i = 0; i < noises.length; i++) {
            if (!isKnown(order[i])) add(order[i], guesses, level.channels, targets);
        }
        direction = direction(targets);
    }

    private double[] read(SparseCells from, int size) {
        double[] all = new double[size * from.stride];
        for (int row = 0; row < window.height() * window.depth(); row++) {
            from.read(
                    window.minX,
                    window.minY + row % window.height(),
                    window.minZ + row / window.height(),
                    window.width(),
                    all,
                    row * window.width() * from.stride);
        }
        return all;
    }

    private boolean isKnown(int cell) {
        return !Double.isNaN(cells[cell * level.cells.stride]);
    }

    /** The window's cells that have a value, the most telling first. */
    private int[] ranked(double[] guesses, Box targets, double spacing) {
        int[] behind = distancesFromHole();
        long[] keys = new long[behind.length];
        int found = 0;
        int cell = 0;
        for (int z = window.minZ; z <= window.maxZ; z++) {
            double dz = spacing * (z - (targets.minZ + targets.maxZ) / 2.0);
            for (int y = window.minY; y <= window.maxY; y++) {
                double dy = y - (targets.minY + targets.maxY) / 2.0;
                for (int x = window.minX; x <= window.maxX; x++, cell++) {
                    int round = Math.min(2, Integer.numberOfTrailingZeros(x | y));
                    if (behind[cell] == 0 && (round == 0 || Double.isNaN(guesses[cell * level.channels]))) continue;
                    double dx = x - (targets.minX + targets.maxX) / 2.0;
                    double distance = Math.sqrt(dx * dx + dy * dy + dz * dz)
                            + SCREENING * (behind[cell] == 0 ? GUESS_DEPTH : behind[cell]);
                    keys[found++] =
                            (long) (64 * distance / (round == 0 ? 1 : round == 1 ? THINNING : THINNING * THINNING))
                                            << 32
                                    | cell;
                }
            }
        }
        Arrays.sort(keys, 0, found);
        int[] order = new int[found];
        Arrays.setAll(order, i -> (int) keys[i]);
        return order;
    }

    /** By cell, the steps to the nearest that is unknown. */
    private int[] distancesFromHole() {
        int width = window.width();
        int area = width * window.height();
        int[] steps = new int[area * window.depth()];
        Arrays.setAll(steps, cell -> isKnown(cell) ? steps.length : 0);
        for (int way = 1; way >= -1; way -= 2) {
            int cell = way > 0 ? 0 : steps.length - 1;
            for (int z = 0; z < window.depth(); z++) {
                for (int y = 0; y < window.height(); y++) {
                    for (int x = 0; x < width; x++, cell += way) {
                        if (x > 0) steps[cell] = Math.min(steps[cell], steps[cell - way] + 1);
                        if (y > 0) steps[cell] = Math.min(steps[cell], steps[cell - way * width] + 1);
                        if (z > 0) steps[cell] = Math.min(steps[cell], steps[cell - way * area] + 1);
                    }
                }
            }
        }
        return steps;
    }

    private void add(int cell, double[] from, int stride, Box targets) {
        places[0][count] = window.minX - targets.minX + cell % window.width();
        places[1][count] = window.minY - targets.minY + cell / window.width() % window.height();
        places[2][count] = window.minZ - targets.minZ + cell / window.width() / window.height();
        for (int c = 0; c < level.channels; c++) values[c][count] = from[cell * stride + c];
        noises[count] = isKnown(cell) ? 1 : GUESS_NOISE;
        if (stride > level.channels) {
            for (int axis = 0; axis < 3; axis++) places[axis][count] += from[cell * stride + level.channels + axis];
            noises[count] = 1 / from[cell * stride + stride - 1];
        }
        count++;
    }

    /** By the structure tensor of the known cells, weighed by their nearness. */
    private double direction(Box targets) {
        int stride = level.cells.stride;
        int below = window.width() * stride;
        double lying = 0;
        double slanting = 0;
        for (int y = 1; y < window.height() - 1 && window.depth() == 1; y++) {
            double dy = window.minY + y - (targets.minY + targets.maxY) / 2.0;
            for (int x = 1; x < window.width() - 1; x++) {
                double dx = window.minX + x - (targets.minX + targets.maxX) / 2.0;
                double nearness = 1 / (1 + (dx * dx + dy * dy) / (NEAR * NEAR));
                for (int at = y * below + x * stride, c = 0; c < level.channels; c++, at++) {
                    double falling = cells[at + below + stride] - cells[at - below - stride];
                    double rising = cells[at - below + stride] - cells[at + below - stride];
                    double across = 2.5 * (cells[at + stride] - cells[at - stride]) + falling + rising;
                    double down = 2.5 * (cells[at + below] - cells[at - below]) + falling - rising;
                    if (Double.isNaN(across + down)) continue;
                    double weight = nearness * nearness * nearness;
                    lying += weight * (across * across - down * down);
                    slanting += weight * 2 * across * down;
                }
            }
        }
        return (StrictMath.atan2(slanting, lying) + Math.PI) / 2;
    }
}
