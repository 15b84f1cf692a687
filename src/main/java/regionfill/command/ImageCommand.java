package regionfill.command;

import ij.IJ;
import ij.ImagePlus;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import regionfill.command.option.OptionText;
import regionfill.command.option.Options;
import regionfill.control.FillException;
import regionfill.control.Internal;
import regionfill.control.Monitor;
import regionfill.imagej.Session;

/** What all our Commands share: an image, checked options, a lock, and one sentence for whatever goes wrong. */
@Internal
public abstract class ImageCommand implements Command {
    /** How a lack of memory is mended in ImageJ's window. */
    public static final String MORE_MEMORY = "see Edit > Options > Memory & Threads.";

    @Parameter(persist = false, label = "Image", description = "The image to work on.")
    @Nullable
    ImagePlus image;

    @Parameter(
            type = ItemIO.OUTPUT,
            persist = false,
            required = false,
            description = "The image that holds the result: the same one, or a new one.")
    @Nullable
    ImagePlus result;

    /** The menu's name for this command. */
    final String name;

    ImageCommand(String name) {
        this.name = name;
    }

    /** Sets the image and the options, as text by key. */
    public final void configure(@Nullable ImagePlus target, Map<String, String> options) {
        image = target;
        Options.of(getClass()).set(this, options);
    }

    @Override
    public final void run() {
        Outcome outcome = execute();
        outcome.warnings.forEach(IJ::log);
        result = outcome.image;
    }

    /** Runs, and leaves it to the caller to tell the user. */
    public final Outcome execute() {
        Options.of(getClass()).check(this);
        try (Session session = new Session(image())) {
            return run(session);
        } catch (OutOfMemoryError e) {
            throw new FillException("There is not enough memory for this fill: " + MORE_MEMORY);
        }
    }

    final ImagePlus image() {
        if (image == null) throw new FillException("There is no image open.");
        return image;
    }

    /** The options are checked, and the image is locked. */
    abstract Outcome run(Monitor monitor);

    /** What a run would do; or null if that cannot be shown beforehand. */
    public @Nullable Rehearsal rehearse(Monitor monitor) {
        return null;
    }

    /** The file that a run would write, of which a person is asked first if it is there. */
    public Optional<File> written() {
        return Optional.empty();
    }

    /** The name without its dots. */
    public final String title() {
        return name.replace("...", "");
    }

    public final String name() {
        return name;
    }

    public final @Nullable ImagePlus result() {
        return result;
    }

    /** The keys that matter most, in the order in which a dialog shows them. */
    public List<String> mainKeys() {
        return new ArrayList<>(Options.of(getClass()).byKey().keySet());
    }

    final Map<String, String> given() {
        return Options.of(getClass()).given(this);
    }

    final String arguments(Map<String, String> options) {
        return OptionText.quoted(name) + ", " + OptionText.quoted(OptionText.join(options));
    }

    final Outcome left(ImagePlus holder, List<String> warnings) {
        return new Outcome(holder, title(), arguments(given()), "", warnings);
    }

    final Outcome left(ImagePlus holder) {
        return left(holder, Collections.emptyList());
    }
}
