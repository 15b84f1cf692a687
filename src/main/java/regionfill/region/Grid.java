package regionfill.region;

import regionfill.control.FillException;

/** The size of an image, from (0, 0, 0), and the packing of its pixel and tile positions into one {@code long}. */
public final class Grid {
    private static final long LONGEST_SIDE = 1 << 30;

    public final int width;
    public final int height;
    public final int depth;
    public final int tilesAcross;
    public final int tilesDown;
    private final int xBits;
    private final int yBits;

    public Grid(long width, long height, long depth) {
        if (Math.min(width, Math.min(height, depth)) < 1) throw new FillException("The image has no pixels.");
        if (Math.max(width, Math.max(height, depth)) > LONGEST_SIDE
                || bitsFor(width) + bitsFor(height) + bitsFor(depth) > 62) {
            throw new FillException("An image of " + width + " x " + height + " x " + depth + " is too large.");
        }
        this.width = (int) width;
        this.height = (int) height;
        this.depth = (int) depth;
        tilesAcross = (this.width + 63) >> 6;
        tilesDown = (this.height + 63) >> 6;
        xBits = bitsFor(width);
        yBits = bitsFor(height);
    }

    private static int bitsFor(long side) {
        return Long.SIZE - Long.numberOfLeadingZeros(side - 1);
    }

    public boolean contains(long x, long y, long z) {
        return x >= 0 && x < width && y >= 0 && y < height && z >= 0 && z < depth;
    }

    public boolean hasTile(int tileX, int tileY, int z) {
        return tileX >= 0 && tileX < tilesAcross && tileY >= 0 && tileY < tilesDown && z >= 0 && z < depth;
    }

    /** A pixel's position as one number. These numbers sort in reading order. */
    public long pixel(int x, int y, int z) {
        return x | (long) y << xBits | (long) z << (xBits + yBits);
    }

    public int x(long pixel) {
        return (int) (pixel & ((1L << xBits) - 1));
    }

    public int y(long pixel) {
        return (int) (pixel >> xBits & ((1L << yBits) - 1));
    }

    public int z(long pixel) {
        return (int) (pixel >> (xBits + yBits));
    }

    /** The pixel at an offset from another, or -1 outside the image. */
    public long offset(long pixel, int dx, int dy, int dz) {
        int x = x(pixel) + dx;
        int y = y(pixel) + dy;
        int z = z(pixel) + dz;
        return contains(x, y, z) ? pixel(x, y, z) : -1;
    }

    /** The pixel whose centre is nearest to a place, or -1 outside the image. */
    public long nearest(double x, double y, int z) {
        long column = Math.round(x);
        long row = Math.round(y);
        return contains(column, row, z) ? pixel((int) column, (int) row, z) : -1;
    }

    public double distance(long from, long to) {
        double dx = x(from) - x(to);
        double dy = y(from) - y(to);
        double dz = z(from) - z(to);
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    /** Tiles are numbered in reading order, with no gaps, which spreads them evenly in a hash table. */
    public long tile(int tileX, int tileY, int z) {
        return ((long) z * tilesDown + tileY) * tilesAcross + tileX;
    }

    public int tileX(long tile) {
        return (int) (tile % tilesAcross);
    }

    public int tileY(long tile) {
        return (int) (tile / tilesAcross % tilesDown);
    }

    public int tileZ(long tile) {
        return (int) (tile / tilesAcross / tilesDown);
    }

    /** The part of a pixel's plane within a distance of it along each axis. */
    public Box around(long pixel, int distance) {
        return new Box(x(pixel), y(pixel), z(pixel), x(pixel), y(pixel), z(pixel))
                .expand(distance, 0)
                .intersect(bounds());
    }

    public Box bounds() {
        return new Box(0, 0, 0, width - 1, height - 1, depth - 1);
    }
}
