package regionfill.spread;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.TileSource;
import regionfill.region.Voxel;

/**
 * A flood that does not pass through narrow openings. It floods the centres of the balls that are too wide for them,
 * and then gives each remaining pixel to the nearest such core, by distance round the walls. So corners and margins
 * come back whole, and the border with the next room falls in the middle of the opening.
 */
public final class GapCloser {
    private final Domain domain;
    private final Grid grid;
    private final TileSource open;
    private final TileSource walls;
    private final Ball oneStep;
    private final Map<Integer, TileSource> fitting = new HashMap<>();

    public GapCloser(Domain domain, TileSource passable) {
        // A diagonal squeeze between two wall pixels is the narrowest opening of all.
        this.domain = domain.withDiagonals(false);
        grid = domain.grid;
        open = domain.allowed.and(passable).cached(grid);
        walls = grid.bounds().minus(open).cached(grid);
        oneStep = Ball.of(this.domain.neighbors);
    }

    /** The room that holds the seed, with openings up to {@code gap} pixels wide taken as closed. */
    public BitMask room(long seed, int gap) {
        BitMask start = BitMask.of(grid, seed);
        int diameter = 1;
        // Walk out of a corner to where ever wider balls fit. In a room narrower than the gap, the widest has to do.
        while (diameter <= gap) {
            BitMask wider = nearest(start, fits(Math.max(1, diameter - 1)), fits(diameter + 1));
            if (wider.isEmpty()) break;
            start = wider;
            diameter++;
        }
        BitMask room = roomOf(Spreader.flood(domain, fits(diameter), start), diameter);
        // A smaller ball sees narrower rooms next door, and corners that lie beside an opening.
        GapCloser closer = this;
        for (int smaller = diameter * 2 / 3; smaller > 1; smaller = smaller * 2 / 3) {
            BitMask core = closer.coreNear(room, start, smaller, diameter);
            if (core == null) {
                closer = new GapCloser(domain, room);
                core = Spreader.flood(domain, closer.fits(smaller), start);
            }
            room = closer.roomOf(core, smaller);
        }
        // A seed in the opening itself can fall to the other side, but a click always fills what it hit.
        return room.or(BitMask.of(grid, seed));
    }

    /** The core of a smaller ball, or null if it gets further from the room than a corner can be: it has leaked. */
    private @Nullable BitMask coreNear(BitMask room, BitMask start, int diameter, int margin) {
        BitMask near = Dilation.grow(domain, room, Ball.ofRadius(margin / 2.0, domain.neighbors.throughZ));
        BitMask core = Spreader.flood(domain, step(near).and(fits(diameter)), start);
        return core.minus(near).isEmpty() ? core : null;
    }

    private BitMask roomOf(BitMask core, int diameter) {
        BitMask room = diameter == 1 ? core : null;
        for (int depth = diameter + 2; room == null; depth *= 2) room = contest(core, diameter, depth);
        return room;
    }

    /** Where a ball fits. The image's sides count as walls, so that an opening between a wall and a side closes too. */
    private TileSource fits(int diameter) {
        if (diameter == 1) return open;
        return fitting.computeIfAbsent(diameter, d -> {
            int[] across = diameters(d);
            Box clear = new Box(
                    (across[0] - 1) / 2,
                    (across[1] - 1) / 2,
                    0,
                    grid.width - 1 - across[0] / 2,
                    grid.height - 1 - across[1] / 2,
                    grid.depth - 1);
            Ball ball = Ball.ofDiameters(across, domain.neighbors.throughZ);

            return clear.and(open).minus(new Dilation(domain, walls, ball)).cached(grid);
        });
    }

    /** Along each axis, the pixels of a ball that is just too wide for an opening one step narrower. */
    private int[] diameters(int diameter) {
        Voxel voxel = domain.voxel;
        return DoubleStream.of(voxel.x, voxel.y, voxel.z)
                .mapToInt(step -> Voxel.fitting(diameter - 1, step) + 1)
                .toArray();
    }

    /** One of the target's pixels that are fewest steps from the start, or nothing. */
    private BitMask nearest(BitMask start, TileSource through, TileSource target) {
        BitMask behind = BitMask.of(grid);
        for (BitMask front = start; !front.isEmpty(); ) {
            BitMask hits = front.and(target);
            if (!hits.isEmpty()) {
                long[] first = {Long.MAX_VALUE};
                hits.forEachPixel(pixel -> first[0] = Math.min(first[0], pixel));
                return BitMask.of(grid, first[0]);
            }
            BitMask next = step(front).and(through).minus(front).minus(behind);
            behind = front;
            front = next;
        }
        return BitMask.of(grid);
    }

    /** The pixels nearer to our core than to any other, or null if they reach further than {@code depth} steps. */
    private @Nullable BitMask contest(BitMask core, int diameter, int depth) {
        BitMask front = centred(core, diameter);
        BitMask own = front;
        // A core that can win a pixel within the depth lies within twice the depth.
        BitMask zone = front;
        BitMask rim = front;
        for (int i = 0; i < 2 * depth && !rim.isEmpty(); i++) {
            rim = step(rim).minus(zone);
            zone = zone.or(rim);
        }
        BitMask rivalFront =
                centred(rivals(core, diameter, zone, rim), diameter).minus(own);
        BitMask taken = own.or(rivalFront);
        for (int i = 0; i < depth; i++) {
            front = step(front).minus(taken);
            if (front.isEmpty()) return own;
            own = own.or(front);
            rivalFront = step(rivalFront).minus(taken).minus(front);
            taken = taken.or(front).or(rivalFront);
        }
        return null;
    }

    /**
     * The other cores in the zone. The steps of a slanting wall break the tip of a core into islands. Those are no
     * rooms, and would take our corners: a ball one pixel smaller reaches them, and one a pixel larger does not fit.
     */
    private BitMask rivals(BitMask core, int diameter, BitMask zone, BitMask rim) {
        BitMask others = zone.and(fits(diameter)).minus(core);
        if (others.isEmpty()) return others;
        BitMask almostJoined = Spreader.flood(domain, zone.and(fits(diameter - 1)), core);
        BitMask roomy =
                Spreader.flood(domain, others, others.and(fits(diameter + 1)).or(others.and(rim)));
        return others.minus(almostJoined).or(roomy);
    }

    /** An even ball has four pixels at its centre, and marking all of them keeps the contest symmetric. */
    private BitMask centred(BitMask core, int diameter) {
        int[] across = diameters(diameter);
        return Arrays.stream(across).allMatch(pixels -> pixels % 2 == 1)
                ? core
                : Dilation.grow(domain, core, Ball.centreOf(across, domain.neighbors.throughZ));
    }

    private BitMask step(BitMask front) {
        return Dilation.grow(domain, front, oneStep).and(open);
    }
}
