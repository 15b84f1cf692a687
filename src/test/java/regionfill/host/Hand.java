package regionfill.host;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JList;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import regionfill.ui.tool.FillTool;

/** The real pointer and keyboard, which count what they do. */
final class Hand {
    private final Robot robot;
    int actions;

    Hand() throws AWTException {
        robot = new Robot();
        robot.setAutoDelay(12);
    }

    private static Point onScreen(ImagePlus image, double x, double y) {
        ImageCanvas canvas = image.getCanvas();
        Point corner = canvas.getLocationOnScreen();
        return new Point(corner.x + canvas.screenXD(x + 0.5), corner.y + canvas.screenYD(y + 0.5));
    }

    void hover(ImagePlus image, int x, int y) {
        Point at = onScreen(image, x, y);
        // The pointer may be there already, and must be seen to move.
        robot.mouseMove(at.x + 1, at.y);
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

    /** Through some places in the image, as x and y. */
    void trace(ImagePlus image, double... xy) {
        stroke(IntStream.range(0, xy.length / 2)
                .mapToObj(i -> onScreen(image, xy[2 * i], xy[2 * i + 1]))
                .toList());
    }

    /** A word counts as one action. */
    void write(String word) {
        word.chars().map(KeyEvent::getExtendedKeyCodeForChar).forEach(key -> {
            robot.keyPress(key);
            robot.keyRelease(key);
        });
        done();
    }

    /** Opens a list of the window, and clicks an entry. */
    void pick(String list, String entry) {
        if (Desk.find(Desk.window(JDialog.class, "Fill Tool"), list, Component.class) instanceof JTable layers) {
            clickIn(layers, layers.getCellRect(rowOf(layers, entry), 1, true));
            return;
        }
        use(list);
        JComboBox<?> box = Desk.find(Desk.window(JDialog.class, "Fill Tool"), list, JComboBox.class);
        JList<?> entries =
                ((javax.swing.plaf.basic.ComboPopup) box.getAccessibleContext().getAccessibleChild(0)).getList();
        Desk.await("the open list", entries::isShowing);
        int index = IntStream.range(0, box.getItemCount())
                .filter(i -> entry.equals(box.getItemAt(i)))
                .findFirst()
                .orElseThrow();
        clickIn(entries, entries.getCellBounds(index, index));
    }

    private static int rowOf(JTable layers, String name) {
        return IntStream.range(0, layers.getRowCount())
                .filter(row -> name.equals(layers.getValueAt(row, 1)))
                .findFirst()
                .orElseThrow();
    }

    void toggleLayer(String name) {
        JTable layers = Desk.find(Desk.window(JDialog.class, "Fill Tool"), "layer", JTable.class);
        clickIn(layers, layers.getCellRect(rowOf(layers, name), 0, true));
    }

    /** Clicks the tab of the stage that a control is in, unless that is open. */
    void turnTo(Component widget) {
        if (!(SwingUtilities.getAncestorOfClass(JTabbedPane.class, widget) instanceof JTabbedPane stages)) return;
        for (int tab = 0; tab < stages.getTabCount(); tab++) {
            if (tab != stages.getSelectedIndex()
                    && SwingUtilities.isDescendingFrom(widget, stages.getComponentAt(tab))) {
                clickIn(stages, stages.getBoundsAt(tab));
            }
        }
    }

    /** Holds a button of the window down meanwhile. */
    void holding(String button, Runnable meanwhile) {
        Component widget = Desk.find(Desk.window(JDialog.class, "Fill Tool"), button, Component.class);
        Desk.await(button + " can be used", widget::isEnabled);
        robot.mouseMove(widget.getLocationOnScreen().x + 9, widget.getLocationOnScreen().y + 9);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        try {
            meanwhile.run();
        } finally {
            robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
            done();
        }
    }

    void clickRow(int row, int... keys) {
        JTable list = Desk.find(Desk.window(JDialog.class, "Fill Tool"), "list", JTable.class);
        turnTo(list);
        clickIn(list, list.getCellRect(row, 0, true), keys);
    }

    private void clickIn(Component widget, Rectangle part, int... keys) {
        Point corner = widget.getLocationOnScreen();
        stroke(List.of(new Point(corner.x + (int) part.getCenterX(), corner.y + (int) part.getCenterY())), keys);
    }

    /** Starts a layer or a class. */
    void create(String what, String name) {
        use("new " + what);
        JDialog question = Desk.window(JDialog.class, "New " + what);
        Desk.await("the question's focus", () -> question.getFocusOwner() instanceof JTextField);
        write(name);
        type(KeyEvent.VK_ENTER);
        Desk.await(name, () -> {
            Component names = Desk.find(Desk.window(JDialog.class, "Fill Tool"), what, Component.class);
            return name.equals(
                    names instanceof JTable layers
                            ? layers.getValueAt(layers.getSelectedRow(), 1)
                            : ((JComboBox<?>) names).getSelectedItem());
        });
    }

    /** Holds a key down meanwhile. */
    void holding(int key, Runnable meanwhile) {
        robot.keyPress(key);
        try {
            meanwhile.run();
        } finally {
            robot.keyRelease(key);
            done();
        }
    }

    /** Along a control of the window, from one share of its width to another. */
    void use(String control, double... shares) {
        useIn("Fill Tool", control, shares);
    }

    void useIn(String window, String control, double... shares) {
        JDialog dialog = Desk.window(JDialog.class, window);
        Desk.await("the control " + control, () -> Desk.find(dialog, control, Component.class) != null);
        Component widget = Desk.find(dialog, control, Component.class);
        Desk.onEventThread(dialog::toFront);
        turnTo(widget);
        Desk.await(control + " can be used", () -> widget.isShowing() && widget.isEnabled());
        Desk.settle(dialog);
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
        for (Point at : path) {
            robot.mouseMove(at.x, at.y);
            // AWT merges the drags that wait for a busy event thread, which would cut the path's corners.
            if (path.size() > 2) robot.waitForIdle();
        }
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
