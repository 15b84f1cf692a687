package regionfill.spread.object;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import regionfill.color.Vectors;
import regionfill.pixels.Statistics;

/** How like some examples an object is. */
final class Likeness {
    /** What the network's own verdicts add to the log odds, and what each difference from the nearest example takes off. */
    private static final double BASE = -2.8;

    private static final double PRESENCE = 0.8;
    private static final double SUREST = 4;
    private static final double QUALITY = 2;
    private static final double SIZE = 1;
    private static final double COLOR = 2;
    private static final double BLANDNESS = 1.7;

    /** To stand out more than the examples counts as this share of a difference, or the brightest nuclei would be left out of a census. */
    private static final double STRONGER = 0.3;

    private static final double SMALLEST = 1.5;

    /** One speck among the examples must not have all the noise searched: no radius is smaller than the usual one by more. */
    private static final double FINEST = 5;

    /** A search for one radius finds those within this factor of it. */
    private static final double UNLIKE = 1.7;

    final double radius;
    final double relief;
    final double[] inside;
    final double[] contrast;
    private final List<Traits> examples;

    Likeness(List<Traits> examples) {
        this.examples = examples;
        radius = Math.max(SMALLEST, median(example -> example.radius));
        relief = median(example -> example.relief) + Double.MIN_NORMAL;
        inside = new double[examples.get(0).inside.length];
        contrast = new double[inside.length];
        Arrays.setAll(inside, c -> median(example -> example.inside[c]));
        Arrays.setAll(contrast, c -> median(example -> example.contrast()[c]));
    }

    /** The radii to search for: the examples' usual one, those of unlike examples, and half the smallest of these. */
    List<Double> sizes() {
        List<Double> sizes = new ArrayList<>();
        sizes.add(radius);
        double least = Math.max(SMALLEST, radius / FINEST);
        for (Traits example : examples) {
            double own = Math.max(least, example.radius);
            if (sizes.stream().allMatch(size -> Math.max(size / own, own / size) > UNLIKE)) sizes.add(own);
        }
        double half = Collections.min(sizes) / 2;
        if (half >= least) sizes.add(half);
        return sizes;
    }

    private double median(ToDoubleFunction<Traits> trait) {
        return Statistics.median(examples.stream().mapToDouble(trait).toArray());
    }

    /** From 0 to 100: about the chance, in percent, that a person who chose the examples would choose this too. */
    double of(Traits object, Answer answer) {
        double size = nearest(example -> Math.abs(StrictMath.log(object.radius / example.radius)));
        double color = StrictMath.log1p(nearest(example -> colorDistance(example, object)) / relief);
        double height = Vectors.length(contrast) + Double.MIN_NORMAL;
        double standing = Vectors.dot(object.contrast(), contrast) / height / (object.relief + Double.MIN_NORMAL);
        return 100
                * Answer.share(BASE
                        + PRESENCE * Math.min(SUREST, logit(answer.presence))
                        + QUALITY * logit(answer.quality)
                        - SIZE * size
                        - COLOR * color
                        - BLANDNESS * Math.max(0, height / relief - standing));
    }

    private double colorDistance(Traits example, Traits object) {
        double[] difference = Vectors.minus(object.inside, example.inside);
        double stronger =
                Math.max(0, Vectors.dot(difference, contrast) / (Vectors.length(contrast) + Double.MIN_NORMAL));
        return Math.sqrt(
                Math.max(0, Vectors.dot(difference, difference) - (1 - STRONGER * STRONGER) * stronger * stronger));
    }

    private double nearest(ToDoubleFunction<Traits> distance) {
        return examples.stream().mapToDouble(distance).min().orElse(0);
    }

    private static double logit(double share) {
        return StrictMath.log(share / (1 - share));
    }
}
