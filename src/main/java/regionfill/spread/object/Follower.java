package regionfill.spread.object;

import java.io.Reader;
import regionfill.region.BitMask;
import regionfill.region.Grid;

/** Finds an object again in the next picture of a time lapse. */
final class Follower {
    /** An object may move this many radii from one picture to the next. */
    private static final double FURTHEST = 2;

    /** Samples to a radius, and how many radii of its surroundings are compared with it. */
    private static final int FINENESS = 5;

    private static final double PATCH = 1.3;

    /** What a move of one radius costs, as a share of the patch's variance, so that the nearer of two twins wins. */
    private static final double INERTIA = 0.25;

    /** It is lost if its area, or its contrast, changes by more than this factor. */
    private static final double CHANGE = 2.8;

    private final Picker now;
    private final Picker before;
    private final Grid grid;
    private final BitMask old;
    private final Traits traits;
    private final double[] shift;

    /** Where its middle should now be. */
    final long seed;

    /** @param old its largest slice, in the earlier picture */
    Follower(Picker now, Picker before, BitMask old, int z) {
        this.now = now;
        this.before = before;
        this.old = old;
        grid = now.domain.grid;
        traits = new Traits(now.domain.inPlane(), before.picture, old);
        long middle = Middles.of(old);
        shift = shift(middle, z);
        seed = grid.nearest(
                Math.max(0, Math.min(grid.width - 1, grid.x(middle) + shift[0])),
                Math.max(0, Math.min(grid.height - 1, grid.y(middle) + shift[1])),
                z);
    }

    /** The move under which the two pictures differ least round the object. */
    private double[] shift(long middle, int z) {
        double step = Math.max(1, traits.radius / FINENESS);
        int patch = (int) Math.ceil(PATCH * traits.radius / step);
        int range = (int) Math.ceil(FURTHEST * traits.radius / step);
        double[][][] then = sample(before.sheet(grid.z(middle)), middle, step, patch);
        double[][][] later = sample(now.sheet(z), middle, step, patch + range);
        double[] best = {0, 0};
        double least = Double.POSITIVE_INFINITY;
        for (int dy = -range; dy <= range; dy++) {
            for (int dx = -range; dx <= range; dx++) {
                double cost = difference(then, later, range + dx, range + dy)
                        + INERTIA * Math.pow(traits.relief * step / traits.radius, 2) * (dx * dx + dy * dy);
                if (!(cost < least)) continue;
                least = cost;
                best = new double[] {dx * step, dy * step};
            }
        }
        return best;
    }

    private double[][][] sample(Sheet sheet, long middle, double step, int reach) {
        Sheet.Reader reader = sheet.new Reader(Math.getExponent(step));
        double[][][] samples = new double[2 * reach + 1][2 * reach + 1][];
        for (int row = 0; row < samples.length; row++) {
            for (int column = 0; column < samples.length; column++) {
                double[] pixel = new double[sheet.channels + 1];
                if (reader.read(
                        grid.x(middle) + (column - reach) * step, grid.y(middle) + (row - reach) * step, pixel)) {
                    samples[row][column] = pixel;
                }
            }
        }
        return samples;
    }

    private static double difference(double[][][] then, double[][][] later, int left, int top) {
        double sum = 0;
        int count = 0;
        for (int row = 0; row < then.length; row++) {
            for (int column = 0; column < then.length; column++) {
                double[] one = then[row][column];
                double[] other = later[top + row][left + column];
                if (one == null || other == null) continue;
                count++;
                for (int c = 0; c < one.length - 1; c++) sum += (one[c] - other[c]) * (one[c] - other[c]);
            }
        }
        return sum / count;
    }

    /** Nothing if it is lost. */
    Pick find(Points points, double spacing) {
        Pick lost = Pick.of(BitMask.of(grid));
        if (!now.domain.allows(seed)) return lost;
        int oldZ = old.bounds().minZ;
        Answer answer = now.look(points, Picker.zoomFor(2 * traits.radius))
                .hintShape((x, y) -> old.contains(grid.nearest(x - shift[0], y - shift[1], oldZ)) ? 1 : 0)
                .answer();
        if (answer.presence < Picker.ABSENT) return lost;
        Pick pick = now.sharpened(now.cut(answer, points), points);
        if (pick.mask.isEmpty()) return lost;
        Traits found = new Traits(now.domain.inPlane(), now.picture, pick.mask);
        double area = Math.pow(found.radius / traits.radius, 2);
        boolean faded = found.relief * CHANGE < traits.relief;
        if (faded || area > CHANGE || area * CHANGE < 1) return lost;
        return now.domain.neighbors.throughZ ? Solid.pick(now, spacing, points) : pick;
    }
}
