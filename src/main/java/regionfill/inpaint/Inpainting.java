package regionfill.inpaint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import regionfill.control.FillException;
import regionfill.pixels.Field;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.Monitors;
import regionfill.region.Workers;

/**
 * Fills holes from coarse to fine. Cells near the known ones are kriged in overlapping blocks. Those further in come from
 * the next level, and serve as samples too, so that the work follows the holes' rims.
 */
public final class Inpainting {
    /** In cells, in the plane and through z: how far into a hole a level estimates, and how far round it it looks. */
    private static final int[] DEPTH = {6, 3};

    private static final int[] REACH = {12, 4};
    private static final int[] MOST_SAMPLES = {84, 200};

    private static final int BLOCK = 8;
    private static final int OVERLAP = 2;

    /** Blocks are worked on in batches, whose results are added up in order. */
    private static final int BATCH = 256;

    /** A block is estimated as a texture with no direction, and as one that reaches so many times further along its direction. */
    private static final double ELONGATION = 3;

    /** The power on their likelihoods. Real pictures are not Gaussian, and would make one look surer than it is. */
    private static final double TRUST = 0.15;

    private static final double NEGLIGIBLE = 0.05;

    private final PyramidLevel level;
    private final int way;
    private final SparseCells estimates;
    private final BitMask band;

    private Inpainting(PyramidLevel level) {
        this.level = level;
        way = level.throughZ() ? 1 : 0;
        estimates = new SparseCells(level.domain.grid, level.channels);
        band = level.wanted.and(new Dilation(
                level.domain, level.known, Ball.box(DEPTH[way], DEPTH[way], level.domain.inZ(DEPTH[way]))));
        BitMask deep = level.wanted.minus(band);
        if (level.known.isEmpty() && level.spansImage()) {
            throw new FillException("There is no known pixel round the region to inpaint it from.");
        }
        if (!deep.isEmpty()) level.interpolate(new Inpainting(level.coarser(deep)).estimates, deep, estimates);
        if (!band.isEmpty()) krige(new TextureModel(level));
    }

    /**
     * By channel, the estimates in some holes, which lie in one plane unless the domain steps through z. Values that are
     * not finite are unknown too.
     */
    public static Field[] estimate(Domain domain, Field[] channels, BitMask holes) {
        Domain open = domain.within(domain.grid.bounds()).watchedBy(Monitors.withoutProgress(domain.monitor));
        SparseCells cells = new Inpainting(
                        new PyramidLevel(open, channels, holes, REACH[open.neighbors.throughZ ? 1 : 0]))
                .estimates;
        return IntStream.range(0, channels.length).mapToObj(cells::field).toArray(Field[]::new);
    }

    private void krige(TextureModel model) {
        Grid grid = level.domain.grid;
        Map<Long, Box> blocks = new TreeMap<>();
        band.forEachRun((x, y, z, length) -> {
            for (int left = x; left < x + length; left = (left / BLOCK + 1) * BLOCK) {
                Box run = new Box(left, y, z, Math.min(x + length, (left / BLOCK + 1) * BLOCK) - 1, y, z);
                blocks.merge(grid.pixel(left / BLOCK, y / BLOCK, z / 2), run, Box::union);
            }
        });
        List<Box> all = new ArrayList<>(blocks.values());
        SparseCells sums = new SparseCells(grid, level.channels + 1);
        for (int first = 0; first < all.size(); first += BATCH) {
            List<Box> batch = all.subList(first, Math.min(all.size(), first + BATCH));
            double[][] results = new double[batch.size()][];
            Workers.run(
                    level.domain.monitor.threads(),
                    batch.size(),
                    () -> {
                        List<Kriging> last = new ArrayList<>();
                        return i -> results[i] = weighed(model, batch.get(i), last);
                    },
                    i -> level.domain.stopIfCanceled());
            for (int i = 0; i < results.length; i++) {
                Box box = overlapping(batch.get(i));
                for (int row = 0; row < box.height() * box.depth(); row++) {
                    sums.add(
                            box.minX,
                            box.minY + row % box.height(),
                            box.minZ + row / box.height(),
                            box.width(),
                            results[i],
                            row * box.width() * sums.stride);
                }
            }
        }
        band.forEachRun((x, y, z, length) -> {
            double[] row = new double[length * sums.stride];
            sums.read(x, y, z, length, row, 0);
            double[] means = new double[length * level.channels];
            Arrays.setAll(means, i -> row[i + i / level.channels] / row[(i / level.channels + 1) * sums.stride - 1]);
            estimates.write(x, y, z, length, means, 0);
        });
    }

    private Box overlapping(Box block) {
        return block.expand(OVERLAP, 0).intersect(level.domain.grid.bounds());
    }

    /** By cell of a block and its overlap, each channel's estimate times a weight that fades outwards, and that weight. */
    private double[] weighed(TextureModel model, Box block, List<Kriging> last) {
        Box box = overlapping(block);
        int area = box.width() * box.height();
        double[] inBand = new double[area * box.depth()];
        for (int row = 0; row < box.height() * box.depth(); row++) {
            Field.of(band)
                    .read(
                            box.minX,
                            box.minY + row % box.height(),
                            box.minZ + row / box.height(),
                            box.width(),
                            inBand,
                            row * box.width());
        }
        int[] cells = IntStream.range(0, inBand.length)
                .filter(cell -> inBand[cell] > 0)
                .toArray();
        double[][] at = new double[3][cells.length];
        for (int i = 0; i < cells.length; i++) {
            at[0][i] = box.minX - block.minX + cells[i] % box.width();
            int row = cells[i] / box.width();
            int plane = row / box.height();
            at[1][i] = box.minY - block.minY + row % box.height();
            at[2][i] = plane;
        }
        // A lone pixel needs few samples, and there may be a million such.
        int most = Math.min(MOST_SAMPLES[way], 32 + 4 * cells.length);
        BlockSamples samples = new BlockSamples(
                level, estimates, block, cells.length > 4 ? REACH[way] : DEPTH[way], most, model.spacing);
        double[][] values = new double[level.channels][cells.length];
        if (level.throughZ()) {
            // A lost slice has the same samples round nearly every block.
            last.removeIf(kriging -> !kriging.serves(samples));
            if (last.isEmpty()) last.add(new Kriging(model, samples, 1));
            last.get(0).estimate(samples, at, 1, values);
        } else {
            average(model, samples, at, values);
        }
        double[] result = new double[inBand.length * (level.channels + 1)];
        for (int i = 0; i < cells.length; i++) {
            double weight = fade(at[0][i], block.width()) * fade(at[1][i], block.height());
            for (int c = 0; c < level.channels; c++) {
                result[cells[i] * (level.channels + 1) + c] = weight * values[c][i];
            }
            result[cells[i] * (level.channels + 1) + level.channels] = weight;
        }
        return result;
    }

    private static double fade(double place, int size) {
        return Math.min(2 * OVERLAP, Math.min(place, size - 1 - place) + OVERLAP + 0.5);
    }

    /** The mean of the two estimates, each by how likely its covariance makes the samples. */
    private static void average(TextureModel model, BlockSamples samples, double[][] at, double[][] values) {
        Kriging even = new Kriging(model, samples, 1);
        Kriging directed = new Kriging(model, samples, ELONGATION);
        double odds = StrictMath.exp(TRUST * (directed.likelihood(samples) - even.likelihood(samples)));
        double evenShare = odds > 1 / NEGLIGIBLE ? 0 : odds > NEGLIGIBLE ? 1 / (1 + odds) : 1;
        if (evenShare > 0) even.estimate(samples, at, evenShare, values);
        if (evenShare < 1) directed.estimate(samples, at, 1 - evenShare, values);
    }
}
