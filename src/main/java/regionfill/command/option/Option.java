package regionfill.command.option;

import ij.ImagePlus;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import regionfill.control.FillException;
import regionfill.pixels.Numbers;

/** One macro key: a Command's parameter, read and written as text. */
public final class Option {
    /** Styles of parameters, by which the dialog picks a control. */
    public static final String COLOR = "color";

    /** A number or a colour. */
    public static final String SHADE = "shade";

    /** Several of them. */
    public static final String SHADES = "shades";

    /** A pixel value. Only these may be NaN or infinite. */
    public static final String LEVEL = "level";

    /** A difference between pixel values. */
    public static final String DIFFERENCE = "difference";

    /** A difference between colour channels, whatever the image's type. */
    public static final String COLOR_DIFFERENCE = "color difference";

    public static final String PERCENT = "percent";

    /** The name of a layer or of a class: the user's own text. */
    public static final String LAYER = "layer";

    public static final String CLASS = "class";

    /** A path, of a file to read, a file to write, or a folder. */
    public static final String OPEN = "open";

    public static final String SAVE = "save";
    public static final String FOLDER = "directory";

    /** The key of a parameter whose field cannot have it as its name. */
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Key {
        String value();
    }

    /** The keys of which one must be given too. To leave them all out is an error, and a dialog hides the option. */
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Needs {
        String[] value();
    }

    public final String key;
    public final List<String> needs;
    public final String label;
    public final String description;
    public final String style;
    public final Class<?> type;
    public final List<String> choices;

    /** The text of the fixed default, or null if there is none or it depends on the image. */
    public final @Nullable String byDefault;

    /** The Command that declares it, which tells a mode's own options from those that it shares. */
    public final Class<?> declaredBy;

    private final java.lang.reflect.Field field;
    private final @Nullable Object initial;

    Option(java.lang.reflect.Field field, Parameter declared, Command fresh) {
        this.field = field;
        field.setAccessible(true);
        declaredBy = field.getDeclaringClass();
        key = field.isAnnotationPresent(Key.class)
                ? field.getAnnotation(Key.class).value()
                : field.getName();
        needs = field.isAnnotationPresent(Needs.class)
                ? Collections.unmodifiableList(
                        Arrays.asList(field.getAnnotation(Needs.class).value()))
                : Collections.emptyList();
        label = declared.label();
        description = declared.description();
        style = declared.style();
        type = field.getType();
        choices = Collections.unmodifiableList(Arrays.asList(declared.choices()));
        initial = valueIn(fresh);
        byDefault = textOf(initial);
    }

    public boolean isFlag() {
        return type == boolean.class || type == Boolean.class;
    }

    /** The command's value as text, or null if it has none. A flag that is on is the empty text. */
    @Nullable
    String get(Command command) {
        return textOf(valueIn(command));
    }

    boolean isAsDeclared(Command command) {
        return Objects.equals(valueIn(command), initial);
    }

    private @Nullable Object valueIn(Command command) {
        try {
            return field.get(command);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private static @Nullable String textOf(@Nullable Object value) {
        if (value instanceof Boolean) return (Boolean) value ? "" : "false";
        if (value instanceof Double) return Numbers.text((Double) value);
        if (value instanceof ImagePlus) return ImageTitles.nameOf((ImagePlus) value);
        return value == null ? null : value.toString();
    }

    void set(Command command, String text) {
        try {
            field.set(command, parse(text));
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Holds a value that came straight from a script to the same rules as one from a macro. */
    void check(Command command) {
        if (valueIn(command) instanceof ImagePlus || isAsDeclared(command)) return;
        String text = get(command);
        set(command, text != null ? text : Objects.requireNonNull(byDefault));
    }

    private Object parse(String text) {
        if (isFlag()) {
            if (text.matches("(?i)|true|1(\\.0)?")) return true;
            if (text.matches("(?i)false|0(\\.0)?")) return false;
            throw NumberText.bad(key, text, "write " + key + " alone, or with true or false");
        }
        if (text.isEmpty()) throw new FillException("The key " + key + " needs a value.");
        if (type == ImagePlus.class) return ImageTitles.find(key, text);
        if (type == Double.class) {
            return style.equals(LEVEL) ? NumberText.any(key, text) : NumberText.finite(key, withoutSign(text));
        }
        Object value = type == Integer.class ? (Object) NumberText.whole(key, NumberText.finite(key, text)) : text;
        if (choices.isEmpty()) return value;
        String choice = value.toString().trim().toLowerCase(Locale.ROOT).replace("neighbour", "neighbor");
        if (!choices.contains(choice)) throw NumberText.bad(key, text, "use one of " + String.join(", ", choices));
        return type == Integer.class ? value : choice;
    }

    private String withoutSign(String text) {
        return style.equals(PERCENT) ? text.replaceFirst("%$", "") : text;
    }
}
