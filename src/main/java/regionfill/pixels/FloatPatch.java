package regionfill.pixels;

import java.util.Arrays;
import regionfill.region.Box;

/** A rectangle of one plane as a dense array, for work that looks at each pixel many times. As a field, it is 0 elsewhere. */
public final class FloatPatch implements Field {
    public final Box box;
    public final int width;
    public final int height;

    /** Row by row. */
    public final float[] values;

    public FloatPatch(Box box) {
        this.box = box;
        width = box.width();
        height = box.height();
        values = new float[Math.multiplyExact(width, height)];
    }

    /** The box must lie in one plane of the image. */
    public static FloatPatch of(Field field, Box box) {
        FloatPatch patch = new FloatPatch(box);
        double[] row = new double[patch.width];
        for (int y = 0; y < patch.height; y++) {
            field.read(box.minX, box.minY + y, box.minZ, patch.width, row, 0);
            for (int x = 0; x < row.length; x++) patch.values[y * patch.width + x] = (float) row[x];
        }
        return patch;
    }

    /** The place in {@link #values} of a pixel of the image. */
    public int index(int x, int y) {
        return (y - box.minY) * width + x - box.minX;
    }

    /** Counted from the patch's corner. Beyond its edge, the nearest pixel stands in. */
    public float nearest(int column, int row) {
        return values[Math.max(0, Math.min(height - 1, row)) * width + Math.max(0, Math.min(width - 1, column))];
    }

    @Override
    public void read(int x, int y, int z, int length, double[] out, int at) {
        Arrays.fill(out, at, at + length, 0);
        if (z != box.minZ || y < box.minY || y > box.maxY) return;
        for (int column = Math.max(x, box.minX); column <= Math.min(x + length - 1, box.maxX); column++) {
            out[at + column - x] = values[index(column, y)];
        }
    }

    /** Raises a row to this patch's values, where those are higher. */
    public void raise(int x, int y, int z, int length, double[] out, int at) {
        if (z != box.minZ || y < box.minY || y > box.maxY) return;
        for (int column = Math.max(x, box.minX); column <= Math.min(x + length - 1, box.maxX); column++) {
            out[at + column - x] = Math.max(out[at + column - x], values[index(column, y)]);
        }
    }

    /** Under a Gaussian blur. */
    public FloatPatch blurred(double sigma) {
        int reach = (int) Math.ceil(2.5 * sigma);
        double[] weights = new double[2 * reach + 1];
        Arrays.setAll(weights, i -> StrictMath.exp(-0.5 * (i - reach) * (i - reach) / (sigma * sigma)));
        double total = Arrays.stream(weights).sum();
        return filtered(reach, 1, 0, (sums, row, tap) -> {
            float weight = (float) (weights[tap] / total);
            for (int i = 0; i < sums.length; i++) sums[i] += weight * row[i];
        });
    }

    /** The least value within a distance along each axis. */
    public FloatPatch eroded(int reach) {
        FloatPatch least = this;
        // Each pass takes the least of three places, which are as far apart as the passes so far have reached.
        for (int reached = 0; reached < reach; ) {
            int step = Math.min(2 * reached + 1, reach - reached);
            least = least.filtered(1, step, Float.POSITIVE_INFINITY, (lowest, row, tap) -> {
                for (int i = 0; i < lowest.length; i++) lowest[i] = Math.min(lowest[i], row[i]);
            });
            reached += step;
        }
        return least;
    }

    /** How far each value stands above the highest square of this reach that fits under it: the white top-hat. */
    public FloatPatch topHat(int reach) {
        FloatPatch floor = eroded(reach);
        for (int i = 0; i < values.length; i++) floor.values[i] = -floor.values[i];
        FloatPatch hat = floor.eroded(reach);
        for (int i = 0; i < values.length; i++) hat.values[i] += values[i];
        return hat;
    }

    /** Takes one shifted row into the results. Both have one index, so the JIT vectorises the loop. */
    private interface Tap {
        void add(float[] results, float[] row, int tap);
    }

    private FloatPatch filtered(int taps, int step, float start, Tap filter) {
        int reach = taps * step;
        FloatPatch result = new FloatPatch(box);
        float[] sums = new float[width];
        float[] row = new float[width];
        float[] padded = new float[width + 2 * reach];
        for (int y = 0; y < height; y++) {
            Arrays.fill(sums, start);
            for (int tap = 0; tap <= 2 * taps; tap++) {
                System.arraycopy(
                        values, Math.max(0, Math.min(height - 1, y + tap * step - reach)) * width, row, 0, width);
                filter.add(sums, row, tap);
            }
            Arrays.fill(padded, 0, reach, sums[0]);
            System.arraycopy(sums, 0, padded, reach, width);
            Arrays.fill(padded, reach + width, padded.length, sums[width - 1]);
            Arrays.fill(sums, start);
            for (int tap = 0; tap <= 2 * taps; tap++) {
                System.arraycopy(padded, tap * step, row, 0, width);
                filter.add(sums, row, tap);
            }
            System.arraycopy(sums, 0, result.values, y * width, width);
        }
        return result;
    }

    /** The value that this share of the pixels lies below, from a bounded sample of them. */
    public double quantile(double share) {
        int every = values.length / 2048 | 1;
        double[] sample = new double[(values.length + every - 1) / every];
        Arrays.setAll(sample, i -> values[i * every]);
        return Statistics.quantile(sample, share);
    }
}
