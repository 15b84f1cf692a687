package regionfill.control;

import java.util.List;
import java.util.stream.Collectors;

/** Numbers of things in a sentence. Not part of the stable API. */
@Internal
public final class Words {
    private Words() {}

    public static String count(long number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }

    /** As "a, b and c". */
    public static String list(List<?> things) {
        String last = String.valueOf(things.get(things.size() - 1));
        return things.size() == 1
                ? last
                : things.stream().limit(things.size() - 1L).map(String::valueOf).collect(Collectors.joining(", "))
                        + " and " + last;
    }
}
