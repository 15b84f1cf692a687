package regionfill.imagej.document;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import regionfill.control.Words;
import regionfill.objects.Category;
import regionfill.objects.Layer;

/** Names of layers and classes as ImageJ can store them, and the name of an object's ROI, which outlasts its properties. */
final class ObjectNames {
    private static final String PREFIX = "Object ";
    private static final Pattern OWN =
            Pattern.compile(PREFIX + "(\\d{1,9})(?: in ([^()]+?))?(?: \\(([^()]+?)(\\??)\\))?");

    /** What a ROI's properties, a zip's entry or the pattern above could not hold. ImageJ garbles properties that are not ASCII. */
    private static final Pattern AWKWARD = Pattern.compile("[^\\p{Alnum} _.,+'-]|^ | $");

    private static final Pattern ESCAPED = Pattern.compile("%(\\p{XDigit}{1,6});");

    private ObjectNames() {}

    static String escaped(String name) {
        return Words.replaced(AWKWARD.matcher(name), found -> "%" + Integer.toHexString(found.codePointAt(0)) + ";");
    }

    static String unescaped(String text) {
        return text.indexOf('%') < 0
                ? text
                : Words.replaced(ESCAPED.matcher(text), found -> {
                    int letter = Integer.parseInt(found.substring(1, found.length() - 1), 16);
                    return Character.isValidCodePoint(letter) ? new String(Character.toChars(letter)) : found;
                });
    }

    /** As "Object 3", or "Object 3 in nuclei (brown)", with a question mark after a class that no person gave. */
    static String of(String layer, int number, Category category) {
        return PREFIX
                + number
                + (layer.equals(Layer.USUAL_NAME) ? "" : " in " + escaped(layer))
                + (category.isNone() ? "" : " (" + escaped(category.name) + (category.isExample() ? ")" : "?)"));
    }

    /** Its groups are the number, the layer, the class, and the question mark; or null if the name is not ours. */
    static @Nullable Matcher parse(@Nullable String name) {
        Matcher parts = name == null || !name.startsWith(PREFIX) ? null : OWN.matcher(name);
        return parts != null && parts.matches() ? parts : null;
    }
}
