package regionfill.region;

import java.util.List;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.control.Monitor;

/** Shares numbered jobs between the calling thread and the JDK's common pool. */
public final class Workers {
    private static final long SPIN_NANOS = 100_000;
    private static final long NAP_NANOS = 10_000_000;

    private Workers() {}

    /**
     * Runs every job and returns when none is running, also after a failure. Each thread asks {@code worker} once for
     * its own function, which may keep scratch space. {@code between} runs on the calling thread, before each of its
     * jobs, and may throw to stop the rest. Helpers that the pool is too busy to start are not waited for.
     */
    public static void run(int threads, int jobs, Supplier<IntConsumer> worker, IntConsumer between) {
        Thread caller = Thread.currentThread();
        AtomicInteger next = new AtomicInteger();
        AtomicInteger helping = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        // A helper may wait in a busy pool's queue long after the work is done, and must not keep its memory.
        AtomicReference<@Nullable Supplier<IntConsumer>> pending = new AtomicReference<>(worker);
        try {
            for (int helper = 1; helper < Math.min(threads, jobs); helper++) {
                ForkJoinPool.commonPool().execute(() -> {
                    helping.incrementAndGet();
                    try {
                        Supplier<IntConsumer> own = pending.get();
                        if (own != null && next.get() < jobs) work(next, jobs, own.get(), job -> {});
                    } catch (RuntimeException | Error e) {
                        failure.set(e);
                        next.set(jobs);
                    } finally {
                        if (helping.decrementAndGet() == 0) LockSupport.unpark(caller);
                    }
                });
            }
            work(next, jobs, worker.get(), between);
        } finally {
            next.set(jobs);
            pending.set(null);
            awaitIdle(helping);
        }
        Throwable failed = failure.get();
        if (failed instanceof Error) throw (Error) failed;
        if (failed != null) throw (RuntimeException) failed;
    }

    /** Leaves a core to the JIT compiler. Waiting for a helper that shares one with it takes longer than a brief job. */
    public static int forBriefJobs(int threads) {
        return Math.max(1, threads - 1);
    }

    /**
     * The results of numbered jobs, in order, on as many threads as the monitor allows, with progress. Of several faults in
     * the input, the first job's is told, whichever thread is quickest.
     */
    public static <T> List<T> map(Domain domain, int jobs, IntFunction<T> job) {
        return map(domain.monitor, jobs, job);
    }

    public static <T> List<T> map(Monitor monitor, int jobs, IntFunction<T> job) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(jobs);
        ConcurrentSkipListMap<Integer, FillException> faults = new ConcurrentSkipListMap<>();
        IntConsumer worker = i -> {
            try {
                if (faults.lowerKey(i) == null) results.set(i, job.apply(i));
            } catch (FillException e) {
                faults.put(i, e);
            }
        };
        run(monitor.threads(), jobs, () -> worker, i -> Monitors.report(monitor, i, jobs));
        if (!faults.isEmpty()) throw faults.firstEntry().getValue();
        return IntStream.range(0, jobs).mapToObj(results::get).collect(Collectors.toList());
    }

    private static void work(AtomicInteger next, int jobs, IntConsumer worker, IntConsumer between) {
        for (int job = next.getAndIncrement(); job < jobs; job = next.getAndIncrement()) {
            between.accept(job);
            worker.accept(job);
        }
    }

    /** A job takes less time than sleeping and waking. A helper that takes longer has lost its core, and needs ours. */
    private static void awaitIdle(AtomicInteger helping) {
        long start = System.nanoTime();
        while (helping.get() > 0) {
            if (System.nanoTime() - start > SPIN_NANOS) LockSupport.parkNanos(NAP_NANOS);
        }
    }
}
