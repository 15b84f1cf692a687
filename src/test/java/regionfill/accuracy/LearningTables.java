package regionfill.accuracy;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import regionfill.Fills;
import regionfill.Model;
import regionfill.ObjectFill;
import regionfill.Region;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.region.BitMask;
import regionfill.spread.Rivals;
import regionfill.testing.Macros;
import regionfill.testing.Stored;
import regionfill.testing.Threads;

/** Prints how well the search does from the authors' outlines in one square, before learning and after; and on stacks and a movie. */
final class LearningTables {
    static final Monitor ALL_CORES = new Threads(Runtime.getRuntime().availableProcessors());

    /** For quicker runs: a pattern for the sets' names, and the images of each. */
    private static final Pattern SETS = Pattern.compile(System.getProperty("sets", "."));

    private static final int IMAGES = Integer.getInteger("images", 3);

    private static final int MOVIE_DRAWS = 5;

    private LearningTables() {}

    static List<BitMask> masks(ObjectFill search) {
        return search.findEach().stream()
                .map(Region::bits)
                .filter(mask -> !mask.isEmpty())
                .toList();
    }

    static Map<String, List<Truth>> sets() {
        Map<String, List<Truth>> sets = new LinkedHashMap<>();
        for (String kind : LabelledSets.kinds()) {
            if (SETS.matcher(kind).find()) {
                sets.put(
                        kind,
                        LabelledSets.images(kind).stream()
                                .filter(truth -> truth.objects.size() >= 12)
                                .toList());
            }
        }
        List<Truth> yeast = LabelledSets.yeast();
        if (SETS.matcher("yeast").find()) sets.put("yeast", List.of(yeast.get(yeast.size() - 1), yeast.get(0)));
        return sets;
    }

    /** Each row is the mean over a set's first images. The function gets an image and the next, or null. */
    private static void table(String heading, int images, BiFunction<Truth, Truth, double[]> measure) {
        System.out.println("\n| " + heading + " |\n" + "|---".repeat(heading.split("\\|").length) + "|");
        List<double[]> means = new ArrayList<>();
        sets().forEach((kind, all) -> means.add(ObjectTables.printMean(
                "`" + kind + "`",
                IntStream.range(0, kind.equals("yeast") ? 1 : Math.min(images, all.size()))
                        .mapToObj(
                                i -> measure.apply(all.get(i), all.size() == 1 ? null : all.get((i + 1) % all.size())))
                        .toList())));
        ObjectTables.printMean("Mean", means);
    }

    private static double onNext(Truth next, UnaryOperator<ObjectFill> search) {
        try {
            return next == null
                    ? Double.NaN
                    : next.f1(masks(search.apply(Fills.object(next.pixels).monitor(ALL_CORES))));
        } catch (FillException greyAfterColor) {
            return Double.NaN;
        }
    }

    static void untaught() {
        table("F1, untaught | This image | Next image", IMAGES, (truth, next) -> {
            Square square = Square.of(truth, 15);
            return new double[] {
                square.f1(square.lesson(square.examples())),
                onNext(next, fill -> fill.like(square.lesson(square.examples())))
            };
        });
    }

    static void taught() {
        table("F1, taught | This image | Next image", IMAGES, (truth, next) -> {
            Square square = Square.of(truth, 15);
            Model model = square.learn(square.examples());
            return new double[] {
                square.f1(square.lesson(square.examples()).model(model)),
                onNext(next, fill -> fill.model(model).similar())
            };
        });
    }

    /** On each set's first image. */
    static void examples() {
        table("F1, taught | 3 examples | 50 examples | 15, each made with three clicks", 1, (truth, next) -> {
            Square usual = Square.of(truth, 15);
            List<BitMask> clicked = Rivals.firstComeFirstServed(
                    truth.grid,
                    usual.examples().stream()
                            .map(mask -> ObjectTables.afterClicks(truth, mask, 3))
                            .toList());
            return DoubleStream.concat(
                            IntStream.of(3, 50)
                                    .mapToObj(count -> Square.of(truth, count))
                                    .mapToDouble(square -> square.f1(
                                            square.lesson(square.examples()).model(square.learn(square.examples())))),
                            DoubleStream.of(
                                    usual.f1(usual.lesson(usual.examples()).model(usual.learn(clicked)))))
                    .toArray();
        });
    }

    static void wholeStacks() {
        System.out.println(
                "\n| `similar` in a whole stack, from three clicks | F1, draw 1 | Draw 2 | Draw 3 | Mean | Eight further draws |\n|---|---|---|---|---|---|");
        for (String name : List.of("embryo", "ovule")) {
            Truth truth = LabelledSets.stack(name);
            double[] draws = IntStream.rangeClosed(1, 3)
                    .mapToDouble(draw -> stack(truth, draw))
                    .toArray();
            // Constants were chosen on the first eight.
            double further = IntStream.rangeClosed(9, 16)
                    .mapToDouble(draw -> stack(truth, draw))
                    .average()
                    .orElseThrow();
            double mean = DoubleStream.of(draws).average().orElseThrow();
            ObjectTables.printMean(
                    "`" + name + "`", List.of(new double[] {draws[0], draws[1], draws[2], mean, further}));
        }
        movie();
    }

    private static double stack(Truth truth, int draw) {
        List<BitMask> examples = truth.sample(3, 500, draw);
        ObjectFill fill = Fills.object(truth.pixels)
                .connectivity(6)
                .sliceSpacing(truth.spacing())
                .monitor(ALL_CORES)
                .similar();
        examples.forEach(example -> fill.seed(truth.innermost(example)));
        return truth.f1(masks(fill).stream().skip(3).toList(), examples);
    }

    private static void movie() {
        List<Truth> frames = LabelledSets.yeast();
        List<double[]> draws = IntStream.rangeClosed(1, MOVIE_DRAWS)
                .mapToObj(draw -> movie(frames, draw))
                .toList();
        System.out.println(
                "\n| `similar stack` in `yeast`, from three clicks in the first frame | F1 in the last frame | Cells that keep their number |\n|---|---|---|");
        for (int i = 0; i < MOVIE_DRAWS; i++) ObjectTables.printMean("Draw " + (i + 1), draws.subList(i, i + 1));
        ObjectTables.printMean("Mean", draws);
    }

    private static double[] movie(List<Truth> frames, int draw) {
        Truth first = frames.get(0);
        Truth last = frames.get(frames.size() - 1);
        ImagePlus movie = LabelledSets.yeastMovie();
        String seeds = first.sample(3, 30, draw).stream()
                .map(first::innermost)
                .map(at -> at[0] + " " + at[1])
                .collect(Collectors.joining("; "));
        Macros.fill("Object", "similar stack frame=1 seeds=[" + seeds + "]", movie);
        Stored start = Stored.of(movie, 1);
        Stored end = Stored.of(movie, frames.size());
        double kept = first.objects.keySet().stream()
                .filter(last.objects::containsKey)
                .mapToInt(label -> start.numbers().stream()
                                .anyMatch(number -> start.mask(number).overlap(first.objects.get(label)) > 0.5
                                        && end.mask(number).overlap(last.objects.get(label)) > 0.5)
                        ? 1
                        : 0)
                .average()
                .orElseThrow();
        return new double[] {last.f1(end.masks()), kept};
    }
}
