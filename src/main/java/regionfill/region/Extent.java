package regionfill.region;

/** Adds up the pixels of a mask's tiles, and the box round them. */
final class Extent implements TileMap.Visitor<long[]> {
    long size;
    private int minX = Integer.MAX_VALUE;
    private int minY = Integer.MAX_VALUE;
    private int minZ = Integer.MAX_VALUE;
    private int maxX = -1;
    private int maxY = -1;
    private int maxZ = -1;

    @Override
    public void visit(int tileX, int tileY, int z, long[] rows) {
        size += Tiles.size(rows);
        minZ = Math.min(minZ, z);
        maxZ = Math.max(maxZ, z);
        int left = tileX << 6;
        int top = tileY << 6;
        if (left < minX || left + 63 > maxX || top < minY || top + 63 > maxY) widen(left, top, rows);
    }

    private void widen(int left, int top, long[] rows) {
        long columns = 0;
        long usedRows = 0;
        for (int y = 0; y < Tiles.SIZE; y++) {
            columns |= rows[y];
            if (rows[y] != 0) usedRows |= 1L << y;
        }
        minX = Math.min(minX, left + Long.numberOfTrailingZeros(columns));
        maxX = Math.max(maxX, left + 63 - Long.numberOfLeadingZeros(columns));
        minY = Math.min(minY, top + Long.numberOfTrailingZeros(usedRows));
        maxY = Math.max(maxY, top + 63 - Long.numberOfLeadingZeros(usedRows));
    }

    Box box() {
        return size == 0 ? Box.EMPTY : new Box(minX, minY, minZ, maxX, maxY, maxZ);
    }
}
