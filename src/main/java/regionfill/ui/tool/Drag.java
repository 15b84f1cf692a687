package regionfill.ui.tool;

import ij.IJ;
import ij.ImagePlus;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import regionfill.imagej.Planes;
import regionfill.ui.Mode;
import regionfill.ui.dialog.Controls;
import regionfill.ui.dialog.Previewer;
import regionfill.ui.dialog.Settings;

/** One press of the tool: its seed, and the tolerance that dragging away from it sets. */
final class Drag {
    /** Screen pixels that a hand may slip in a plain click. */
    private static final int SLIP = 4;

    /** The screen pixels of drag that span the image's whole range. */
    private static final double FULL_RANGE = 400;

    final Mode mode;
    private final Planes planes;
    private final Point pressed;
    private final Previewer previewer;
    private final Map<String, String> options;
    private double span = Double.NaN;

    Drag(Mode mode, ImagePlus image, Point seed, MouseEvent press) {
        this.mode = mode;
        planes = new Planes(image, null, null, null);
        pressed = press.getPoint();
        previewer = new Previewer(image);
        options = Settings.load(FillTool.settingsName(mode), mode);
        options.put("x", Integer.toString(seed.x));
        options.put("y", Integer.toString(seed.y));
        // The fill runs later, and must not follow the user to another plane.
        options.put("channel", Integer.toString(planes.channel));
        options.put("slice", Integer.toString(planes.slice));
        options.put("frame", Integer.toString(planes.frame));
        if (press.isShiftDown()) {
            options.put("output", "selection");
            options.put("add", "");
        }
    }

    void moveTo(Point mouse) {
        double distance = Math.max(0, mouse.distance(pressed) - SLIP);
        if (Double.isNaN(span)) {
            if (distance == 0) return;
            double[] range = Controls.rangeOf(planes);
            span = mode == Mode.TINT ? 255 : range[1] - range[0];
        }
        String key = mode == Mode.HILL ? "floor" : "tolerance";
        // For a hill, too, a longer drag takes more: its floor sinks.
        String text = mode == Mode.HILL
                ? Math.round(Math.max(0, 90 - 200 * distance / FULL_RANGE)) + "%"
                : Controls.rounded(span * distance / FULL_RANGE, planes.format.integer);
        options.keySet().removeAll(mode == Mode.FLOOD ? Arrays.asList("lower", "upper") : Collections.emptyList());
        options.put(key, text);
        previewer.request(
                mode,
                new LinkedHashMap<>(options),
                true,
                Collections.emptyList(),
                (valid, message) -> IJ.showStatus(key + "=" + text + ": " + message.split("\n", 2)[0]));
    }

    Map<String, String> finish() {
        previewer.clear();
        return options;
    }
}
