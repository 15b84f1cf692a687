package regionfill.objects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;

/** The channels of an image, or the one component of RGB, that objects were picked in. */
public final class Channels {

    public static final List<String> COMPONENTS = Collections.unmodifiableList(Arrays.asList("red", "green", "blue"));
    /** Not known; or there is only one. */
    public static final Channels UNKNOWN = new Channels(Collections.emptyList(), 0);

    public static final Channels RED = new Channels(Collections.emptyList(), 1);

    /** From 1, in the order in which they are judged. */
    public final List<Integer> numbers;

    /** From 1, or 0. */
    public final int component;

    public Channels(List<Integer> numbers, int component) {
        if (component < 0 || component > COMPONENTS.size()) {
            throw new FillException("RGB has no component " + component + ".");
        }
        this.numbers = Collections.unmodifiableList(new ArrayList<>(numbers));
        this.component = component;
    }

    /** Reads what {@link #toString} wrote, and passes over anything else. */
    public static Channels parse(String text) {
        List<String> words = Arrays.asList(text.split(" ", 0));
        return new Channels(
                words.stream()
                        .filter(word -> word.matches("[1-9]\\d{0,4}"))
                        .map(Integer::valueOf)
                        .collect(Collectors.toList()),
                words.stream().mapToInt(COMPONENTS::indexOf).max().orElse(-1) + 1);
    }

    /** Without the further channels that are judged beside it. */
    public Channels first() {
        return new Channels(numbers.subList(0, Math.min(1, numbers.size())), component);
    }

    public boolean isKnown() {
        return !numbers.isEmpty() || component > 0;
    }

    @Override
    public String toString() {
        return Stream.concat(
                        numbers.stream().map(String::valueOf),
                        component > 0 ? Stream.of(COMPONENTS.get(component - 1)) : Stream.empty())
                .collect(Collectors.joining(" "));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Channels
                && numbers.equals(((Channels) other).numbers)
                && component == ((Channels) other).component;
    }

    @Override
    public int hashCode() {
        return 4 * numbers.hashCode() + component;
    }
}
