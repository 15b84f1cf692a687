package regionfill.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.LongConsumer;

/** A sparse set of pixels that never changes once it is built. Only tiles that hold a pixel are stored. */
public final class BitMask implements TileSource {
    public final Grid grid;
    private final Map<Long, long[]> tiles;

    BitMask(Grid grid, Map<Long, long[]> tiles) {
        this.grid = grid;
        this.tiles = tiles;
    }

    public static BitMask of(Grid grid, long... pixels) {
        MaskBuilder builder = new MaskBuilder(grid);
        for (long pixel : pixels) builder.add(pixel);
        return builder.build();
    }

    public static BitMask union(Grid grid, Iterable<BitMask> masks) {
        MaskUnion union = new MaskUnion(grid);
        masks.forEach(union::add);
        return union.mask();
    }

    /** The pixels of a source that lie in a box. */
    public static BitMask of(Grid grid, TileSource source, Box box) {
        MaskBuilder builder = new MaskBuilder(grid);
        TileSource clipped = box.and(source);
        for (int z = box.minZ; z <= box.maxZ; z++) {
            for (int y = box.minY >> 6; y <= box.maxY >> 6; y++) {
                for (int x = box.minX >> 6; x <= box.maxX >> 6; x++) builder.addTile(x, y, z, clipped.tile(x, y, z));
            }
        }
        return builder.build();
    }

    @Override
    public long[] tile(int tileX, int tileY, int z) {
        return tiles.getOrDefault(grid.tile(tileX, tileY, z), Tiles.EMPTY);
    }

    public boolean contains(long pixel) {
        return pixel >= 0 && contains(grid.x(pixel), grid.y(pixel), grid.z(pixel));
    }

    public boolean isEmpty() {
        return tiles.isEmpty();
    }

    public int tileCount() {
        return tiles.size();
    }

    public long size() {
        long size = 0;
        for (long[] tile : tiles.values()) {
            if (tile == Tiles.FULL) {
                size += Tiles.SIZE * Tiles.SIZE;
            } else {
                for (long row : tile) size += Long.bitCount(row);
            }
        }
        return size;
    }

    public Box bounds() {
        int[] min = {Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE};
        int[] max = {-1, -1, -1};
        forEachTile((tileX, tileY, z, rows) -> {
            int left = tileX << 6;
            int top = tileY << 6;
            min[2] = Math.min(min[2], z);
            max[2] = Math.max(max[2], z);
            if (left >= min[0] && left + 63 <= max[0] && top >= min[1] && top + 63 <= max[1]) return;
            long columns = 0;
            long usedRows = 0;
            for (int y = 0; y < Tiles.SIZE; y++) {
                columns |= rows[y];
                if (rows[y] != 0) usedRows |= 1L << y;
            }
            min[0] = Math.min(min[0], left + Long.numberOfTrailingZeros(columns));
            max[0] = Math.max(max[0], left + 63 - Long.numberOfLeadingZeros(columns));
            min[1] = Math.min(min[1], top + Long.numberOfTrailingZeros(usedRows));
            max[1] = Math.max(max[1], top + 63 - Long.numberOfLeadingZeros(usedRows));
        });
        return isEmpty() ? Box.EMPTY : new Box(min[0], min[1], min[2], max[0], max[1], max[2]);
    }

    @Override
    public BitMask and(TileSource other) {
        return combine(other, Tiles::and);
    }

    @Override
    public BitMask minus(TileSource other) {
        return combine(other, Tiles::minus);
    }

    private BitMask combine(TileSource other, BinaryOperator<long[]> operation) {
        MaskBuilder result = new MaskBuilder(grid);
        forEachTile((x, y, z, rows) -> result.addTile(x, y, z, operation.apply(rows, other.tile(x, y, z))));
        return result.build();
    }

    public BitMask or(BitMask other) {
        if (isEmpty()) return other;
        Map<Long, long[]> union = new HashMap<>(tiles);
        other.tiles.forEach((key, tile) -> union.merge(key, tile, Tiles::or));
        return new BitMask(grid, union);
    }

    /** Receives one stored tile. */
    @FunctionalInterface
    public interface TileVisitor {
        void visit(int tileX, int tileY, int z, long[] rows);
    }

    public void forEachTile(TileVisitor visitor) {
        tiles.forEach((key, rows) -> visitor.visit(grid.tileX(key), grid.tileY(key), grid.tileZ(key), rows));
    }

    /** The stored tiles, joined into strips, plane by plane from the top. */
    public List<Strip> strips() {
        long[] keys = new long[tiles.size()];
        int count = 0;
        for (long key : tiles.keySet()) keys[count++] = key;
        Arrays.sort(keys);
        List<Strip> strips = new ArrayList<>();
        for (int start = 0, end; start < count; start = end) {
            long first = keys[start];
            int room = Math.min(Strip.MOST_TILES, grid.tilesAcross - grid.tileX(first));
            end = start + 1;
            while (end < count && end - start < room && keys[end] == keys[end - 1] + 1) end++;
            long[][] row = new long[end - start][];
            for (int i = start; i < end; i++) row[i - start] = tiles.getOrDefault(keys[i], Tiles.EMPTY);
            strips.add(new Strip(grid.tileX(first) << 6, grid.tileY(first) << 6, grid.tileZ(first), row));
        }
        return strips;
    }

    /** The part in each plane that has one, by z. */
    public SortedMap<Integer, BitMask> planes() {
        SortedMap<Integer, BitMask> planes = new TreeMap<>();
        tiles.forEach((key, rows) -> planes.computeIfAbsent(grid.tileZ(key), z -> new BitMask(grid, new HashMap<>()))
                .tiles
                .put(key, rows));
        return planes;
    }

    public void forEachRun(RunVisitor visitor) {
        for (Strip strip : strips()) strip.forEachRun(visitor);
    }

    public void forEachPixel(LongConsumer visitor) {
        forEachRun((x, y, z, length) -> {
            for (int i = 0; i < length; i++) visitor.accept(grid.pixel(x + i, y, z));
        });
    }
}
