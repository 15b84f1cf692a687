package regionfill.ui.tool;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.gui.PointRoi;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import regionfill.color.Rgb;
import regionfill.command.FillCommand;
import regionfill.command.ImageCommand;
import regionfill.command.Outcome;
import regionfill.command.Pipeline;
import regionfill.command.request.Request;
import regionfill.command.request.Seeds;
import regionfill.control.FillException;
import regionfill.imagej.Session;
import regionfill.imagej.planes.OnView;
import regionfill.imagej.undo.UndoHistory;
import regionfill.objects.Layer;
import regionfill.ui.Mode;
import regionfill.ui.Runner;

/** Find Similar and its slider. While the search is the last step, another likeness takes its place without searching again. */
final class SimilarSearch {
    private final Outliner outliner;
    private final Map<String, String> options = new LinkedHashMap<>();
    private @Nullable Pipeline searched;

    /** The image's last step before the search, and after it. They are the same if it found nothing. */
    private @Nullable Object before;

    private @Nullable Object after;

    /** Whether the line that the recorder has last made a step. */
    private boolean recordedStep;

    SimilarSearch(Outliner outliner) {
        this.outliner = outliner;
    }

    /** With a colour chosen for new objects, the examples are the objects of that colour. */
    void start(int likeness) {
        ImagePlus image = outliner.image;
        options.clear();
        options.putAll(Click.settings(image));
        ObjectPanel.nameLayer(options);
        FillTool.pinPlane(options, image);
        Layer layer = outliner.layer();
        int frame = OnView.frame(image);
        ObjectPanel.pen().ifPresent(color -> {
            options.put("color", Rgb.text(color));
            String same = Outliner.numbers(layer, frame, object -> object.color == color);
            if (!same.isEmpty()) options.put("examples", same);
        });
        // Points that happen to be selected are no examples.
        if (image.getRoi() instanceof PointRoi && !layer.in(frame).isEmpty()) {
            options.putIfAbsent("examples", Outliner.numbers(layer, frame, object -> true));
        }
        if (!layer.rejectedIn(frame).isEmpty()) {
            options.put("avoid", Seeds.text(layer.rejectedIn(frame), OnView.slice(image)));
        }
        options.put("similar", "");
        searched = null;
        recordedStep = false;
        before = UndoHistory.lastStep(image);
        deliver(likeness, true).warnings.forEach(IJ::log);
    }

    /** @param settled whether the slider has been let go, so that the recorder should hear of it */
    void change(int likeness, boolean settled) {
        if (searched == null || !Objects.equals(after, UndoHistory.lastStep(outliner.image)) || Prefs.disableUndo) {
            IJ.showStatus("Likeness " + likeness + ", for the next Find Similar");
            return;
        }
        if (!Objects.equals(before, after)) Runner.run(Mode.UNDO, outliner.image, Collections.emptyMap(), false);
        deliver(likeness, settled);
    }

    private Outcome deliver(int likeness, boolean record) {
        options.put("likeness", Integer.toString(likeness));
        Request request = ((FillCommand) Mode.OBJECT.command(outliner.image, options)).request();
        Outcome outcome;
        try (Session session = new Session(outliner.image)) {
            Pipeline found =
                    searched == null ? Pipeline.find(request, false, session) : searched.again(request, session);
            outcome = found.deliver(Mode.OBJECT.title());
            searched = found;
        } catch (OutOfMemoryError e) {
            throw new FillException("There is not enough memory for this search: " + ImageCommand.MORE_MEMORY);
        }
        after = UndoHistory.lastStep(outliner.image);
        if (!record) return outcome;
        if (recordedStep) Runner.record("\"Undo Fill\", \"\"");
        Runner.record(outcome.arguments);
        recordedStep = !Objects.equals(before, after);
        return outcome;
    }
}
