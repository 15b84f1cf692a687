package regionfill.command.option;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import regionfill.control.FillException;
import regionfill.pixels.Numbers;

/** Reads numbers as people type them, the same in every locale. */
public final class NumberText {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Pattern WITH_COMMA = Pattern.compile("[+-]?\\d++,\\d++%?");
    private static final Pattern COMMA_IN_NUMBER = Pattern.compile("\\d,\\d");
    private static final Pattern SEPARATORS = Pattern.compile("[\\s,;]+");

    private NumberText() {}

    public static FillException bad(String key, String text, String allowed) {
        String shown = text.length() > 60 ? text.substring(0, 57) + "..." : text;
        return new FillException(key + "=" + shown.replaceAll("\\s+", " ") + " is not allowed: " + allowed + ".");
    }

    static boolean isNumber(String text) {
        return DECIMAL.matcher(text).matches() || text.matches("(?i)nan|[+-]?inf(inity)?");
    }

    /** Any number, NaN and the infinities too. */
    public static double any(String key, String text) {
        String word = text.trim().toLowerCase(Locale.ROOT);
        if (DECIMAL.matcher(word).matches()) {
            double number = Double.parseDouble(word);
            if (Double.isInfinite(number)) throw bad(key, text, "it is too large");
            return number;
        }
        if (isNumber(word)) {
            return word.equals("nan") ? Double.NaN : (word.startsWith("-") ? -1 : 1) * Double.POSITIVE_INFINITY;
        }
        throw bad(
                key,
                text,
                WITH_COMMA.matcher(word).matches() ? "write a decimal point, not a comma" : "it must be a number");
    }

    public static double finite(String key, String text) {
        double number = any(key, text);
        if (!Double.isFinite(number)) throw bad(key, text, "it must be a finite number");
        return number;
    }

    public static int whole(String key, double number) {
        if (number != (int) number) {
            throw bad(key, Numbers.text(number), "it must be a whole number, of at most 9 digits");
        }
        return (int) number;
    }

    public static boolean isPercentage(String text) {
        return text.trim().endsWith("%");
    }

    /** A percentage, with its sign, as a share from 0 to 1. */
    public static double share(String key, String text) {
        double percent = finite(key, text.trim().replaceFirst("%$", ""));
        if (percent < 0 || percent > 100) throw bad(key, text, "it must be from 0% to 100%");
        return percent / 100;
    }

    /** Hands a percentage on as a share, and any other number as it is. */
    public static void shareOrNumber(String key, String text, DoubleConsumer ifShare, DoubleConsumer ifNumber) {
        if (isPercentage(text)) {
            ifShare.accept(share(key, text));
        } else {
            ifNumber.accept(finite(key, text));
        }
    }

    /** Numbers apart by spaces or by commas. Both at once, as in "1,5 2,5", might be decimal commas, and are refused. */
    public static double[] list(String key, String text) {
        String trimmed = text.trim();
        if (COMMA_IN_NUMBER.matcher(trimmed).find() && trimmed.chars().anyMatch(Character::isWhitespace)) {
            throw bad(key, text, "put spaces between the numbers, and write a decimal point, not a comma");
        }
        return SEPARATORS
                .splitAsStream(trimmed)
                .filter(word -> !word.isEmpty())
                .mapToDouble(word -> finite(key, word))
                .toArray();
    }

    /** A list of the numbers of objects. */
    public static Set<Integer> objects(String key, String text) {
        return Arrays.stream(list(key, text))
                .mapToObj(number -> whole(key, number))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
