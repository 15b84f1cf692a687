package regionfill.spread.hill;

import java.util.Arrays;

/** Pixels, highest first; among equals, first come first served, so that level ground is shared out evenly. */
final class HeightQueue {
    private double[] heights = new double[64];
    private long[] pixels = new long[64];
    private long[] arrivals = new long[64];
    private int size;
    private long arrived;

    boolean isEmpty() {
        return size == 0;
    }

    double topHeight() {
        return heights[0];
    }

    void add(double height, long pixel) {
        if (size == heights.length) {
            heights = Arrays.copyOf(heights, 2 * size);
            pixels = Arrays.copyOf(pixels, 2 * size);
            arrivals = Arrays.copyOf(arrivals, 2 * size);
        }
        int at = size++;
        for (; at > 0 && heights[(at - 1) / 2] < height; at = (at - 1) / 2) move((at - 1) / 2, at);
        heights[at] = height;
        pixels[at] = pixel;
        arrivals[at] = arrived++;
    }

    long remove() {
        long top = pixels[0];
        int last = --size;
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && before(child + 1, child)) child++;
            if (!before(child, last)) break;
            move(child, at);
            at = child;
        }
        move(last, at);
        return top;
    }

    private boolean before(int a, int b) {
        return heights[a] > heights[b] || (heights[a] == heights[b] && arrivals[a] < arrivals[b]);
    }

    private void move(int from, int to) {
        heights[to] = heights[from];
        pixels[to] = pixels[from];
        arrivals[to] = arrivals[from];
    }
}
