package regionfill.command;

import ij.IJ;
import ij.ImagePlus;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;
import regionfill.command.option.Options;
import regionfill.control.FillException;
import regionfill.control.Internal;
import regionfill.control.Monitor;
import regionfill.imagej.Session;

/** A Command on an image: checked options, a lock, and one sentence for whatever goes wrong. */
@Internal
public abstract class ImageCommand extends MenuCommand {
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

    ImageCommand(String name) {
        super(name);
    }

    @Override
    public final void configure(@Nullable ImagePlus target, Map<String, String> options) {
        image = target;
        super.configure(target, options);
    }

    @Override
    public final void run() {
        Outcome outcome = execute();
        outcome.warnings.forEach(IJ::log);
        result = outcome.image;
    }

    @Override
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

    public final @Nullable ImagePlus result() {
        return result;
    }

    final Outcome left(ImagePlus holder, List<String> warnings) {
        return new Outcome(holder, title(), arguments(given()), "", warnings);
    }

    final Outcome left(ImagePlus holder) {
        return left(holder, Collections.emptyList());
    }
}
