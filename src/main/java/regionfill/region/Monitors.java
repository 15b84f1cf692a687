package regionfill.region;

import java.util.concurrent.CancellationException;
import regionfill.control.Monitor;

/** A monitor as the parts of longer work see it. */
public final class Monitors {
    private Monitors() {}

    /** For work on any thread, where the monitor may not be called. It shows no progress. */
    public static Monitor forWorkers(Monitor monitor, int threads) {
        Thread caller = Thread.currentThread();
        return new Monitor() {
            @Override
            public boolean isCanceled() {
                return caller.equals(Thread.currentThread()) && monitor.isCanceled();
            }

            @Override
            public int threads() {
                return threads;
            }
        };
    }

    /** For a step of longer work, which reports its own progress. */
    public static Monitor withoutProgress(Monitor monitor) {
        return forWorkers(monitor, monitor.threads());
    }

    /** For one of some equal parts, counted from 0, whose progress is then that of the whole. */
    public static Monitor part(Monitor monitor, long part, long parts) {
        return new Monitor() {
            @Override
            public boolean isCanceled() {
                return monitor.isCanceled();
            }

            @Override
            public void progress(long done, long total) {
                monitor.progress(1000 * part + (long) (1000.0 * done / Math.max(1, total)), 1000 * parts);
            }

            @Override
            public int threads() {
                return monitor.threads();
            }
        };
    }

    /** Tells the monitor how far the work is, and stops it if that is wanted. */
    public static void report(Monitor monitor, long done, long total) {
        if (monitor.isCanceled()) throw new CancellationException("The fill was canceled.");
        monitor.progress(Math.min(done, total), total);
    }
}
