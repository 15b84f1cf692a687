package regionfill.region;

import regionfill.control.FillException;

/** The shape of a voxel: the length of a step along each axis, where the shorter side of a pixel is 1. */
public final class Voxel {
    public static final Voxel CUBE = new Voxel(1, 1, 1);

    /** So that 0.3 units are 3 pixels of 0.1, and not a little less. */
    private static final double ROUNDING = 1e-9;

    public final double x;
    public final double y;
    public final double z;

    /** That shorter side, in the image's unit. */
    public final double unit;

    public Voxel(double width, double height, double depth) {
        if (!(Math.min(width, Math.min(height, depth)) > 0) || !Double.isFinite(width + height + depth)) {
            throw new FillException("A voxel's width, height and depth must be more than 0: see Image > Properties.");
        }
        unit = Math.min(width, height);
        x = width / unit;
        y = height / unit;
        z = depth / unit;
    }

    /** A distance in the image's unit as one in those sides. */
    public double steps(double distance) {
        double steps = distance / unit;
        return unit != 1 && Math.abs(steps - Math.rint(steps)) < ROUNDING ? Math.rint(steps) : steps;
    }

    /** The whole steps of a length that fit into a distance. */
    public static int fitting(double distance, double step) {
        return (int) (distance / step * (step == 1 ? 1 : 1 + ROUNDING));
    }

    /** The longest distance, in the image's unit, that is no more than so many pixels along any axis. */
    public double limit(double pixels, boolean throughZ) {
        return pixels * unit * (throughZ ? Math.min(1, z) : 1);
    }
}
