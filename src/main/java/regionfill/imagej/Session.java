package regionfill.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.gui.ImageWindow;
import ij.macro.Interpreter;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.control.Monitor;

/** A fill's hold on an image: its lock, and ImageJ's progress bar, Esc key and thread setting as a monitor. */
public final class Session implements Monitor, AutoCloseable {
    /** A quicker fill would only make the bar flicker. */
    private static final long QUIET_NANOS = 100_000_000;

    private final ImagePlus image;
    private final @Nullable ImageWindow window;
    private final long started = System.nanoTime();
    private boolean barShown;

    public Session(ImagePlus image) {
        this.image = image;
        window = image.getWindow();
        if (!image.lockSilently()) {
            throw new FillException("\"" + image.getTitle() + "\" is locked by another command.");
        }
        // A macro clears the key when it starts, and after that an Esc is meant for it.
        if (Interpreter.getInstance() == null) IJ.resetEscape();
    }

    @Override
    public boolean isCanceled() {
        return IJ.escapePressed() || (window != null && window.isClosed());
    }

    @Override
    public void progress(long done, long total) {
        if (System.nanoTime() - started < QUIET_NANOS) return;
        barShown = true;
        IJ.showProgress(Math.min(0.99, (double) done / total));
    }

    @Override
    public int threads() {
        return Prefs.getThreads();
    }

    @Override
    public void close() {
        if (barShown) IJ.showProgress(1.0);
        image.unlock();
    }
}
