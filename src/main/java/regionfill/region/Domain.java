package regionfill.region;

import java.util.concurrent.CancellationException;
import regionfill.control.Monitor;

/** Where a fill may go and how it steps, with the monitor that watches it. */
public final class Domain {
    public final Grid grid;
    public final Neighborhood neighbors;

    /** The pixels that are not walled off: the whole image, or a selection. Safe to read from any thread. */
    public final TileSource allowed;

    public final Monitor monitor;

    /** By which grow, feather, gap and smooth measure their distances. */
    public final Voxel voxel;

    /** Whether the walls also stop what grows, which could otherwise reach across a thin one. */
    public final boolean sealed;

    public Domain(Grid grid, Neighborhood neighbors, TileSource allowed, Monitor monitor) {
        this(grid, neighbors, allowed, monitor, Voxel.CUBE, false);
    }

    public Domain(Grid grid, Neighborhood neighbors, TileSource allowed, Monitor monitor, Voxel voxel, boolean sealed) {
        this.grid = grid;
        this.neighbors = Neighborhood.of(neighbors.diagonal, neighbors.throughZ && grid.depth > 1);
        this.allowed = allowed;
        this.monitor = monitor;
        this.voxel = voxel;
        this.sealed = sealed;
    }

    public Domain withDiagonals(boolean diagonal) {
        return new Domain(grid, Neighborhood.of(diagonal, neighbors.throughZ), allowed, monitor, voxel, sealed);
    }

    public Domain inPlane() {
        return new Domain(grid, Neighborhood.of(neighbors.diagonal, false), allowed, monitor, voxel, sealed);
    }

    public Domain within(TileSource pixels) {
        return new Domain(grid, neighbors, pixels, monitor, voxel, sealed);
    }

    /** For work on any thread, where the monitor may not be called. */
    public Domain quiet() {
        return watchedBy(Monitors.forWorkers(monitor, 1));
    }

    public Domain watchedBy(Monitor other) {
        return new Domain(grid, neighbors, allowed, other, voxel, sealed);
    }

    /** A whole image with no walls, in which steps go through z if it has slices. */
    public static Domain of(Grid grid, Monitor monitor) {
        return new Domain(grid, Neighborhood.SIX, grid.bounds(), monitor);
    }

    /** The planes that a fill from plane z can reach. */
    public Box planesFrom(int z) {
        return neighbors.throughZ ? grid.bounds() : grid.bounds().plane(z);
    }

    /** A distance as it applies through z: nothing, for a fill in the plane. */
    public int inZ(int distance) {
        return neighbors.throughZ ? distance : 0;
    }

    /** The number of planes that a fill from one seed can reach. */
    public int reachablePlanes() {
        return neighbors.throughZ ? grid.depth : 1;
    }

    public boolean allows(long pixel) {
        return pixel >= 0 && allowed.contains(grid.x(pixel), grid.y(pixel), grid.z(pixel));
    }

    /** The neighbour of a pixel, or -1 outside the image or beyond the wall. */
    public long neighbor(long pixel, int step) {
        long next = grid.offset(pixel, neighbors.dx(step), neighbors.dy(step), neighbors.dz(step));
        return allows(next) ? next : -1;
    }

    /** The part of the image within a distance of a pixel along each axis. */
    public Box around(long pixel, int distance) {
        int x = grid.x(pixel);
        int y = grid.y(pixel);
        int z = grid.z(pixel);
        return new Box(x, y, z, x, y, z).expand(distance, inZ(distance)).intersect(grid.bounds());
    }

    /** Tells the monitor how far the work is, and stops it if that is wanted. */
    public void report(long done, long total) {
        Monitors.report(monitor, done, total);
    }

    public void stopIfCanceled() {
        if (monitor.isCanceled()) throw new CancellationException("The fill was canceled.");
    }
}
