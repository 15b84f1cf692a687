package regionfill.region;

import java.util.ArrayList;
import java.util.List;

/** A disc or ball of offsets, as one range of x offsets in each row. Every range includes 0. */
public final class Ball {
    /** Each is {dy, dz, lowest dx, highest dx}. */
    final List<int[]> rows = new ArrayList<>();

    final int reach;
    final int reachInZ;

    private Ball(int reach, boolean throughZ) {
        this.reach = reach;
        reachInZ = throughZ ? reach : 0;
    }

    private Ball(double radius, double centre, boolean throughZ) {
        this((int) (radius + Math.abs(centre)), throughZ);
        for (int dz = -reachInZ; dz <= reachInZ; dz++) {
            for (int dy = -reach; dy <= reach; dy++) {
                double offZ = throughZ ? dz - centre : 0;
                double room = radius * radius - (dy - centre) * (dy - centre) - offZ * offZ;
                if (room < centre * centre) continue;
                double half = Math.sqrt(room);
                rows.add(new int[] {dy, dz, (int) Math.ceil(centre - half), (int) Math.floor(centre + half)});
            }
        }
    }

    /** The offsets no longer than the radius. */
    public static Ball ofRadius(double radius, boolean throughZ) {
        return new Ball(radius, 0, throughZ);
    }

    /** A ball so many pixels across. An even one is centred on the pixel's lower right corner. */
    public static Ball ofDiameter(int diameter, boolean throughZ) {
        return new Ball(diameter / 2.0, diameter % 2 == 0 ? 0.5 : 0, throughZ);
    }

    /** The pixels that share the pixel's upper left corner. */
    public static Ball upperLeftBlock(boolean throughZ) {
        return new Ball(1, -0.5, throughZ);
    }

    /** The offsets of at most {@code reach} along each axis. */
    public static Ball cube(int reach, boolean throughZ) {
        Ball cube = new Ball(reach, throughZ);
        for (int dz = -cube.reachInZ; dz <= cube.reachInZ; dz++) {
            for (int dy = -reach; dy <= reach; dy++) cube.rows.add(new int[] {dy, dz, -reach, reach});
        }
        return cube;
    }

    /** A pixel and its neighbours. */
    public static Ball of(Neighborhood neighbors) {
        return ofRadius(neighbors.diagonal ? 1.9 : 1, neighbors.throughZ);
    }
}
