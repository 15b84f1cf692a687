package regionfill.segment.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import regionfill.control.Monitor;
import regionfill.network.Crops;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Grid;
import regionfill.region.Middles;
import regionfill.region.Monitors;
import regionfill.segment.ObjectTraits;
import regionfill.segment.learn.Exercise.Focus;
import regionfill.segment.search.ObjectKind;
import regionfill.segment.search.Scene;
import regionfill.segment.search.Viewport;

/** Chooses what is learned from. Its size has a limit, so the time that learning takes does not grow with the images. */
final class TrainingSampler {
    /** Patches with objects, patches that are only known to be empty, and patches of which nothing is known. */
    private static final int[] MOST_PATCHES = {24, 6, 8};

    private static final double[] ZOOMS = {0.8, 1, 1.25};

    private static final int COLLAGES = 12;

    private final List<Patch> patches = new ArrayList<>();
    private final List<Exercise> plain = new ArrayList<>();
    private final List<Exercise> collages = new ArrayList<>();
    private final List<Topic> topics;
    private final Random random;

    TrainingSampler(List<Lesson> lessons, ObjectKind kind, Random random, Monitor monitor) {
        this.random = random;
        List<List<Supplier<Patch>>> choices = Arrays.asList(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Lesson lesson : lessons) offer(lesson, kind, choices, Monitors.withoutProgress(monitor));
        List<Supplier<Patch>> chosen = new ArrayList<>();
        for (int i = 0; i < MOST_PATCHES.length; i++) {
            Collections.shuffle(choices.get(i), random);
            chosen.addAll(choices.get(i)
                    .subList(0, Math.min(MOST_PATCHES[i], choices.get(i).size())));
        }
        for (Supplier<Patch> patch : chosen) {
            Monitors.report(monitor, patches.size(), chosen.size());
            add(patch.get(), kind);
        }
        addCollages(kind, Monitors.withoutProgress(monitor));
        List<Exercise> empty = new ArrayList<>();
        for (double factor : new double[] {0.5, 1, 3}) {
            empty.add(Exercise.emptyGround(Patch.SIDE, factor * kind.conditions.noise() / kind.unit, random));
        }
        // The last four keep the network from forgetting what the examples do not show.
        topics = Stream.of(
                        new Topic(0.32, plain, Focus.KNOWN),
                        new Topic(0.44, collages, Focus.KNOWN),
                        new Topic(0.1, plain, Focus.UNKNOWN),
                        new Topic(0.05, plain, Focus.GUESSED_OBJECTS),
                        new Topic(0.05, plain, Focus.GUESSED_SEAMS),
                        new Topic(0.04, empty, Focus.KNOWN))
                .filter(topic -> topic.size > 0)
                .collect(Collectors.toList());
    }

    /** The patches lie on a grid. */
    private void offer(Lesson lesson, ObjectKind kind, List<List<Supplier<Patch>>> choices, Monitor monitor) {
        Scene scene = kind.sceneOf(lesson.specimen);
        Grid grid = scene.picture.grid;
        int side = (int) Math.ceil(Patch.SIDE / Viewport.zoomFor(kind.usualSize(scene)));
        LongUnaryOperator corner =
                pixel -> grid.pixel(grid.x(pixel) / side * side, grid.y(pixel) / side * side, grid.z(pixel));
        SortedMap<Long, Integer> ranks = new TreeMap<>();
        for (BitMask object : lesson.objects) {
            for (BitMask slice : object.planes().values()) ranks.put(corner.applyAsLong(Middles.of(slice)), 0);
        }
        for (long pixel : lesson.rejected) ranks.putIfAbsent(corner.applyAsLong(pixel), 1);
        lesson.vouchedFor.forEachRun((x, y, z, length) ->
                ranks.putIfAbsent(corner.applyAsLong(grid.pixel(x + length / 2, y, z)), 1));
        for (int i = 0; i < 2 * MOST_PATCHES[2]; i++) {
            ranks.putIfAbsent(
                    corner.applyAsLong(
                            grid.pixel(random.nextInt(grid.width), random.nextInt(grid.height), lesson.specimen.plane)),
                    2);
        }
        ranks.forEach((pixel, rank) -> {
            Box box = new Box(
                    grid.x(pixel),
                    grid.y(pixel),
                    grid.z(pixel),
                    grid.x(pixel) + side - 1,
                    grid.y(pixel) + side - 1,
                    grid.z(pixel));
            choices.get(rank).add(() -> new Patch(lesson, scene, box, kind, monitor));
        });
    }

    private void add(Patch patch, ObjectKind kind) {
        double zoom = Viewport.zoomFor(kind.usualSize(patch.scene));
        patches.add(patch);
        if (!patch.isTaught()) {
            plain.add(new Exercise(patch.drawing(zoom), kind.unit));
            return;
        }
        for (double factor : ZOOMS) plain.add(new Exercise(patch.drawing(factor * zoom), kind.unit));
        // Objects of another size are sought at another zoom, and must be learned at that too.
        Set<Double> done = new HashSet<>(Collections.singleton(zoom));
        for (BitMask object : patch.known) {
            double own = kind.zoomFor(patch.scene, ObjectTraits.sizeOf(object));
            if (done.add(own)) {
                plain.add(new Exercise(patch.drawing(object.centroid()[0], object.centroid()[1], own), kind.unit));
            }
        }
    }

    /** Each is made round an example, at about the zoom at which that is sought. */
    private void addCollages(ObjectKind kind, Monitor monitor) {
        List<Patch> byExample = patches.stream()
                .flatMap(patch -> Collections.nCopies(patch.known.size(), patch).stream())
                .collect(Collectors.toList());
        for (int i = 0; i < COLLAGES && !byExample.isEmpty(); i++) {
            Monitors.report(monitor, i, COLLAGES);
            Patch patch = byExample.get(random.nextInt(byExample.size()));
            BitMask example = patch.known.get(random.nextInt(patch.known.size()));
            Drawing drawing =
                    patch.drawing(ZOOMS[i % ZOOMS.length] * kind.zoomFor(patch.scene, ObjectTraits.sizeOf(example)));
            collages.add(new Exercise(Collage.of(drawing, random), kind.unit));
        }
    }

    Score scoreBefore() {
        return patches.stream().filter(Patch::isTaught).map(Patch::scoreBefore).reduce(Score.NONE, Score::plus);
    }

    Score score(ObjectKind kind, Monitor monitor) {
        Score score = Score.NONE;
        for (Patch patch : patches) {
            Monitors.report(monitor, patches.indexOf(patch), patches.size());
            if (patch.isTaught()) score = score.plus(patch.score(kind, Monitors.withoutProgress(monitor)));
        }
        return score;
    }

    Crops batch(int crops, int side) {
        Crops batch = new Crops(crops, side, side);
        double total = topics.stream().mapToDouble(topic -> topic.share).sum();
        for (int crop = 0; crop < crops; crop++) {
            Iterator<Topic> rest = topics.iterator();
            Topic topic = rest.next();
            for (double left = total * random.nextDouble(); left > topic.share && rest.hasNext(); topic = rest.next()) {
                left -= topic.share;
            }
            topic.any(random).crop(topic.focus, batch, crop, random);
        }
        return batch;
    }

    /** One kind of crop, and its share of them all. */
    private static final class Topic {
        final double share;
        final Focus focus;
        final int size;
        private final List<Exercise> exercises;

        Topic(double share, List<Exercise> exercises, Focus focus) {
            this.share = share;
            this.exercises = exercises;
            this.focus = focus;
            size = exercises.stream().mapToInt(exercise -> exercise.size(focus)).sum();
        }

        Exercise any(Random random) {
            int left = random.nextInt(size);
            for (Exercise exercise : exercises) {
                left -= exercise.size(focus);
                if (left < 0) return exercise;
            }
            throw new AssertionError();
        }
    }
}
