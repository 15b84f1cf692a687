package regionfill.ui.dialog;

import ij.CommandListener;
import ij.Executer;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import regionfill.command.FillCommand;
import regionfill.command.Pipeline;
import regionfill.control.FillException;
import regionfill.ui.Mode;

/**
 * Shows what a fill would do, drawn on the image's canvas and never in the image, so there is nothing to restore. It
 * computes off the event thread, and a newer request cancels an older one. Call it on the event thread.
 */
public final class Previewer implements CommandListener {
    private static final ExecutorService WORKER = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "Region Fill preview");
        thread.setDaemon(true);
        return thread;
    });

    private final ImagePlus image;
    private final AtomicInteger latest = new AtomicInteger();
    private @Nullable Overlay shown;
    private @Nullable Overlay displaced;
    private boolean hadLabels;

    public Previewer(ImagePlus image) {
        this.image = image;
    }

    /** Hears how a preview went, on the event thread. */
    public interface Listener {
        void done(boolean valid, String message);
    }

    public void request(
            Mode mode, Map<String, String> options, boolean outlineOnly, List<Roi> marks, Listener listener) {
        int ticket = latest.incrementAndGet();
        WORKER.execute(() -> {
            if (ticket != latest.get()) return;
            List<Roi> rois = new ArrayList<>();
            try {
                FillCommand command = (FillCommand) mode.command(image, options);
                Pipeline found = command.find(() -> ticket != latest.get());
                rois.addAll(found.preview(outlineOnly));
                finish(
                        ticket,
                        rois,
                        marks,
                        () -> listener.done(true, (found.result.summary() + "\n" + found.choices()).trim()));

            } catch (FillException e) {
                finish(ticket, rois, marks, () -> listener.done(false, String.valueOf(e.getMessage())));
            } catch (OutOfMemoryError e) {
                finish(ticket, rois, marks, () -> listener.done(true, "There is not enough memory for a preview."));
            } catch (CancellationException superseded) {
                return;
            }
        });
    }

    private void finish(int ticket, List<Roi> rois, List<Roi> marks, Runnable report) {
        rois.addAll(marks);
        EventQueue.invokeLater(() -> {
            if (ticket != latest.get()) return;
            draw(rois);
            report.run();
        });
    }

    /** Uses the canvas's list for the ROI Manager's "Show All", which is drawn but is no part of the image. */
    private synchronized void draw(List<Roi> rois) {
        ImageCanvas canvas = image.getCanvas();
        if (canvas == null) return;
        if (shown == null) {
            Executer.addCommandListener(this);
            displaced = canvas.getShowAllList();
            hadLabels = image.getOverlay() != null && image.getOverlay().getDrawLabels();
        }
        Overlay overlay = new Overlay();
        rois.forEach(overlay::add);
        overlay.selectable(false);
        shown = overlay;
        canvas.setShowAllList(overlay);
        canvas.repaint();
    }

    /** Saving and flattening would take that list along, so it goes before any command but zooming and paging. */
    @Override
    public String commandExecuting(String command) {
        if (!command.matches("(In|Out|Next Slice|Previous Slice) \\[.]")) hide();
        return command;
    }

    public void clear() {
        latest.incrementAndGet();
        hide();
    }

    private synchronized void hide() {
        // Later, since ImageJ may be going through its listeners now.
        if (shown != null) EventQueue.invokeLater(() -> Executer.removeCommandListener(this));
        ImageCanvas canvas = image.getCanvas();
        if (canvas != null && shown != null) {
            if (shown.equals(canvas.getShowAllList())) canvas.setShowAllList(displaced);
            // Drawing that list turns off the labels of the image's own overlay.
            if (hadLabels && image.getOverlay() != null) image.getOverlay().drawLabels(true);
            canvas.repaint();
        }
        shown = null;
    }
}
