package regionfill.command.folder;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import regionfill.objects.Layer;
import regionfill.pixels.Statistics;

/** What became of one file. */
public final class Verdict {
    /** Its path within the folder. */
    public final String name;

    public final boolean failed;
    public final int count;

    /** The median area or volume of its objects, in pixels, and the mean sureness of the guesses; NaN if there are none. */
    final double size;

    final double sureness;

    /** Where its objects came from, if not from the search. */
    public final String origin;

    /** Why to look at it, a sentence each. */
    final List<String> warnings;

    /** How far it is from the other files, for their order. */
    double oddness;

    private Verdict(
            String name,
            boolean failed,
            int count,
            double size,
            double sureness,
            String origin,
            List<String> warnings) {
        this.name = name;
        this.failed = failed;
        this.count = count;
        this.size = size;
        this.sureness = sureness;
        this.origin = origin;
        this.warnings = new ArrayList<>(new LinkedHashSet<>(warnings));
    }

    static Verdict of(String name, Layer layer, String origin, List<String> warnings) {
        double[] sizes = layer.all().stream()
                .mapToDouble(object -> (double) object.mask().size())
                .toArray();
        double sureness = layer.all().stream()
                .filter(object -> object.provenance.isGuess())
                .mapToDouble(object -> object.provenance.sureness)
                .average()
                .orElse(Double.NaN);
        return new Verdict(
                name,
                false,
                layer.count(),
                sizes.length == 0 ? Double.NaN : Statistics.median(sizes),
                sureness,
                origin,
                warnings);
    }

    static Verdict failed(String name, String cause) {
        return new Verdict(name, true, 0, Double.NaN, Double.NaN, "", Collections.singletonList(cause));
    }

    /** Empty if there is no reason to doubt it. */
    public String warning() {
        return (failed ? "FAILED: " : "") + String.join(" ", warnings);
    }

    /** As "12 objects, kept from the image". */
    public String result() {
        return failed ? "no result" : count + " objects" + (origin.isEmpty() ? "" : ", " + origin);
    }
}
