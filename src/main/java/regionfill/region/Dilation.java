package regionfill.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** The pixels from which some offset of a ball lands in a source. Grow, shrink and gap closing are all made of it. */
public final class Dilation implements TileSource {
    private static final int FAR = 1 << 20;

    private final Domain domain;
    private final Grid grid;
    private final TileSource source;
    private final Ball ball;

    public Dilation(Domain domain, TileSource source, Ball ball) {
        this.domain = domain;
        this.grid = domain.grid;
        this.source = source;
        this.ball = ball;
    }

    /** A mask with all that lies within the ball of it. */
    public static BitMask grow(Domain domain, BitMask mask, Ball ball) {
        Grid grid = domain.grid;
        Dilation dilation = new Dilation(domain, mask, ball);
        int tiles = (ball.reach + 63) >> 6;
        Set<Long> near = new HashSet<>();
        mask.forEachTile((x, y, z, rows) -> near.add(grid.tile(x, y, z)));
        widen(grid, near, tiles, 1, 0, 0);
        widen(grid, near, tiles, 0, 1, 0);
        widen(grid, near, ball.reachInZ, 0, 0, 1);
        MaskBuilder grown = new MaskBuilder(grid);
        long done = 0;
        for (long key : near) {
            domain.report(done++, near.size());
            int x = grid.tileX(key);
            int y = grid.tileY(key);
            int z = grid.tileZ(key);
            grown.addTile(x, y, z, dilation.tile(x, y, z));
        }
        return grown.build();
    }

    /** A mask without all that lies within the ball of the rest of the image. */
    public static BitMask shrink(Domain domain, BitMask mask, Ball ball) {
        TileSource rest = domain.grid.bounds().minus(mask).cached(domain.grid);
        return mask.minus(new Dilation(domain, rest, ball));
    }

    private static void widen(Grid grid, Set<Long> keys, int reach, int dx, int dy, int dz) {
        for (long key : new ArrayList<>(keys)) {
            for (int i = -reach; i <= reach; i++) {
                int x = grid.tileX(key) + i * dx;
                int y = grid.tileY(key) + i * dy;
                int z = grid.tileZ(key) + i * dz;
                if (grid.hasTile(x, y, z)) keys.add(grid.tile(x, y, z));
            }
        }
    }

    @Override
    public long[] tile(int tileX, int tileY, int z) {
        domain.stopIfCanceled();
        if (source.tile(tileX, tileY, z) == Tiles.FULL) return Tiles.FULL;
        long[] rows = new long[Tiles.SIZE];
        Column column = null;
        for (int[] offsets : ball.rows) {
            if (column == null || column.z != z + offsets[1]) column = new Column(tileX, tileY, z + offsets[1]);
            if (column.empty) continue;
            for (int y = 0; y < Tiles.SIZE; y++) {
                if (rows[y] != -1) rows[y] |= column.reached(y + offsets[0] + ball.reach, -offsets[2], offsets[3]);
            }
        }
        return Tiles.and(Tiles.shared(rows), grid.bounds().tile(tileX, tileY, z));
    }

    /** The source in one plane, above and below a tile. Beside the tile, only a row's nearest pixels matter. */
    private final class Column {
        final int z;
        final long[] words = new long[Tiles.SIZE + 2 * ball.reach];
        final int[] toLeft = new int[words.length];
        final int[] toRight = new int[words.length];
        boolean empty = true;

        Column(int tileX, int tileY, int z) {
            this.z = z;
            Arrays.fill(toLeft, FAR);
            Arrays.fill(toRight, FAR);
            int tiles = (ball.reach + 63) >> 6;
            for (int down = -tiles; down <= tiles; down++) {
                for (int across = -tiles; across <= tiles; across++) {
                    if (!grid.hasTile(tileX + across, tileY + down, z)) continue;
                    long[] tile = source.tile(tileX + across, tileY + down, z);
                    if (tile != Tiles.EMPTY) note(tile, across, (down << 6) + ball.reach);
                }
            }
        }

        private void note(long[] tile, int across, int firstRow) {
            int between = (Math.abs(across) - 1) << 6;
            for (int row = Math.max(0, firstRow); row < Math.min(words.length, firstRow + 64); row++) {
                long word = tile[row - firstRow];
                if (word == 0) continue;
                empty = false;
                if (across == 0) {
                    words[row] = word;
                } else if (across < 0) {
                    toLeft[row] = Math.min(toLeft[row], between + Long.numberOfLeadingZeros(word) + 1);
                } else {
                    toRight[row] = Math.min(toRight[row], between + Long.numberOfTrailingZeros(word) + 1);
                }
            }
        }

        /** The columns that have a source pixel of this row at most so far to their left or right. */
        long reached(int row, int left, int right) {
            long seenLeft = words[row];
            long seenRight = seenLeft;
            if (seenLeft != 0) {
                // Each shift doubles the length that a bit is smeared over.
                for (int done = 0; done < Math.min(left, 63); done += done + 1) {
                    seenLeft |= seenLeft << Math.min(done + 1, left - done);
                }
                for (int done = 0; done < Math.min(right, 63); done += done + 1) {
                    seenRight |= seenRight >>> Math.min(done + 1, right - done);
                }
            }
            return seenLeft | seenRight | Tiles.bits(0, left - toLeft[row]) | Tiles.bits(63 - right + toRight[row], 63);
        }
    }

    /** The radius of the largest disc that fits into a mask, to within a fifth, and up to a limit. */
    public static double thickness(Domain plane, BitMask mask, double limit) {
        double radius = limit;
        while (radius > 1 && shrink(plane, mask, Ball.ofRadius(radius, false)).isEmpty()) radius /= 1.2;
        return radius;
    }
}
