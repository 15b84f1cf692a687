package regionfill.ui.tool;

import ij.ImagePlus;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.util.Collections;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import regionfill.command.StepRehearsal;
import regionfill.control.Monitor;
import regionfill.imagej.document.ImageDocument;
import regionfill.objects.Channels;
import regionfill.objects.Layer;
import regionfill.recipe.ClickStep;
import regionfill.recipe.Destination;
import regionfill.recipe.Document;
import regionfill.recipe.Refinement;
import regionfill.recipe.Scope;
import regionfill.recipe.SeedPoints;
import regionfill.recipe.Step;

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
            Step click = new ClickStep(
                    SeedPoints.at(Collections.singletonList(new long[] {80, 80, 0})),
                    null,
                    new Scope(Channels.UNKNOWN, 0, 0),
                    Refinement.NONE,
                    new Destination(Layer.USUAL_NAME));
            StepRehearsal found = new StepRehearsal(image, click, Monitor.NONE);
            found.preview(true);
            Document before = ImageDocument.of(image).document();
            ImageDocument.of(image).commit(before, before.after(found.revision), Layer.USUAL_NAME, Monitor.NONE);
        }
    }
}
