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
 * did on two: a {@link Sweeper} settles one tile, whose fresh pixels are then offered to the tiles around it.
 */
public final class Spreader {
    private static final int TILES_BETWEEN_REPORTS = 1024;

    private final Domain domain;
    private final Grid grid;
    private final TileStore store;
    private final PlaneSteps planeSteps;
    private final Sweeper sweeper;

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
        sweeper = new Sweeper(planeSteps);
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
        if (tile.reached == Tiles.FULL) {
            sweeper.fillAll();
        } else {
            long[][] gates = store.gatesOf(tile);
            sweeper.settle(tile.reached, gates, tile.inlets(gates, planeSteps));
            tile.reached = Tiles.shared(tile.reached);
        }
        pending--;
        tile.waiting = false;
        offerAround(tile);
        return true;
    }

    private void offerAround(Tile tile) {
        long rows = sweeper.freshRows;
        long west = sweeper.freshWest;
        long east = sweeper.freshEast;
        if (west != 0) offerSideways(tile, west, -1);
        if (east != 0) offerSideways(tile, east, 1);
        if ((rows & 1) != 0) offerOnward(tile, -1);
        if (rows < 0) offerOnward(tile, 1);
        if (planeSteps.others.length > 0) offerOthers(tile, rows, west, east);
    }

    private void offerSideways(Tile from, long rows, int dx) {
        if (!grid.hasTile(from.x + dx, from.y, from.z)) return;
        Tile to = store.get(from.x + dx, from.y, from.z);
        if (to.reached == Tiles.FULL) return;
        long[][] gates = store.gatesOf(to);
        if (Tile.isClear(gates) || to.inlets(gates, planeSteps).admit(dx, rows)) enlist(to, gates);
    }

    private void offerOnward(Tile from, int dy) {
        if (!grid.hasTile(from.x, from.y + dy, from.z)) return;
        Tile to = store.get(from.x, from.y + dy, from.z);
        if (to.reached == Tiles.FULL) return;
        long[][] gates = store.gatesOf(to);
        int row = dy > 0 ? 0 : 63;
        long gain = from.reached[63 - row] & Tile.gate(gates, planeSteps.vertical(dy, 0))[row] & ~to.reached[row];
        if (gain != 0) enter(to, gates, row, gain);
    }

    /** The diagonal steps, and those through z. */
    private void offerOthers(Tile tile, long rows, long west, long east) {
        Neighborhood neighbors = domain.neighbors;
        for (int step : planeSteps.others) {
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
        enlist(tile, gates);
        if (tile.reached == Tiles.FULL) return;
        tile.reached[row] |= pixels;
        tile.inlets(gates, planeSteps).entered |= 1L << row;
    }

    /** Puts a tile on the work list if it is not there, with room for its pixels. */
    private void enlist(Tile tile, long[][] gates) {
        if (tile.waiting) return;
        if (tile.reached == Tiles.EMPTY) {
            store.countEntry();
            tile.reached = Tile.isClear(gates) ? Tiles.FULL : new long[Tiles.SIZE];
        }
        tile.waiting = true;
        peakPending = Math.max(peakPending, ++pending);
        (tile.z == plane ? inPlane : waiting.computeIfAbsent(tile.z, z -> new ArrayDeque<>())).add(tile);
    }
}
