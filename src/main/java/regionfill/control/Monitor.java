package regionfill.control;

/** The caller's hold on long work. Its methods are called often, on the thread that started the fill. */
@FunctionalInterface
public interface Monitor {
    /** Never cancels, shows nothing and uses one thread. */
    Monitor NONE = () -> false;

    /** Whether to stop. The fill then throws a {@link java.util.concurrent.CancellationException} and leaves the image as it was. */
    boolean isCanceled();

    /** Reports the current step. A search cannot know its size, so its {@code total} is an upper limit. */
    default void progress(long done, long total) {}

    /** The most threads that the fill may use. */
    default int threads() {
        return 1;
    }
}
