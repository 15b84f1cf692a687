package regionfill.command;

import ij.ImagePlus;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import regionfill.control.Internal;

/** What a Command did. */
@Internal
public final class Outcome {
    /** The image that holds the result: the same one, or a new one; null for a folder. */
    public final @Nullable ImagePlus image;

    /** The arguments of the macro call that repeats the run. */
    public final String arguments;

    /** The settings that the fill chose by itself, a line for each seed; or nothing. */
    public final String choices;

    /** What the user should know, a line of the Log each. */
    public final List<String> warnings;

    /** @param sentences each goes on from the command's title */
    Outcome(@Nullable ImagePlus image, String title, String arguments, String choices, List<String> sentences) {
        this.image = image;
        this.arguments = arguments;
        this.choices = choices;
        warnings = sentences.stream().map(sentence -> title + ": " + sentence).collect(Collectors.toList());
    }
}
