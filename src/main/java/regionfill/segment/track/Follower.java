package regionfill.segment.track;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import regionfill.color.Vectors;
import regionfill.region.BitMask;
import regionfill.region.Grid;
import regionfill.region.Middles;
import regionfill.region.Workers;
import regionfill.segment.ColorMoments;
import regionfill.segment.ObjectTraits;
import regionfill.segment.Picture;
import regionfill.segment.click.ClickPoints;
import regionfill.segment.click.ClickedObjects;
import regionfill.segment.click.Estimate;
import regionfill.segment.click.ImagePyramid;

/** Finds an object again in the next picture of a time lapse, and takes no neighbour for it. */
public final class Follower {
    /** An object may move this many radii from one picture to the next. */
    private static final double FURTHEST = 2;

    /** Samples to a radius, and how many radii of its surroundings are compared with it. */
    private static final int FINENESS = 5;

    private static final double PATCH = 1.3;

    /** What a move of one radius costs, as a share of the patch's variance, so that the nearer of two twins wins. */
    private static final double INERTIA = 0.25;

    /** It is lost if its area, or its contrast, changes by more than this factor. */
    private static final double CHANGE = 2.8;

    /** A sister is looked for in so many directions, on rings from one radius out that lie closer than she is wide. */
    private static final int PROBES = 32;

    private static final int RINGS = 6;
    private static final double RING_STEP = 0.35;

    private final ClickedObjects now;
    private final ClickedObjects before;
    private final Grid grid;
    private final BitMask old;
    private final ObjectTraits traits;
    private final double[] move;

    /** Where its middle should now be. */
    private final long seed;

    private Follower(ClickedObjects now, ClickedObjects before, BitMask object, int slices) {
        this.now = now;
        this.before = before;
        old = object.largestPlane();
        grid = now.domain.grid;
        traits = new ObjectTraits(before.picture, old);
        move = move(before.picture, now.picture, old, old.bounds().minZ + slices);
        seed = moved(Middles.of(old), move, old.bounds().minZ + slices);
    }

    /** What has become of one object. */
    public static final class Fate {
        /** Empty if it is lost, or has divided. */
        public final Estimate object;

        public final boolean divided;

        Fate(Estimate object, boolean divided) {
            this.object = object;
            this.divided = divided;
        }
    }

    /**
     * The objects compete.
     *
     * @param earlier for each object, the picture in which it was last seen
     * @param slices for each, by how many it has moved along z, where a stack's slices are the time lapse
     */
    public static List<Fate> follow(
            ClickedObjects now, List<BitMask> objects, IntFunction<ClickedObjects> earlier, IntUnaryOperator slices) {
        List<ClickedObjects> pictures =
                IntStream.range(0, objects.size()).mapToObj(earlier).collect(Collectors.toList());
        List<Follower> followers = Workers.map(
                now.domain,
                objects.size(),
                i -> new Follower(now, pictures.get(i), objects.get(i), slices.applyAsInt(i)));
        List<Estimate> found = now.compete(
                followers.stream().mapToLong(follower -> follower.seed).toArray(),
                (i, points) -> followers.get(i).find(points));
        return Workers.map(now.domain, objects.size(), i -> {
            BitMask mask = found.get(i).mask;
            boolean divided = !mask.isEmpty() && followers.get(i).hasSister(mask.largestPlane());
            return new Fate(divided ? Estimate.of(BitMask.of(mask.grid)) : found.get(i), divided);
        });
    }

    private long moved(long pixel, double[] by, int z) {
        return grid.nearest(
                Math.max(0, Math.min(grid.width - 1, grid.x(pixel) + by[0])),
                Math.max(0, Math.min(grid.height - 1, grid.y(pixel) + by[1])),
                z);
    }

    /** The move under which two pictures differ least round an object of the first. */
    private static double[] move(Picture from, Picture to, BitMask object, int z) {
        ObjectTraits own = new ObjectTraits(from, object);
        long middle = Middles.of(object);
        double step = Math.max(1, own.radius / FINENESS);
        int patch = (int) Math.ceil(PATCH * own.radius / step);
        int range = (int) Math.ceil(FURTHEST * own.radius / step);
        double[][][] then = sample(from, middle, object.bounds().minZ, step, patch);
        double[][][] later = sample(to, middle, z, step, patch + range);
        double[] best = {0, 0};
        double least = Double.POSITIVE_INFINITY;
        for (int dy = -range; dy <= range; dy++) {
            for (int dx = -range; dx <= range; dx++) {
                double cost = difference(then, later, range + dx, range + dy)
                        + INERTIA * Math.pow(own.relief * step / own.radius, 2) * (dx * dx + dy * dy);
                if (!(cost < least)) continue;
                least = cost;
                best = new double[] {dx * step, dy * step};
            }
        }
        return best;
    }

    private static double[][][] sample(Picture picture, long middle, int z, double step, int reach) {
        ImagePyramid.Reader reader = new ImagePyramid(picture, z).new Reader(Math.getExponent(step));
        double[][][] samples = new double[2 * reach + 1][2 * reach + 1][];
        for (int row = 0; row < samples.length; row++) {
            for (int column = 0; column < samples.length; column++) {
                double[] pixel = new double[picture.channels + 1];
                if (reader.read(
                        picture.grid.x(middle) + (column - reach) * step,
                        picture.grid.y(middle) + (row - reach) * step,
                        pixel)) {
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

    private Estimate find(ClickPoints points) {
        Estimate lost = Estimate.of(BitMask.of(grid));
        Estimate found = now.domain.allows(seed) ? now.resembling(points, old, move) : lost;
        if (found.mask.isEmpty()) return lost;
        ObjectTraits own = new ObjectTraits(now.picture, found.mask);
        double area = Math.pow(own.radius / traits.radius, 2);
        if (own.relief * CHANGE < traits.relief || area > CHANGE || area * CHANGE < 1 || wasAnother(found.mask)) {
            return lost;
        }
        return now.domain.neighbors.throughZ ? now.pick(points) : found;
    }

    /** Whether an object of this picture, followed back, leads to another than ours. */
    private boolean wasAnother(BitMask object) {
        int z = old.bounds().minZ;
        long then = moved(Middles.of(object), move(now.picture, before.picture, object, z), z);
        if (old.contains(then)) return false;
        BitMask there = before.seenAt(then);
        return CHANGE * (double) there.size() > (double) object.size()
                && 4 * there.shared(old) < Math.min(there.size(), old.size());
    }

    /** Whether the object has shrunk, and there is a newcomer like it close to where it was. */
    private boolean hasSister(BitMask found) {
        if (!Tracks.mayBeDaughter(old.size(), found.size())) return false;
        ObjectTraits own = new ObjectTraits(now.picture, found);
        BitMask tried = found;
        for (int i = 0; i < RINGS * PROBES; i++) {
            double distance = traits.radius * (1 + RING_STEP * Math.floorDiv(i, PROBES));
            double angle = 2 * Math.PI * i / PROBES;
            long probe = moved(
                    Middles.of(old),
                    new double[] {distance * Math.cos(angle), distance * Math.sin(angle)},
                    found.bounds().minZ);
            double[] color = new ColorMoments(now.picture, BitMask.of(grid, probe)).mean;
            if (tried.contains(probe)
                    || 2 * Vectors.length(Vectors.minus(color, own.inside)) > Vectors.length(own.contrast())) continue;
            BitMask sister = now.seenAt(probe);
            if (Tracks.areDaughters(old.size(), found.size(), sister.size())
                    && 4 * sister.shared(found) < sister.size()
                    && !wasAnother(sister)) return true;
            tried = tried.or(sister);
        }
        return false;
    }
}
