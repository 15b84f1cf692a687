package regionfill.ui;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Threads for work that must not hold up the pointer. */
public final class Background {
    private Background() {}

    /** One thread, which takes its work in order and does not keep ImageJ from quitting. */
    public static ExecutorService worker(String name) {
        return Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        });
    }
}
