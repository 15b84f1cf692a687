package regionfill.accuracy;

import ij.ImagePlus;
import ij.plugin.filter.EDM;
import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import net.imglib2.RandomAccessibleInterval;
import regionfill.control.Monitor;
import regionfill.imagej.planes.Planes;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;
import regionfill.region.Middles;
import regionfill.region.Neighborhood;
import regionfill.spread.Spreader;

/** An image or a stack with its true objects, and a user who knows them. */
public final class Truth {
    public final ImagePlus image;
    public final RandomAccessibleInterval<?> pixels;
    public final Grid grid;
    public final SortedMap<Integer, BitMask> objects = new TreeMap<>();

    public Truth(ImagePlus image, ImagePlus labels) {
        this.image = image;
        pixels = new Planes(image, 1, 1, 1).stored();
        grid = Raster.gridOf(pixels);
        Map<Integer, MaskBuilder> masks = new TreeMap<>();
        for (int z = 0; z < grid.depth; z++) {
            ImageProcessor plane = labels.getStack().getProcessor(z + 1);
            for (int i = 0; i < plane.getPixelCount(); i++) {
                if (plane.getf(i) > 0) {
                    masks.computeIfAbsent((int) plane.getf(i), label -> new MaskBuilder(grid))
                            .add(grid.pixel(i % grid.width, i / grid.width, z));
                }
            }
        }
        masks.forEach((label, mask) -> objects.put(label, mask.build()));
    }

    /** The distance between slices, in pixels. */
    public double spacing() {
        return image.getCalibration().pixelDepth / image.getCalibration().pixelWidth;
    }

    /** At most so many objects of at least a size, in a seeded order. */
    public List<BitMask> sample(int count, int smallest, long seed) {
        List<BitMask> large = new ArrayList<>(objects.values().stream()
                .filter(mask -> mask.size() >= smallest)
                .toList());
        Collections.shuffle(large, new Random(seed));
        return large.subList(0, Math.min(count, large.size()));
    }

    public static double overlap(BitMask one, BitMask other) {
        double both = one.and(other).size();
        return both / (one.size() + other.size() - both);
    }

    /** The F1 of found objects, each of which is right if it overlaps a true one by more than a half. */
    public double f1(List<BitMask> found) {
        return f1(found, List.of());
    }

    /** The same, with some true objects left out because they were the examples. */
    public double f1(List<BitMask> found, List<BitMask> examples) {
        List<BitMask> others = objects.values().stream()
                .filter(mask -> !examples.contains(mask))
                .toList();
        long right = found.stream()
                .filter(mask -> others.stream().anyMatch(truth -> mask.overlap(truth) > 0.5))
                .count();
        return 2.0 * right / Math.max(1, found.size() + others.size());
    }

    /** Each pixel's distance from the outside of a mask. The image's edge counts as outside. */
    private Map<Long, Double> depths(BitMask mask) {
        Map<Long, Double> depths = new TreeMap<>();
        Box box = mask.bounds();
        if (grid.depth == 1) {
            ByteProcessor plane = new ByteProcessor(box.width() + 2, box.height() + 2);
            mask.forEachPixel(pixel -> plane.set(grid.x(pixel) - box.minX + 1, grid.y(pixel) - box.minY + 1, 255));
            FloatProcessor depth = new EDM().makeFloatEDM(plane, 0, false);
            mask.forEachPixel(pixel ->
                    depths.put(pixel, (double) depth.getf(grid.x(pixel) - box.minX + 1, grid.y(pixel) - box.minY + 1)));
            return depths;
        }
        List<int[]> shell = new ArrayList<>();
        mask.forEachPixel(pixel -> {
            for (int step = 0; step < 6; step++) {
                int[] by = {Neighborhood.SIX.dx(step), Neighborhood.SIX.dy(step), Neighborhood.SIX.dz(step)};
                if (!mask.contains(grid.offset(pixel, by[0], by[1], by[2]))) {
                    shell.add(new int[] {grid.x(pixel) + by[0], grid.y(pixel) + by[1], grid.z(pixel) + by[2]});
                }
            }
        });
        double spacing = spacing();
        mask.forEachPixel(pixel -> {
            double least = Double.MAX_VALUE;
            for (int[] at : shell) {
                double dx = at[0] - grid.x(pixel);
                double dy = at[1] - grid.y(pixel);
                double dz = (at[2] - grid.z(pixel)) * spacing;
                least = Math.min(least, dx * dx + dy * dy + dz * dz);
            }
            depths.put(pixel, Math.sqrt(least));
        });
        return depths;
    }

    private long[] position(long pixel) {
        return new long[] {grid.x(pixel), grid.y(pixel), grid.z(pixel)};
    }

    public long[] innermost(BitMask mask) {
        return position(Collections.max(depths(mask).entrySet(), Map.Entry.comparingByValue())
                .getKey());
    }

    /** A seeded choice among the pixels that are half as deep as the innermost. */
    public long[] halfWay(BitMask mask) {
        Map<Long, Double> depths = depths(mask);
        double half = Collections.max(depths.values()) / 2;
        List<Long> pixels = new ArrayList<>(depths.keySet());
        Collections.shuffle(pixels, new Random(mask.size()));
        return position(Collections.min(
                pixels, Comparator.comparingDouble(pixel -> Math.floor(Math.abs(depths.get(pixel) - half) * 2))));
    }

    /** The innermost pixel of the largest connected error, of pixels missed or of pixels taken wrongly; null if there is none. */
    public long[] correction(BitMask truth, BitMask found) {
        Domain domain = new Domain(grid, Neighborhood.SIX, grid.bounds(), Monitor.NONE);
        BitMask largest = BitMask.of(grid);
        for (BitMask rest : List.of(truth.minus(found), found.minus(truth))) {
            while (rest.size() > largest.size()) {
                BitMask piece = Spreader.flood(domain, rest, BitMask.of(grid, Middles.of(rest)));
                if (piece.size() > largest.size()) largest = piece;
                rest = rest.minus(piece);
            }
        }
        return largest.isEmpty() ? null : innermost(largest);
    }
}
