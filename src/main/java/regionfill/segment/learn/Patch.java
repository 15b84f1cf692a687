package regionfill.segment.learn;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import regionfill.control.Monitor;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.Middles;
import regionfill.segment.search.Match;
import regionfill.segment.search.ObjectKind;
import regionfill.segment.search.Resampler;
import regionfill.segment.search.Scene;
import regionfill.segment.search.Search;
import regionfill.segment.search.Viewport;

/** A square of one plane that is learned from, with the objects that are known there and those that the network guessed before. */
final class Patch {
    /** In the network's pixels: the square's side, and the margin that is seen round it. */
    static final int SIDE = 128;

    private static final int MARGIN = 32;

    /** The network's own guesses stand in for the truth elsewhere, so that it forgets nothing; but they count for little. */
    private static final float GUESSED = 0.15f;

    /** The ground beside a known object is known too, unless a guess lies there. */
    private static final int RIM = 3;

    private static final double DOUBTFUL = 20;

    final Lesson lesson;
    final Scene scene;
    final Box box;
    final List<BitMask> known;
    private final Box context;
    private final List<Match> guesses;

    Patch(Lesson lesson, Scene scene, Box box, ObjectKind kind, Monitor monitor) {
        this.lesson = lesson;
        this.scene = scene;
        Grid grid = scene.picture.grid;
        this.box = box.intersect(grid.bounds());
        context = box.expand(box.width() * MARGIN / SIDE, 0).intersect(grid.bounds());
        known = lesson.objects.stream()
                .filter(mask -> !mask.bounds().intersect(context).isEmpty())
                .map(mask -> mask.and(grid.bounds().plane(box.minZ)))
                .filter(mask -> !mask.isEmpty())
                .collect(Collectors.toList());
        guesses = search(kind, monitor);
    }

    private List<Match> search(ObjectKind kind, Monitor monitor) {
        return Search.in(context, Domain.of(scene.picture.grid, monitor).inPlane(), kind, scene);
    }

    /** Whether a person has said anything of it. */
    boolean isTaught() {
        return known.stream().anyMatch(mask -> !mask.and(box).isEmpty())
                || !lesson.vouchedFor.and(box).isEmpty()
                || lesson.rejected.stream()
                        .anyMatch(pixel ->
                                BitMask.of(scene.picture.grid, pixel).and(box).size() > 0);
    }

    private boolean isRejected(Match guess) {
        return lesson.rejected.stream().anyMatch(guess.mask::contains);
    }

    /** The part of an object that was searched has a false edge and a false middle. */
    private boolean isWhole(Match guess) {
        return context.contains(guess.mask.bounds().expand(1, 0).intersect(scene.picture.grid.bounds()));
    }

    Score scoreBefore() {
        return score(guesses);
    }

    Score score(ObjectKind kind, Monitor monitor) {
        return score(search(kind, monitor));
    }

    /** Each object counts for the patch that holds its middle. The thin caps of a body do not count. */
    private Score score(List<Match> found) {
        List<BitMask> sure = Match.sure(found).stream().map(match -> match.mask).collect(Collectors.toList());
        List<BitMask> own = lesson.objects.stream()
                .filter(mask -> !mask.bounds().intersect(box).isEmpty())
                .map(BitMask::largestPlane)
                .filter(this::holdsMiddleOf)
                .collect(Collectors.toList());
        DoubleSummaryStatistics right = own.stream()
                .flatMapToDouble(mask -> sure.stream().mapToDouble(mask::overlap))
                .filter(overlap -> overlap > 0.5)
                .summaryStatistics();
        long wrong = sure.stream()
                .filter(mask -> holdsMiddleOf(mask) && known.stream().noneMatch(other -> other.overlap(mask) > 0.5))
                .filter(mask -> 2 * mask.shared(lesson.vouchedFor) > mask.size()
                        || lesson.rejected.stream().anyMatch(mask::contains))
                .count();
        return new Score(own.size(), (int) right.getCount(), (int) wrong, right.getSum());
    }

    private boolean holdsMiddleOf(BitMask mask) {
        long middle = Middles.of(mask);
        return box.contains(mask.grid.x(middle), mask.grid.y(middle), mask.grid.z(middle));
    }

    /** As the network sees it at a zoom, round its middle. */
    Drawing drawing(double zoom) {
        return drawing((box.minX + box.maxX) / 2.0, (box.minY + box.maxY) / 2.0, zoom);
    }

    Drawing drawing(double x, double y, double zoom) {
        Grid grid = scene.picture.grid;
        Viewport view = Viewport.around(grid, x, y, box.minZ, zoom, (int) Math.max(
                SIDE, Math.min(1.25 * (SIDE + 2 * MARGIN), zoom * Math.max(context.width(), context.height()))));
        int[] labels = new int[view.size()];
        float[] weights = new float[view.size()];
        view.forEachIn(BitMask.of(grid, context, context), i -> weights[i] = GUESSED);
        BitMask taken = BitMask.union(grid, known);
        BitMask rim = Dilation.grow(
                Domain.of(grid, Monitor.NONE), taken, Ball.ofRadius(Math.min(100, Math.max(1, RIM / zoom)), false));
        view.forEachIn(rim, i -> weights[i] = 1);
        int count = 0;
        for (Match guess : guesses) {
            if (2 * guess.mask.shared(taken) > guess.mask.size()) continue;
            boolean rejected = isRejected(guess) || 2 * guess.mask.shared(lesson.vouchedFor) > guess.mask.size();
            if (!rejected && guess.likeness < DOUBTFUL) continue;
            int label = !rejected && guess.isSure() && isWhole(guess) ? ++count : 0;
            view.forEachIn(guess.mask, i -> {
                labels[i] = label;
                weights[i] = isRejected(guess) ? 1 : label > 0 ? GUESSED : 0;
            });
        }
        view.forEachIn(lesson.vouchedFor.and(view.inImage(grid)), i -> {
            labels[i] = 0;
            weights[i] = 1;
        });
        int firstKnown = count + 1;
        for (BitMask object : known) {
            int label = ++count;
            view.forEachIn(object, i -> {
                labels[i] = label;
                weights[i] = 1;
            });
        }
        return new Drawing(view.width, Resampler.read(scene.picture, view), labels, firstKnown, weights);
    }
}
