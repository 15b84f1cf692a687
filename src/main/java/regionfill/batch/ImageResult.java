package regionfill.batch;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import regionfill.control.Words;
import regionfill.imagej.ImageMicrograph;
import regionfill.imagej.planes.Units;
import regionfill.objects.Filter;
import regionfill.objects.Layer;
import regionfill.objects.ObjectSet;
import regionfill.pixels.Statistics;

/** What became of one image. */
public final class ImageResult {
    /** The first letter of a sentence, unless that begins with the name of a file. */
    private static final Pattern OPENING = Pattern.compile("^[a-z](?=[a-z]* )");
    /** Its path within the folder. */
    public final String name;

    public final boolean failed;
    /** Of the recipe's first layer. */
    public final int count;
    /** Where its objects came from, if not from the recipe alone. */
    public final String origin;
    /** Why to look at it, a sentence each. */
    final List<String> warnings;
    /** How far it is from the other images, for their order. */
    double oddness;

    String condition = "";
    /** Those of its rows; empty for pixels, and for no time. */
    String unit = "";

    String timeUnit = "";
    int bitDepth;
    /** For each layer, and each class in it, how many objects it has. */
    final Map<Quantity, Integer> counts = new LinkedHashMap<>();
    /** The median area or volume of the first layer's objects, in pixels, and the mean sureness of its guesses; NaN if there are none. */
    double size = Double.NaN;

    double sureness = Double.NaN;

    ImageResult(String name, boolean failed, int count, String origin, List<String> warnings) {
        this.name = name;
        this.failed = failed;
        this.count = count;
        this.origin = origin;
        this.warnings = warnings.stream()
                .distinct()
                .map(sentence -> Words.replaced(OPENING.matcher(sentence), word -> word.toUpperCase(Locale.ROOT)))
                .collect(Collectors.toList());
    }

    static ImageResult of(
            String name, FolderPlan plan, ObjectSet objects, ImagePlus image, String origin, List<String> warnings) {
        Layer first = objects.layer(plan.layer());
        String condition = plan.conditionOf(name, warnings);
        ImageResult result = new ImageResult(name, false, first.count(), origin, warnings);
        result.condition = condition;
        result.unit = new Units(image).name();
        result.timeUnit = image.getNFrames() > 1 && image.getCalibration().frameInterval > 0
                ? image.getCalibration().getTimeUnit()
                : "";
        result.bitDepth = new ImageMicrograph(image).isGreyRgb() ? 8 : image.getBitDepth();
        if (!first.isEmpty()) {
            result.size = Statistics.median(first.all().stream()
                    .mapToDouble(object -> (double) object.mask().size())
                    .toArray());
        }
        result.sureness = first.all().stream()
                .filter(object -> object.provenance.isGuess())
                .mapToDouble(object -> object.provenance.sureness)
                .average()
                .orElse(Double.NaN);
        for (String layer : plan.recipe.layers()) {
            Layer own = objects.layer(layer);
            result.counts.put(Quantity.count(layer, ""), own.count());
            for (String className : own.classes()) {
                result.counts.put(Quantity.count(layer, className), (int) Filter.ALL.ofClass(className).in(own).stream()
                        .mapToInt(object -> object.number)
                        .distinct()
                        .count());
            }
        }
        return result;
    }

    static ImageResult failed(String name, String cause) {
        return new ImageResult(name, true, 0, "", Collections.singletonList(cause));
    }

    /** Empty if there is no reason to doubt it. */
    public String warning() {
        return (failed ? FolderReport.FAILED : "") + String.join(" ", warnings);
    }

    /** As "12 objects, kept from the image", or "12 nuclei, 80 foci". */
    public String result() {
        List<String> layers = new ArrayList<>();
        counts.forEach((quantity, number) -> {
            if (quantity.className.isEmpty()) layers.add(number + " " + quantity.layer);
        });
        return failed
                ? "no result"
                : (layers.size() > 1 ? String.join(", ", layers) : count + (count == 1 ? " object" : " objects"))
                        + (origin.isEmpty() ? "" : ", " + origin);
    }
}
