package regionfill.segment.search;

import java.util.function.IntConsumer;
import regionfill.network.SearchNetwork;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Grid;

/** A block of an image as the network sees it: rescaled, with cubic voxels, and with sides that are whole strides. */
public final class Viewport {
    /** The examples are rescaled to this radius, but enlarged no more than so many times. */
    public static final double RADIUS = 11;

    private static final double MOST_ZOOM = 3.5;

    /** A stack is looked at less closely, since the time grows with the cube. */
    static final double ZOOM_IN_DEPTH = 0.8;

    public final int width;
    public final int height;
    public final int depth;

    /** By axis: its pixels to one of the image's, and where the first lies among those of the whole rescaled image. */
    private final double[] zoom;

    private final int[] origin;

    Viewport(double[] zoom, int[] origin, int[] size) {
        this.zoom = zoom;
        this.origin = origin;
        width = whole(size[0]);
        height = whole(size[1]);
        depth = size[2] == 1 ? 1 : whole(size[2]);
    }

    /** A square in one plane, round a place but moved so as to show as much of the image as it can. */
    public static Viewport around(Grid grid, double x, double y, int z, double zoom, int side) {
        int[] size = {
            Math.min(side, (int) Math.ceil(grid.width * zoom)), Math.min(side, (int) Math.ceil(grid.height * zoom)), 1
        };
        return new Viewport(
                new double[] {zoom, zoom, 1},
                new int[] {start(x, grid.width, zoom, side), start(y, grid.height, zoom, side), z},
                size);
    }

    private static int start(double middle, int size, double zoom, int side) {
        return (int) Math.max(0, Math.min(Math.ceil(size * zoom) - side, (middle + 0.5) * zoom - side / 2.0));
    }

    public static double zoomFor(double radius) {
        return Math.min(MOST_ZOOM, RADIUS / radius);
    }

    private static int whole(int side) {
        return (side + SearchNetwork.STRIDE - 1) / SearchNetwork.STRIDE * SearchNetwork.STRIDE;
    }

    public int size() {
        return width * height * depth;
    }

    int side(int axis) {
        return axis == 0 ? width : axis == 1 ? height : depth;
    }

    double zoom(int axis) {
        return zoom[axis];
    }

    public double toImage(int axis, double own) {
        return (own + origin[axis] + 0.5) / zoom[axis] - 0.5;
    }

    public double fromImage(int axis, double position) {
        return (position + 0.5) * zoom[axis] - 0.5 - origin[axis];
    }

    /** The image's pixels whose centres it shows. */
    public Box inImage(Grid grid) {
        return new Box(
                        first(0, 0),
                        first(1, 0),
                        first(2, 0),
                        first(0, width) - 1,
                        first(1, height) - 1,
                        first(2, depth) - 1)
                .intersect(grid.bounds());
    }

    int first(int axis, int own) {
        return (int) Math.ceil(toImage(axis, own - 0.5));
    }

    /** Visits each of its pixels that a mask covers for the most part, by its index. */
    public void forEachIn(BitMask mask, IntConsumer visitor) {
        Box box = mask.bounds();
        for (int z = low(2, box.minZ); z <= high(2, box.maxZ); z++) {
            int plane = (int) Math.round(toImage(2, z));
            for (int y = low(1, box.minY); y <= high(1, box.maxY); y++) {
                for (int x = low(0, box.minX); x <= high(0, box.maxX); x++) {
                    if (cover(mask, toImage(0, x), toImage(1, y), plane) >= 0.5) {
                        visitor.accept((z * height + y) * width + x);
                    }
                }
            }
        }
    }

    private int low(int axis, int position) {
        return (int) Math.max(0, Math.ceil(fromImage(axis, position - 0.5)));
    }

    private int high(int axis, int position) {
        return (int) Math.min(side(axis) - 1, Math.floor(fromImage(axis, position + 0.5)));
    }

    private static double cover(BitMask mask, double atX, double atY, int z) {
        double x = Math.max(0, Math.min(mask.grid.width - 1, atX));
        double y = Math.max(0, Math.min(mask.grid.height - 1, atY));
        double cover = 0;
        for (int corner = 0; corner < 4; corner++) {
            double share = Math.abs(1 - corner % 2 - x % 1) * Math.abs((corner < 2 ? 1 : 0) - y % 1);
            if (share > 0 && mask.contains((int) x + corner % 2, (int) y + corner / 2, z)) cover += share;
        }
        return cover;
    }
}
