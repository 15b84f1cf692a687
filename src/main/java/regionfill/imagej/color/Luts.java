package regionfill.imagej.color;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.awt.image.IndexColorModel;
import java.util.stream.IntStream;
import regionfill.color.Rgb;

/** Colour tables as arrays of 256 colours. */
public final class Luts {
    static final int SIZE = 256;

    private Luts() {}

    static int[] greys() {
        return IntStream.range(0, SIZE).map(Rgb::grey).toArray();
    }

    /** A shorter table is filled up with black, which is how it is shown. */
    static int[] entries(IndexColorModel model) {
        return IntStream.range(0, SIZE)
                .map(i -> i < model.getMapSize() ? model.getRGB(i) & 0xffffff : 0)
                .toArray();
    }

    public static IndexColorModel model(int[] entries) {
        byte[][] channels = new byte[3][SIZE];
        for (int i = 0; i < entries.length; i++) {
            for (int c = 0; c < 3; c++) channels[c][i] = (byte) (entries[i] >> (16 - 8 * c));
        }
        return new IndexColorModel(8, SIZE, channels[0], channels[1], channels[2]);
    }

    public static int[] of(ImagePlus image) {
        return entries(image.getProcessor().getLut());
    }

    /** Replaces the table of an 8-bit image, and keeps its display range and threshold. */
    public static void set(ImagePlus image, int[] entries) {
        ImageProcessor shown = image.getProcessor();
        double min = shown.getMin();
        double max = shown.getMax();
        double lower = shown.getMinThreshold();
        double upper = shown.getMaxThreshold();
        int thresholdColors = shown.getLutUpdateMode();
        IndexColorModel model = model(entries);
        shown.setColorModel(model);
        if (image.hasImageStack()) image.getImageStack().setColorModel(model);
        if (min != 0 || max != 255) shown.setMinAndMax(min, max);
        if (lower != ImageProcessor.NO_THRESHOLD) shown.setThreshold(lower, upper, thresholdColors);
    }
}
