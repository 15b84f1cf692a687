package regionfill.ui.tool;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.gui.ImageCanvas;
import ij.gui.Toolbar;
import ij.plugin.tool.PlugInTool;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import regionfill.command.option.NumberText;
import regionfill.control.FillException;
import regionfill.imagej.Foreground;
import regionfill.imagej.Planes;
import regionfill.ui.Errors;
import regionfill.ui.Mode;
import regionfill.ui.Runner;
import regionfill.ui.dialog.Controls;

/** Click to fill, drag to set the tolerance, Shift-click to add to the selection, Alt-click to pick the colour. */
public final class FillTool extends PlugInTool {
    static final List<Mode> MODES =
            Collections.unmodifiableList(Arrays.asList(Mode.FLOOD, Mode.BOUNDARY, Mode.TINT, Mode.SOFT, Mode.HILL));

    private static final String MODE_KEY = "regionfill.tool";

    /** One thread, so that quick clicks are filled in order. */
    private static final ExecutorService WORKER = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "Fill Tool");
        thread.setDaemon(true);
        return thread;
    });

    private @Nullable Drag drag;

    /** Puts the tool in the toolbar and makes it the current one. {@code mode=} chooses its mode. */
    public static void select(Map<String, String> options) {
        if (IJ.getInstance() == null) throw new FillException("The Fill Tool needs ImageJ's window.");
        options.forEach((key, id) -> {
            if (!key.equals("mode")) throw new FillException("Unknown key \"" + key + "\": the only key is mode.");
            setMode(MODES.stream()
                    .filter(mode -> mode.id().equalsIgnoreCase(id))
                    .findFirst()
                    .orElseThrow(() -> NumberText.bad(key, id, "use one of flood, boundary, tint, soft, hill")));
        });
        Toolbar.addPlugInTool(new FillTool());
        IJ.showStatus("Fill Tool: " + mode().title() + ". Double-click its icon for options");
    }

    static Mode mode() {
        String id = Prefs.get(MODE_KEY, "");
        return MODES.stream().filter(mode -> mode.id().equals(id)).findFirst().orElse(Mode.FLOOD);
    }

    static void setMode(Mode mode) {
        Prefs.set(MODE_KEY, mode.id());
    }

    static String settingsName(Mode mode) {
        return "tool." + mode.id();
    }

    @Override
    public String getToolName() {
        return "Fill Tool";
    }

    /** A closed outline round a blob in the foreground colour, which ImageJ draws for the colour 123. */
    @Override
    public String getToolIcon() {
        return "C123V22ccC037O11eeO22ccCfffF6744";
    }

    @Override
    public void showOptionsDialog() {
        EventQueue.invokeLater(() -> Errors.reporting(ToolOptions::open));
    }

    @Override
    public void mousePressed(ImagePlus image, MouseEvent event) {
        event.consume();
        drag = null;
        ImageCanvas canvas = image.getCanvas();
        Point seed = new Point(canvas.offScreenX(event.getX()), canvas.offScreenY(event.getY()));
        // A press on the margin is no seed. Old Java reports the middle button as Alt, so only the left one counts.
        if (!SwingUtilities.isLeftMouseButton(event)
                || !new Rectangle(image.getWidth(), image.getHeight()).contains(seed)) return;
        IJ.resetEscape();
        if (event.isAltDown()) {
            WORKER.execute(() -> Errors.reporting(() -> pick(image, seed)));
            return;
        }
        Errors.reporting(() -> drag = new Drag(mode(), image, seed, event));
    }

    private static void pick(ImagePlus image, Point at) {
        Foreground.pick(new Planes(image, null, null, null), at.x, at.y);
        IJ.showStatus("Fill Tool: picked " + Controls.picked(image, at, false));
    }

    @Override
    public void mouseDragged(ImagePlus image, MouseEvent event) {
        event.consume();
        if (drag != null) drag.moveTo(event.getPoint());
    }

    @Override
    public void mouseReleased(ImagePlus image, MouseEvent event) {
        event.consume();
        Drag done = drag;
        drag = null;
        if (done == null) return;
        Map<String, String> options = done.finish();
        if (IJ.escapePressed()) return;
        WORKER.execute(() -> Errors.reporting(() -> Runner.run(done.mode, image, options, true)));
    }
}
