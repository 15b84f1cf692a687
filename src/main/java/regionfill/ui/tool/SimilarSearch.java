package regionfill.ui.tool;

import ij.IJ;
import ij.Prefs;
import ij.gui.PointRoi;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import regionfill.color.Rgb;
import regionfill.command.ObjectFillCommand;
import regionfill.command.Outcome;
import regionfill.command.request.Seeds;
import regionfill.imagej.ObjectLayer;
import regionfill.imagej.UndoHistory;
import regionfill.spread.object.Match;
import regionfill.ui.Mode;
import regionfill.ui.Runner;

/** Find Similar and its slider. While the search is the last step, another likeness takes its place without searching again. */
final class SimilarSearch {
    private final Outliner outliner;
    private final Map<String, String> options = new LinkedHashMap<>();
    private AtomicReference<@Nullable List<Match>> memo = new AtomicReference<>();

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
        options.clear();
        options.putAll(Click.settings(outliner.image));
        // Rows for every move of the slider would pile up.
        options.keySet().removeAll(Arrays.asList("measure", "eachchannel", "stack"));
        FillTool.pinPlane(options, outliner.image);
        ObjectLayer layer = outliner.layer();
        String all = layer.numbers().stream().map(String::valueOf).collect(Collectors.joining(" "));
        ObjectPanel.pen().ifPresent(color -> {
            options.put("color", Rgb.text(color));
            String same = Outliner.numbersOfColor(layer, color);
            if (!same.isEmpty()) options.put("examples", same);
        });
        // Points that happen to be selected are no examples.
        if (outliner.image.getRoi() instanceof PointRoi && !all.isEmpty()) options.putIfAbsent("examples", all);
        List<long[]> deleted = outliner.deletions.places();
        if (!deleted.isEmpty()) options.put("avoid", Seeds.text(deleted, outliner.image.getZ()));
        options.put("similar", "");
        memo = new AtomicReference<>();
        recordedStep = false;
        before = UndoHistory.lastStep(outliner.image);
        deliver(likeness, true);
    }

    /** @param settled whether the slider has been let go, so that the recorder should hear of it */
    void change(int likeness, boolean settled) {
        if (memo.get() == null || !Objects.equals(after, UndoHistory.lastStep(outliner.image)) || Prefs.disableUndo) {
            IJ.showStatus("Likeness " + likeness + ", for the next Find Similar");
            return;
        }
        if (!Objects.equals(before, after)) Runner.run(Mode.UNDO, outliner.image, Collections.emptyMap(), false);
        deliver(likeness, settled);
    }

    private void deliver(int likeness, boolean record) {
        options.put("likeness", Integer.toString(likeness));
        ObjectFillCommand command = (ObjectFillCommand) Mode.OBJECT.command(outliner.image, options);
        command.remember(memo);
        Outcome outcome = command.execute();
        after = UndoHistory.lastStep(outliner.image);
        if (!record) return;
        if (recordedStep) Runner.record("\"Undo Fill\", \"\"");
        Runner.record(outcome.arguments);
        recordedStep = !Objects.equals(before, after);
    }
}
