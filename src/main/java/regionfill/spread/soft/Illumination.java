package regionfill.spread.soft;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import net.imglib2.FinalInterval;
import net.imglib2.Localizable;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.position.FunctionRandomAccessible;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.real.DoubleType;
import net.imglib2.view.Views;
import org.jspecify.annotations.Nullable;
import regionfill.color.Vectors;
import regionfill.pixels.Format;
import regionfill.pixels.Raster;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.Neighborhood;

/**
 * The slow drift of a region's colour across a plane, as on paper that is unevenly lit. It is followed from the seed
 * through blocks that are mostly that colour, each judged by the one before it, and carried on from those into all others.
 */
final class Illumination {
    private static final int BLOCK = 8;

    /** One pixel in so many of a block is read, along each axis. */
    private static final int STRIDE = 2;

    /** A core that ends where its colour is still this many tolerances from the seed's, this far on, has met no edge. */
    private static final double LEVEL = 2;

    private static final int AHEAD = 3;
    private static final int MOST_RIM_SAMPLES = 500;
    private static final double OPEN_RIM = 0.03;

    private final Swatches swatches;
    private final Grid grid;
    private final int z;
    private final int across;

    /** By block, the colour less the seed's; null until it is known. */
    private final double[] @Nullable [] drift;

    private Illumination(Swatches swatches, int z) {
        this.swatches = swatches;
        this.z = z;
        grid = swatches.domain.grid;
        across = (grid.width + BLOCK - 1) / BLOCK;
        drift = new double[Math.multiplyExact(across, (grid.height + BLOCK - 1) / BLOCK)][];
    }

    /** The picture as it would be if the seed's colour were the same all over; null if it is already. */
    static @Nullable Raster evened(Swatches swatches, BitMask core, long seed) {
        if (swatches.domain.neighbors.throughZ || !endsAtNoEdge(swatches, core)) return null;
        Illumination light = new Illumination(swatches, swatches.domain.grid.z(seed));
        List<Integer> reached = light.follow(seed);
        double widest = reached.stream()
                .mapToDouble(block -> Vectors.difference(light.driftOf(block), light.driftOf(reached.get(0))))
                .max()
                .orElse(0);
        if (widest <= (swatches.isClean() ? swatches.tolerance : swatches.tolerance / 2)) return null;
        light.extend(reached);
        return Raster.of(light.removed());
    }

    private static boolean endsAtNoEdge(Swatches swatches, BitMask core) {
        Domain domain = swatches.domain;
        BitMask rim = Dilation.grow(domain, core, Ball.of(Neighborhood.FOUR))
                .minus(core)
                .and(domain.allowed);
        Swatches wider = swatches.withTolerance(LEVEL * swatches.tolerance);
        long every = 1 + rim.size() / MOST_RIM_SAMPLES;
        long[] counts = new long[2];
        rim.forEachPixel(pixel -> {
            if (counts[0]++ % every != 0) return;
            boolean level = true;
            for (int i = 0; i < 9 && level; i++) {
                level = wider.isPure(domain.grid.offset(pixel, (i % 3 - 1) * AHEAD, (i / 3 - 1) * AHEAD, 0));
            }
            counts[1] += level ? every : 0;
        });
        return counts[1] > OPEN_RIM * rim.size();
    }

    private double[] driftOf(int block) {
        return Objects.requireNonNull(drift[block]);
    }

    private int[] beside(int block) {
        return IntStream.of(
                        block % across > 0 ? block - 1 : -1,
                        block % across < across - 1 ? block + 1 : -1,
                        block - across,
                        block + across)
                .filter(other -> other >= 0 && other < drift.length)
                .toArray();
    }

    private List<Integer> follow(long seed) {
        List<Integer> reached = new ArrayList<>();
        int first = grid.y(seed) / BLOCK * across + grid.x(seed) / BLOCK;
        double[] none = new double[swatches.foreground.length];
        visit(first, none, reached);
        for (int block : beside(first)) visit(block, none, reached);
        for (int next = 0; next < reached.size(); next++) {
            if (next % 1024 == 0) swatches.domain.stopIfCanceled();
            for (int block : beside(reached.get(next))) visit(block, driftOf(reached.get(next)), reached);
        }
        return reached;
    }

    private void visit(int block, double[] expected, List<Integer> reached) {
        if (drift[block] != null) return;
        Format format = swatches.image.format;
        int left = block % across * BLOCK;
        int top = block / across * BLOCK;
        double[] row = new double[Math.min(BLOCK, grid.width - left)];
        double[] sum = new double[expected.length];
        int alike = 0;
        int read = 0;
        for (int y = top; y < Math.min(grid.height, top + BLOCK); y += STRIDE) {
            swatches.image.read(left, y, z, row.length, row, 0);
            for (int x = 0; x < row.length; x += STRIDE, read++) {
                double[] offset = Vectors.minus(format.split(row[x]), swatches.foreground);
                if (!(Vectors.difference(offset, expected) <= 1.5 * swatches.tolerance)) continue;
                sum = Vectors.plus(sum, offset);
                alike++;
            }
        }
        if (2 * alike < read) return;
        drift[block] = Vectors.scaled(sum, 1.0 / alike);
        reached.add(block);
    }

    private void extend(List<Integer> known) {
        for (int next = 0; next < known.size(); next++) {
            for (int block : beside(known.get(next))) {
                if (drift[block] != null) continue;
                drift[block] = driftOf(known.get(next));
                known.add(block);
            }
        }
    }

    private RandomAccessibleInterval<?> removed() {
        FinalInterval size = new FinalInterval(grid.width, grid.height, grid.depth);
        if (!swatches.image.format.rgb) {
            return Views.interval(
                    new FunctionRandomAccessible<>(3, (at, pixel) -> pixel.set(evenAt(at)), DoubleType::new), size);
        }
        return Views.interval(
                new FunctionRandomAccessible<>(3, (at, pixel) -> pixel.set((int) evenAt(at)), ARGBType::new), size);
    }

    /** The drift is interpolated between the blocks' middles. */
    private double evenAt(Localizable place) {
        Format format = swatches.image.format;
        int x = place.getIntPosition(0);
        int y = place.getIntPosition(1);
        int down = drift.length / across;
        double row = Math.max(0, Math.min(down - 1, (y + 0.5) / BLOCK - 0.5));
        double column = Math.max(0, Math.min(across - 1, (x + 0.5) / BLOCK - 0.5));
        double[] color = format.split(swatches.image.at(grid.pixel(x, y, place.getIntPosition(2))));
        for (int corner = 0; corner < 4; corner++) {
            double share = (corner % 2 == 0 ? 1 - column % 1 : column % 1) * (corner < 2 ? 1 - row % 1 : row % 1);
            if (share == 0) continue;
            double[] offset = driftOf(((int) row + corner / 2) * across + (int) column + corner % 2);
            for (int c = 0; c < color.length; c++) color[c] -= share * offset[c];
        }
        return format.join(color);
    }
}
