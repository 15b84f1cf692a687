package regionfill.ui.tool;

import ij.IJ;
import ij.ImagePlus;
import java.util.Collections;
import java.util.function.Function;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import regionfill.command.Rehearsal;
import regionfill.control.Monitor;
import regionfill.ui.dialog.Previewer;

/** Shows what a click would do where the pointer rests, in the modes that run a command. Use it on the event thread. */
final class PointerPreview {
    private static final int REST_MILLIS = 60;

    private static final Timer REST = new Timer(REST_MILLIS, event -> PointerPreview.waiting.run());
    private static Runnable waiting = () -> {};
    private static @Nullable Previewer shown;
    private static int plane;

    private PointerPreview() {}

    /** @param fill runs off the event thread */
    static void show(ImagePlus image, Function<Monitor, Rehearsal> fill) {
        plane = image.getCurrentSlice();
        waiting = () -> {
            // The picture is about to change under it.
            if (FillTool.isBusy()) REST.restart();
            if (FillTool.isBusy() || image.getCanvas() == null) return;
            Previewer before = shown;
            Previewer now = before != null && before.isOf(image) ? before : new Previewer(image);
            if (before != null && !before.equals(now)) before.clear();
            shown = now;
            now.request(
                    fill,
                    false,
                    Collections.emptyList(),
                    (found, message) -> IJ.showStatus((found == null ? "" : "Preview: ") + message.split("\n", 2)[0]));
        };
        REST.setRepeats(false);
        REST.restart();
    }

    /** A preview holds only for the plane that it was made in. */
    static void follow(ImagePlus image) {
        if (shown != null && shown.isOf(image) && image.getCurrentSlice() != plane) clear();
    }

    static void clear() {
        REST.stop();
        waiting = () -> {};
        if (shown != null) shown.clear();
        shown = null;
    }
}
