package regionfill.accuracy;

import ij.process.ImageStatistics;
import ij.process.StackStatistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import regionfill.Fills;
import regionfill.HillFill;
import regionfill.ObjectFill;
import regionfill.Region;
import regionfill.region.BitMask;

/** Prints how well Object Fill does on labelled micrographs, beside Hill Fill and a tolerance flood. */
final class ObjectTables {
    private static final int OBJECTS_A_KIND = 60;
    private static final int SMALLEST = 30;
    private static final int SMALLEST_IN_3D = 500;
    private static final int MOST_CLICKS = 20;
    private static final double GOOD = 0.85;
    private static final int DRAWS = 2;
    private static final double[] TOLERANCES = {0.02, 0.04, 0.06, 0.09, 0.12, 0.16, 0.2, 0.25, 0.3, 0.4};
    private static final List<String> SEARCHED = List.of(
            "brightfield_nuclei", "em_particles", "fluorescent_nuclei", "h_and_e", "sem_axons", "stained_nuclei");

    private ObjectTables() {}

    static void clicks() {
        System.out.println(
                "\n| Mean IoU | Objects | Flood | Hill Fill | 1 click | 3 clicks | 5 clicks | 3 clicks, one by one | 1 click, half way out | Clicks to 0.85 |\n|---|---|---|---|---|---|---|---|---|---|");
        List<double[]> means = new ArrayList<>();
        for (String kind : LabelledSets.kinds()) {

            List<Truth> images = LabelledSets.images(kind);
            List<double[]> rows = new ArrayList<>();
            for (Truth truth : images) {
                List<BitMask> objects = truth.sample(Math.max(1, OBJECTS_A_KIND / images.size()), SMALLEST, 1);
                double flood = bestFlood(truth, objects);
                double hill = bestHill(truth, objects);
                for (BitMask object : objects) {
                    double[] after = corrections(truth, object);
                    double halfWay = Truth.overlap(
                            object, object(truth, truth.halfWay(object)).find().bits());
                    int needed = IntStream.range(0, MOST_CLICKS)
                                    .filter(i -> after[i] >= GOOD)
                                    .findFirst()
                                    .orElse(MOST_CLICKS - 1)
                            + 1;
                    rows.add(new double[] {
                        flood, hill, after[0], after[2], after[4], oneByOne(truth, object, 3), halfWay, needed
                    });
                }
            }
            means.add(printMean("`" + kind + "` | " + rows.size(), rows));
        }
        printMean("Mean |", means);
    }

    static double[] printMean(String name, List<double[]> rows) {
        double[] mean = IntStream.range(0, rows.get(0).length)
                .mapToDouble(column -> rows.stream()
                        .mapToDouble(row -> row[column])
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN))
                .toArray();
        System.out.println("| " + name
                + Arrays.stream(mean)
                        .mapToObj(value ->
                                Double.isNaN(value) ? " |" : String.format(value > 1.5 ? " | %.1f" : " | %.3f", value))
                        .collect(Collectors.joining())
                + " |");
        return mean;
    }

    static ObjectFill object(Truth truth, long[] at) {
        return suited(Fills.object(truth.pixels, at), truth);
    }

    static ObjectFill suited(ObjectFill fill, Truth truth) {
        return fill.connectivity(truth.grid.depth > 1 ? 6 : 4)
                .sliceSpacing(truth.spacing())
                .monitor(LearningTables.ALL_CORES);
    }

    static BitMask afterClicks(Truth truth, BitMask object, int clicks) {
        ObjectFill fill = object(truth, truth.innermost(object));
        for (int click = 1; click < clicks; click++) {
            if (!correct(fill, truth, object, fill.find().bits())) break;
        }
        return fill.find().bits();
    }

    /** The overlap after clicks as the Fill Tool makes them: each corrects the stored outline, and knows nothing of those before. */
    static double oneByOne(Truth truth, BitMask object, int clicks) {
        Region found = object(truth, truth.innermost(object)).find();
        for (int click = 1; click < clicks; click++) {
            ObjectFill fill = suited(Fills.object(truth.pixels), truth).correct(found);
            if (!correct(fill, truth, object, found.bits())) break;
            found = fill.find();
        }
        return Truth.overlap(object, found.bits());
    }

    /** Returns whether there was anything to correct. */
    private static boolean correct(ObjectFill fill, Truth truth, BitMask object, BitMask found) {
        long[] at = truth.correction(object, found);
        if (at == null) return false;
        if (object.contains((int) at[0], (int) at[1], (int) at[2])) fill.include(at);
        else fill.exclude(at);
        return true;
    }

    /** The overlap after each click. Past the fifth, the clicks stop when it is good. */
    private static double[] corrections(Truth truth, BitMask object) {
        double[] after = new double[MOST_CLICKS];
        ObjectFill fill = object(truth, truth.innermost(object));
        for (int click = 0; click < MOST_CLICKS; click++) {
            BitMask found = fill.find().bits();
            Arrays.fill(after, click, MOST_CLICKS, Truth.overlap(object, found));
            if ((click >= 4 && Arrays.stream(after).anyMatch(overlap -> overlap >= GOOD))
                    || !correct(fill, truth, object, found)) {
                break;
            }
        }
        return after;
    }

    @SafeVarargs
    private static double best(Truth truth, List<BitMask> objects, Function<long[], Region>... ways) {
        List<long[]> clicks = objects.stream().map(truth::innermost).toList();
        double best = 0;
        for (Function<long[], Region> way : ways) {
            best = Math.max(
                    best,
                    IntStream.range(0, objects.size())
                            .mapToDouble(i -> Truth.overlap(
                                    objects.get(i), way.apply(clicks.get(i)).bits()))
                            .average()
                            .orElse(0));
        }
        return best;
    }

    /** The tolerance that is best for this image. */
    private static double bestFlood(Truth truth, List<BitMask> objects) {
        ImageStatistics levels = new StackStatistics(truth.image);
        double span = truth.image.getBitDepth() == 24 ? 255 : levels.max - levels.min;
        return Arrays.stream(TOLERANCES)
                .map(share -> best(
                        truth,
                        objects,
                        at -> Fills.flood(truth.pixels, at)
                                .connectivity(truth.grid.depth > 1 ? 6 : 4)
                                .tolerance(share * span)
                                .find()))
                .max()
                .orElseThrow();
    }

    /** The better of bright and dark for this image. */
    private static double bestHill(Truth truth, List<BitMask> objects) {
        Function<long[], HillFill> hill = at -> Fills.hill(truth.pixels, at)
                .connectivity(truth.grid.depth > 1 ? 6 : 4)
                .sliceSpacing(truth.spacing())
                .auto();
        return best(
                truth,
                objects,
                at -> hill.apply(at).find(),
                at -> hill.apply(at).dark().find());
    }

    static void stacks() {
        System.out.println(
                "\n| Mean IoU in 3D | Objects | Flood | Hill Fill | 1 click | 3 clicks | 3 clicks, one by one |\n|---|---|---|---|---|---|---|");
        for (String name : List.of("embryo", "ovule")) {
            Truth truth = LabelledSets.stack(name);
            List<BitMask> objects = truth.sample(Integer.MAX_VALUE, SMALLEST_IN_3D, 1);
            printMean("`" + name + "` | " + objects.size(), List.of(new double[] {
                bestFlood(truth, objects),
                bestHill(truth, objects),
                best(truth, objects, at -> object(truth, at).find()),
                mean(objects, object -> object.overlap(afterClicks(truth, object, 3))),
                mean(objects, object -> oneByOne(truth, object, 3))
            }));
        }
    }

    private static double mean(List<BitMask> objects, ToDoubleFunction<BitMask> score) {
        return objects.stream().mapToDouble(score).average().orElseThrow();
    }

    static void similar() {
        System.out.println("\n| `similar` from three examples | Images | F1 at IoU 0.5 |\n|---|---|---|");
        List<double[]> means = new ArrayList<>();
        for (String kind : SEARCHED) {
            List<double[]> rows = new ArrayList<>();
            for (Truth truth : LabelledSets.images(kind)) {
                for (int draw = 1; draw <= DRAWS; draw++) {
                    List<BitMask> examples = truth.sample(3, SMALLEST, draw);
                    ObjectFill fill =
                            object(truth, truth.innermost(examples.get(0))).similar();
                    examples.stream().skip(1).forEach(example -> fill.seed(truth.innermost(example)));
                    rows.add(new double[] {
                        truth.f1(
                                fill.findEach().stream()
                                        .skip(examples.size())
                                        .map(Region::bits)
                                        .toList(),
                                examples)
                    });
                }
            }
            means.add(printMean("`" + kind + "` | " + rows.size() / DRAWS, rows));
        }
        printMean("Mean |", means);
    }
}
