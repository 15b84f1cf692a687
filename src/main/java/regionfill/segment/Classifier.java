package regionfill.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import regionfill.pixels.Statistics;
import regionfill.region.BitMask;

/**
 * Gives objects the likest of some classes, from a few examples of each. Few examples can differ in anything by chance, so a feature
 * has a say only as far as it parts the classes by more than it varies within them.
 */
final class Classifier {
    /** A class is taken to vary by this share of what all objects do, as if that had been seen in so many further examples. */
    private static final double USUAL_SHARE = 0.15;

    private static final double USUAL_EXAMPLES = 2;

    /** The squared separation, in variances, at which a feature has half its say. */
    private static final double TELLING = 8;

    /** Differences that mean nothing: in a logarithm of size or shape, and in a level. */
    private static final double SLIGHT = 0.05;

    /** The classes' middles then move so often to those of all their objects. */
    private static final int ROUNDS = 2;

    private Classifier() {}

    /** What an object looks like in each picture, and its size and shape. It must have a pixel. */
    static final class Appearance {
        private final List<Traits> byPicture;
        private final long size;

        Appearance(List<Picture> pictures, BitMask object) {
            byPicture = pictures.stream()
                    .map(picture -> new Traits(picture, object))
                    .collect(Collectors.toList());
            size = object.size();
        }
    }

    /**
     * For each object, its class.
     *
     * @param given for each object its class, from 0, or -1; each class has an example
     */
    static int[] classify(List<Appearance> objects, int[] given, int classes) {
        List<double[]> features = features(objects);
        int[] chosen = given;
        for (int round = 0; round <= ROUNDS; round++) {
            double[][] costs = new double[given.length][classes];
            for (double[] feature : features) addCosts(feature, given, chosen, costs);
            chosen = IntStream.range(0, given.length)
                    .map(i -> given[i] >= 0 ? given[i] : cheapest(costs[i]))
                    .toArray();
        }
        return chosen;
    }

    private static int cheapest(double[] costs) {
        return IntStream.range(0, costs.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> costs[i]))
                .orElse(0);
    }

    /** The examples alone decide which classes a feature tells apart, so the many cannot drift to a division of their own. */
    private static void addCosts(double[] feature, int[] given, int[] chosen, double[][] costs) {
        int classes = costs[0].length;
        double[] ofExamples = means(feature, given, classes);
        double[] middles = means(feature, chosen, classes);
        double usual =
                USUAL_SHARE * variance(feature, new int[feature.length], means(feature, new int[feature.length], 1), 0)
                        + SLIGHT * SLIGHT;
        double variance = variance(feature, chosen, middles, usual) + SLIGHT * SLIGHT / 4;
        DoubleSummaryStatistics ends = Arrays.stream(ofExamples).summaryStatistics();
        double separation = Math.pow(ends.getMax() - ends.getMin(), 2) / variance(feature, given, ofExamples, usual);
        double say = separation * separation / (separation * separation + TELLING * TELLING);
        for (int i = 0; i < feature.length; i++) {
            for (int c = 0; c < classes; c++) costs[i][c] += say * Math.pow(feature[i] - middles[c], 2) / variance;
        }
    }

    private static double[] means(double[] feature, int[] classOf, int classes) {
        return IntStream.range(0, classes)
                .mapToDouble(c -> IntStream.range(0, feature.length)
                        .filter(i -> classOf[i] == c)
                        .mapToDouble(i -> feature[i])
                        .average()
                        .orElse(0))
                .toArray();
    }

    private static double variance(double[] feature, int[] classOf, double[] means, double usual) {
        double squares = USUAL_EXAMPLES * usual;
        double count = USUAL_EXAMPLES - means.length;
        for (int i = 0; i < feature.length; i++) {
            if (classOf[i] < 0) continue;
            squares += Math.pow(feature[i] - means[classOf[i]], 2);
            count++;
        }
        return squares / count;
    }

    /** Each is an array by object. Levels are compressed, since bright objects vary more than dim ones. */
    private static List<double[]> features(List<Appearance> objects) {
        List<ToDoubleFunction<Appearance>> all = new ArrayList<>();
        all.add(object -> Math.log((double) object.size) / 2);
        all.add(object -> Math.log(object.byPicture.get(0).elongation));
        all.add(object -> 2 * Math.log(Math.max(0.5, object.byPicture.get(0).raggedness)));
        for (int p = 0; p < objects.get(0).byPicture.size(); p++) {
            int picture = p;
            double relief = median(objects, object -> object.byPicture.get(picture).relief) + 1e-100;
            for (int c = 0; c < objects.get(0).byPicture.get(p).inside.length; c++) {
                int channel = c;
                double ground = median(objects, object -> object.byPicture.get(picture).around[channel]);
                all.add(object -> compressed((object.byPicture.get(picture).inside[channel] - ground) / relief));
            }
            all.add(object -> compressed(object.byPicture.get(picture).contrast()[0] / relief));
            all.add(object -> compressed(2 * object.byPicture.get(picture).texture / relief));
        }
        return all.stream()
                .map(feature -> objects.stream().mapToDouble(feature).toArray())
                .collect(Collectors.toList());
    }

    private static double median(List<Appearance> objects, ToDoubleFunction<Appearance> trait) {
        return Statistics.median(objects.stream().mapToDouble(trait).toArray());
    }

    private static double compressed(double level) {
        return Math.copySign(Math.log1p(Math.abs(level)), level);
    }
}
