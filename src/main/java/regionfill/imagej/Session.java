package regionfill.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.gui.ImageWindow;
import ij.macro.Interpreter;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.control.Monitor;

/** A fill's hold on an image: its lock, and ImageJ's progress bar, Esc key and thread setting as a monitor. */
public final class Session implements Monitor, AutoCloseable {
    /** A quicker fill would only make the bar flicker. */
    private static final long QUIET_NANOS = 100_000_000;

    private static volatile DoubleConsumer watcher = share -> {};

    private final @Nullable ImagePlus image;
    private final @Nullable ImageWindow window;
    private final long started = System.nanoTime();
    private boolean barShown;

    /** @param image null for work that holds none */
    public Session(@Nullable ImagePlus image) {
        this.image = image;
        window = image == null ? null : image.getWindow();
        if (image != null && !image.lockSilently()) {
            throw new FillException("\"" + image.getTitle() + "\" is locked by another command.");
        }
        // A macro clears the key when it starts, and after that an Esc is meant for it.
        if (Interpreter.getInstance() == null) IJ.resetEscape();
    }

    /** Hears, on any thread, what share of some long work is done. It takes the place of the watcher before. */
    public static void watch(DoubleConsumer listener) {
        watcher = listener;
    }

    @Override
    public boolean isCanceled() {
        return IJ.escapePressed() || (window != null && window.isClosed());
    }

    @Override
    public void progress(long done, long total) {
        if (System.nanoTime() - started < QUIET_NANOS) return;
        barShown = true;
        watcher.accept((double) done / total);
        IJ.showProgress(Math.min(0.99, (double) done / total));
    }

    @Override
    public int threads() {
        return Prefs.getThreads();
    }

    @Override
    public void close() {
        if (barShown) IJ.showProgress(1.0);
        if (image != null) image.unlock();
    }
}
