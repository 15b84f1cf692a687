package regionfill.ui.tool;

import ij.gui.ImageCanvas;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import regionfill.recipe.Destination;
import regionfill.recipe.DrawStep;
import regionfill.ui.ModifierKeys;

/** One press of the tool in Object mode: a click, or a drag with the window's implement. Shift and Alt make a brush and an eraser of Click. */
final class Stroke implements Gesture {
    private final Outliner outliner;
    private final ImageCanvas canvas;
    private final MouseEvent press;
    private final Implement implement = WindowChoices.implement;
    private final ViewedPlane place;
    private final List<Point> path = new ArrayList<>();
    private final double width;
    private boolean dragged;

    Stroke(Outliner outliner, Point seed, MouseEvent press) {
        this.outliner = outliner;
        this.press = press;
        outliner.marks.stopPointing();
        canvas = outliner.image.getCanvas();
        place = new ViewedPlane(outliner.image);
        width = WindowChoices.brushWidth(canvas);
        path.add(seed);
        dragged = implement.paints();
    }

    private boolean erases() {
        return implement == Implement.ERASER || ModifierKeys.takesAway(press);
    }

    @Override
    public void moveTo(MouseEvent event) {
        Point at = new Point(canvas.offScreenX(event.getX()), canvas.offScreenY(event.getY()));
        if (!at.equals(path.get(path.size() - 1))) path.add(at);
        dragged |= (implement != Implement.CLICK || press.isShiftDown() || erases())
                && event.getPoint().distance(press.getPoint()) > SLIP;
        if (dragged) outliner.marks.showWith(Collections.singletonList(trail()));
    }

    private Roi trail() {
        if (implement == Implement.AREA) return Marks.stroked(new Roi(box()), Color.CYAN, 2);
        if (implement != Implement.CLICK && !implement.paints()) {
            return Marks.stroked(polygon(Roi.POLYLINE), Color.YELLOW, 1.5);
        }
        Path2D line = new Path2D.Float();
        line.moveTo(path.get(0).x + 0.5, path.get(0).y + 0.5);
        for (Point at : path) line.lineTo(at.x + 0.5, at.y + 0.5);
        Roi trail = new ShapeRoi(
                new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND).createStrokedShape(line));
        trail.setFillColor(new Color(erases() ? 0x90ff3030 : 0x90ffffff, true));
        return trail;
    }

    private Roi polygon(int type) {
        return new PolygonRoi(
                path.stream().mapToInt(at -> at.x).toArray(),
                path.stream().mapToInt(at -> at.y).toArray(),
                path.size(),
                type);
    }

    private Rectangle box() {
        Rectangle box = new Rectangle(path.get(0));
        box.add(path.get(path.size() - 1));
        return box.intersection(new Rectangle(outliner.image.getWidth(), outliner.image.getHeight()));
    }

    private double[] points() {
        return path.stream()
                .flatMapToDouble(at -> DoubleStream.of(at.x + 0.5, at.y + 0.5))
                .toArray();
    }

    /** With a width of 0, the loop. */
    private Function<Destination, DrawStep> shape(double brush) {
        return destination -> new DrawStep(points(), brush, place.scope(), destination);
    }

    @Override
    public void end(boolean calledOff) {
        if (calledOff) {
            outliner.marks.showWith(Collections.emptyList());
            return;
        }
        if (implement == Implement.AREA) WindowChoices.implement = Implement.CLICK;
        outliner.later(implement == Implement.AREA ? this::markArea : dragged ? this::drag : this::click);
    }

    private void click() {
        // With a knife or a lasso in the hand, a slip must make no object.
        if (implement == Implement.CLICK || implement == Implement.DRAW) {
            outliner.mending.click(place, path.get(0), press);
        } else outliner.mending.choose(Collections.singleton(outliner.mending.under(place, path)));
    }

    private void markArea() {
        Roi area = new Roi(box());
        area.setPosition(0, place.slice, place.frame);
        outliner.searches.area = dragged && !box().isEmpty() ? area : null;
        if (!dragged) outliner.searches.forgetVouched();
        FillWindow.say(dragged ? "Add, mend or delete until all that touches the box is right. Then press Learn." : "");
    }

    private void drag() {
        Mending mending = outliner.mending;
        if (implement == Implement.CUT) {
            mending.cut(place, points());
        } else if (implement == Implement.CHOOSE) {
            mending.chooseIn(place, isLoop() ? polygon(Roi.POLYGON) : new Roi(box()));
        } else if (implement == Implement.DRAW) {
            draw(mending);
        } else {
            int object = implement == Implement.CLICK
                    ? mending.current(place)
                    : mending.under(place, erases() ? path : path.subList(0, 1));
            if (erases()) mending.erase(shape(width), object);
            else mending.add(shape(width), object);
        }
    }

    /** Whether it ends nearer to its start than its own extent. */
    private boolean isLoop() {
        Point start = path.get(0);
        return path.get(path.size() - 1).distance(start)
                < 0.8 * path.stream().mapToDouble(start::distance).max().orElse(0);
    }

    private void draw(Mending mending) {
        if (!isLoop()) {
            FillWindow.say("To draw an object, drag all the way round it.");
            return;
        }
        int current = mending.current(place);
        if (erases()) {
            mending.erase(shape(0), current);
        } else if (press.isShiftDown() && current != 0) {
            mending.add(shape(0), current);
        } else {
            mending.displaceGuesses(place, polygon(Roi.POLYGON), shape(0));
            mending.add(shape(0), 0);
        }
    }
}
