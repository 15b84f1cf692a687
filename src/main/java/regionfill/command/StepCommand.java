package regionfill.command;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import java.util.List;
import regionfill.command.edit.Revision;
import regionfill.command.edit.Step;
import regionfill.command.option.Options;
import regionfill.command.output.Previews;
import regionfill.control.Internal;
import regionfill.control.Monitor;
import regionfill.imagej.overlay.StoredObjects;
import regionfill.imagej.planes.Planes;
import regionfill.imagej.undo.Edit;

/** A Command that changes one layer, in one undo step. */
@Internal
public abstract class StepCommand extends LayerCommand {
    StepCommand(String name) {
        super(name);
    }

    /** The options as a step. The Command plays no part after this. */
    abstract Step step();

    @Override
    final Outcome run(Monitor monitor) {
        Step step = step();
        StoredObjects stored = StoredObjects.read(image());
        Revision revision = step.apply(stored.set, monitor);
        try (Edit edit = new Edit(stored.image)) {
            stored.write(stored.set.with(revision.layer), layer, monitor);
            edit.commit();
        }
        IJ.showStatus(title() + ": " + revision.summary);
        return left(stored.image, revision.warnings);
    }

    @Override
    public final Rehearsal rehearse(Monitor monitor) {
        Options.of(getClass()).check(this);
        ImagePlus target = image();
        Revision revision = step().apply(StoredObjects.read(target).set, monitor);
        return new Rehearsal() {
            @Override
            public String report() {
                return ("With OK: " + revision.summary + ".\n" + String.join("\n", revision.warnings)).trim();
            }

            @Override
            public List<Roi> preview(boolean outlineOnly) {
                return Previews.outlines(revision.affected, Planes.onView(target), monitor);
            }
        };
    }
}
