package regionfill.command.option;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import regionfill.control.FillException;
import regionfill.control.Words;

/** The macro keys of one Command, in the order of their declaration. */
public final class Options {
    /** The parameter that holds the image to work on. It is no macro key. */
    private static final String IMAGE = "image";

    /** Reflection takes longer than a small fill, so it is done once for each class. */
    private static final Map<Class<?>, Options> KNOWN = new ConcurrentHashMap<>();

    private final Map<String, Option> byKey = new LinkedHashMap<>();
    private final List<Option> unused = new ArrayList<>();

    /** Names inherited parameters that mean nothing to a Command. */
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Without {
        String[] value();
    }

    private Options(Class<? extends Command> type) {
        Without without = type.getAnnotation(Without.class);
        List<String> dropped = without == null ? Collections.emptyList() : Arrays.asList(without.value());
        Command fresh = create(type);
        for (java.lang.reflect.Field field : fieldsOf(type)) {
            Parameter declared = field.getAnnotation(Parameter.class);
            if (declared == null
                    || declared.type() == ItemIO.OUTPUT
                    || field.getName().equals(IMAGE)) {
                continue;
            }
            Option option = new Option(field, declared, fresh);

            if (dropped.contains(option.key)) {
                unused.add(option);
            } else {
                byKey.put(option.key, option);
            }
        }
    }

    /** Inherited ones first. SciJava's CommandInfo lists the same, but takes longer to load than a large fill to run. */
    private static List<java.lang.reflect.Field> fieldsOf(Class<?> type) {
        List<java.lang.reflect.Field> fields =
                type.getSuperclass() == null ? new ArrayList<>() : fieldsOf(type.getSuperclass());
        Collections.addAll(fields, type.getDeclaredFields());
        return fields;
    }

    public static Options of(Class<? extends Command> type) {
        return KNOWN.computeIfAbsent(type, key -> new Options(type));
    }

    public static <C extends Command> C create(Class<C> type) {
        try {
            return type.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    public Map<String, Option> byKey() {
        return Collections.unmodifiableMap(byKey);
    }

    public void set(Command command, Map<String, String> texts) {
        texts.forEach((key, text) -> {
            Option option = byKey.get(key);
            if (option == null) throw unknown(key);
            option.set(command, text);
        });
    }

    public void check(Command command) {
        for (Option option : byKey.values()) option.check(command);
        for (Option option : unused) {
            if (!Objects.equals(option.get(command), option.byDefault)) throw unknown(option.key);
        }
        Map<String, String> given = given(command);
        for (Option option : byKey.values()) {
            if (!given.containsKey(option.key)
                    || option.needs.isEmpty()
                    || option.needs.stream().anyMatch(key -> !"false".equals(given.getOrDefault(key, "false")))) {
                continue;
            }
            List<String> alike = byKey.values().stream()
                    .filter(other -> other.needs.equals(option.needs))
                    .map(other -> written(other.key))
                    .collect(Collectors.toList());
            throw new FillException(Words.list(alike) + (alike.size() == 1 ? " needs " : " need ")
                    + option.needs.stream()
                            .filter(byKey::containsKey)
                            .map(this::written)
                            .collect(Collectors.joining(" or "))
                    + ".");
        }
    }

    private String written(String key) {
        return Objects.requireNonNull(byKey.get(key)).isFlag() ? key : key + "=";
    }

    private FillException unknown(String key) {
        String allowed = byKey.isEmpty()
                ? "this command takes none"
                : "the keys are " + String.join(", ", new TreeSet<>(byKey.keySet()));
        return new FillException("Unknown key \"" + key + "\": " + allowed + ".");
    }

    /** The options that differ from their fixed defaults. */
    public Map<String, String> given(Command command) {
        Map<String, String> given = new LinkedHashMap<>();
        for (Option option : byKey.values()) {
            String text = option.isAsDeclared(command) ? null : option.get(command);
            if (text != null && !text.equals(option.byDefault)) given.put(option.key, text);
        }
        return given;
    }
}
