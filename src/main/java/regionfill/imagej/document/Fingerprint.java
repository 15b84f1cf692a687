package regionfill.imagej.document;

import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What objects know of their picture: its size, the thumbprints of a few of their planes, and where a few of their ROIs lay on it. */
final class Fingerprint {
    static final String KEY = "fill.picture";
    private static final int MOST_WITNESSES = 8;
    private static final int MOST_PLANES = 4;

    /** A likeness at which nothing has changed but rounding. */
    static final double SAME = 0.999;

    /** One ROI. */
    private static final class Witness {
        final int identity;
        final int plane;
        final Rectangle bounds;

        Witness(int identity, int plane, Rectangle bounds) {
            this.identity = identity;
            this.plane = plane;
            this.bounds = bounds;
        }
    }

    final int width;
    final int height;
    private final int channels;

    /** Slices times frames. */
    final int planes;

    /** By plane, from 1. */
    private final SortedMap<Integer, Thumbprint> prints = new TreeMap<>();

    private final List<Witness> witnesses = new ArrayList<>();

    private Fingerprint(int width, int height, int channels, int planes) {
        this.width = width;
        this.height = height;
        this.channels = channels;
        this.planes = planes;
    }

    static Fingerprint of(ImagePlus image, Roi[] rois) {
        Fingerprint print = new Fingerprint(
                image.getWidth(), image.getHeight(), image.getNChannels(), image.getNSlices() * image.getNFrames());
        List<Roi> chosen = new ArrayList<>();
        // Whichever plane is deleted before the last that has objects, that one moves.
        if (print.planes > 1) {
            Arrays.stream(rois)
                    .max(Comparator.comparingLong(
                            roi -> (long) roi.getTPosition() << 32 | Math.max(roi.getZPosition(), roi.getPosition())))
                    .ifPresent(chosen::add);
        }
        for (int i = 0, count = Math.min(MOST_WITNESSES, rois.length); i < count; i++) {
            chosen.add(rois[(int) ((long) i * rois.length / count)]);
        }
        for (Roi roi : chosen) {
            RoiPlace place = new RoiPlace(roi, image);
            int plane = Math.max(0, place.frame - 1) * image.getNSlices() + Math.max(1, place.slice);
            if (ObjectRoi.numberOf(roi) == 0
                    || place.slice > image.getNSlices()
                    || (print.prints.size() == MOST_PLANES && !print.prints.containsKey(plane))) {
                continue;
            }
            print.prints.computeIfAbsent(plane, any -> Thumbprint.of(image, plane));
            print.witnesses.add(new Witness(identityOf(roi), plane, roi.getBounds()));
        }
        if (print.prints.isEmpty()) print.prints.put(1, Thumbprint.of(image, 1));
        return print;
    }

    private static int identityOf(Roi roi) {
        return (roi.getPosition() + " " + roi.getZPosition() + " " + roi.getTPosition() + " " + ObjectRoi.identity(roi))
                .hashCode();
    }

    /** "1 width height channels planes", then "|plane columns cells" for each thumbprint, and "|identity plane x y width height" for each ROI. */
    String text() {
        StringJoiner text = new StringJoiner("|").add("1 " + width + " " + height + " " + channels + " " + planes);
        prints.forEach((plane, print) ->
                text.add(plane + " " + print.columns + " " + Base64.getEncoder().encodeToString(print.cells)));
        witnesses.forEach(one -> text.add(one.identity + " " + one.plane + " " + one.bounds.x + " " + one.bounds.y + " "
                + one.bounds.width + " " + one.bounds.height));
        return text.toString();
    }

    /** Nothing if there is none that this release can read. */
    static Optional<Fingerprint> parse(@Nullable String text) {
        if (text == null || !text.startsWith("1 ")) return Optional.empty();
        try {
            Fingerprint print = null;
            for (String entry : text.split("\\|", 0)) {
                String[] words = entry.split(" ", 0);
                int[] numbers = Arrays.stream(words)
                        .limit(words.length == 3 ? 2 : 6)
                        .mapToInt(Integer::parseInt)
                        .toArray();
                if (print == null) {
                    print = new Fingerprint(numbers[1], numbers[2], numbers[3], numbers[4]);
                } else if (words.length == 3) {
                    print.prints.put(
                            numbers[0],
                            new Thumbprint(numbers[1], Base64.getDecoder().decode(words[2])));
                } else {
                    print.witnesses.add(new Witness(
                            numbers[0], numbers[1], new Rectangle(numbers[2], numbers[3], numbers[4], numbers[5])));
                }
            }
            return Optional.ofNullable(print)
                    .filter(whole -> whole.prints.entrySet().stream()
                            .allMatch(own -> own.getKey() > 0
                                    && own.getValue().columns > 0
                                    && own.getValue().cells.length >= own.getValue().columns
                                    && own.getValue().cells.length % own.getValue().columns == 0));
        } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
            return Optional.empty();
        }
    }

    /** Whether an image has this picture with nothing changed. A blank one says nothing. */
    boolean isUnchangedIn(ImagePlus image) {
        return !isBlank() && likeness(image) >= SAME;
    }

    boolean isBlank() {
        return prints.values().stream().allMatch(print -> Arrays.equals(print.cells, new byte[print.cells.length]));
    }

    boolean hasSizeOf(ImagePlus image) {
        return width == image.getWidth()
                && height == image.getHeight()
                && planes == image.getNSlices() * image.getNFrames();
    }

    /** From 0 to 1, how much an image looks like this picture. */
    double likeness(ImagePlus image) {
        return !hasSizeOf(image)
                ? 0
                : prints.entrySet().stream()
                        .mapToDouble(own -> own.getKey() > planes
                                ? 0
                                : own.getValue().likeness(own.getValue().again(image, own.getKey(), width, height)))
                        .average()
                        .orElse(0);
    }

    /** The ROIs that are still where they were; and those that lie elsewhere, with the same size. */
    final class Sighting {
        private final Set<Integer> stillPlanes = new TreeSet<>();
        private int stayed;
        final List<Roi> shifted = new ArrayList<>();

        Sighting(Roi[] rois) {
            for (Roi roi : rois) {
                Rectangle bounds = roi.getBounds();
                for (Witness witness : witnesses) {
                    if (bounds.width != witness.bounds.width
                            || bounds.height != witness.bounds.height
                            || identityOf(roi) != witness.identity) {
                        continue;
                    }
                    if (bounds.equals(witness.bounds)) {
                        stayed++;
                        stillPlanes.add(witness.plane);
                    } else {
                        shifted.add(roi);
                    }
                }
            }
        }

        boolean stayed() {
            return stayed > shifted.size();
        }

        /**
         * Why the pixels have moved away from under the ROIs, or nothing. Pixels that were filtered or painted match no better in any other way.
         *
         * @param followed where each plane is now, or 0 if it is gone; null if that is not known
         */
        String drift(ImagePlus image, @Nullable IntUnaryOperator followed) {
            if (!stayed() || channels != image.getNChannels()) return "";
            int count = image.getNSlices() * image.getNFrames();
            double[] fits = new double[5];
            int compared = 0;
            int reversed = 0;
            for (int plane : stillPlanes) {
                Thumbprint print = prints.get(plane);
                int now = followed == null ? plane : followed.applyAsInt(plane);
                if (print == null || now == 0) continue;
                double own = now > count ? 0 : print.likeness(print.again(image, now, width, height));
                if (followed == null && count != planes && own < SAME) {
                    return "planes were deleted or added without them: open it again";
                }
                Thumbprint whole = print.again(image, now, image.getWidth(), image.getHeight());
                double[] others = followed != null || own >= SAME
                        ? new double[1]
                        : IntStream.rangeClosed(1, count)
                                .mapToDouble(other ->
                                        other == now ? 0 : print.likeness(print.again(image, other, width, height)))
                                .toArray();
                double best = Arrays.stream(others).max().orElse(0);
                reversed += 2 * plane == count + 1
                        ? 0
                        : others.length == count
                                        && count > 1
                                        && others[count - plane] == best
                                        && best > Math.max(0.5, own)
                                ? 1
                                : -count;
                double[] all = {
                    own,
                    print.likenessIfFlipped(whole),
                    print.likeness(whole),
                    own >= SAME ? 0 : print.likenessIfShifted(whole),
                    best
                };
                Arrays.setAll(fits, i -> fits[i] + all[i]);
                compared++;
            }
            return reversed > 0 ? "its planes were reversed without them: reverse them again" : cause(fits, compared);
        }

        private String cause(double[] fits, int compared) {
            String[] causes = {
                "",
                "the image was flipped without them: flip it back",
                "the image was binned or scaled without them: open it again",
                "the image was shifted without them: open it again",
                "its planes were moved without them: open it again"
            };
            int best = IntStream.range(0, fits.length)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> fits[i]))
                    .orElse(0);
            // It must leave far less unexplained than the objects' own place does.
            return compared > 0
                            && fits[0] < SAME * compared
                            && fits[best] > 0.6 * compared
                            && 2 * (compared - fits[best]) < compared - fits[0]
                    ? causes[best]
                    : "";
        }
    }
}
