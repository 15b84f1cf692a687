package regionfill.ui.tool;

import ij.ImagePlus;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import regionfill.command.FillCommand;
import regionfill.command.Pipeline;
import regionfill.command.option.OptionText;
import regionfill.command.output.ObjectsOutput;
import regionfill.control.Monitor;
import regionfill.imagej.overlay.StoredObjects;
import regionfill.objects.Layer;
import regionfill.ui.Mode;

/**
 * Clicks a small drawing on another core while the user reaches for the image, so that the network is loaded and compiled by the first real
 * click. It changes nothing of ImageJ's.
 */
public final class WarmUp {
    private static final int SIDE = 160;
    private static final int ROUNDS = 12;
    private static final AtomicBoolean STARTED = new AtomicBoolean();

    private WarmUp() {}

    public static void start() {
        if (STARTED.getAndSet(true)) return;
        Thread thread = new Thread(WarmUp::rehearse, "Region Fill warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private static void rehearse() {
        Random random = new Random(1);
        ImageProcessor disc = new ByteProcessor(SIDE, SIDE);
        for (int i = 0; i < SIDE * SIDE; i++) {
            disc.set(i, random.nextInt(30) + (Math.hypot(i % SIDE - 80, Math.floorDiv(i, SIDE) - 80) < 15 ? 150 : 20));
        }
        ImageProcessor[] types = {disc, disc.convertToShort(false), disc.convertToRGB()};
        for (int round = 0; round < ROUNDS; round++) {
            ImagePlus image = new ImagePlus("warm-up", types[round % types.length]);
            Pipeline found = Pipeline.find(
                    ((FillCommand) Mode.OBJECT.command(image, OptionText.split("x=80 y=80"))).request(),
                    false,
                    Monitor.NONE);
            found.preview(true);
            StoredObjects.read(image).write(ObjectsOutput.of(found.results), Layer.USUAL_NAME, Monitor.NONE);
        }
    }
}
