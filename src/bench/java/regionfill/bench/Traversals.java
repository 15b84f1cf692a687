package regionfill.bench;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;

/**
 * The papers' traversals, written short, for a solid 4-connected fill of bytes. A painted pixel stops a later visit, so
 * the parts that Lieberman and Shaw need for patterns are left out.
 */
final class Traversals {
    static final List<String> NAMES = List.of("Smith", "Lieberman", "Heckbert", "Shaw");

    long reads;
    int peakPending;

    private final byte[] pixels;
    private final int side;
    private final byte old;
    private int[] stack = new int[1024];
    private int top;

    /** A stretch of a row that is still to be scanned, and the direction in which the scan is going. */
    private record Span(int left, int right, int y, int dy) {}

    Traversals(byte[] pixels, int side, int seed, String name) {
        this.pixels = pixels;
        this.side = side;
        old = pixels[seed];
        int x = seed % side;
        int y = seed / side;
        switch (name) {
            case "Smith" -> smith(x, y);
            case "Lieberman" -> lieberman(x, y);
            case "Heckbert" -> heckbert(x, y);
            default -> shaw(x, y);
        }
    }

    private boolean isOld(int x, int y) {
        reads++;
        return pixels[y * side + x] == old;
    }

    /** Paints from an old pixel in one direction, and returns the last one painted. */
    private int paint(int x, int y, int dx) {
        int at = x;
        pixels[y * side + at] = Subject.FILL;
        while (at + dx >= 0 && at + dx < side && isOld(at + dx, y)) pixels[y * side + (at += dx)] = Subject.FILL;
        return at;
    }

    private void push(int a, int b, int c, int d) {
        if (top == stack.length) stack = Arrays.copyOf(stack, 2 * top);
        stack[top++] = a;
        stack[top++] = b;
        stack[top++] = c;
        stack[top++] = d;
        peakPending = Math.max(peakPending, top / 4);
    }

    /** A stack of points. The line just filled is not scanned again if it spans the new one. */
    private void smith(int seedX, int seedY) {
        int[] last = {0, 0, -2};
        for (push(seedX, seedY, 0, 0); top > 0; ) {
            top -= 4;
            int x = stack[top];
            int y = stack[top + 1];
            if (!isOld(x, y)) continue;
            int left = paint(x, y, -1);
            int right = paint(x, y, 1);
            for (int beside = y - 1; beside <= y + 1; beside += 2) {
                if (beside < 0
                        || beside >= side
                        || (beside == last[2] && left >= last[0] - 1 && right <= last[1] + 1)) {
                    continue;
                }
                boolean inRun = false;
                for (int at = left; at <= right; at++) {
                    boolean found = isOld(at, beside);
                    if (found && !inRun) push(at, beside, 0, 0);
                    inRun = found;
                }
            }
            last[0] = left;
            last[1] = right;
            last[2] = y;
        }
    }

    /** Takes the stretches that a scan leads to. */
    private interface Agenda {
        void add(int left, int right, int y, int dy);
    }

    /** Paints the runs that a stretch touches. Each leads on, and back wherever it overhangs the stretch. */
    private void scan(int from, int to, int y, int dy, Agenda agenda) {
        for (int x = from; y >= 0 && y < side && x <= to; x++) {
            if (!isOld(x, y)) continue;
            int left = x == from ? paint(x, y, -1) : x;
            int right = paint(x, y, 1);
            agenda.add(left, right, y + dy, dy);
            if (left < from - 1) agenda.add(left, from - 2, y - dy, -dy);
            if (right > to + 1) agenda.add(to + 2, right, y - dy, -dy);
            x = right + 1;
        }
    }

    private void start(int x, int y, Agenda agenda) {
        int left = paint(x, y, -1);
        int right = paint(x, y, 1);
        agenda.add(left, right, y - 1, -1);
        agenda.add(left, right, y + 1, 1);
    }

    /** A stack of stretches. */
    private void heckbert(int x, int y) {
        Agenda agenda = this::push;
        for (start(x, y, agenda); top > 0; ) {
            top -= 4;
            scan(stack[top], stack[top + 1], stack[top + 2], stack[top + 3], agenda);
        }
    }

    /** An agenda for each direction, in order of height; one is emptied before the other. */
    private void lieberman(int x, int y) {
        Queue<Span> up = new PriorityQueue<>(Comparator.comparingInt(Span::y));
        Queue<Span> down = new PriorityQueue<>(Comparator.comparingInt(Span::y).reversed());
        Agenda agenda = (left, right, row, dy) -> {
            (dy < 0 ? up : down).add(new Span(left, right, row, dy));
            peakPending = Math.max(peakPending, up.size() + down.size());
        };
        start(x, y, agenda);
        for (Queue<Span> current = up; !up.isEmpty() || !down.isEmpty(); current = current == up ? down : up) {
            for (Span span = current.poll(); span != null; span = current.poll()) {
                scan(span.left, span.right, span.y, span.dy, agenda);
            }
        }
    }

    /** Stretches listed by line. One that turns back is dropped where a waiting one shows that line to be painted. */
    private void shaw(int x, int y) {
        List<ArrayDeque<Span>> lines =
                Stream.generate(ArrayDeque<Span>::new).limit(side).toList();
        BitSet waiting = new BitSet();
        int[] pending = {0};
        Agenda agenda = (left, right, row, dy) -> {
            if (row < 0 || row >= side) return;
            Span facing = lines.get(row - dy).peek();
            if (facing != null && facing.dy == -dy && facing.left <= left && facing.right >= right) return;
            lines.get(row).push(new Span(left, right, row, dy));
            waiting.set(row);
            peakPending = Math.max(peakPending, ++pending[0]);
        };
        start(x, y, agenda);
        for (int row = waiting.length() - 1; row >= 0; row = waiting.length() - 1) {
            Span span = lines.get(row).pop();
            pending[0]--;
            if (lines.get(row).isEmpty()) waiting.clear(row);
            scan(span.left, span.right, span.y, span.dy, agenda);
        }
    }
}
