package regionfill.ui.dialog;

import ij.ImagePlus;
import ij.Prefs;
import ij.gui.Roi;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import regionfill.command.ImageCommand;
import regionfill.command.Rehearsal;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.ui.Background;

/** Shows what a fill would do. It computes off the event thread, and a newer request cancels an older one. */
public final class Previewer {
    private static final ExecutorService WORKER = Background.worker("Region Fill preview");

    /** The fill itself may still fit, since it draws nothing. */
    static final String NO_MEMORY = "There is not enough memory for the preview: " + ImageCommand.MORE_MEMORY;

    private final ImagePlus image;
    private final CanvasMarks glass;
    private final AtomicInteger latest = new AtomicInteger();

    public Previewer(ImagePlus image) {

        this.image = image;
        glass = new CanvasMarks(image);
    }

    public boolean isOf(ImagePlus other) {
        return image.equals(other);
    }

    /** Hears how a preview went, on the event thread. */
    public interface Listener<R> {
        /** If nothing was found, the message says what is wrong, if anything is. */
        void done(@Nullable R found, String message);
    }

    /** The search gives null if there is nothing to show but the marks. */
    public <R extends Rehearsal> void request(
            Function<Monitor, @Nullable R> search, boolean outlineOnly, List<Roi> marks, Listener<R> listener) {
        int ticket = latest.incrementAndGet();
        WORKER.execute(() -> {
            if (ticket != latest.get()) return;
            List<Roi> rois = new ArrayList<>(marks);
            Runnable report;
            try {
                R found = search.apply(monitor(ticket));
                // Paint goes under the marks, and an outline over them.
                if (found != null) rois.addAll(outlineOnly ? rois.size() : 0, found.preview(outlineOnly));
                String message = found == null ? "" : found.report();
                report = () -> listener.done(found, message);
            } catch (FillException e) {
                report = () -> listener.done(null, String.valueOf(e.getMessage()));
            } catch (OutOfMemoryError e) {
                report = () -> listener.done(null, NO_MEMORY);
            } catch (CancellationException superseded) {
                return;
            }

            finish(ticket, rois, report);
        });
    }

    private Monitor monitor(int ticket) {
        return new Monitor() {
            @Override
            public boolean isCanceled() {
                return ticket != latest.get();
            }

            @Override
            public int threads() {
                return Prefs.getThreads();
            }
        };
    }

    private void finish(int ticket, List<Roi> rois, Runnable report) {
        EventQueue.invokeLater(() -> {
            if (ticket != latest.get()) return;
            glass.show(rois);
            report.run();
        });
    }

    /** Shows only these, at once. Call it on the event thread. */
    public void show(List<Roi> marks) {
        latest.incrementAndGet();
        glass.show(marks);
    }

    public void clear() {
        show(Collections.emptyList());
    }
}
