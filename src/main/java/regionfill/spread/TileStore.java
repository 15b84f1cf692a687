package regionfill.spread;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;
import regionfill.region.Tiles;
import regionfill.region.Workers;

/** The tiles that a fill has met. It asks the rule for their gates, and keeps only so many of those. */
final class TileStore {
    /** Bit planes kept, 8 MB in all. Beyond them, the fill's memory is the one bit a pixel of its result. */
    private static final int MOST_PLANES = 1 << 14;

    /** The most tiles classified at once. */
    private static final int LARGEST_BLOCK = 512;

    /** The most tiles classified for each one entered. */
    private static final int MOST_AHEAD = 6;

    /** Smaller blocks are done before a second thread has woken. */
    private static final int SMALLEST_SHARED_BLOCK = 64;

    private final Domain domain;
    private final Grid grid;
    private final Rule rule;
    private final boolean readAhead;
    private final Map<Long, Tile> tiles = new HashMap<>();
    private final ArrayDeque<Tile> withGates = new ArrayDeque<>();
    private int planes;
    private long classified;
    private long entered;

    TileStore(Domain domain, Rule rule, boolean readAhead) {
        this.domain = domain;
        this.grid = domain.grid;
        this.rule = rule;
        this.readAhead = readAhead;
    }

    Tile get(int x, int y, int z) {
        Long key = grid.tile(x, y, z);
        Tile tile = tiles.get(key);
        if (tile == null) {
            tile = new Tile(x, y, z);
            tiles.put(key, tile);
        }
        return tile;
    }

    /** Notes that the fill has entered one more tile. */
    void countEntry() {
        entered++;
    }

    long entered() {
        return entered;
    }

    long[][] gatesOf(Tile tile) {
        if (tile.gates == null) classifyAround(tile);
        return Objects.requireNonNull(tile.gates);
    }

    /**
     * Long rows read far faster than tile-wide ones, so a growing fill classifies whole blocks. It never runs ahead by
     * more than a few times what it has entered: cost follows the region.
     */
    private void classifyAround(Tile wanted) {
        forgetOldGates();
        long credit = readAhead ? Math.min(entered / 2, MOST_AHEAD * entered - classified) : 1;
        int size = (int) Long.highestOneBit(Math.max(1, Math.min(LARGEST_BLOCK, credit)));
        int across = Math.min(Math.min(size, grid.tilesAcross), Integer.highestOneBit((int) (3 * Math.sqrt(size))));
        int down = Integer.highestOneBit(size / across);
        int left = wanted.x / across * across;
        int right = Math.min(grid.tilesAcross, left + across);
        List<Tile> missing = new ArrayList<>();
        List<Integer> runStarts = new ArrayList<>();
        for (int y = wanted.y / down * down; y < Math.min(grid.tilesDown, (wanted.y / down + 1) * down); y++) {
            boolean inRun = false;
            for (int x = left; x < right; x++) {
                Tile tile = get(x, y, wanted.z);
                boolean needed = tile == wanted || (tile.gates == null && tile.reached != Tiles.FULL);
                if (needed && !inRun) runStarts.add(missing.size());
                if (needed) missing.add(tile);
                inRun = needed;
            }
        }
        runStarts.add(missing.size());
        IntConsumer job = run -> classify(missing.subList(runStarts.get(run), runStarts.get(run + 1)));
        int threads = missing.size() < SMALLEST_SHARED_BLOCK ? 1 : domain.monitor.threads();
        Workers.run(threads, runStarts.size() - 1, () -> job, run -> domain.stopIfCanceled());
        for (Tile tile : missing) planes += Objects.requireNonNull(tile.gates).length;
        withGates.addAll(missing);
        classified += missing.size();
    }

    private void classify(List<Tile> run) {
        Tile first = run.get(0);
        long[][][] found = rule.gates(first.x, first.y, first.z, run.size());
        for (int i = 0; i < found.length; i++) {
            long[] allowed = domain.allowed.tile(first.x + i, first.y, first.z);
            for (int step = 0; step < found[i].length; step++) found[i][step] = Tiles.and(found[i][step], allowed);
            run.get(i).gates = found[i];
        }
    }

    private void forgetOldGates() {
        while (planes > MOST_PLANES) {
            Tile oldest = withGates.remove();
            planes -= Objects.requireNonNull(oldest.gates).length;
            oldest.gates = null;
            if (oldest.reached == Tiles.EMPTY) tiles.remove(grid.tile(oldest.x, oldest.y, oldest.z));
        }
    }

    BitMask reached() {
        MaskBuilder mask = new MaskBuilder(grid);
        for (Tile tile : tiles.values()) mask.addTile(tile.x, tile.y, tile.z, tile.reached);
        return mask.build();
    }
}
