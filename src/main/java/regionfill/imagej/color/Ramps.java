package regionfill.imagej.color;

import ij.ImagePlus;
import ij.process.LUT;
import java.util.Arrays;
import java.util.Collection;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import regionfill.color.Rgb;
import regionfill.imagej.planes.Planes;

/** Tells a LUT that shows measurements, such as Green or Fire, from the palette of a picture such as a GIF. */
public final class Ramps {
    /** On a painted copy, the LUT that its original was shown in. A saved TIFF keeps it. */
    private static final String KEY = "fill.lut";

    /** A ramp has at most so many steps of over so many levels, as ImageJ's "16 colors" has. */
    private static final int MOST_JUMPS = 16;

    private static final int JUMP = 48;

    /** A palette of few colours ends in a long run of one. A ramp changes all along, in bands no wider than this. */
    private static final int LONGEST_RUN = 64;

    private Ramps() {}

    /** Whether this is an 8-bit image in a colour LUT whose numbers a colour would spoil. */
    public static boolean holdsMeasurements(Planes planes) {
        if (!planes.hasPalette() || isPaintedCopy(planes.image)) return false;
        int[] table = Luts.of(planes.image);
        int jumps = 0;
        for (int i = 1, run = 1; i < table.length; i++) {
            jumps += Rgb.difference(table[i - 1], table[i]) > JUMP ? 1 : 0;
            run = table[i] == table[i - 1] ? run + 1 : 1;
            if (jumps > MOST_JUMPS || run > LONGEST_RUN) return false;
        }
        return true;
    }

    static boolean isPaintedCopy(ImagePlus image) {
        return original(image) != null;
    }

    /** Notes on a painted copy the one colour LUT that its original was shown in, if there was one. */
    static void remember(Planes original, ImagePlus copy) {
        Collection<LUT> shown = new Display(original).shown.values();
        String text = original.image.getProp(KEY);
        if (text == null && shown.size() == 1 && (!original.hasPalette() || holdsMeasurements(original))) {
            int[] table = Luts.entries(shown.iterator().next());
            if (Arrays.stream(table).allMatch(Rgb::isGrey)) return;
            text = Arrays.stream(table).mapToObj(Rgb::text).collect(Collectors.joining());
        }
        if (text != null) copy.setProp(KEY, text);
    }

    /** The LUT that was noted, or null. */
    static int @Nullable [] original(ImagePlus image) {
        String text = image.getProp(KEY);
        if (text == null || !text.matches("(#[0-9a-f]{6}){256}")) return null;
        return Arrays.stream(text.substring(1).split("#", 0))
                .mapToInt(hex -> Integer.parseInt(hex, 16))
                .toArray();
    }
}
