package regionfill.objects;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where an object's outline came from. */
public final class Provenance {
    public static final Provenance PERSON = new Provenance(Double.NaN, Channels.UNKNOWN, "", "");

    /** A ROI that the user put into the overlay, whose number is only lent to it. */
    public static final Provenance LOOSE = new Provenance(Double.NaN, Channels.UNKNOWN, "", "");

    /** From 0 to 100 for a search's guess; NaN if a person made, mended or imported it. */
    public final double sureness;

    public final Channels channels;

    /** The clicks that later corrections must obey, as "x y z;...": those inside it, seed first, and those outside. */
    public final String included;

    public final String excluded;

    /** Whether it is a copy of another layer's object that nobody has touched since, and can be made again. */
    public final boolean derived;

    public Provenance(double sureness, Channels channels, String included, String excluded) {
        this(sureness, channels, included, excluded, false);
    }

    private Provenance(double sureness, Channels channels, String included, String excluded, boolean derived) {
        this.derived = derived;
        this.sureness = sureness;
        this.channels = channels;
        this.included = included;
        this.excluded = excluded;
    }

    public static Provenance guess(double sureness, Channels channels) {
        return new Provenance(sureness, channels, "", "");
    }

    public static Provenance clicked(Channels channels, List<long[]> included, List<long[]> excluded) {
        return new Provenance(Double.NaN, channels, text(included), text(excluded));
    }

    public boolean isGuess() {
        return !Double.isNaN(sureness);
    }

    public Provenance asDerived(boolean isDerived) {
        return derived == isDerived ? this : new Provenance(sureness, channels, included, excluded, isDerived);
    }

    public Provenance mended() {
        return new Provenance(Double.NaN, channels, included, excluded);
    }

    private static String text(List<long[]> points) {
        return points.stream().map(at -> at[0] + " " + at[1] + " " + at[2]).collect(Collectors.joining(";"));
    }

    static Stream<long[]> points(String text) {
        return Arrays.stream(text.split(";", 0))
                .filter(point -> point.matches("\\d{1,9} \\d{1,9} \\d{1,9}"))
                .map(point -> Arrays.stream(point.split(" ", 0))
                        .mapToLong(Long::parseLong)
                        .toArray());
    }
}
