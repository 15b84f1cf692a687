package regionfill.paint;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import regionfill.pixels.Backup;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.Strip;
import regionfill.region.Tiles;
import regionfill.region.Workers;

/**
 * Paints a mask, wholly or not at all. Our own brushes on plain arrays cannot fail once they have their scratch space,
 * so they write straight in; anything else is undone from a {@link Backup} if it fails or is canceled.
 */
public final class Painter {
    /** Smaller regions are painted before a second thread has woken. */
    private static final int FEWEST_SHARED_TILES = 128;

    private final Domain domain;
    private final Raster target;
    private final List<Strip> strips;
    private final int threads;

    public Painter(Domain domain, Raster target, BitMask mask) {
        this.domain = domain;
        strips = mask.strips();
        this.target = target.holding(strips);
        threads = target.isDirect() && mask.tileCount() >= FEWEST_SHARED_TILES ? domain.monitor.threads() : 1;
    }

    public void fill(double value) {
        IntConsumer job = strip -> target.fill(strips.get(strip), value);
        if (target.isDirect()) {
            try {
                runToTheEnd(Workers.forBriefJobs(threads), () -> job);
            } catch (OutOfMemoryError noScratchForAHelper) {
                for (int strip = 0; strip < strips.size(); strip++) job.accept(strip);
            }
        } else {
            runWithBackup(job);
        }
    }

    /** Paints with a brush that cannot fail and needs nothing but its own row. Each thread gets its own. */
    public void paintSafe(Supplier<Brush> brushes) {
        if (!target.isDirect()) {
            paintGuarded(brushes.get());
            return;
        }
        Queue<IntConsumer> workers = new ConcurrentLinkedQueue<>();
        for (int i = 0; i < threads; i++) workers.add(byStretches(brushes.get()));
        runToTheEnd(threads, workers::remove);
    }

    /** Paints with any brush, on this thread, and calls it for exactly the runs of the mask. */
    public void paintGuarded(Brush brush) {
        double[] pixels = new double[Strip.MOST_PIXELS];
        runWithBackup(strip -> strips.get(strip).forEachRun((x, y, z, length) -> {
            target.read(x, y, z, length, pixels, 0);
            brush.paint(x, y, z, length, pixels);
            target.write(x, y, z, length, pixels);
        }));
    }

    private void runToTheEnd(int sharers, Supplier<IntConsumer> workers) {
        domain.stopIfCanceled();
        Workers.run(sharers, strips.size(), workers, strip -> {});
    }

    private void runWithBackup(IntConsumer job) {
        Backup backup = new Backup(target);
        boolean done = false;
        try {
            for (int i = 0; i < strips.size(); i++) {
                domain.report(i, strips.size());
                backup.add(target, strips.get(i));
                job.accept(i);
            }
            done = true;
        } finally {
            if (!done) backup.restore(target);
        }
    }

    /** Ragged regions have millions of short runs. It is cheaper to paint across the gaps and put those back. */
    private IntConsumer byStretches(Brush brush) {
        double[] old = new double[Strip.MOST_PIXELS];
        double[] pixels = new double[Strip.MOST_PIXELS];
        return index -> {
            Strip strip = strips.get(index);
            if (brush instanceof ColorBrush && target.visitColors(strip, ((ColorBrush) brush).recolor)) return;
            strip.forEachStretch((x, y, z, length) -> {
                target.read(x, y, z, length, old, 0);
                System.arraycopy(old, 0, pixels, 0, length);
                brush.paint(x, y, z, length, pixels);
                int start = x - strip.x;
                for (int word = start >> 6; word << 6 < start + length; word++) {
                    int at = (word << 6) - start;
                    long gaps = ~strip.tiles[word][y & 63] & Tiles.bits(-at, length - 1 - at);
                    for (; gaps != 0; gaps &= gaps - 1) {
                        int i = at + Long.numberOfTrailingZeros(gaps);
                        pixels[i] = old[i];
                    }
                }
                target.write(x, y, z, length, pixels);
            });
        };
    }
}
