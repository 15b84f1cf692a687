package regionfill.ui.launcher;

import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import ij.util.Tools;
import java.awt.AWTError;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The values that a macro's options give to the fields of one of ImageJ's dialogs, by ImageJ's rules. */
public final class Answers {
    private final String title;
    private String told = "";
    private final @Nullable String options = Macro.getOptions();
    private final IdentityHashMap<Object, String> keys = new IdentityHashMap<>();

    public Answers(String title) {
        this.title = title;
    }

    /** A key is a label's first word. The second of a kind ends in _0, and the third in _1. */
    public void name(Object field, String label) {
        String word = Macro.trimKey(label.trim());
        String key = word;
        for (int repeat = 0; !word.isEmpty() && keys.containsValue(key); repeat++) key = word + "_" + repeat;
        keys.put(field, key);
    }

    public void tell(String message) {
        told = message;
    }

    /** An Error, since ImageJ would swallow an exception and run a filter with its defaults. */
    public String options() {
        if (title.equals("Macro Error")) throw new AWTError(told.trim().replaceAll("\\s+", " "));
        if (options == null) {
            throw new AWTError(
                    "\"" + title
                            + "\" would open a dialog, and there is no display: give its options, as the recorder writes them.");
        }
        return options;
    }

    private String key(Object field) {
        return keys.getOrDefault(field, "");
    }

    public String written(Object field, String unchanged) {
        return Macro.getValue(options(), key(field), unchanged);
    }

    public boolean flag(Object field) {
        return keys.containsKey(field)
                && (" " + options().replaceAll("\\[[^\\]]*]", "[]") + " ")
                        .matches("(?s)(.*[^=])? " + Pattern.quote(key(field)) + " .*");
    }

    public double number(Object field, String text) {
        double number = text.matches("0x\\p{XDigit}{1,7}") ? Integer.decode(text) : parse(text);
        if (Double.isNaN(number) && !text.equals("NaN")) {
            refuse(key(field) + "=" + text + " is neither a number nor a variable that holds one.");
        }
        return number;
    }

    public static double parse(@Nullable String text) {
        double number = Tools.parseDouble(text);
        Interpreter macro = Interpreter.getInstance();
        return text != null && Double.isNaN(number) && macro != null ? macro.getVariable2(withoutMark(text)) : number;
    }

    /** A bare name counts as a variable too, where a number is expected or where it begins as the key does. */
    public String string(Object field, String unchanged) {
        String text = written(field, unchanged);
        return text.startsWith("&")
                        || unchanged.matches("(?s)[-\\d].*")
                        || key(field).startsWith(text)
                ? variable(text)
                : text;
    }

    public String item(Object field, String unchanged) {
        String text = written(field, unchanged);
        return text.startsWith("&") ? variable(text) : text;
    }

    public int index(Object field, List<String> items, String unchanged) {
        String item = item(field, unchanged);
        int index = items.indexOf(items.contains(item) ? item : variable(item));
        if (index < 0 && !items.isEmpty()) refuse(key(field) + "=" + item + " is none of " + items + ".");
        return index;
    }

    private static String variable(String text) {
        Interpreter macro = Interpreter.getInstance();
        String value = macro == null ? null : macro.getVariableAsString(withoutMark(text));
        return value != null ? value : withoutMark(text);
    }

    private static String withoutMark(String text) {
        return text.startsWith("&") ? text.substring(1) : text;
    }

    private void refuse(String fault) {
        IJ.error(title, title + ": " + fault);
        throw new RuntimeException(Macro.MACRO_CANCELED);
    }
}
