package regionfill.region;

import java.util.stream.IntStream;

/** Numbers from 0, joined into groups. */
public final class Unions {
    private final int[] parents;

    public Unions(int count) {
        parents = IntStream.range(0, count).toArray();
    }

    /** The lowest number of its group. */
    public int groupOf(int number) {
        int at = number;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    public void join(int one, int other) {
        int first = groupOf(one);
        int second = groupOf(other);
        parents[Math.max(first, second)] = Math.min(first, second);
    }
}
