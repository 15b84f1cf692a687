package regionfill.region;

import java.util.Arrays;

/** A block of pixels. Both ends are included; it is empty if a maximum is below its minimum. */
public final class Box implements TileSource {
    public static final Box EMPTY = new Box(0, 0, 0, -1, -1, -1);

    public final int minX;
    public final int minY;
    public final int minZ;
    public final int maxX;
    public final int maxY;
    public final int maxZ;

    public Box(int minX, int minY, int minZ, int maxX, int maxY, int maxZ) {
        this.minX = minX;
        this.minY = minY;
        this.minZ = minZ;
        this.maxX = maxX;
        this.maxY = maxY;
        this.maxZ = maxZ;
    }

    public boolean isEmpty() {
        return maxX < minX || maxY < minY || maxZ < minZ;
    }

    public int width() {
        return maxX - minX + 1;
    }

    public int height() {
        return maxY - minY + 1;
    }

    public int depth() {
        return maxZ - minZ + 1;
    }

    /** This box with a margin all round; a negative one shrinks it. */
    public Box expand(int inPlane, int inZ) {
        return new Box(minX - inPlane, minY - inPlane, minZ - inZ, maxX + inPlane, maxY + inPlane, maxZ + inZ);
    }

    /** The same rectangle in one plane. */
    public Box plane(int z) {
        return new Box(minX, minY, z, maxX, maxY, z);
    }

    /** The smallest box that holds both. */
    public Box union(Box other) {
        if (isEmpty() || other.isEmpty()) return isEmpty() ? other : this;
        return new Box(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.min(minZ, other.minZ),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY),
                Math.max(maxZ, other.maxZ));
    }

    public Box intersect(Box other) {
        return new Box(
                Math.max(minX, other.minX),
                Math.max(minY, other.minY),
                Math.max(minZ, other.minZ),
                Math.min(maxX, other.maxX),
                Math.min(maxY, other.maxY),
                Math.min(maxZ, other.maxZ));
    }

    public boolean contains(Box other) {
        return contains(other.minX, other.minY, other.minZ) && contains(other.maxX, other.maxY, other.maxZ);
    }

    @Override
    public boolean contains(int x, int y, int z) {
        return x >= minX && x <= maxX && y >= minY && y <= maxY && z >= minZ && z <= maxZ;
    }

    @Override
    public long[] tile(int tileX, int tileY, int z) {
        long columns = Tiles.bits(minX - (tileX << 6), maxX - (tileX << 6));
        int top = Math.max(0, minY - (tileY << 6));
        int bottom = Math.min(63, maxY - (tileY << 6));
        if (z < minZ || z > maxZ || columns == 0 || bottom < top) return Tiles.EMPTY;
        if (columns == -1 && top == 0 && bottom == 63) return Tiles.FULL;
        long[] rows = new long[Tiles.SIZE];
        Arrays.fill(rows, top, bottom + 1, columns);
        return rows;
    }
}
