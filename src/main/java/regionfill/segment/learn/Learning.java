package regionfill.segment.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.network.Crops;
import regionfill.network.Optimiser;
import regionfill.network.SearchNetwork;
import regionfill.pixels.Statistics;
import regionfill.region.Monitors;
import regionfill.segment.ObjectTraits;
import regionfill.segment.search.Examples;
import regionfill.segment.search.ObjectKind;

/** Teaches the search network some lessons, and checks the result on them. The same lessons give the same weights. */
public final class Learning {
    private static final int STEPS = 150;
    private static final double RATE = 0.014;

    /** Shares of what was learned. The last of it fits the examples, and does worse on other objects (Wortsman et al., 2022). */
    private static final float MOST = 0.85f;

    private static final float LITTLE = 0.3f;

    /** From this F1 on the examples, the network knew the kind already, and has more to forget than to gain. */
    private static final double FAMILIAR = 0.9;

    /** A step has so many batches, which threads share, of so many square crops. */
    private static final int BATCHES = 2;

    private static final int CROPS = 3;
    private static final int CROP = 64;

    /** The progress bar's parts: one to prepare, one to check, and the rest to learn. */
    private static final int PARTS = 10;

    private static final int FEW = 5;

    /** Of the widths. */
    private static final double WILD_RATIO = 8;

    /** Below this F1 on its own examples, a model has not learned them. */
    private static final double REPRODUCED = 0.75;

    public final ObjectKind kind;
    public final Score before;
    public final Score after;

    /** What the user should know, a sentence each. */
    public final List<String> warnings = new ArrayList<>();

    private Learning(ObjectKind kind, Score before, Score after) {
        this.kind = kind;
        this.before = before;
        this.after = after;
    }

    /**
     * Learns, and checks the result.
     *
     * @param start what to go on from, or null for the shipped network */
    public static Learning from(List<Lesson> lessons, @Nullable ObjectKind start, Monitor monitor) {
        ObjectKind untaught = untaught(lessons, start, monitor);
        TrainingSampler syllabus =
                new TrainingSampler(lessons, untaught, new Random(1), Monitors.part(monitor, 0, PARTS));
        SearchNetwork taught = teach(untaught.network, syllabus, monitor);
        Monitor checking = Monitors.part(monitor, PARTS - 1, PARTS);
        Score before = syllabus.scoreBefore();
        Learning learning = keeping(MOST, untaught, before, taught, syllabus, Monitors.part(checking, 0, 2));
        // A model that is gone on from has earlier lessons to lose, which these examples do not show.
        if (start != null || before.f1() >= FAMILIAR || before.beats(learning.after)) {
            Learning cautious = keeping(LITTLE, untaught, before, taught, syllabus, Monitors.part(checking, 1, 2));
            if (!learning.after.beats(cautious.after)) learning = cautious;
        }
        if (hasFailed(before, learning.after)) {
            learning = new Learning(untaught, before, before);
            learning.warnings.add(
                    "learning did not improve the search on the examples, so the model holds the network as it was.");
        }
        learning.doubt(lessons);
        return learning;
    }

    /** A network that is poor on its examples, and no better than before, has only forgotten things. */
    static boolean hasFailed(Score before, Score after) {
        return after.f1() < before.f1() - 0.1 || (after.f1() < REPRODUCED && after.f1() <= before.f1());
    }

    private static SearchNetwork teach(SearchNetwork start, TrainingSampler syllabus, Monitor monitor) {
        Optimiser optimiser = new Optimiser(start);
        for (int step = 0; step < STEPS; step++) {
            Monitors.report(monitor, STEPS + (PARTS - 2L) * step, (long) PARTS * STEPS);
            List<Crops> batches = Stream.generate(() -> syllabus.batch(CROPS, CROP))
                    .limit(BATCHES)
                    .collect(Collectors.toList());
            optimiser.step(
                    batches, RATE * Math.min(Math.min(1, (step + 1) / 8.0), 2.0 * (STEPS - step) / STEPS), monitor);
        }
        return optimiser.network();
    }

    private static Learning keeping(
            float share,
            ObjectKind untaught,
            Score before,
            SearchNetwork taught,
            TrainingSampler syllabus,
            Monitor monitor) {
        // As it will be stored, so that the check is of the model that the user gets.
        ObjectKind kind = untaught.with(
                SearchNetwork.fromBytes(untaught.network.toward(taught, share).toBytes()));
        return new Learning(kind, before, syllabus.score(kind, monitor));
    }

    private static ObjectKind untaught(List<Lesson> lessons, @Nullable ObjectKind start, Monitor monitor) {
        List<Lesson> withObjects =
                lessons.stream().filter(lesson -> !lesson.objects.isEmpty()).collect(Collectors.toList());
        if (withObjects.isEmpty()) throw new FillException("There are no objects to learn from.");
        if (start != null) {
            ObjectKind kind = start;
            for (Lesson lesson : withObjects) kind = kind.alsoLike(kind.sceneOf(lesson.specimen), lesson.objects);
            return kind;
        }
        Examples examples = new Examples(withObjects.get(0).specimen, withObjects.get(0).objects);
        for (Lesson lesson : withObjects.subList(1, withObjects.size())) examples.add(lesson.specimen, lesson.objects);
        return examples.kind(Monitors.withoutProgress(monitor));
    }

    private void doubt(List<Lesson> lessons) {
        double[] sizes = lessons.stream()
                .flatMap(lesson -> lesson.objects.stream())
                .mapToDouble(ObjectTraits::sizeOf)
                .toArray();
        if (sizes.length < FEW) {
            warnings.add(
                    "there " + (sizes.length == 1 ? "is only one example" : "are only " + sizes.length + " examples")
                            + ": outline a dozen or so.");
        }
        double ratio = Statistics.quantile(sizes, 0.95) / Statistics.quantile(sizes, 0.05);
        if (ratio > WILD_RATIO) {
            warnings.add(
                    "some examples are " + Math.round(ratio)
                            + " times as wide as others: look for specks and clumps among them, or put the two kinds in two layers.");
        }
        if (after.f1() < REPRODUCED) {
            warnings.add(
                    "the model does not reproduce its examples: check their outlines and the channel, and that every object in the selection is outlined.");
        }
    }

    /** What the check found, as a sentence. */
    public String report() {
        return "the model finds " + after.found + " of " + after.examples + " examples"
                + (after.wrong > 0 ? " and " + after.wrong + " false " + (after.wrong == 1 ? "object" : "objects") : "")
                + "; before learning it found " + before.found
                + (before.wrong > 0 ? " and " + before.wrong + " false" : "") + ".";
    }
}
