package regionfill.inpaint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import regionfill.pixels.Field;
import regionfill.pixels.FloatPatch;
import regionfill.pixels.Statistics;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.Grid;

/**
 * Gives an estimate the noise and fine texture of its surroundings. Small patches lend their fine detail, each from nearby
 * and of about the estimate's brightness. What the estimate would have predicted of that is taken off again, as in a
 * conditional simulation, so that the rim shows no seam.
 */
public final class Grain {
    /** Patches lie so far apart, and overlap by so much. Through z they are up to so many planes deep. */
    private static final int STEP = 12;

    private static final int OVERLAP = 6;
    private static final int SIDE = STEP + OVERLAP;
    private static final int PLANES = 6;

    /** So many pixels round the holes get detail too, from which its prediction is made. */
    private static final int MARGIN = 3;

    /** Of so many patches, those nearest in brightness are kept; deep in a hole, the one at this quantile of roughness is used. */
    private static final int CANDIDATES = 12;

    private static final int ALIKE = 6;
    private static final double TYPICAL = 0.7;
    private static final int MOST_TRIES = 400;

    /** Patches are taken at multiples of this, so that neighbours share the work. */
    private static final int LATTICE = 10;

    /** A patch deep in a hole is no rougher than this quantile of those at the rim. */
    private static final double ROUGH = 0.9;

    /** On the variance of the detail. */
    private static final double MOST_GAIN = 4;

    private final Domain domain;
    private final Field[] image;
    private final BitMask holes;
    private final Map<Long, DetailPatch> donors = new HashMap<>();

    /** How far the last patch had to look for its first donor. Its neighbour need not start much nearer. */
    private double firstReach;

    private Grain(Domain domain, Field[] image, BitMask holes) {
        this.domain = domain;
        this.image = image;
        this.holes = holes;
    }

    /** By channel, the estimates in some holes with grain. The same seed gives the same grain. */
    public static Field[] added(Domain domain, Field[] image, BitMask holes, Field[] estimates, long seed) {
        Domain open = domain.within(domain.grid.bounds());
        BitMask covered = Dilation.grow(open, holes, Ball.box(MARGIN, MARGIN, open.inZ(1)));
        SparseCells laid = new Grain(open, image, holes).laid(covered, estimates, seed);
        Field[] detail = new Field[image.length];
        Arrays.setAll(
                detail,
                c -> laid.field(c).combine(Field.of(covered), (value, inside) -> inside > 0 ? value : Double.NaN));
        Field[] predicted = covered.size() > holes.size() ? Inpainting.estimate(open, detail, holes) : detail;
        return IntStream.range(0, image.length)
                .mapToObj(c ->
                        estimates[c].combine(detail[c].combine(predicted[c], (own, known) -> own - known), Double::sum))
                .toArray(Field[]::new);
    }

    private SparseCells laid(BitMask covered, Field[] estimates, long seed) {
        Grid grid = domain.grid;
        List<Box> patches = patches(covered);
        BitMask rim = covered.minus(holes).and(image[0].where(grid, Double::isFinite));
        double[] own = patches.stream()
                .map(this::inHole)
                .mapToDouble(box -> BitMask.of(grid, rim, box).isEmpty()
                        ? Double.NaN
                        : new DetailPatch(image, holes, box).roughnessIn(rim))
                .toArray();
        double[] atRim = Arrays.stream(own).filter(Double::isFinite).toArray();
        double roughest = atRim.length == 0 ? Double.POSITIVE_INFINITY : Statistics.quantile(atRim, ROUGH);
        List<DetailPatch> chosen = new ArrayList<>();
        double[] gains = new double[patches.size()];
        SplittableRandom random = new SplittableRandom(new SplittableRandom(seed).nextLong() + covered.bounds().minZ);
        for (int i = 0; i < gains.length; i++) {
            domain.stopIfCanceled();
            List<DetailPatch> alike = alike(patches.get(i), brightness(patches.get(i), estimates), random.split());
            // Further in there is nothing to go by. The rim's limit keeps lettering nearby out of a blank.
            double wanted = Double.isFinite(own[i])
                    ? own[i]
                    : Math.min(roughest, alike.get((int) (TYPICAL * alike.size())).roughness);
            DetailPatch best = Collections.min(
                    alike,
                    Comparator.comparingDouble(patch ->
                            Math.abs(Math.log((patch.roughness + Double.MIN_NORMAL) / (wanted + Double.MIN_NORMAL)))));
            chosen.add(best);
            gains[i] = best.roughness > 0 ? Math.sqrt(Math.min(MOST_GAIN, wanted / best.roughness)) : 0;
        }
        double[] law = noiseLaw();
        SparseCells laid = new SparseCells(grid, image.length);
        for (int i = 0; i < patches.size(); i++) lay(chosen.get(i), gains[i], patches.get(i), estimates, law, laid);
        return laid;
    }

    /** The overlapping boxes that cover some pixels. One runs on through their planes, since detail hangs together through z too. */
    private List<Box> patches(BitMask covered) {
        long across = domain.grid.width + 2L;
        Map<Long, BitSet> planes = new TreeMap<>();
        covered.forEachRun((x, y, z, length) -> {
            for (int row = y / STEP; row <= (y + OVERLAP) / STEP; row++) {
                for (int column = x / STEP; column <= (x + length - 1 + OVERLAP) / STEP; column++) {
                    planes.computeIfAbsent(row * across + column, any -> new BitSet())
                            .set(z);
                }
            }
        });
        List<Box> patches = new ArrayList<>();
        planes.forEach((place, own) -> {
            int left = (int) (place % across) * STEP - OVERLAP;
            int top = (int) (place / across) * STEP - OVERLAP;
            for (int z = own.nextSetBit(0), end; z >= 0; z = own.nextSetBit(end)) {
                end = Math.min(own.nextClearBit(z), z + PLANES);
                patches.add(new Box(left, top, z, left + SIDE - 1, top + SIDE - 1, end - 1));
            }
        });
        return patches;
    }

    /** A patch's first plane that has a hole, within the image. */
    private Box inHole(Box patch) {
        Box inside = patch.intersect(domain.grid.bounds());
        BitMask own = BitMask.of(domain.grid, holes, inside);
        return inside.plane(own.isEmpty() ? inside.minZ : own.bounds().minZ);
    }

    private static double mean(FloatPatch patch) {
        return IntStream.range(0, patch.values.length)
                .mapToDouble(i -> patch.values[i])
                .filter(Double::isFinite)
                .average()
                .orElse(0);
    }

    /** The mean of the channels there: estimated in the hole, and seen beside it. */
    private FloatPatch brightness(Box patch, Field[] estimates) {
        Box box = inHole(patch);
        FloatPatch mean = new FloatPatch(box);
        for (int c = 0; c < image.length; c++) {
            float[] values = FloatPatch.of(
                            estimates[c].combine(image[c], (guess, seen) -> Double.isNaN(guess) ? seen : guess), box)
                    .values;
            for (int i = 0; i < values.length; i++) mean.values[i] += values[i] / image.length;
        }
        return mean;
    }

    private DetailPatch donor(int x, int y, int z) {
        return donors.computeIfAbsent(
                domain.grid.pixel(x, y, z),
                any -> new DetailPatch(image, holes, new Box(x, y, z, x + SIDE - 1, y + SIDE - 1, z)));
    }

    /** Known patches of about a brightness, the smoothest first. It looks ever further off, until it has enough. */
    private List<DetailPatch> alike(Box patch, FloatPatch brightness, SplittableRandom random) {
        Grid grid = domain.grid;
        Set<DetailPatch> found = new LinkedHashSet<>();
        int whole = 0;
        double reach = Math.max(2 * SIDE, firstReach / 1.2);
        for (int tries = 0; tries < MOST_TRIES && whole < CANDIDATES; tries++) {
            if (found.isEmpty()) firstReach = reach;
            reach = Math.min(Math.max(grid.width, grid.height), 1.02 * reach);
            int x = within(patch.minX, reach, grid.width - SIDE, random) / LATTICE * LATTICE;
            int y = within(patch.minY, reach, grid.height - SIDE, random) / LATTICE * LATTICE;
            int z = domain.neighbors.throughZ
                    ? within(patch.minZ, reach / SIDE + PLANES, grid.depth - patch.depth(), random)
                    : patch.minZ;
            boolean inHole = IntStream.range(z, z + patch.depth())
                    .anyMatch(plane -> holes.contains(grid.nearest(x + SIDE / 2.0, y + SIDE / 2.0, plane)));
            if (inHole && (tries < MOST_TRIES - CANDIDATES || !found.isEmpty())) continue;
            if (found.add(donor(x, y, z)) && donor(x, y, z).share > 0.9) whole++;
        }
        double best = found.stream().mapToDouble(donor -> donor.share).max().orElse(0);
        double level = mean(brightness);
        return found.stream()
                .filter(donor -> donor.share >= 0.9 * best)
                .sorted(Comparator.comparingDouble(donor -> Math.abs(donor.level - level)))
                .limit(ALIKE)
                .sorted(Comparator.comparingDouble(donor -> donor.roughness))
                .collect(Collectors.toList());
    }

    private static int within(int middle, double reach, int last, SplittableRandom random) {
        int from = (int) Math.max(0, Math.min(last, middle - reach));
        return random.nextInt(from, (int) Math.max(from, Math.min(last, middle + reach)) + 1);
    }

    /** The noise's variance as a + b times the brightness, which on counts rises. Without a rise, b is 0. */
    private double[] noiseLaw() {
        List<DetailPatch> whole = donors.values().stream()
                .filter(donor -> donor.share == 1)
                .sorted(Comparator.comparingDouble(donor -> donor.level))
                .collect(Collectors.toList());
        int third = whole.size() / 3;
        if (third == 0) return new double[] {1, 0};
        double[] dark = medians(whole.subList(0, third));
        double[] bright = medians(whole.subList(whole.size() - third, whole.size()));

        double rise = (bright[1] - dark[1]) / (bright[0] - dark[0]);
        return rise > 0 && Double.isFinite(rise) ? new double[] {dark[1] - rise * dark[0], rise} : new double[] {1, 0};
    }

    private static double[] medians(List<DetailPatch> some) {
        return new double[] {
            Statistics.median(some.stream().mapToDouble(donor -> donor.level).toArray()),
            Statistics.median(some.stream().mapToDouble(donor -> donor.noise).toArray())
        };
    }

    /** The squares of overlapping patches' weights add up to 1, so that the detail keeps its strength. */
    private static double fade(int place) {
        return StrictMath.sin(Math.PI / 2 * Math.min(1, (Math.min(place, SIDE - 1 - place) + 0.5) / OVERLAP));
    }

    private void lay(DetailPatch first, double strength, Box patch, Field[] estimates, double[] law, SparseCells laid) {
        Box box = patch.intersect(domain.grid.bounds());
        FloatPatch brightness = brightness(patch, estimates).blurred(1);
        double usual = law[0] + law[1] * mean(brightness);
        double[] fades = IntStream.range(0, SIDE).mapToDouble(Grain::fade).toArray();
        double[] row = new double[box.width() * image.length];
        for (int z = box.minZ; z <= box.maxZ; z++) {
            DetailPatch donor = donor(first.box.minX, first.box.minY, first.box.minZ + z - box.minZ);
            for (int y = box.minY; y <= box.maxY; y++) {
                for (int x = box.minX; x <= box.maxX; x++) {
                    double ratio = (law[0] + law[1] * brightness.values[brightness.index(x, y)]) / usual;
                    double gain = strength
                            * (Double.isNaN(ratio)
                                    ? 1
                                    : Math.sqrt(Math.max(1 / MOST_GAIN, Math.min(MOST_GAIN, ratio))));
                    for (int c = 0; c < image.length; c++) {
                        row[(x - box.minX) * image.length + c] = gain
                                * fades[x - patch.minX]
                                * fades[y - patch.minY]
                                * donor.detail[c][(y - patch.minY) * SIDE + x - patch.minX];
                    }
                }
                laid.add(box.minX, y, z, box.width(), row, 0);
            }
        }
    }
}
