package regionfill.segment.search;

import java.util.Arrays;
import java.util.List;
import regionfill.color.Vectors;
import regionfill.segment.ObjectTraits;

/** How like some examples an object is, by its traits. It never changes. */
final class Likeness {
    static final int FEATURES = 7;

    /** By feature: the difference that is usual even among examples that are all alike, and what a large one takes off the log odds. */
    private static final double[] USUAL = {0.25, 0.35, 0.12, 0.12, 0.5, 0.25, 0.3};

    private static final double[] COST = {0.65, 0.8, 1.2, 1.2, 0.8, 0.6, 0.1};

    /** The costs are scaled by up to this much, and by half of it with so many examples: a few show little of how a kind varies. */
    private static final double STRICTEST = 1.6;

    private static final double HALF_STRICT = 6;

    /** By feature: whether even one example is enough to go by, as it is for all but size and shape. */
    private static final boolean[] NEEDS_FEW = {false, true, true, true, true, true, false};

    final List<double[]> examples;
    final List<double[]> counterExamples;
    private final double[] scales = new double[FEATURES];
    private final double[] costs = new double[FEATURES];

    Likeness(List<double[]> examples, List<double[]> counterExamples) {
        this.examples = examples;
        this.counterExamples = counterExamples;
        double strictness = STRICTEST * examples.size() / (examples.size() + HALF_STRICT);
        Arrays.setAll(costs, f -> COST[f] * (NEEDS_FEW[f] ? Math.max(1, strictness) : strictness));
        Arrays.setAll(scales, f -> {
            double mean = examples.stream()
                    .mapToDouble(example -> example[f])
                    .average()
                    .orElse(0);
            double variance = examples.stream()
                    .mapToDouble(example -> Math.pow(example[f] - mean, 2))
                    .average()
                    .orElse(0);
            return Math.sqrt(USUAL[f] * USUAL[f] + 0.5 * variance);
        });
    }

    /** Size; contrast in brightness and two colours, which no gain changes; its strength; texture; and shape. */
    static double[] features(ObjectTraits traits, double magnification) {
        double relief = traits.relief + 1e-6;
        double[] contrast = Arrays.copyOf(Vectors.scaled(traits.contrast(), 1 / relief), 3);
        return new double[] {
            Math.log(traits.radius / magnification),
            contrast[0],
            contrast[1],
            contrast[2],
            Math.log(relief),
            traits.texture / relief,
            Math.log(traits.elongation)
        };
    }

    /** What an object's differences from the nearest example take off its log odds; everything, if a counter-example is nearer. */
    double doubt(double[] object) {
        double own = nearest(examples, object);
        return nearest(counterExamples, object) < own ? Double.POSITIVE_INFINITY : own;
    }

    private double nearest(List<double[]> known, double[] object) {
        double least = Double.POSITIVE_INFINITY;
        for (double[] example : known) {
            double cost = 0;
            for (int f = 0; f < FEATURES; f++) {
                cost += costs[f] * Math.log1p(Math.pow((object[f] - example[f]) / scales[f], 2));
            }
            least = Math.min(least, cost);
        }
        return least;
    }
}
