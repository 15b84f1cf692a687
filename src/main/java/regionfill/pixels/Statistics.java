package regionfill.pixels;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import regionfill.color.Rgb;

/** Robust summaries of small samples. */
public final class Statistics {
    private Statistics() {}

    /** The value that this share of a sample, which must not be empty, lies below. */
    public static double quantile(double[] sample, double share) {
        double[] sorted = sample.clone();
        Arrays.sort(sorted);
        return sorted[(int) Math.round(share * (sorted.length - 1))];
    }

    /** Otsu's threshold: the least value of the upper part, when the sample is parted with the most variance between the parts. */
    public static double otsu(double[] sample) {
        double[] sorted = sample.clone();
        Arrays.sort(sorted);
        double total = Arrays.stream(sorted).sum();
        double below = 0;
        double most = 0;
        double threshold = sorted[0];
        for (int count = 1; count < sorted.length; count++) {
            below += sorted[count - 1];
            double gap = (total - below) / (sorted.length - count) - below / count;
            double variance = gap * gap * count * (sorted.length - count);
            if (variance > most && sorted[count] > sorted[count - 1]) {
                most = variance;
                threshold = sorted[count];
            }
        }
        return threshold;
    }

    /** The median of each channel; black if there are no colours. */
    public static int medianColor(int[] colors) {
        int median = 0;
        for (int c = 0; c < 3 && colors.length > 0; c++) {
            int channel = c;
            median = median << 8
                    | (int) median(Arrays.stream(colors)
                            .mapToDouble(color -> Rgb.channel(color, channel))
                            .toArray());
        }
        return median;
    }

    public static double median(double[] sample) {
        return quantile(sample, 0.5);
    }

    /** Of those that are equally common, the first. */
    public static <T> Optional<T> commonest(Stream<T> values) {
        return values
                .collect(Collectors.groupingBy(value -> value, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }
}
