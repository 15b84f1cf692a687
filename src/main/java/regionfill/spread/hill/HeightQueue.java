package regionfill.spread.hill;

import java.util.Arrays;

/** Cells, highest first; among equals, first come first served, so that level ground is shared out evenly. */
final class HeightQueue {
    /** A heap. Each entry is its number of arrival above its cell. */
    private double[] heights = new double[64];

    private long[] entries = new long[64];
    private int size;
    private long arrived;

    /** Cells at the height that was last taken, of which a walk adds many, wait in line and never enter the heap. */
    private int[] line = new int[64];

    private double lineHeight = Double.NaN;
    private int head;
    private int tail;

    @FunctionalInterface
    interface Visitor {
        void visit(int cell, double height);
    }

    int size() {
        return size + tail - head;
    }

    boolean isEmpty() {
        return size == 0 && head == tail;
    }

    /** Equals in the heap came before those in line. */
    private boolean heapIsNext() {
        return head == tail || (size > 0 && heights[0] >= lineHeight);
    }

    double topHeight() {
        return heapIsNext() ? heights[0] : lineHeight;
    }

    void add(double height, int cell) {
        if (height == lineHeight) {
            if (tail == line.length) {
                line = Arrays.copyOfRange(line, head, head + 2 * (tail - head) + 64);
                tail -= head;
                head = 0;
            }
            line[tail++] = cell;
            return;
        }
        if (size == heights.length) {
            heights = Arrays.copyOf(heights, 2 * size);
            entries = Arrays.copyOf(entries, 2 * size);
        }
        int at = size++;
        for (; at > 0 && heights[(at - 1) / 2] < height; at = (at - 1) / 2) move((at - 1) / 2, at);
        heights[at] = height;
        entries[at] = arrived++ << Integer.SIZE | Integer.toUnsignedLong(cell);
    }

    int remove() {
        if (!heapIsNext()) return line[head++];
        if (head == tail) {
            lineHeight = heights[0];
            head = tail = 0;
        }
        int top = (int) entries[0];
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

    /** In no order. */
    void forEach(Visitor visitor) {
        for (int i = 0; i < size; i++) visitor.visit((int) entries[i], heights[i]);
        for (int i = head; i < tail; i++) visitor.visit(line[i], lineHeight);
    }

    private boolean before(int a, int b) {
        return heights[a] > heights[b] || (heights[a] == heights[b] && entries[a] < entries[b]);
    }

    private void move(int from, int to) {
        heights[to] = heights[from];
        entries[to] = entries[from];
    }
}
