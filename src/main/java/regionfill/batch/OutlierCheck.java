package regionfill.batch;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import regionfill.pixels.Statistics;

/** Finds the files whose count, size or sureness is far from the others'. */
final class OutlierCheck {
    /** A file is doubtful beyond so many robust deviations from the median. */
    private static final double DEVIATIONS = 3;

    /** And only beyond these differences, since a folder's files may be nearly alike: two factors, and points of sureness. */
    private static final double COUNT = 1.8;

    private static final double SIZE = 1.5;
    private static final double SURENESS = 8;

    /** Of fewer files, none can be told to be the odd one. */
    private static final int FEWEST = 3;

    private OutlierCheck() {}

    static void mark(List<ImageResult> all) {
        List<ImageResult> done = all.stream().filter(file -> !file.failed).collect(Collectors.toList());
        List<ImageResult> some = done.stream().filter(file -> file.count > 0).collect(Collectors.toList());
        int usualDepth =
                Statistics.commonest(done.stream().map(file -> file.bitDepth)).orElse(0);
        for (ImageResult file : done) {
            if (file.bitDepth != usualDepth) {
                file.warnings.add("It has " + file.bitDepth + " bits a pixel, where most have " + usualDepth
                        + ", so its intensities may not be comparable.");
            }
            if (file.count > 0 || !file.origin.isEmpty()) continue;
            file.warnings.add("No object was found.");
            file.oddness = Double.POSITIVE_INFINITY;
        }
        mark(
                some,
                file -> Math.log(file.count),
                Math.log(COUNT),
                false,
                (file, usual) ->
                        "Its count is " + file.count + ", where the usual one is " + Math.round(Math.exp(usual)) + ".");
        mark(
                some,
                file -> Math.log(file.size),
                Math.log(SIZE),
                false,
                (file, usual) -> "Its objects' size is " + Math.round(file.size) + " pixels, where the usual one is "
                        + Math.round(Math.exp(usual)) + ".");
        mark(
                some,
                file -> file.sureness,
                SURENESS,
                true,
                (file, usual) -> "The search's sureness is " + Math.round(file.sureness) + ", where the usual one is "
                        + Math.round(usual) + ".");
    }

    private static void mark(
            List<ImageResult> files,
            ToDoubleFunction<ImageResult> trait,
            double least,
            boolean onlyLow,
            BiFunction<ImageResult, Double, String> reason) {
        double[] values =
                files.stream().mapToDouble(trait).filter(Double::isFinite).toArray();
        if (values.length < FEWEST) return;
        double usual = Statistics.median(values);
        double deviation = 1.48
                * Statistics.median(Arrays.stream(values)
                        .map(value -> Math.abs(value - usual))
                        .toArray());
        for (ImageResult file : files) {
            double below = usual - trait.applyAsDouble(file);
            double oddness = (onlyLow ? below : Math.abs(below)) / Math.max(least, DEVIATIONS * deviation);
            if (oddness > file.oddness) file.oddness = oddness;
            if (oddness > 1) file.warnings.add(reason.apply(file, usual));
        }
    }
}
