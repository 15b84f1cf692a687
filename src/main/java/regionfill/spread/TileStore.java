package regionfill.spread;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;
import regionfill.region.SpareTiles;
import regionfill.region.Strip;
import regionfill.region.TileMap;
import regionfill.region.Tiles;
import regionfill.region.Workers;

/** The tiles that a fill has met. It asks the rule for their gates, and keeps only so many of those. */
final class TileStore implements AutoCloseable {
    /** Bit planes kept, 8 MB in all. Beyond them, the fill's memory is the one bit a pixel of its result. */
    private static final int MOST_PLANES = 1 << 14;

    /** The most tiles classified at once. */
    private static final int LARGEST_BLOCK = 512;

    /** The most tiles classified for each one entered, by a rule that compares neighbours and by one that does not. */
    private static final int MOST_AHEAD = 6;

    private static final int MOST_AHEAD_IF_CHEAP = 16;

    /** Smaller blocks are done before a second thread has woken. */
    private static final int SMALLEST_SHARED_BLOCK = 64;

    private final Domain domain;
    private final Grid grid;
    private final Rule rule;
    private final boolean readAhead;
    private SpareTiles spares = SpareTiles.NONE;
    private final TileMap<Tile> tiles;

    /** Runs of tiles that were classified together, oldest first. */
    private final ArrayDeque<Tile[]> withGates = new ArrayDeque<>();

    private int planes;
    private long classified;
    private long entered;

    TileStore(Domain domain, Rule rule, boolean readAhead) {
        this.domain = domain;
        this.grid = domain.grid;
        this.rule = rule;
        this.readAhead = readAhead;

        tiles = new TileMap<>(grid);
    }

    Tile get(int x, int y, int z) {
        Tile tile = tiles.get(x, y, z);
        return tile != null ? tile : open(x, y, z);
    }

    private Tile open(int x, int y, int z) {
        Tile tile = new Tile(x, y, z);
        tiles.put(x, y, z, tile);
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
        boolean cheap = rule.isCheap();
        long credit = cheap
                ? Math.min(4 * entered, MOST_AHEAD_IF_CHEAP * entered - classified)
                : Math.min(entered / 2, MOST_AHEAD * entered - classified);
        int size = (int) Long.highestOneBit(Math.max(1, Math.min(readAhead ? LARGEST_BLOCK : 1, credit)));
        int widest = Math.min(Strip.MOST_TILES, Integer.highestOneBit((int) ((cheap ? 8 : 3) * Math.sqrt(size))));
        int across = Math.min(Math.min(size, grid.tilesAcross), widest);

        int down = Integer.highestOneBit(size / across);
        int left = wanted.x / across * across;
        int right = Math.min(grid.tilesAcross, left + across);
        if (size >= SMALLEST_SHARED_BLOCK && spares.equals(SpareTiles.NONE)) spares = SpareTiles.borrow();
        List<Tile[]> runs = new ArrayList<>();
        int missing = 0;
        for (int y = wanted.y / down * down; y < Math.min(grid.tilesDown, (wanted.y / down + 1) * down); y++) {
            missing += findMissing(left, right, y, wanted, runs);
        }
        IntConsumer job = run -> classify(runs.get(run));
        int threads = missing < SMALLEST_SHARED_BLOCK ? 1 : domain.monitor.threads();
        Workers.run(
                cheap ? Workers.forBriefJobs(threads) : threads,
                runs.size(),
                () -> job,
                run -> domain.stopIfCanceled());
        for (Tile[] run : runs) planes += planesOf(run);
        withGates.addAll(runs);
        classified += missing;
    }

    /** Adds the runs of a row's tiles that lack their gates, and counts those tiles. */
    private int findMissing(int left, int right, int y, Tile wanted, List<Tile[]> runs) {
        Tile[] run = new Tile[right - left];
        int missing = 0;
        for (int x = left, length = 0; x <= right; x++) {
            Tile tile = x < right ? get(x, y, wanted.z) : null;
            if (tile != null && tile.gates == null && (tile.reached != Tiles.FULL || tile == wanted)) {
                run[length++] = tile;
            } else if (length > 0) {
                runs.add(Arrays.copyOf(run, length));
                missing += length;
                length = 0;
            }
        }
        return missing;
    }

    private void classify(Tile[] run) {
        long[][][] found = rule.gates(run[0].x, run[0].y, run[0].z, run.length, spares);
        for (int i = 0; i < found.length; i++) wallIn(run[i], found[i]);
    }

    private void wallIn(Tile tile, long[][] gates) {
        long[] allowed = domain.allowed.tile(tile.x, tile.y, tile.z);
        for (int step = 0; allowed != Tiles.FULL && step < gates.length; step++) {
            gates[step] = Tiles.and(gates[step], allowed);
        }
        tile.gates = gates;
    }

    private static int planesOf(Tile[] run) {
        int planes = 0;
        for (Tile tile : run) planes += Objects.requireNonNull(tile.gates).length;
        return planes;
    }

    private void forgetOldGates() {
        while (planes > MOST_PLANES) {
            Tile[] oldest = withGates.remove();
            planes -= planesOf(oldest);
            for (Tile tile : oldest) tile.gates = null;
        }
    }

    BitMask reached() {
        MaskBuilder mask = new MaskBuilder(grid);
        tiles.forEach((x, y, z, tile) -> mask.addTile(x, y, z, tile.reached));
        return mask.build();
    }

    /** No gate may be read after this. The region's own tiles are never on the spare tiles. */
    @Override
    public void close() {
        spares.close();
    }
}
