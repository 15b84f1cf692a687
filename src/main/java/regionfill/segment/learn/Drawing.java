package regionfill.segment.learn;

import java.util.Arrays;

/** A picture at the network's scale, with the objects in it and how much is known of each pixel. */
final class Drawing {
    final int width;
    final int height;

    /** By channel. The first is NaN where there is nothing to see. */
    final float[][] colors;

    /** From 1, or 0 on the ground. Those below {@link #firstKnown} are the network's own guesses. */
    final int[] labels;

    final int firstKnown;

    /** 1 where a person has spoken, less for a guess, and 0 where there is no telling. */
    final float[] weights;

    Drawing(int width, float[][] colors, int[] labels, int firstKnown, float[] weights) {
        this.width = width;
        height = labels.length / width;
        this.colors = colors;
        this.labels = labels;
        this.firstKnown = firstKnown;
        this.weights = weights;
    }

    Drawing copy() {
        return new Drawing(
                width,
                Arrays.stream(colors).map(float[]::clone).toArray(float[][]::new),
                labels.clone(),
                firstKnown,
                weights.clone());
    }

    boolean shows(int x, int y) {
        return x >= 0 && y >= 0 && x < width && y < height && !Float.isNaN(colors[0][y * width + x]);
    }
}
