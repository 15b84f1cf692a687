package regionfill.region;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The connected pieces of a mask. Pixels that meet at a corner in their plane are connected, as for Analyze Particles. */
public final class Pieces {
    private Pieces() {}

    /** In reading order. */
    public static List<BitMask> of(BitMask mask) {
        return of(mask, 1);
    }

    /** The same, but pixels must share a side. */
    public static List<BitMask> bySides(BitMask mask) {
        return of(mask, 0);
    }

    /** The first of the largest; the mask itself if it is empty. */
    public static BitMask largest(BitMask mask) {
        return mask.isEmpty() ? mask : Collections.max(of(mask), Comparator.comparingLong(BitMask::size));
    }

    private static List<BitMask> of(BitMask mask, int slack) {
        Grid grid = mask.grid;
        // Each is its first pixel and its last.
        List<long[]> runs = new ArrayList<>();
        mask.forEachRun((x, y, z, length) ->
                runs.add(new long[] {grid.pixel(x, y, z), grid.pixel(x + length - 1, y, z)}));
        runs.sort(Comparator.comparingLong(run -> run[0]));
        Unions unions = new Unions(runs.size());
        join(runs, grid, 0, 0, 1, unions);
        join(runs, grid, -1, 0, slack, unions);
        join(runs, grid, 0, -1, 0, unions);
        Map<Integer, MaskBuilder> pieces = new TreeMap<>();
        for (int i = 0; i < runs.size(); i++) {
            long[] run = runs.get(i);
            pieces.computeIfAbsent(unions.groupOf(i), any -> new MaskBuilder(grid))
                    .addRun(grid.x(run[0]), grid.y(run[0]), grid.z(run[0]), (int) (run[1] - run[0] + 1));
        }
        return pieces.values().stream().map(MaskBuilder::build).collect(Collectors.toList());
    }

    /** Joins each run to those that it touches in another row. */
    private static void join(List<long[]> runs, Grid grid, int dy, int dz, int slack, Unions unions) {
        for (int i = 0, first = 0; i < runs.size(); i++) {
            long[] run = runs.get(i);
            long from = grid.offset(run[0], -Math.min(slack, grid.x(run[0])), dy, dz);
            long to = grid.offset(run[1], Math.min(slack, grid.width - 1 - grid.x(run[1])), dy, dz);
            if (from < 0) continue;
            while (runs.get(first)[1] < from) first++;
            for (int other = first; other < runs.size() && runs.get(other)[0] <= to; other++) unions.join(i, other);
        }
    }
}
