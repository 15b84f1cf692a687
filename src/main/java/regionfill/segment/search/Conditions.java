package regionfill.segment.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import regionfill.control.FillException;
import regionfill.pixels.Numbers;
import regionfill.region.BitMask;
import regionfill.segment.ObjectTraits;
import regionfill.segment.Picture;
import regionfill.segment.Specimen;

/** What the picture that a kind of object was first seen in was like, so that another can be made to look the same. */
public final class Conditions {
    /** Pixel sizes that differ by more are taken for a wrong calibration. */
    private static final double MOST_MAGNIFICATION = 20;

    /** A gain beyond this factor is worth a word. */
    private static final double NOTABLE_GAIN = 4;

    final boolean rgb;
    final List<Exposure> channels;

    /** A pixel's side, or NaN. */
    final double microns;

    final boolean liesOnNaN;

    /** What a {@link Survey} made of the objects' size, where that is to hold for all pictures; or NaN. It is never stored. */
    private final double resized;

    Conditions(boolean rgb, List<Exposure> channels, double microns, boolean liesOnNaN) {
        this(rgb, channels, microns, liesOnNaN, Double.NaN);
    }

    private Conditions(boolean rgb, List<Exposure> channels, double microns, boolean liesOnNaN, double resized) {
        this.resized = resized;
        this.rgb = rgb;
        this.channels = channels;
        this.microns = microns;
        this.liesOnNaN = liesOnNaN;
    }

    Conditions settled(double factor) {
        return new Conditions(rgb, channels, microns, liesOnNaN, factor);
    }

    static Conditions of(Specimen specimen, List<BitMask> examples) {
        Picture plain = Picture.of(specimen.channels, specimen.plane);
        boolean mayHoldNaN = specimen.channels.stream().anyMatch(channel -> !channel.format.integer);
        boolean liesOnNaN = mayHoldNaN
                && 2
                                * examples.stream()
                                        .limit(9)
                                        .filter(mask -> new ObjectTraits(plain, mask).liesOnNaN)
                                        .count()
                        > Math.min(9, examples.size());
        return new Conditions(specimen.isRgb(), exposures(specimen), specimen.microns, liesOnNaN);
    }

    private static List<Exposure> exposures(Specimen specimen) {
        return specimen.channels.stream()
                .map(channel -> Exposure.of(Padding.removed(Picture.of(channel), specimen.plane), specimen.plane))
                .collect(Collectors.toList());
    }

    /** The noise of the first channel, in the levels of a {@link Scene}. */
    public double noise() {
        return channels.get(0).noise / channels.get(0).scale();
    }

    /** @param strictly whether brightness tells the wanted objects from others */
    Scene scene(Specimen specimen, boolean strictly) {
        if (specimen.isRgb() != rgb || specimen.channels.size() != channels.size()) {
            throw new FillException("The examples were seen in " + kind(rgb, channels.size())
                    + ", but this image is searched in " + kind(specimen.isRgb(), specimen.channels.size()) + ".");
        }
        List<String> notes = new ArrayList<>();
        List<Exposure> now = exposures(specimen);
        double[] scales = new double[channels.size()];
        for (int c = 0; c < scales.length; c++) {
            double gain = now.get(c).gainOver(channels.get(c), strictly);
            scales[c] = gain * channels.get(c).scale();
            if (gain >= NOTABLE_GAIN || gain * NOTABLE_GAIN < 1) {
                notes.add("has about " + rounded(gain)
                        + " times the contrast of the examples' image, and the search allows for that.");
            }
        }
        double magnification = microns / specimen.microns;
        if (Math.abs(Math.log(magnification)) > Math.log(MOST_MAGNIFICATION)) {
            notes.add("has a pixel size of " + rounded(specimen.microns) + " microns, too far from the examples' "
                    + rounded(microns) + ", so sizes are compared in pixels.");
            magnification = 1;
        } else if (Double.isNaN(microns) != Double.isNaN(specimen.microns)) {
            notes.add("and the examples do not both have a pixel size, so sizes are compared in pixels.");
        }
        Picture picture = Picture.of(specimen.channels, scales);
        Scene scene = new Scene(
                liesOnNaN ? Padding.onDarkGround(picture, specimen.plane) : Padding.removed(picture, specimen.plane),
                Double.isNaN(magnification) ? 1 : magnification,
                !now.get(0).isSameAs(channels.get(0)),
                specimen.spacing,
                notes);
        return Double.isNaN(resized) ? scene : scene.magnified(resized);
    }

    private static String rounded(double number) {
        return Numbers.text(new BigDecimal(number).round(new MathContext(2)).doubleValue());
    }

    private static String kind(boolean rgb, int channels) {
        return rgb ? "RGB" : channels == 1 ? "one channel" : channels + " channels";
    }
}
