package regionfill.region;

/** Tiles of a mask that lie side by side: the unit in which it is painted, so that memory is written in long rows. */
public final class Strip {
    public static final int MOST_TILES = 64;
    public static final int MOST_PIXELS = MOST_TILES * Tiles.SIZE;

    public final int x;
    public final int y;
    public final int z;
    public final long[][] tiles;

    public Strip(int x, int y, int z, long[][] tiles) {
        this.x = x;
        this.y = y;
        this.z = z;
        this.tiles = tiles;
    }

    public int size() {
        int size = 0;
        for (long[] tile : tiles) size += Tiles.size(tile);
        return size;
    }

    /** Visits the runs row by row, from the left. */
    public void forEachRun(RunVisitor visitor) {
        for (int row = 0; row < Tiles.SIZE; row++) {
            int start = 0;
            long inside = 0;
            for (int i = 0; i < tiles.length; i++) {
                long word = tiles[i][row];
                // A run starts or ends wherever a bit differs from the one before it.
                for (long edges = word ^ (word << 1 | inside); edges != 0; edges &= edges - 1) {
                    int at = (i << 6) + Long.numberOfTrailingZeros(edges);
                    if (inside != 0) visitor.visit(x + start, y + row, z, at - start);
                    start = at;
                    inside ^= 1;
                }
            }
            if (inside != 0) visitor.visit(x + start, y + row, z, (tiles.length << 6) - start);
        }
    }

    /** Visits runs joined across gaps of less than a word or two: far fewer, but with pixels outside the mask. */
    public void forEachStretch(RunVisitor visitor) {
        for (int row = 0; row < Tiles.SIZE; row++) {
            int i = 0;
            while (i < tiles.length) {
                if (tiles[i][row] == 0) {
                    i++;
                    continue;
                }
                int start = (i << 6) + Long.numberOfTrailingZeros(tiles[i][row]);
                while (i < tiles.length && tiles[i][row] != 0) i++;
                int end = (i << 6) - Long.numberOfLeadingZeros(tiles[i - 1][row]);
                visitor.visit(x + start, y + row, z, end - start);
            }
        }
    }
}
