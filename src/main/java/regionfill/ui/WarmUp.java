package regionfill.ui;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import net.imglib2.RandomAccessibleInterval;
import regionfill.Fills;
import regionfill.Paint;
import regionfill.pixels.LazyPlanes;

/**
 * Fills a small drawing again and again on another core, while the launcher starts ImageJ or the user reaches for the image. The JVM has
 * then loaded the traversal, and compiled some of it, by the time that it is needed. It touches nothing of ImageJ's.
 */
public final class WarmUp {
    private static final int SIDE = 1000;
    private static final int ROUNDS = 40;
    private static final AtomicBoolean STARTED = new AtomicBoolean();

    private WarmUp() {}

    public static void start() {
        if (Runtime.getRuntime().availableProcessors() < 2 || STARTED.getAndSet(true)) return;
        Thread thread = new Thread(WarmUp::rehearse, "Region Fill warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private static void rehearse() {
        byte[] pixels = drawing();
        RandomAccessibleInterval<?> image = LazyPlanes.of(8, new long[] {SIDE, SIDE, 1}, z -> pixels);
        for (int round = 0; round < ROUNDS; round++) {
            Fills.flood(image, SIDE - 1, SIDE - 1, 0).find().paint(image, Paint.solid(0));
        }
    }

    /** Open ground, a wall, specks and lines, since the compiler leaves out the cases that it has not seen. */
    private static byte[] drawing() {
        byte[] pixels = new byte[SIDE * SIDE];
        byte[] specks = new byte[4 * SIDE];
        Random random = new Random(1);
        for (int x = 0; x < specks.length; x += 1 + random.nextInt(6)) specks[x] = 2;
        for (int y = 0; y < SIDE / 4; y++) {
            System.arraycopy(specks, random.nextInt(3 * SIDE), pixels, y * SIDE, SIDE / 2);
        }
        for (int y = SIDE / 4; y < SIDE / 2; y++) {
            for (int x = 20; x < 100; x += 4) pixels[y * SIDE + x] = 2;
            for (int x = 110; x < SIDE / 2; x += 24) pixels[y * SIDE + x + Math.abs(y % 160 - 80)] = 2;
        }
        Arrays.fill(pixels, 0, 70 * SIDE, (byte) 2);
        for (int y = 0; y < SIDE / 2; y++) Arrays.fill(pixels, y * SIDE + SIDE - 150, y * SIDE + SIDE, (byte) 2);

        return pixels;
    }
}
