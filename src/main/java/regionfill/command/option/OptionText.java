package regionfill.command.option;

import ij.macro.Interpreter;
import ij.plugin.frame.Recorder;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import regionfill.control.FillException;

/**
 * Splits and joins macro options. ImageJ's own reader finds {@code x} inside {@code c1x=4} and inside a title, and
 * passes over what it does not know.
 */
public final class OptionText {
    private static final Pattern PLAIN = Pattern.compile("[\\w.,#%+-]+");

    private final String text;
    private final Collection<String> titles;
    private int at;

    private OptionText(String text, Collection<String> titles) {
        this.text = text;
        this.titles = titles;
    }

    /** Each key, in lower case, with its value; a bare flag has the empty one. */
    public static Map<String, String> split(String text) {
        OptionText reader = new OptionText(text, ImageTitles.all());
        Map<String, String> options = new LinkedHashMap<>();
        while (reader.skipSpaces()) {
            String key = reader.word(true).toLowerCase(Locale.ROOT);
            if (key.isEmpty()) throw new FillException("The options have an = with no key before it.");
            boolean hasValue = reader.skipSpaces() && text.charAt(reader.at) == '=';
            if (options.put(key, hasValue ? reader.value(key) : "") != null) {
                throw new FillException("The key " + key + " is given twice.");
            }
        }
        return options;
    }

    public static String join(Map<String, String> options) {
        StringJoiner joined = new StringJoiner(" ");
        options.forEach((key, value) -> joined.add(
                value.isEmpty() ? key : key + "=" + (PLAIN.matcher(value).matches() ? value : bracketed(value))));
        return joined.toString();
    }

    /** A name may hold brackets that do not pair off. */
    private static String bracketed(String value) {
        try {
            if (new OptionText("[" + value + "]", ImageTitles.all())
                    .enclosed("", ']')
                    .equals(value)) {
                return "[" + value + "]";
            }
            return "'" + value + "'";
        } catch (FillException unpaired) {
            return "'" + value + "'";
        }
    }

    /** Text as a string of the macro language, and of Java and JavaScript. */
    public static String quoted(String text) {
        return "\"" + Recorder.fixString(text) + "\"";
    }

    private boolean isBreak(int index) {
        return index >= text.length()
                || Character.isWhitespace(text.charAt(index))
                || Character.isSpaceChar(text.charAt(index));
    }

    private boolean skipSpaces() {
        while (at < text.length() && isBreak(at)) at++;
        return at < text.length();
    }

    private String word(boolean untilEquals) {
        int start = at;
        while (!isBreak(at) && !(untilEquals && text.charAt(at) == '=')) at++;
        return text.substring(start, at);
    }

    private String value(String key) {
        boolean spaced = isBreak(++at);
        String value = "";
        if (skipSpaces()) {
            char first = text.charAt(at);
            value = first == '[' ? enclosed(key, ']') : first == '\'' ? enclosed(key, '\'') : bare(key, spaced);
        }
        if (value.isEmpty()) throw new FillException("The key " + key + " has no value.");
        return value;
    }

    private String bare(String key, boolean spaced) {
        StringBuilder value = new StringBuilder(word(false));
        // In "x= y=2", what follows the space is the next option.
        if (spaced && value.indexOf("=") >= 0) return "";
        while (value.charAt(value.length() - 1) == ',' && skipSpaces() && Character.isDigit(text.charAt(at))) {
            value.append(word(false));
        }
        if (value.charAt(0) != '&') return value.toString();
        Interpreter macro = Interpreter.getInstance();
        String found = macro == null ? null : macro.getVariableAsString(value.substring(1));
        // ImageJ gives an array's value as 0.
        String asArray = Pattern.quote(value.substring(1)) + "( \\(g\\))?\tarray\\[\\d+]";
        if (macro != null
                && "0.0".equals(found)
                && Arrays.stream(macro.getVariables()).anyMatch(line -> line.matches(asArray))) {
            throw NumberText.bad(key, value.toString(), "it is an array, so join it with String.join");
        }
        if (found == null) {
            throw NumberText.bad(key, value.toString(), "there is no macro variable of that name that holds a value");
        }
        return found;
    }

    /** The title of an open image is taken whole, whatever it holds. Otherwise brackets may nest. */
    private String enclosed(String key, char close) {
        int start = at + 1;
        int end = -1;
        for (String title : titles) {
            int after = start + title.length();
            if (after > end && text.startsWith(title + close, start) && isBreak(after + 1)) end = after;
        }
        for (int i = start, depth = 0; end < 0 && i < text.length(); i++) {
            if (text.charAt(i) == '[' && close == ']') depth++;
            if (text.charAt(i) == close && depth-- <= 0 && isBreak(i + 1)) end = i;
        }
        if (end < 0) throw new FillException("The value of " + key + " has no closing " + close + ".");
        at = end + 1;
        return text.substring(start, end);
    }

    /** What goes between the brackets of a macro's {@code run}. */
    public static String arguments(String command, Map<String, String> options) {
        return quoted(command) + ", " + quoted(join(options));
    }
}
