package regionfill.spread;

import java.util.ArrayDeque;
import java.util.Objects;
import java.util.TreeMap;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.Neighborhood;
import regionfill.region.TileSource;
import regionfill.region.Tiles;

/**
 * The traversal behind every fill whose rule depends only on the step taken. It works on 64 pixels a word, as Smith's
 * did on two: each {@link Tile} settles by itself, then offers its fresh pixels to the tiles around it.
 */
public final class Spreader {
    private static final int TILES_BETWEEN_REPORTS = 1024;

    private final Domain domain;
    private final Grid grid;
    private final TileStore store;
    private final PlaneSteps planeSteps;

    /** Tiles with fresh pixels, by plane. A plane is finished before the next, so a stack on disk is read in order. */
    private final TreeMap<Integer, ArrayDeque<Tile>> waiting = new TreeMap<>();

    private ArrayDeque<Tile> inPlane = new ArrayDeque<>();
    private int plane = -1;
    private int pending;

    /** The most tiles that have waited at once. */
    int peakPending;

    Spreader(Domain domain, Rule rule, boolean readAhead) {
        this.domain = domain;
        grid = domain.grid;
        store = new TileStore(domain, rule, readAhead);
        planeSteps = new PlaneSteps(domain.neighbors);
    }

    /**
     * The seeds and all that the rule lets a fill reach from them.
     *
     * @param readAhead whether the rule may be asked about tiles that the fill never reaches, and from other threads
     */
    public static BitMask spread(Domain domain, Rule rule, boolean readAhead, BitMask seeds) {
        return new Spreader(domain, rule, readAhead).run(seeds);
    }

    /** The seeds and the open pixels that are connected to them. */
    public static BitMask flood(Domain domain, TileSource open, BitMask seeds) {
        return spread(domain, Rule.into(open), false, seeds);
    }

    private void plant(int x, int y, int z, long[] seeds) {
        Tile tile = store.get(x, y, z);
        long[][] gates = store.gatesOf(tile);
        for (int row = 0; row < Tiles.SIZE; row++) {
            if ((seeds[row] & ~tile.reached[row]) != 0) enter(tile, gates, row, seeds[row]);
        }
    }

    BitMask run(BitMask seeds) {
        try (TileStore open = store) {
            seeds.forEachTile(this::plant);
            sweepPlanes();
            return open.reached();
        }
    }

    private void sweepPlanes() {
        long allTiles = (long) grid.tilesAcross * grid.tilesDown * domain.reachablePlanes();
        boolean rising = true;
        for (long visits = 1; !waiting.isEmpty(); ) {
            Integer next = rising ? waiting.higherKey(plane) : waiting.lowerKey(plane);
            if (next == null) {
                rising = !rising;
                continue;
            }
            plane = next;
            inPlane = Objects.requireNonNull(waiting.remove(plane));
            while (visitNext()) {
                if (visits++ % TILES_BETWEEN_REPORTS == 0) domain.report(store.entered(), allTiles);
            }
        }
    }

    private boolean visitNext() {
        Tile tile = inPlane.poll();
        if (tile == null) return false;
        if (tile.reached != Tiles.FULL) tile.settle(store.gatesOf(tile), planeSteps);
        pending--;
        offerAround(tile);
        return true;
    }

    private void offerAround(Tile tile) {
        long rows = tile.freshRows;
        long west = tile.freshWest;
        long east = tile.freshEast;
        tile.freshRows = 0;
        tile.freshWest = 0;
        tile.freshEast = 0;
        Neighborhood neighbors = domain.neighbors;
        for (int step = 0; step < neighbors.size(); step++) {
            int dx = neighbors.dx(step);
            int dy = neighbors.dy(step);
            long leaving = lastToward(dy);
            long atSide = dx > 0 ? east : dx < 0 ? west : 0;
            if (neighbors.dz(step) != 0) offer(tile, rows & ~leaving, step, 0, 0);
            if ((rows & leaving) != 0) offer(tile, rows & leaving, step, 0, dy);
            if ((atSide & ~leaving) != 0) offer(tile, atSide & ~leaving, step, dx, 0);
            if ((atSide & leaving) != 0) offer(tile, atSide & leaving, step, dx, dy);
        }
    }

    /** The row or column from which a move in this direction leaves the tile. */
    private static long lastToward(int direction) {
        return direction > 0 ? 1L << 63 : direction < 0 ? 1L : 0;
    }

    /** Takes one step from some rows of a tile, into the tile so many across and down from it. */
    private void offer(Tile from, long rows, int step, int across, int down) {
        Neighborhood neighbors = domain.neighbors;
        int z = from.z + neighbors.dz(step);
        if (rows == 0 || !grid.hasTile(from.x + across, from.y + down, z)) return;
        Tile to = store.get(from.x + across, from.y + down, z);
        if (to.reached == Tiles.FULL) return;
        long[][] gates = store.gatesOf(to);
        long[] gate = Tile.gate(gates, step);
        int dx = neighbors.dx(step);
        int dy = neighbors.dy(step);
        // A rotation moves every column by dx; the one that wraps round is the one that lands in the next tile.
        long landing = across == 0 ? ~lastToward(-dx) : lastToward(-dx);
        for (long rest = gate == Tiles.EMPTY ? 0 : rows; rest != 0 && to.reached != Tiles.FULL; rest &= rest - 1) {
            int row = Long.numberOfTrailingZeros(rest);
            int target = (row + dy) & 63;
            long gain = Long.rotateLeft(from.reached[row], dx) & landing & gate[target] & ~to.reached[target];
            if (gain != 0) enter(to, gates, target, gain);
        }
    }

    private void enter(Tile tile, long[][] gates, int row, long pixels) {
        if (tile.reached == Tiles.EMPTY) store.countEntry();
        if (tile.freshRows == 0) {
            peakPending = Math.max(peakPending, ++pending);
            (tile.z == plane ? inPlane : waiting.computeIfAbsent(tile.z, z -> new ArrayDeque<>())).add(tile);
        }
        tile.enter(gates, row, pixels);
    }
}
