package regionfill.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A sparse set of pixels that never changes once it is built. Only tiles that hold a pixel are stored. */
public final class BitMask implements TileSource {
    public final Grid grid;
    private final TileMap<long[]> tiles;

    /** Worked out when they are first asked for. Threads that race for that find the same. */
    private volatile long size = -1;

    private volatile @Nullable Box bounds;

    BitMask(Grid grid, TileMap<long[]> tiles) {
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
        long[] tile = tiles.get(tileX, tileY, z);
        return tile == null ? Tiles.EMPTY : tile;
    }

    public boolean contains(long pixel) {
        return pixel >= 0 && contains(grid.x(pixel), grid.y(pixel), grid.z(pixel));
    }

    public boolean isEmpty() {
        return tiles.size() == 0;
    }

    public int tileCount() {
        return tiles.size();
    }

    public long size() {
        return size >= 0 ? size : measure().size;
    }

    public Box bounds() {
        Box known = bounds;
        return known != null ? known : measure().box();
    }

    private Extent measure() {
        Extent extent = new Extent();
        tiles.forEach(extent);
        size = extent.size;
        bounds = extent.box();
        return extent;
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
        return union(grid, Arrays.asList(this, other));
    }

    public void forEachTile(TileMap.Visitor<long[]> visitor) {
        tiles.forEach(visitor);
    }

    /** The stored tiles, joined into strips, plane by plane from the top. */
    public List<Strip> strips() {
        List<Strip> strips = new ArrayList<>();
        for (TileMap.Band band : tiles.inOrder()) {
            for (int start = 0; start < band.items.length; start++) {
                int end = start;
                while (end < band.items.length && band.items[end] != null) end++;
                if (end == start) continue;
                strips.add(new Strip(
                        (band.firstX + start) << 6,
                        band.y << 6,
                        band.z,
                        Arrays.copyOfRange(band.items, start, end, long[][].class)));
                start = end;
            }
        }
        return strips;
    }

    /** The part in each plane that has one, by z. */
    public SortedMap<Integer, BitMask> planes() {
        SortedMap<Integer, BitMask> planes = new TreeMap<>();
        tiles.forEach((x, y, z, rows) -> planes.computeIfAbsent(z, any -> new BitMask(grid, new TileMap<>(grid)))
                .tiles
                .put(x, y, z, rows));

        return planes;
    }

    /** The first of its planes that have the most pixels. */
    public BitMask largestPlane() {
        return bounds().depth() <= 1
                ? this
                : Collections.max(planes().values(), Comparator.comparingLong(BitMask::size));
    }

    /** The pixels that both have, over those that either has. */
    public double overlap(BitMask other) {
        double both = (double) shared(other);
        return both == 0 ? 0 : both / ((double) (size() + other.size()) - both);
    }

    public long shared(BitMask other) {
        return bounds().intersect(other.bounds()).isEmpty() ? 0 : and(other).size();
    }

    /** The mean x, y and z. */
    public double[] centroid() {
        double[] mean = new double[3];
        double all = (double) size();
        forEachRun((x, y, z, length) -> {
            mean[0] += length * (x + (length - 1) / 2.0) / all;
            mean[1] += length * (y / all);
            mean[2] += length * (z / all);
        });
        return mean;
    }

    /** The same pixels, so many planes further on. They must stay in the image. */
    public BitMask moved(int planes) {
        MaskBuilder moved = new MaskBuilder(grid);
        forEachTile((x, y, z, rows) -> moved.addTile(x, y, z + planes, rows));
        return moved.build();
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
