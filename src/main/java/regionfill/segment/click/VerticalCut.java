package regionfill.segment.click;

import java.util.HashMap;
import java.util.Map;
import regionfill.region.Grid;
import regionfill.segment.Picture;

/** A cut through a stack, along z and one direction in the plane, with square pixels. */
final class VerticalCut {
    /** A point counts for a cut if it lies within this angle of it, or within a pixel or so. */
    private static final double NEAR_SINE = 0.39;

    final int centreX;
    final int centreY;

    private final Picture picture;
    private final Grid grid;
    private final long middle;
    private final double cos;
    private final double sin;
    private final double stride;
    private final double spacing;
    private final int height;
    private final int thickness;

    /**
     * @param stride the image's pixels to one of the cut's
     * @param spacing the distance between slices, in the image's pixels
     * @param reach the cut's pixels to each side of the middle
     * @param thickness its pixels to each side of its plane that are averaged, which quietens noise
     */
    VerticalCut(
            Picture picture, long middle, double direction, double stride, double spacing, int reach, int thickness) {
        this.thickness = thickness;
        this.picture = picture;
        this.middle = middle;
        cos = StrictMath.cos(direction);
        sin = StrictMath.sin(direction);
        this.stride = stride;
        this.spacing = spacing;
        grid = picture.grid;
        centreX = reach;
        centreY = (int) Math.min(reach, (grid.z(middle) + 0.5) * spacing / stride);
        height = centreY + 1 + (int) Math.min(reach, (grid.depth - grid.z(middle) - 0.5) * spacing / stride);
    }

    /** Each slice is read once, in order, so that a virtual stack is not loaded over and over. */
    ImagePyramid sheet() {
        Map<Integer, double[][]> lines = new HashMap<>();
        double[][][] rows = new double[height][picture.channels][2 * centreX + 1];
        for (int row = 0; row < height; row++) {
            double z = Math.max(0, Math.min(grid.depth - 1, grid.z(middle) + (row - centreY) * stride / spacing));
            double[][] below = lines.computeIfAbsent((int) z, this::line);
            double[][] above = lines.computeIfAbsent((int) Math.ceil(z), this::line);
            for (int c = 0; c < picture.channels; c++) {
                for (int i = 0; i <= 2 * centreX; i++) {
                    rows[row][c][i] = below[c][i] + (above[c][i] - below[c][i]) * (z - (int) z);
                }
            }
        }
        return new ImagePyramid(2 * centreX + 1, height, picture.channels, (x, y, length, out) -> {
            for (int c = 0; c < picture.channels; c++) System.arraycopy(rows[y][c], x, out[c], 0, length);
        });
    }

    private double[][] line(int z) {
        double[][] line = new double[picture.channels][2 * centreX + 1];
        double[][] pixel = new double[picture.channels][1];
        for (int i = 0; i <= 2 * centreX; i++) {
            int seen = 0;
            for (int side = -thickness; side <= thickness; side++) {
                long at = grid.nearest(
                        grid.x(middle) + stride * ((i - centreX) * cos - side * sin),
                        grid.y(middle) + stride * ((i - centreX) * sin + side * cos),
                        z);
                if (at < 0) continue;
                picture.read(grid.x(at), grid.y(at), z, 1, pixel);
                if (!Double.isFinite(pixel[0][0])) continue;
                seen++;
                for (int c = 0; c < picture.channels; c++) line[c][i] += (pixel[c][0] - line[c][i]) / seen;
            }
            if (seen == 0) line[0][i] = Double.NaN;
        }
        return line;
    }

    /** Turns a point about the middle into the cut, if it lies near. */
    void mark(PolarPatch look, long point, boolean included) {
        double across = grid.x(point) - grid.x(middle);
        double down = grid.y(point) - grid.y(middle);
        double up = (grid.z(point) - grid.z(middle)) * spacing;
        double out = Math.sqrt(across * across + down * down);
        if (Math.abs(down * cos - across * sin) > NEAR_SINE * Math.sqrt(out * out + up * up) + 1) return;
        look.mark(centreX + Math.copySign(out, across * cos + down * sin) / stride, centreY + up / stride, included);
    }
}
