package regionfill.spread.hill;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import regionfill.control.FillException;
import regionfill.pixels.Field;
import regionfill.pixels.Smoothed;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;
import regionfill.region.Tiles;

/**
 * The part of a terrain that a walk has come near, in dense pages of one tile each. A cell is a pixel's page and its place
 * there, in one int. Walls, and all below the floor, read as NaN. For one thread.
 */
final class Relief {
    static final int OUTSIDE = -1;
    static final int PAGE_BITS = 12;

    private static final int AREA = 1 << PAGE_BITS;
    private static final int MOST_PAGES = Integer.MAX_VALUE >> PAGE_BITS;
    private static final int AROUND = 27;

    /** How many neighbours a cell has. */
    final int steps;

    private final Domain domain;
    private final Grid grid;
    private final Field terrain;
    private final double floor;
    private final int pagesKept;
    final int[] dx;
    private final int[] dy;
    private final int[] dz;
    private final Map<Long, Integer> numbers = new HashMap<>();
    private final Deque<Page> holding = new ArrayDeque<>();
    private Page[] pages = new Page[4];
    private long done;

    private static final class Page {
        final int tileX;
        final int tileY;
        final int z;
        final long[] allowed;

        /** The pages round it, each as its number plus 2, or 0 if that is not yet known. */
        final int[] links = new int[AROUND];

        /** A small walk needs few of the rows. */
        long rowsRead;

        double[] heights = {};

        Page(int tileX, int tileY, int z, long[] allowed) {
            this.tileX = tileX;
            this.tileY = tileY;
            this.z = z;
            this.allowed = allowed;
        }
    }

    /** The heights of further pages than are kept take the place of the oldest, which are read again if needed. */
    Relief(Domain domain, Field terrain, double floor, int pagesKept) {
        this.floor = floor;
        this.domain = domain;
        this.terrain = terrain;
        this.pagesKept = pagesKept;
        grid = domain.grid;
        steps = domain.neighbors.size();
        dx = new int[steps];
        dy = new int[steps];
        dz = new int[steps];
        for (int step = 0; step < steps; step++) {
            dx[step] = domain.neighbors.dx(step);
            dy[step] = domain.neighbors.dy(step);
            dz[step] = domain.neighbors.dz(step);
        }
    }

    int cell(long pixel) {
        int x = grid.x(pixel);
        int y = grid.y(pixel);
        return number(x >> 6, y >> 6, grid.z(pixel)) << PAGE_BITS | (y & 63) << 6 | (x & 63);
    }

    long pixel(int cell) {
        Page page = pages[cell >> PAGE_BITS];
        return grid.pixel(page.tileX << 6 | (cell & 63), page.tileY << 6 | (cell >> 6 & 63), page.z);
    }

    /** It may be {@link #OUTSIDE}. */
    int neighbor(int cell, int step) {
        int x = (cell & 63) + dx[step];
        int y = (cell >> 6 & 63) + dy[step];
        int number = ((x | y) >> 6 | dz[step]) == 0
                ? cell >> PAGE_BITS
                : beside(pages[cell >> PAGE_BITS], x >> 6, y >> 6, dz[step]);
        return number == OUTSIDE ? OUTSIDE : number << PAGE_BITS | (y & 63) << 6 | (x & 63);
    }

    private int beside(Page page, int right, int down, int deeper) {
        int link = AROUND / 2 + right + 3 * down + 9 * deeper;
        if (page.links[link] == 0) {
            page.links[link] = number(page.tileX + right, page.tileY + down, page.z + deeper) + 2;
        }
        return page.links[link] - 2;
    }

    double height(int cell) {
        Page page = pages[cell >> PAGE_BITS];
        if ((page.allowed[cell >> 6 & 63] >>> cell & 1) == 0) return Double.NaN;
        if ((page.rowsRead >>> (cell >> 6) & 1) == 0) read(page, cell >> 6 & 63);
        double height = page.heights[cell & (AREA - 1)];
        return height < floor ? Double.NaN : height;
    }

    private void read(Page page, int row) {
        if (page.rowsRead == 0) makeRoom(page);
        if (terrain instanceof Smoothed) {
            page.heights = ((Smoothed) terrain).tile(page.tileX, page.tileY, page.z);
            page.rowsRead = -1;
            return;
        }
        if (page.rowsRead == 0) page.heights = new double[AREA];
        int left = page.tileX << 6;
        terrain.read(
                left, page.tileY << 6 | row, page.z, Math.min(Tiles.SIZE, grid.width - left), page.heights, row << 6);
        page.rowsRead |= 1L << row;
    }

    private void makeRoom(Page page) {
        if (holding.size() >= pagesKept) {
            Page oldest = holding.remove();
            oldest.rowsRead = 0;
            oldest.heights = new double[0];
        }
        holding.add(page);
    }

    private int number(int tileX, int tileY, int z) {
        if (!grid.hasTile(tileX, tileY, z)) return OUTSIDE;
        Integer known = numbers.putIfAbsent(grid.tile(tileX, tileY, z), numbers.size());
        if (known != null) return known;
        int number = numbers.size() - 1;
        if (number == MOST_PAGES) throw new FillException("The hill is too large for slack, climb or valleys.");
        if (number == pages.length) pages = Arrays.copyOf(pages, 2 * number);
        pages[number] = new Page(
                tileX,
                tileY,
                z,
                Tiles.and(domain.allowed.tile(tileX, tileY, z), grid.bounds().tile(tileX, tileY, z)));
        return number;
    }

    BitMask mask(Cells cells) {
        MaskBuilder mask = new MaskBuilder(grid);
        for (int number = 0; number < numbers.size(); number++) {
            mask.addTile(pages[number].tileX, pages[number].tileY, pages[number].z, cells.rowsOf(number));
        }
        return mask.build();
    }

    /** Takes a walk's next cell, and now and then reports on it. */
    int next(HeightQueue queue) {
        if (++done % 4096 == 0) domain.report(done, (long) grid.width * grid.height * domain.reachablePlanes());
        return queue.remove();
    }

    void stopIfCanceled() {
        domain.stopIfCanceled();
    }
}
