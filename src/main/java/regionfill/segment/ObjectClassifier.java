package regionfill.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import regionfill.control.FillException;
import regionfill.control.Words;
import regionfill.pixels.Statistics;
import regionfill.region.BitMask;

/**
 * Gives objects the likest of some classes, from a few examples of each. Few examples can differ in anything by chance, so a feature
 * has a say only as far as it parts the classes by more than it varies within them.
 */
public final class ObjectClassifier {
    /** A class is taken to vary by this share of what all objects do, as if that had been seen in so many further examples. */
    private static final double USUAL_SHARE = 0.15;

    private static final double USUAL_EXAMPLES = 2;

    /** The squared separation, in variances, at which a feature has half its say. */
    private static final double TELLING = 8;

    /** Differences that mean nothing: in a logarithm of size or shape, and in a level. */
    private static final double SLIGHT = 0.05;

    /** The classes' middles then move so often to those of all their objects. */
    private static final int ROUNDS = 2;

    /** The classes' names. */
    public final List<String> names;

    /** By channel, the contrast that levels are measured in. It is the examples' image's, so that a dimmer image stays dimmer. */
    public final List<Double> reliefs;

    /** By feature: its weight, and then each class's middle. */
    public final List<double[]> features;

    public ObjectClassifier(List<String> names, List<Double> reliefs, List<double[]> features) {
        this.names = names;
        this.reliefs = reliefs;
        this.features = features;
    }

    /** What an object looks like in each picture, and its size and shape. It must have a pixel. */
    static final class Appearance {
        private final List<ObjectTraits> byPicture;
        private final long size;

        Appearance(List<Picture> pictures, BitMask object) {
            byPicture = pictures.stream()
                    .map(picture -> new ObjectTraits(picture, object))
                    .collect(Collectors.toList());
            size = object.size();
        }
    }

    /**
     * Learns the classes.
     *
     * @param given for each object its class, from 0, or -1; each class has an example
     */
    static ObjectClassifier learn(List<Appearance> objects, int[] given, List<String> names) {
        List<Double> reliefs = IntStream.range(0, objects.get(0).byPicture.size())
                .mapToObj(picture -> median(objects, object -> object.byPicture.get(picture).relief) + 1e-100)
                .collect(Collectors.toList());
        List<double[]> values = features(objects, reliefs);
        int[] chosen = given;
        for (int round = 0; ; round++) {
            List<double[]> fitted = new ArrayList<>();
            for (double[] feature : values) fitted.add(fit(feature, given, chosen, names.size()));
            ObjectClassifier classifier = new ObjectClassifier(names, reliefs, fitted);
            if (round == ROUNDS) return classifier;
            chosen = IntStream.range(0, given.length)
                    .map(i -> given[i] >= 0 ? given[i] : classifier.nearest(values, i))
                    .toArray();
        }
    }

    /** For each object, its class. */
    int[] classify(List<Appearance> objects) {
        int channels = objects.get(0).byPicture.size();
        List<double[]> values = channels == reliefs.size() ? features(objects, reliefs) : Collections.emptyList();
        if (values.size() != features.size()) {
            throw new FillException("The classes were learned in an image of " + Words.count(reliefs.size(), "channel")
                    + ", and this one has " + (channels == reliefs.size() ? "another type" : String.valueOf(channels))
                    + ".");
        }
        return IntStream.range(0, objects.size()).map(i -> nearest(values, i)).toArray();
    }

    private int nearest(List<double[]> values, int object) {
        double[] costs = new double[names.size()];
        for (int f = 0; f < features.size(); f++) {
            for (int c = 0; c < costs.length; c++) {
                costs[c] += features.get(f)[0] * Math.pow(values.get(f)[object] - features.get(f)[c + 1], 2);
            }
        }
        return cheapest(costs);
    }

    private static int cheapest(double[] costs) {
        return IntStream.range(0, costs.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> costs[i]))
                .orElse(0);
    }

    /** The examples alone decide which classes a feature tells apart, so the many cannot drift to a division of their own. */
    private static double[] fit(double[] feature, int[] given, int[] chosen, int classes) {
        double[] ofExamples = means(feature, given, classes);
        double[] middles = means(feature, chosen, classes);
        double usual =
                USUAL_SHARE * variance(feature, new int[feature.length], means(feature, new int[feature.length], 1), 0)
                        + SLIGHT * SLIGHT;
        double variance = variance(feature, chosen, middles, usual) + SLIGHT * SLIGHT / 4;
        DoubleSummaryStatistics ends = Arrays.stream(ofExamples).summaryStatistics();
        double separation = Math.pow(ends.getMax() - ends.getMin(), 2) / variance(feature, given, ofExamples, usual);
        double say = separation * separation / (separation * separation + TELLING * TELLING);
        return DoubleStream.concat(DoubleStream.of(say / variance), Arrays.stream(middles))
                .toArray();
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
    private static List<double[]> features(List<Appearance> objects, List<Double> reliefs) {
        List<ToDoubleFunction<Appearance>> all = new ArrayList<>();
        all.add(object -> Math.log((double) object.size) / 2);
        all.add(object -> Math.log(object.byPicture.get(0).elongation));
        all.add(object -> 2 * Math.log(Math.max(0.5, object.byPicture.get(0).raggedness)));
        for (int p = 0; p < objects.get(0).byPicture.size(); p++) {
            int picture = p;
            double relief = reliefs.get(p);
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
