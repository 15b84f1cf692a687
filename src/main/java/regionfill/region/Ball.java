package regionfill.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A disc or ball of offsets, as one range of x offsets in each row. Every range includes 0. */
public final class Ball {
    /** Each is {dy, dz, lowest dx, highest dx}. */
    final List<int[]> rows = new ArrayList<>();

    /** Along x or y, and along z. */
    final int reach;

    final int reachInZ;

    private Ball(int reach, int reachInZ) {
        this.reach = reach;
        this.reachInZ = reachInZ;
    }

    /** The offsets that lie within a radius of a centre, with each axis stretched by a step. */
    private static Ball of(double radius, double[] centre, double[] step, boolean throughZ) {
        Ball ball = new Ball(
                (int) (radius + Math.max(centre[0], centre[1])), throughZ ? (int) (radius / step[2] + centre[2]) : 0);
        for (int dz = -ball.reachInZ; dz <= ball.reachInZ; dz++) {
            for (int dy = -ball.reach; dy <= ball.reach; dy++) {
                double offY = (dy - centre[1]) * step[1];
                double offZ = throughZ ? (dz - centre[2]) * step[2] : 0;
                double room = radius * radius - offY * offY - offZ * offZ;
                if (room < centre[0] * step[0] * centre[0] * step[0]) continue;
                double half = Math.sqrt(room) / step[0];
                ball.rows.add(
                        new int[] {dy, dz, (int) Math.ceil(centre[0] - half), (int) Math.floor(centre[0] + half)});
            }
        }
        return ball;
    }

    /** The offsets no longer than the radius. */
    public static Ball ofRadius(double radius, boolean throughZ) {
        return ofRadius(radius, Voxel.CUBE, throughZ);
    }

    public static Ball ofRadius(double radius, Voxel voxel, boolean throughZ) {
        boolean cube = voxel.x == 1 && voxel.y == 1 && voxel.z == 1;
        return of(
                cube ? radius : radius * (1 + 1e-9), new double[3], new double[] {voxel.x, voxel.y, voxel.z}, throughZ);
    }

    /** A ball so many pixels across along x, y and z. Where that is even, it is centred on the pixel's far side. */
    public static Ball ofDiameters(int[] diameters, boolean throughZ) {
        int widest = Math.max(diameters[0], diameters[1]);
        return of(
                widest / 2.0,
                Arrays.stream(diameters)
                        .mapToDouble(across -> across % 2 == 0 ? 0.5 : 0)
                        .toArray(),
                Arrays.stream(diameters)
                        .mapToDouble(across -> (double) widest / across)
                        .toArray(),
                throughZ);
    }

    /** The pixels that share the centre of such a ball. */
    public static Ball centreOf(int[] diameters, boolean throughZ) {
        Ball block = new Ball(1, throughZ ? 1 : 0);
        for (int dz = throughZ ? diameters[2] % 2 - 1 : 0; dz <= 0; dz++) {
            for (int dy = diameters[1] % 2 - 1; dy <= 0; dy++) {
                block.rows.add(new int[] {dy, dz, diameters[0] % 2 - 1, 0});
            }
        }
        return block;
    }

    /** The offsets of at most so much along each axis. */
    public static Ball box(int reachInX, int reachInY, int reachInZ) {
        Ball box = new Ball(Math.max(reachInX, reachInY), reachInZ);
        for (int dz = -reachInZ; dz <= reachInZ; dz++) {
            for (int dy = -reachInY; dy <= reachInY; dy++) box.rows.add(new int[] {dy, dz, -reachInX, reachInX});
        }
        return box;
    }

    /** A pixel and its neighbours. */
    public static Ball of(Neighborhood neighbors) {
        return ofRadius(neighbors.diagonal ? 1.9 : 1, neighbors.throughZ);
    }
}
