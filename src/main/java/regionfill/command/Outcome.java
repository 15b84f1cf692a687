package regionfill.command;

import ij.ImagePlus;
import java.util.List;
import regionfill.control.Internal;

/** What a Command did. */
@Internal
public final class Outcome {
    /** The image that holds the result: the same one, or a new one. */
    public final ImagePlus image;

    /** The arguments of the macro call that repeats the run. */
    public final String arguments;

    /** The settings that the fill chose by itself, a line for each seed; or nothing. */
    public final String choices;

    /** What the user should know, a sentence each. */
    public final List<String> warnings;

    Outcome(ImagePlus image, String arguments, String choices, List<String> warnings) {
        this.warnings = warnings;
        this.image = image;
        this.arguments = arguments;
        this.choices = choices;
    }
}
