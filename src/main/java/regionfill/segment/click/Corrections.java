package regionfill.segment.click;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import regionfill.region.BitMask;
import regionfill.region.Grid;

/** A point says most beside the outline that it corrects. Where that is not given, the points are played back one by one. */
final class Corrections {
    /** The last of these looks takes all the points that are left. */
    private static final int MOST_LOOKS = 4;

    private Corrections() {}

    static ClickPrediction answer(PlaneOutliner picker, ClickPoints all, double zoom) {
        Grid grid = picker.domain.grid;
        int z = grid.z(all.seed);
        BitMask outline = all.outline;
        if (outline != null) {
            return picker.look(all, zoom)
                    .recall((x, y) -> outline.contains(grid.nearest(x, y, z)) ? 1 : 0)
                    .answer();
        }
        ClickPoints points = all.in(z, grid);
        if (!points.isCorrected() || points.areRivals) {
            return picker.look(points, zoom).answer();
        }
        ClickPrediction answer = picker.look(new ClickPoints(points.seed), zoom).answer();
        DoubleBinaryOperator before = (x, y) -> 0.5;
        int included = 0;
        int excluded = 0;
        for (int look = 1; included < points.included.length || excluded < points.excluded.length; look++) {
            // Each list is in the order of the clicks, but which of the two came next can only be guessed.
            double missed = -logit(answer, points.included, included, grid);
            double taken = logit(answer, points.excluded, excluded, grid);
            boolean wrong = missed >= 0 || taken > 0;
            if (wrong) before = inside(answer);
            if (!wrong || look >= MOST_LOOKS) {
                included = points.included.length;
                excluded = points.excluded.length;
            } else if (taken > 0 && !(missed > taken)) {
                excluded++;
            } else {
                included++;
            }
            ClickPoints given = new ClickPoints(
                    points.seed, Arrays.copyOf(points.included, included), Arrays.copyOf(points.excluded, excluded));
            answer = picker.look(given, zoom).recall(before).answer();
        }
        return answer;
    }

    private static DoubleBinaryOperator inside(ClickPrediction answer) {
        return (x, y) -> answer.logit(x, y) > 0 ? 1 : 0;
    }

    /** NaN past the last point. */
    private static double logit(ClickPrediction answer, long[] points, int index, Grid grid) {
        return index < points.length ? answer.logit(grid.x(points[index]), grid.y(points[index])) : Double.NaN;
    }
}
