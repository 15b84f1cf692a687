package regionfill.accuracy;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import regionfill.Fills;
import regionfill.Model;
import regionfill.ObjectFill;
import regionfill.pixels.Statistics;
import regionfill.region.BitMask;
import regionfill.region.Box;

/** The part of a labelled image that a user outlines in order to teach: a square, and every object that touches it. */
public record Square(Truth truth, BitMask area, List<BitMask> examples) {
    /** Round the object nearest to the 30th percentile of the centres, it holds the centres of so many objects, or of a third of them. */
    public static Square of(Truth truth, int count) {
        List<double[]> centres =
                truth.objects.values().stream().map(BitMask::centroid).toList();
        double[] aim = IntStream.range(0, 2)
                .mapToDouble(axis -> Statistics.quantile(
                        centres.stream().mapToDouble(at -> at[axis]).toArray(), 0.3))
                .toArray();
        double[] middle =
                Collections.min(centres, Comparator.comparingDouble(at -> Math.hypot(at[0] - aim[0], at[1] - aim[1])));
        double half = centres.stream()
                .mapToDouble(at -> Math.max(Math.abs(at[0] - middle[0]), Math.abs(at[1] - middle[1])))
                .sorted()
                .toArray()[Math.min(count, centres.size() / 3) - 1];
        Box box = new Box(
                        (int) (middle[0] - half),
                        (int) (middle[1] - half),
                        0,
                        (int) Math.ceil(middle[0] + half),
                        (int) Math.ceil(middle[1] + half),
                        0)
                .intersect(truth.grid.bounds());
        BitMask area = BitMask.of(truth.grid, box, box);
        return new Square(
                truth,
                area,
                truth.objects.values().stream()
                        .filter(mask -> mask.shared(area) > 0)
                        .toList());
    }

    public ObjectFill lesson(List<BitMask> outlines) {
        ObjectFill fill = Fills.object(truth.pixels)
                .monitor(LearningTables.ALL_CORES)
                .vouchFor(Fills.whole(truth.pixels).of(area));
        outlines.forEach(mask -> fill.example(Fills.whole(truth.pixels).of(mask)));
        return fill;
    }

    public Model learn(List<BitMask> outlines) {
        return Model.learn(List.of(lesson(outlines)), null, LearningTables.ALL_CORES);
    }

    public double f1(ObjectFill search) {
        return truth.f1(LearningTables.masks(search), examples);
    }
}
