package regionfill;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.imglib2.FinalInterval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.real.FloatType;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import regionfill.region.BitMask;
import regionfill.region.Grid;
import regionfill.region.Neighborhood;

/** scaled, spare, rim and maxhole, against plain versions. */
class LabelProperties {
    private static final int[] SIZE = {70, 9, 5};

    private final Grid grid = new Grid(SIZE[0], SIZE[1], SIZE[2]);
    private final Set<Long> all = set(BitMask.of(grid, grid.bounds(), grid.bounds()));

    private static Set<Long> set(BitMask mask) {
        Set<Long> pixels = new HashSet<>();
        mask.forEachPixel(pixels::add);
        return pixels;
    }

    private static RandomAccessibleInterval<UnsignedByteType> labels(Random random, int... values) {
        byte[] pixels = new byte[SIZE[0] * SIZE[1] * SIZE[2]];
        for (int i = 0; i < pixels.length; i++) pixels[i] = (byte) values[random.nextInt(values.length)];
        return ArrayImgs.unsignedBytes(pixels, SIZE[0], SIZE[1], SIZE[2]);
    }

    private double distance(long one, long other, double[] voxel, boolean deep) {
        if (!deep && grid.z(one) != grid.z(other)) return Double.POSITIVE_INFINITY;
        return Math.sqrt(Math.pow((grid.x(one) - grid.x(other)) * voxel[0], 2)
                + Math.pow((grid.y(one) - grid.y(other)) * voxel[1], 2)
                + Math.pow((grid.z(one) - grid.z(other)) * voxel[2], 2));
    }

    private Set<Long> near(Set<Long> among, Set<Long> others, double reach, double[] voxel, boolean deep) {
        return among.stream()
                .filter(pixel -> others.stream().anyMatch(other -> distance(pixel, other, voxel, deep) <= reach))
                .collect(Collectors.toSet());
    }

    private static Set<Long> minus(Set<Long> one, Set<Long> other) {
        return one.stream().filter(pixel -> !other.contains(pixel)).collect(Collectors.toSet());
    }

    private Set<Long> connected(Set<Long> start, Set<Long> open, Neighborhood steps) {
        Set<Long> reached = new HashSet<>(start);
        for (Deque<Long> queue = new ArrayDeque<>(start); !queue.isEmpty(); ) {
            long pixel = queue.remove();
            for (int i = 0; i < steps.size(); i++) {
                long next = grid.offset(pixel, steps.dx(i), steps.dy(i), steps.dz(i));
                if (open.contains(next) && reached.add(next)) queue.add(next);
            }
        }
        return reached;
    }

    @Property(tries = 25, seed = "1")
    void scaledGrowAndRimAreDistancesInUnits(@ForAll long seed, @ForAll boolean deep) {
        Random random = new Random(seed);
        double[] voxel = random.doubles(3, 0.2, 0.9).toArray();
        double reach = random.nextDouble(0.1, 2);
        Region region = Fills.shape(
                        new FinalInterval(SIZE[0], SIZE[1], SIZE[2]),
                        Shape.ellipse(random.nextDouble(55, 68), 4, 7, random.nextDouble(1, 6)))
                .plane(random.nextInt(SIZE[2]))
                .connectivity(deep ? 6 : 4)
                .scaled(voxel[0], voxel[1], voxel[2])
                .find();
        Set<Long> own = set(region.bits());
        Set<Long> grown = near(all, own, reach, voxel, deep);
        assertEquals(grown, set(region.grow(reach).bits()));
        assertEquals(minus(grown, own), set(region.rim(reach).bits()));
        assertEquals(
                near(own, minus(all, own), reach, voxel, deep),
                set(region.rim(-reach).bits()));
    }

    @Property(tries = 15, seed = "2")
    void aScaledFeatherIsAGaussianInUnits(@ForAll long seed) {
        Random random = new Random(seed);
        double[] voxel = random.doubles(3, 0.3, 0.9).toArray();
        double reach = random.nextDouble(0.3, 1.5);
        Region region = Fills.flood(labels(random, 1, 1, 0), 64, 4, 2)
                .connectivity(6)
                .scaled(voxel[0], voxel[1], voxel[2])
                .find();
        RandomAccessibleInterval<FloatType> weights = ArrayImgs.floats(SIZE[0], SIZE[1], SIZE[2]);
        region.feather(reach).paint(weights, Paint.solid(1));
        for (long pixel : all.stream()
                .sorted()
                .skip(random.nextInt(40))
                .filter(one -> one % 41 == 0)
                .toList()) {
            double sum = 0;
            double total = 0;
            for (long other : all) {
                int[] apart = {
                    grid.x(pixel) - grid.x(other), grid.y(pixel) - grid.y(other), grid.z(pixel) - grid.z(other)
                };
                if (IntStream.range(0, 3).anyMatch(axis -> Math.abs(apart[axis]) > Math.ceil(reach / voxel[axis]))) {
                    continue;
                }
                double weight = Math.exp(-2 * Math.pow(distance(pixel, other, voxel, true) / reach, 2));
                total += weight;
                sum += region.bits().contains(other) ? weight : 0;
            }
            assertEquals(
                    sum / total,
                    weights.getAt(grid.x(pixel), grid.y(pixel), grid.z(pixel)).get(),
                    1e-5);
        }
    }

    @Property(tries = 30, seed = "3")
    void spareGrowsOnlyWhereAPathLeadsPastNoOtherLabel(@ForAll long seed, @ForAll Neighborhood steps) {
        Random random = new Random(seed);
        RandomAccessibleInterval<UnsignedByteType> image = labels(random, 0, 0, 0, 1, 2, 3, 3, 4);
        image.getAt(63, 4, 2).set(1);
        double reach = random.nextDouble(1, 4);
        Region region = Fills.flood(image, 63, 4, 2)
                .connectivity(steps.size())
                .spare(image, 1, 2)
                .find();
        Set<Long> open = near(all, set(region.bits()), reach, new double[] {1, 1, 1}, steps.throughZ);
        open.removeIf(pixel ->
                image.getAt(grid.x(pixel), grid.y(pixel), grid.z(pixel)).get() > 2);
        assertEquals(
                connected(set(region.bits()), open, steps),
                set(region.grow(reach).bits()));
    }

    @Property(tries = 30, seed = "4")
    void onlySmallHolesAreFilled(@ForAll long seed, @ForAll boolean deep) {
        Random random = new Random(seed);
        Region region = Fills.whole(new FinalInterval(SIZE[0], SIZE[1], SIZE[2]))
                .connectivity(deep ? 6 : 4)
                .where(labels(random, 1, 1, 1, 0))
                .find();
        int largest = random.nextInt(5);
        Set<Long> holes = minus(set(region.fillHoles().bits()), set(region.bits()));
        Set<Long> small = holes.stream()
                .filter(pixel -> connected(Set.of(pixel), holes, Neighborhood.of(false, deep))
                                .size()
                        <= largest)
                .collect(Collectors.toSet());
        assertEquals(small, minus(set(region.fillHoles(largest).bits()), set(region.bits())));
    }
}
