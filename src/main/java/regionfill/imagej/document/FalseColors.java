package regionfill.imagej.document;

import ij.ImagePlus;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import regionfill.color.Rgb;
import regionfill.control.FillException;
import regionfill.objects.Colors;
import regionfill.objects.ImageObject;
import regionfill.pixels.Numbers;

/**
 * How an image's objects are false-coloured, beside their own colours: the ground's colour, and a strength and a softness for each group. It is kept
 * as the property fill.colours, which a TIFF and a RoiSet hold. docs/false-colour.md describes the text. It never changes.
 */
public final class FalseColors {
    public static final String KEY = "fill.colours";
    /** The group of all that is no object. */
    public static final String GROUND = "ground";

    private static final Pattern ENTRY =
            Pattern.compile("([^|:]+):(\\d{1,3}):(\\d{1,2}(?:\\.\\d+)?)(?::#(\\p{XDigit}{6}))?");

    /** How one group is painted. */
    public static final class Style {
        static final Style USUAL = new Style(80, 1, null);

        /** From 0 to 100. */
        public final int strength;
        /** In pixels, to each side of the edge. */
        public final double softness;
        /** Only the ground has one here. */
        public final @Nullable Integer color;

        public Style(int strength, double softness, @Nullable Integer color) {
            this.strength = strength;
            this.softness = softness;
            this.color = color;
        }
    }

    private final SortedMap<String, Style> styles;

    private FalseColors(SortedMap<String, Style> styles) {
        this.styles = styles;
    }

    /**
     * Reads what an image keeps.
     *
     * @throws FillException if the property is damaged, or of a later release
     */
    public static FalseColors of(ImagePlus image) {
        SortedMap<String, Style> styles = new TreeMap<>();
        String[] entries = Objects.toString(image.getProp(KEY), "1").split("\\|", -1);
        for (int i = 0; i < entries.length; i++) {
            Matcher entry = ENTRY.matcher(entries[i]);
            if (i == 0 ? !entries[0].equals("1") : !entry.matches() || Integer.parseInt(entry.group(2)) > 100) {
                throw new FillException("The property " + KEY + " of \"" + image.getTitle()
                        + "\" is damaged, or of a later release, at \"" + entries[i] + "\".");
            }
            if (i == 0) continue;
            Integer color = entry.group(4) == null ? null : Integer.valueOf(entry.group(4), 16);
            styles.put(
                    entry.group(1),
                    new Style(Integer.parseInt(entry.group(2)), Double.parseDouble(entry.group(3)), color));
        }
        return new FalseColors(styles);
    }

    /** An object goes with its class, or else with those that were given its colour. */
    public static String groupOf(ImageObject object) {
        return groupOf(
                object.category.name,
                object.color == Colors.ofNumber(object.number) ? null : Integer.valueOf(object.color));
    }

    public static String groupOf(String className, @Nullable Integer color) {
        return !className.isEmpty()
                ? "class " + ObjectNames.escaped(className)
                : color == null ? "mixed" : Rgb.text(color);
    }

    public Style get(String group) {
        return styles.getOrDefault(group, Style.USUAL);
    }

    public boolean has(String group) {
        return styles.containsKey(group);
    }

    public FalseColors with(String group, Style style) {
        SortedMap<String, Style> changed = new TreeMap<>(styles);
        changed.put(group, style);
        return new FalseColors(changed);
    }

    public String text() {
        StringBuilder text = new StringBuilder("1");
        styles.forEach((group, style) -> text.append('|')
                .append(group)
                .append(':')
                .append(style.strength)
                .append(':')
                .append(Numbers.text(style.softness))
                .append(style.color == null ? "" : ":" + Rgb.text(style.color)));
        return text.toString();
    }
}
