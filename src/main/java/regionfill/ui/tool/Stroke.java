package regionfill.ui.tool;

import ij.gui.ImageCanvas;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.process.FloatPolygon;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.awt.geom.Path2D;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import regionfill.pixels.Numbers;

/** One press of the tool in Object mode: a click, or with Shift or Alt and a drag, a brush or an eraser. */
final class Stroke implements Gesture {
    /** In screen pixels, so that zooming in gives a finer brush. */
    private static final double BRUSH = 11;

    private final Outliner outliner;
    private final ImageCanvas canvas;
    private final MouseEvent press;
    private final Point seed;
    private final Map<String, String> place = new LinkedHashMap<>();
    private final FloatPolygon path = new FloatPolygon();
    private boolean dragged;

    Stroke(Outliner outliner, Point seed, MouseEvent press) {
        this.outliner = outliner;
        this.seed = seed;
        this.press = press;
        canvas = outliner.image.getCanvas();
        FillTool.pinPlane(place, outliner.image);
        moveTo(press);
    }

    private double width() {
        return Math.max(1, Math.min(1000, Math.rint(BRUSH / canvas.getMagnification())));
    }

    @Override
    public void moveTo(MouseEvent event) {
        path.addPoint(canvas.offScreenX(event.getX()) + 0.5, canvas.offScreenY(event.getY()) + 0.5);
        dragged |= (press.isShiftDown() || Gesture.takesAway(press))
                && event.getPoint().distance(press.getPoint()) > SLIP;
        if (!dragged) return;
        Path2D line = new Path2D.Float();
        line.moveTo(path.xpoints[0], path.ypoints[0]);
        for (int i = 1; i < path.npoints; i++) line.lineTo(path.xpoints[i], path.ypoints[i]);
        Roi trail = new ShapeRoi(new BasicStroke((float) width(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
                .createStrokedShape(line));
        trail.setFillColor(new Color(Gesture.takesAway(press) ? 0x90ff3030 : 0x90ffffff, true));
        outliner.show(Collections.singletonList(trail));
    }

    @Override
    public void end(boolean calledOff) {
        if (calledOff) {
            outliner.show(Collections.emptyList());
        } else if (dragged) {
            place.put(
                    "path",
                    IntStream.range(0, path.npoints)
                            .filter(i -> i == 0
                                    || path.xpoints[i] != path.xpoints[i - 1]
                                    || path.ypoints[i] != path.ypoints[i - 1])
                            .mapToObj(i -> path.xpoints[i] + " " + path.ypoints[i])
                            .collect(Collectors.joining(" ")));
            place.put("brush", Numbers.text(width()));
            outliner.later(() -> outliner.brush(place, Gesture.takesAway(press)));
        } else {
            outliner.later(() -> outliner.click(new Click(outliner, place, seed, press)));
        }
    }
}
