package regionfill.command.option;

import ij.plugin.Colors;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import regionfill.color.Rgb;
import regionfill.imagej.color.Display;
import regionfill.imagej.color.Foreground;
import regionfill.imagej.planes.Planes;

/** What a user may write for a pixel: a number, or a colour. */
public final class Shade {
    private static final Pattern HEX = Pattern.compile("(?:#|0x)([0-9a-f]{6})");
    private static final Pattern CHANNELS =
            Pattern.compile("(\\d{1,3})(?:\\.0+)? *, *(\\d{1,3})(?:\\.0+)? *, *(\\d{1,3})(?:\\.0+)?");

    /** ImageJ finds a name anywhere in a text, so that "bored" is red. We take only the names themselves. */
    private static final Pattern NAMES =
            Pattern.compile("red|green|blue|magenta|cyan|yellow|orange|black|white|pink|(light|dark)? ?gr[ae]y");

    private final String key;
    private final double amount;
    public final boolean isColor;

    private Shade(String key, double amount, boolean isColor) {
        this.key = key;
        this.amount = amount;
        this.isColor = isColor;
    }

    public static Shade ofNumber(String key, double number) {
        return new Shade(key, number, false);
    }

    public static Shade ofColor(int color) {
        return new Shade("color", color, true);
    }

    public static Shade parse(String key, String text) {
        String word = text.trim();
        boolean number = NumberText.isNumber(word) || word.matches("[+-]?\\d+,\\d+");
        return number ? ofNumber(key, NumberText.any(key, word)) : ofColor(color(key, word));
    }

    public static List<Shade> parseList(String key, String text) {
        return words(text).map(word -> parse(key, word)).collect(Collectors.toList());
    }

    public static int[] colors(String key, String text) {
        return words(text).mapToInt(word -> color(key, word)).toArray();
    }

    private static Stream<String> words(String text) {
        String joined = text.trim().replaceAll(" *, *", ",").replaceAll("(?i)(light|dark) +(gr[ae]y)", "$1$2");
        return Pattern.compile("\\s+").splitAsStream(joined);
    }

    public static int color(String key, String text) {
        String word = text.trim().toLowerCase(Locale.ROOT);
        Matcher hex = HEX.matcher(word);
        if (hex.matches()) return Integer.parseInt(hex.group(1), 16);
        if (NAMES.matcher(word).matches()) {
            return Colors.getColor(word, Color.BLACK).getRGB() & 0xffffff;
        }
        Matcher channels = CHANNELS.matcher(word);
        if (channels.matches()) {
            int[] levels = IntStream.rangeClosed(1, 3)
                    .map(group -> Integer.parseInt(channels.group(group)))
                    .toArray();
            if (Arrays.stream(levels).allMatch(level -> level <= 255)) return Rgb.of(levels[0], levels[1], levels[2]);
        }
        throw NumberText.bad(
                key, text, "write a colour as #rrggbb, 0xrrggbb, r,g,b from 0 to 255, or a name such as red");
    }

    /** As a stored pixel. A colour becomes the number that Edit &gt; Fill would store for it. */
    public double stored(Planes planes) {
        if (!isColor) return planes.pixel(key, amount);
        return planes.format.rgb ? amount : Foreground.pixel(planes, (int) amount);
    }

    /** As a colour of the picture. A number is shown through the image's LUT. */
    public int displayed(Planes planes) {
        return isColor ? (int) amount : new Display(planes).colorOf(planes.pixel(key, amount));
    }

    public double in(Planes planes, boolean asDisplayed) {
        return asDisplayed ? displayed(planes) : stored(planes);
    }
}
