package regionfill.bench;

import ij.IJ;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import regionfill.Fills;
import regionfill.Layers;
import regionfill.Region;
import regionfill.control.Monitor;
import regionfill.imagej.ImageSteps;
import regionfill.pixels.Statistics;
import regionfill.recipe.EditAction;
import regionfill.recipe.EditStep;
import regionfill.recipe.ObjectChoice;
import regionfill.testing.Macros;

/** How the time and memory of edits and relations grow with the objects: cells, each with a nucleus and two foci. */
final class LayerTimes {
    private static final int PITCH = 24;
    private static final int REPEATS = 9;

    private LayerTimes() {}

    static void print() {
        System.out.println(
                "\n| Objects | Delete one | Cut one | Class for the edge's cells | Delete one, in the window | The same, by macro command | Parents of the foci | Measure Objects with `inner` | Memory |\n"
                        + "|---".repeat(9) + "|");
        row(36);
        for (int across : new int[] {36, 71, 100}) System.out.println(row(across));
    }

    private static String row(int across) {
        int side = across * PITCH;
        ImagePlus image = IJ.createImage("field", "8-bit ramp", side, side, 1);
        var pixels = ArrayImgs.unsignedBytes((byte[]) image.getProcessor().getPixels(), side, side);
        long before = memory();
        Layers all = Layers.of(pixels)
                .add("cells", discs(pixels, across, 10, 0))
                .add("nuclei", discs(pixels, across, 6, 0))
                .add("foci", discs(pixels, across, 1.5, -3, 3));
        long bytes = memory() - before;
        for (String layer : all.names()) {
            ImageProcessor labels = new ShortProcessor(side, side);
            all.regions(layer, 1)
                    .forEach((number, region) -> region.bits()
                            .forEachRun((x, y, z, length) ->
                                    IntStream.range(x, x + length).forEach(at -> labels.set(at, y, number))));
            Macros.run(
                    Macros.call("Labels to Objects...", "labels=labels layer=" + layer),
                    new ImagePlus("labels", labels),
                    image);
        }
        AtomicInteger next = new AtomicInteger();
        return String.format(
                Locale.ROOT,
                "| %,d | %s | %s | %s | %s | %s | %s | %s | %d MB |",
                4 * across * across,
                median(() -> all.select("cells").numbered(7).delete()),
                median(() -> all.select("cells").cut(12, 0, 12, 23)),
                median(() -> all.select("cells").atBorder().setClass("edge")),
                median(() -> ImageSteps.run(
                        image,
                        new EditStep(
                                "cells", ObjectChoice.ALL.numbered(List.of(next.incrementAndGet())), EditAction.DELETE),
                        Monitor.NONE)),
                median(() -> Macros.run(
                        Macros.call("Edit Objects...", "layer=cells delete objects=" + next.incrementAndGet()), image)),
                median(() -> all.parents("foci", "cells", 1)),
                median(() -> Macros.run(
                        "run('Clear Results');" + Macros.call("Measure Objects...", "layer=cells inner=foci"), image)),
                bytes >> 20);
    }

    private static List<Region> discs(
            RandomAccessibleInterval<UnsignedByteType> pixels, int across, double radius, int... shifts) {
        return IntStream.range(0, across * across)
                .boxed()
                .flatMap(i -> Arrays.stream(shifts)
                        .mapToObj(shift -> Fills.shape(
                                        pixels,
                                        regionfill.Shape.ellipse(
                                                (i % across + 0.5) * PITCH + shift,
                                                (Math.floorDiv(i, across) + 0.5) * PITCH,
                                                radius,
                                                radius))
                                .find()))
                .toList();
    }

    private static String median(Runnable work) {
        double[] millis = new double[REPEATS];
        for (int i = 0; i < REPEATS; i++) {
            long start = System.nanoTime();
            work.run();
            millis[i] = (System.nanoTime() - start) / 1e6;
        }
        return String.format(Locale.ROOT, "%.1f ms", Statistics.median(millis));
    }

    private static long memory() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
