package regionfill.imagej.measure;

import ij.measure.Measurements;
import ij.plugin.filter.Analyzer;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What Analyze &gt; Set Measurements asks for, in the words of its macro options. */
public final class MeasurementSet {
    private static final Map<String, Integer> FLAGS = new LinkedHashMap<>();

    /** By column, in lower case, the word that asks for it. */
    private static final Map<String, String> WORDS = new HashMap<>();

    static {
        name("area", Measurements.AREA, "");
        name("mean", Measurements.MEAN, "");
        name("standard", Measurements.STD_DEV, "stddev");
        name("modal", Measurements.MODE, "mode");
        name("min", Measurements.MIN_MAX, "min max");
        name("centroid", Measurements.CENTROID, "x y");
        name("center", Measurements.CENTER_OF_MASS, "xm ym");
        name("perimeter", Measurements.PERIMETER, "perim.");
        name("fit", Measurements.ELLIPSE, "major minor angle");
        name("shape", Measurements.SHAPE_DESCRIPTORS, "circ. ar round solidity");
        name("feret's", Measurements.FERET, "feret feretx ferety feretangle minferet");
        name("integrated", Measurements.INTEGRATED_DENSITY, "intden rawintden");
        name("median", Measurements.MEDIAN, "median");
        name("skewness", Measurements.SKEWNESS, "skew");
        name("kurtosis", Measurements.KURTOSIS, "kurt");
        name("area_fraction", Measurements.AREA_FRACTION, "%area");
        name("stack", Measurements.STACK_POSITION, "slice");
    }

    private MeasurementSet() {}

    private static void name(String word, int flag, String columns) {
        FLAGS.put(word, flag);
        for (String column : columns.split(" ", 0)) WORDS.put(column, word);
    }

    public static String current() {
        return FLAGS.entrySet().stream()
                .filter(flag ->
                        ((Analyzer.getMeasurements() | Measurements.AREA | Measurements.MEAN) & flag.getValue()) != 0)
                .map(Map.Entry::getKey)
                .collect(Collectors.joining(" "));
    }

    /** The least that gives some columns. */
    public static String giving(Collection<String> columns) {
        return columns.stream()
                .map(column -> WORDS.getOrDefault(column.toLowerCase(Locale.ROOT), "area"))
                .collect(Collectors.joining(" "));
    }

    /** With null, whatever is asked for now. */
    static int flags(@Nullable String words) {
        return words == null
                ? Analyzer.getMeasurements()
                : Arrays.stream(words.split(" ", 0))
                        .mapToInt(word -> FLAGS.getOrDefault(word, 0))
                        .reduce(0, (some, more) -> some | more);
    }
}
