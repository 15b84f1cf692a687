package regionfill.command.request;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The values of {@code output=}, and which options each of them reads. */
public enum OutputKind {
    IMAGE("color", "paint", "pattern", "opacity", "feather"),
    COPY("color", "paint", "pattern", "opacity", "feather"),
    MASK(),
    LABELS("numbers"),
    WEIGHT("pattern", "opacity", "feather"),
    SELECTION("add"),
    OVERLAY("color", "opacity"),
    OBJECTS("color", "opacity", "object", "add", "numbers"),
    MANAGER("numbers"),
    NONE();

    private final String keys;

    OutputKind(String... keys) {
        this.keys = " " + String.join(" ", keys) + " ";
    }

    /** With no name, the image. */
    public static OutputKind named(@Nullable String name) {
        return name == null ? IMAGE : valueOf(name.toUpperCase(Locale.ROOT));
    }

    public boolean reads(String key) {
        return keys.contains(" " + key + " ");
    }

    /** Whether it shows each region, and not only their union. */
    public boolean showsEach() {
        return reads("numbers");
    }
}
