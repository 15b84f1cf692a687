package regionfill.ui.tool;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import regionfill.command.find.Brushwork;
import regionfill.imagej.document.InpaintRecord;
import regionfill.imagej.planes.Planes;
import regionfill.ui.Mode;
import regionfill.ui.dialog.Previewer;

/** One press of the tool in Inpaint mode: a click on a caption, a brush stroke, or a loop. */
final class InpaintStroke implements Gesture {
    /** A stroke is a loop if its ends are nearer to each other than this share of its extent. */
    private static final double CLOSED = 0.35;

    private final ImagePlus image;
    private final Point pressed;
    private final Previewer previewer;
    private final Map<String, String> settings;
    private final List<Point> path = new ArrayList<>();
    private boolean dragged;

    /** Whether a preview is on its way, and whether the stroke has gone on since it began. */
    private boolean waiting;

    private boolean stale;

    InpaintStroke(ImagePlus image, Point start, MouseEvent press) {
        this.image = image;
        pressed = press.getPoint();
        previewer = new Previewer(image);
        settings = ClickOptions.remembered(Mode.INPAINT, image);
        settings.putAll(new ViewedPlane(image).asOptions());
        settings.remove("channel");
        // The first stroke on measurements makes a copy, whose record says that the next may go there.
        Planes planes = Planes.onView(image);
        settings.put(
                "output",
                planes.format.rgb || Brushwork.inpaintsColors(planes) || InpaintRecord.exists(image)
                        ? "image"
                        : "copy");
        path.add(start);
    }

    Map<String, String> options() {
        Map<String, String> options = new LinkedHashMap<>(settings);
        Point start = path.get(0);
        if (!dragged) {
            options.remove("brush");
            options.put("x", Integer.toString(start.x));
            options.put("y", Integer.toString(start.y));
            return options;
        }
        options.put(
                "path",
                path.stream().map(at -> (at.x + 0.5) + " " + (at.y + 0.5)).collect(Collectors.joining(" ")));
        double extent = path.stream().mapToDouble(start::distance).max().orElse(0);
        if (path.size() > 2 && start.distance(path.get(path.size() - 1)) < CLOSED * extent) options.put("loop", "");
        return options;
    }

    @Override
    public void moveTo(MouseEvent event) {
        ImageCanvas canvas = image.getCanvas();
        Point at = new Point(canvas.offScreenX(event.getX()), canvas.offScreenY(event.getY()));
        if (!at.equals(path.get(path.size() - 1))) path.add(at);
        dragged |= event.getPoint().distance(pressed) > SLIP / 2.0;
        stale = dragged;
        if (stale && !waiting) preview();
    }

    private void preview() {
        waiting = true;
        stale = false;
        Map<String, String> now = options();
        now.remove("stack");
        previewer.request(
                monitor -> Mode.INPAINT.command(image, now).rehearse(monitor),
                false,
                Collections.emptyList(),
                (found, message) -> {
                    waiting = false;
                    if (stale) preview();
                });
    }

    @Override
    public void end(boolean calledOff) {
        previewer.clear();
        Map<String, String> options = options();
        if (!calledOff) FillTool.fill(Mode.INPAINT, image, options);
    }
}
