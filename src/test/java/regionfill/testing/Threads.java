package regionfill.testing;

import regionfill.control.Monitor;

/** A monitor that only allows so many threads. */
public record Threads(int threads) implements Monitor {
    @Override
    public boolean isCanceled() {
        return false;
    }
}
