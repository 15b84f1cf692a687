package regionfill.control;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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

    /** A text with each match replaced. */
    @SuppressWarnings("JdkObsolete") // Java 8's Matcher takes no StringBuilder
    public static String replaced(Matcher matcher, UnaryOperator<String> replacement) {
        StringBuffer result = new StringBuffer();
        while (matcher.find()) {
            matcher.appendReplacement(result, Matcher.quoteReplacement(replacement.apply(matcher.group())));
        }
        return matcher.appendTail(result).toString();
    }

    /** A line each, after its number. */
    public static String numbered(List<String> sentences) {
        return IntStream.range(0, sentences.size())
                .mapToObj(i -> (i + 1) + ". " + sentences.get(i))
                .collect(Collectors.joining("\n"));
    }
}
