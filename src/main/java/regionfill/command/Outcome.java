package regionfill.command;

import ij.ImagePlus;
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

    Outcome(ImagePlus image, String arguments, String choices) {
        this.image = image;
        this.arguments = arguments;
        this.choices = choices;
    }
}
