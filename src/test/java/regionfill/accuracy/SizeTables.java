package regionfill.accuracy;

import ij.IJ;
import ij.ImagePlus;
import ij.plugin.GaussianBlur3D;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import regionfill.Fills;
import regionfill.ObjectFill;
import regionfill.Region;
import regionfill.pixels.Statistics;
import regionfill.region.BitMask;

/** Prints how far areas and volumes are from the true ones, and how far a count moves when a picture is turned. */
final class SizeTables {
    private SizeTables() {}

    /** Nine blurred, noisy shapes of one size. The contrast is 20 times the noise. */
    record KnownShapes(Truth truth, double size) {
        /** @param spacing the distance between slices; 0 for a plane */
        static KnownShapes of(double radius, double stretch, double spacing, long seed) {
            Random random = new Random(seed);
            int pitch = (int) (radius * (2 + 2 * Math.sqrt(stretch))) + 7;
            int side = 3 * pitch;
            int depth = spacing == 0 ? 1 : (int) (pitch / spacing);
            double[][] shapes = new double[9][];
            Arrays.setAll(shapes, i -> new double[] {
                (i % 3 + 0.5) * pitch + random.nextDouble(),
                (i / 3 + 0.5) * pitch + random.nextDouble(),
                spacing * ((depth - 1) / 2.0 + random.nextDouble() - 0.5),
                Math.PI * random.nextDouble()
            });
            ImagePlus image = IJ.createImage("shapes", "32-bit black", side, side, depth);
            ImagePlus labels = IJ.createImage("labels", "8-bit black", side, side, depth);
            for (int voxel = 0; voxel < side * side * depth; voxel++) {
                int x = voxel % side;
                int y = voxel / side % side;
                int z = voxel / side / side;
                int number = y / pitch * 3 + x / pitch;
                double[] shape = shapes[number];
                int inside = 0;
                for (int part = 0; part < 64; part++) {
                    double dx = x + (part % 4 - 1.5) / 4 - shape[0];
                    double dy = y + (part / 4 % 4 - 1.5) / 4 - shape[1];
                    double dz = spacing * (z + (part / 16 - 1.5) / 4) - shape[2];
                    double along = dx * Math.cos(shape[3]) + dy * Math.sin(shape[3]);
                    if (along * along / stretch + (dx * dx + dy * dy - along * along) * stretch + dz * dz
                            < radius * radius) {
                        inside++;
                    }
                }
                image.getStack().setVoxel(x, y, z, 200 * inside / 64.0);
                labels.getStack().setVoxel(x, y, z, inside >= 32 ? number + 1 : 0);
            }
            GaussianBlur3D.blur(image, 1, 1, spacing == 0 ? 0 : 2 / spacing);
            for (int z = 1; z <= depth; z++) {
                float[] pixels = (float[]) image.getStack().getPixels(z);
                for (int i = 0; i < pixels.length; i++) pixels[i] += (float) (300 + 10 * random.nextGaussian());
            }
            image.getCalibration().pixelDepth = Math.max(1, spacing);
            return new KnownShapes(
                    new Truth(image, labels),
                    Math.PI * radius * radius * (spacing == 0 ? 1 : 4 * radius / 3 / spacing));
        }

        /** The mean size over the true one: of three that are clicked, and of those that the search then finds. Last, how many that finds. */
        double[] ratios() {
            List<BitMask> found = search(truth, truth.sample(3, 0, 1));
            ToDoubleFunction<List<BitMask>> ratio =
                    masks -> masks.stream().mapToDouble(BitMask::size).average().orElse(Double.NaN) / size;
            return new double[] {
                ratio.applyAsDouble(found.subList(0, 3)),
                ratio.applyAsDouble(found.subList(3, found.size())),
                found.size() - 3
            };
        }
    }

    static List<BitMask> search(Truth truth, List<BitMask> examples) {
        return search(truth, examples.stream().map(truth::innermost));
    }

    private static List<BitMask> search(Truth truth, Stream<long[]> seeds) {
        ObjectFill fill = ObjectTables.suited(Fills.object(truth.pixels), truth).similar();
        seeds.forEach(fill::seed);
        return fill.findEach().stream().map(Region::bits).toList();
    }

    static void drawn() {
        System.out.println("\n| Size of drawn shapes over the true one | Clicked | Searched |\n|---|---|---|");
        for (double[] kind : new double[][] {
            {4, 1, 0},
            {6, 1, 0},
            {10, 1, 0},
            {20, 1, 0},
            {40, 1, 0},
            {6, 2, 0},
            {20, 2, 0},
            {4, 1, 2},
            {6, 1, 2},
            {9, 1, 2},
            {9, 1, 3},
            {12, 1, 3},
            {12, 2, 2},
            {20, 1, 3},
            {40, 1, 3}
        }) {
            double[] ratios = KnownShapes.of(kind[0], kind[1], kind[2], 1).ratios();
            System.out.printf(
                    "| %s, radius %.0f%s | %.3f | %.3f |%n",
                    kind[2] == 0 ? kind[1] == 1 ? "Discs" : "Ellipses" : kind[1] == 1 ? "Balls" : "Ellipsoids",
                    kind[0],
                    kind[2] == 0 ? "" : ", slices " + (int) kind[2] + " apart",
                    ratios[0],
                    ratios[1]);
        }
    }

    /** The median, over the outlines that match one of the authors'. */
    static double ratio(Truth truth, List<BitMask> found) {
        double[] ratios = found.stream()
                .flatMapToDouble(mask -> truth.objects.values().stream()
                        .filter(own -> mask.overlap(own) > 0.5)
                        .mapToDouble(own -> (double) mask.size() / own.size()))
                .toArray();
        return ratios.length == 0 ? Double.NaN : Statistics.median(ratios);
    }

    static void real() {
        System.out.println("\n| Size over the authors' | Clicked | Searched |\n|---|---|---|");
        Map<String, List<Truth>> sets = LearningTables.sets();
        if (SharedImages.present()) {
            sets.put(
                    "dsb_nuclei.tif",
                    List.of(new Truth(SharedImages.open("dsb_nuclei.tif"), SharedImages.open("dsb_nuclei_mask.tif"))));
        }
        for (String name : List.of("embryo", "ovule")) sets.put(name, List.of(LabelledSets.stack(name)));
        sets.forEach((name, images) -> ObjectTables.printMean(
                "`" + name + "`",
                images.stream()
                        .limit(2)
                        .map(truth -> {
                            int smallest = truth.grid.depth > 1 ? 500 : 30;
                            List<BitMask> found = search(truth, truth.sample(3, smallest, 1));
                            return new double[] {
                                ratio(
                                        truth,
                                        truth.sample(20, smallest, 1).stream()
                                                .map(object -> ObjectTables.afterClicks(truth, object, 1))
                                                .toList()),
                                ratio(truth, found.subList(3, found.size()))
                            };
                        })
                        .toList()));
    }

    /** The counts in a picture and in three copies: mirrored, turned by a quarter, and turned by a half. Each copy has also lost up to 3 rows and columns. */
    static int[] counts(Truth truth) {
        List<long[]> seeds =
                truth.sample(3, 30, 1).stream().map(truth::innermost).toList();
        return IntStream.range(0, 4)
                .map(copy -> {
                    ImageProcessor marks = new ByteProcessor(truth.grid.width, truth.grid.height);
                    for (int i = 0; i < 3; i++) marks.set((int) seeds.get(i)[0], (int) seeds.get(i)[1], i + 1);
                    Truth moved = new Truth(moved(truth.image.getProcessor(), copy), moved(marks, copy));
                    return (int) search(moved, List.copyOf(moved.objects.values())).stream()
                            .filter(mask -> !mask.isEmpty())
                            .count();
                })
                .toArray();
    }

    private static ImagePlus moved(ImageProcessor plane, int copy) {
        ImageProcessor moved = copy == 2 ? plane.rotateRight() : plane.duplicate();
        if (copy % 2 == 1) moved.flipHorizontal();
        if (copy == 3) moved.flipVertical();
        moved.setRoi(copy, copy, moved.getWidth() - copy, moved.getHeight() - copy);
        return new ImagePlus("copy", moved.crop());
    }

    /** The highest count less the lowest, over their mean. */
    static double spread(int[] counts) {
        IntSummaryStatistics all = Arrays.stream(counts).summaryStatistics();
        return (all.getMax() - all.getMin()) / all.getAverage();
    }

    static void steadiness() {
        System.out.println("\n| Over turned, mirrored and shifted copies | Spread of the count |\n|---|---|");
        List<double[]> means = new ArrayList<>();
        LearningTables.sets()
                .forEach((name, images) -> means.add(ObjectTables.printMean(
                        "`" + name + "`",
                        images.stream()
                                .limit(2)
                                .map(truth -> new double[] {spread(counts(truth))})
                                .toList())));
        ObjectTables.printMean("Mean", means);
    }
}
