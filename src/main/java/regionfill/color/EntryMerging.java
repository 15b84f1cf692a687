package regionfill.color;

import java.util.stream.IntStream;

/** Makes room in a full colour table, by showing the pixels of a little-used entry in a colour that is nearly the same. */
public final class EntryMerging {
    /** In levels: the most that a pixel's look may change. */
    public static final int UNSEEN = 6;

    /** By entry, the one whose colour its pixels take. */
    public final int[] target;

    private final int[] table;
    private final long[] uses;
    private final boolean[] kept;

    /** @param kept the entries that cannot simply be written over */
    public EntryMerging(int[] table, long[] uses, boolean[] kept) {
        this.table = table.clone();
        this.uses = uses;
        this.kept = kept.clone();
        target = IntStream.range(0, table.length).toArray();
    }

    public boolean isKept(int entry) {
        return kept[entry];
    }

    /** The squared error of all pixels so far. */
    public double error() {
        return IntStream.range(0, table.length)
                .mapToDouble(entry -> (double) uses[entry] * Palette.distance(table[entry], table[target[entry]]))
                .sum();
    }

    /** Frees the entry that costs least. False if every one would show. */
    public boolean freeOne() {
        int[] cheapest = null;
        double least = Double.POSITIVE_INFINITY;
        for (int from = 0; from < table.length; from++) {
            for (int to = 0; kept[from] && to < table.length; to++) {
                double cost = to != from && kept[to] && Rgb.difference(table[from], table[to]) <= UNSEEN
                        ? cost(from, to)
                        : Double.POSITIVE_INFINITY;
                if (cost < least) {
                    least = cost;
                    cheapest = new int[] {from, to};
                }
            }
        }
        if (cheapest == null) return false;
        kept[cheapest[0]] = false;
        for (int entry = 0; entry < table.length; entry++) {
            if (target[entry] == cheapest[0]) target[entry] = cheapest[1];
        }
        return true;
    }

    private double cost(int from, int to) {
        double cost = 0;
        for (int entry = 0; entry < table.length; entry++) {
            if (target[entry] != from) continue;
            if (Rgb.difference(table[entry], table[to]) > UNSEEN) return Double.POSITIVE_INFINITY;
            cost += (double) uses[entry]
                    * (Palette.distance(table[entry], table[to]) - Palette.distance(table[entry], table[from]));
        }
        return cost;
    }
}
