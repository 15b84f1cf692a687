package regionfill.host;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Point;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javax.swing.JDialog;
import regionfill.ui.tool.FillTool;

/** The real pointer and keyboard, which count what they do. */
final class Hand {
    private final Robot robot;
    int actions;

    Hand() throws AWTException {
        robot = new Robot();
        robot.setAutoDelay(15);
    }

    private static Point onScreen(ImagePlus image, double x, double y) {
        ImageCanvas canvas = image.getCanvas();
        Point corner = canvas.getLocationOnScreen();
        return new Point(corner.x + canvas.screenXD(x + 0.5), corner.y + canvas.screenYD(y + 0.5));
    }

    void hover(ImagePlus image, int x, int y) {
        Point at = onScreen(image, x, y);
        robot.mouseMove(at.x, at.y);
    }

    void click(ImagePlus image, long x, long y, int... keys) {
        stroke(List.of(onScreen(image, x, y)), keys);
    }

    void drag(ImagePlus image, int x, int y, int toX, int toY, int... keys) {
        stroke(
                IntStream.rangeClosed(0, 6)
                        .mapToObj(i -> onScreen(image, x + (toX - x) * i / 6.0, y + (toY - y) * i / 6.0))
                        .toList(),
                keys);
    }

    /** Along a control of the Objects panel, from one share of its width to another. */
    void use(String control, double... shares) {
        Component widget = Desk.find(Desk.window(JDialog.class, "Objects"), control, Component.class);
        Point corner = widget.getLocationOnScreen();
        stroke(Arrays.stream(shares.length == 0 ? new double[] {0.5} : shares)
                .mapToObj(share ->
                        new Point(corner.x + (int) (share * widget.getWidth()), corner.y + widget.getHeight() / 2))
                .toList());
    }

    private void stroke(List<Point> path, int... keys) {
        robot.mouseMove(path.get(0).x, path.get(0).y);
        Arrays.stream(keys).forEach(robot::keyPress);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        path.forEach(at -> robot.mouseMove(at.x, at.y));
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        Arrays.stream(keys).forEach(robot::keyRelease);
        done();
    }

    void type(int... keys) {
        Arrays.stream(keys).forEach(robot::keyPress);
        Arrays.stream(keys).forEach(robot::keyRelease);
        done();
    }

    /** Waits until the tool has done all that it was given. */
    private void done() {
        actions++;
        robot.waitForIdle();
        CompletableFuture<Void> reached = new CompletableFuture<>();
        FillTool.later(() -> reached.complete(null));
        reached.orTimeout(2, TimeUnit.MINUTES).join();
        robot.waitForIdle();
    }
}
