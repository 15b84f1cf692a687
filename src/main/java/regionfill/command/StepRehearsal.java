package regionfill.command;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.List;
import regionfill.command.output.Previews;
import regionfill.control.Internal;
import regionfill.control.Monitor;
import regionfill.imagej.ImageMicrograph;
import regionfill.imagej.document.ImageDocument;
import regionfill.imagej.planes.Planes;
import regionfill.recipe.Revision;
import regionfill.recipe.Step;

/** What a step would do to an image. */
@Internal
public final class StepRehearsal implements Rehearsal {
    public final Revision revision;
    private final ImagePlus image;
    private final Monitor monitor;

    public StepRehearsal(ImagePlus image, Step step, Monitor monitor) {
        this.image = image;
        this.monitor = monitor;
        revision = step.apply(ImageDocument.of(image).objects(), new ImageMicrograph(image), monitor);
    }

    @Override
    public String report() {
        return ("With OK: " + revision.summary + ".\n" + String.join("\n", revision.warnings)).trim();
    }

    @Override
    public List<Roi> preview(boolean outlineOnly) {
        return Previews.outlines(revision.affected, Planes.onView(image), monitor);
    }
}
