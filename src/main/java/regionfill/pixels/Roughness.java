package regionfill.pixels;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.DoublePredicate;
import regionfill.color.Rgb;
import regionfill.region.Box;
import regionfill.region.Grid;
import regionfill.region.Neighborhood;

/**
 * Tells a picture with noise or texture from a clean one. The first has many small peaks and pits, each of which stops a
 * fill that may not go uphill. A clean hill has one peak, and the ripples of a drawn stroke lie beside flat ground.
 */
public final class Roughness {
    private static final int RADIUS = 24;
    private static final int FEWEST_BUMPS = 5;

    /** A peak or a pit is a bump if it is no larger than this share of the range round the seed. */
    private static final double SMALL = 0.25;

    /** A stroke stands out from its ground by more than this share of the range. */
    private static final double FAINT = 0.05;

    /** A ripple of a stroke has flat ground within this distance. */
    private static final int FLAT_REACH = 2;

    /** At least this share of a drawing's page is flat. */
    private static final double PAGE = 0.15;

    private static final int MOST_FLATS = 24;
    private static final int WIDEST_PLATEAU = 1024;

    private static final int NOISE_CELL = 6;
    private static final int NOISE_CELLS_ACROSS = 7;
    private static final int FEWEST_NOISE_CELLS = 4;

    /** The levels by which a cell may differ from the seed's surroundings, and still be of its colour. */
    private static final double SAME_COLOR = 30;

    private final FloatPatch window;
    private int flatPixels;

    private Roughness(Field heights, Grid grid, long middle, int radius) {
        window = FloatPatch.of(heights, grid.around(middle, radius));
    }

    /** On level ground, such as a saturated nucleus, the places where that ends decide. */
    public static boolean isRough(Raster image, long seed) {
        Grid grid = image.grid;
        Field heights = image.format.rgb
                ? image.map(pixel -> Rgb.red((int) pixel) + Rgb.green((int) pixel) + Rgb.blue((int) pixel))
                : image;
        if (isBumpy(heights, grid, seed)) return true;
        Probe probe = new Probe(grid, heights);
        double level = probe.at(seed);
        int bumpy = 0;
        for (int step = 0; step < Neighborhood.FOUR.size() && bumpy < 2; step++) {
            long end = seed;
            int length = 0;
            for (; length < WIDEST_PLATEAU && probe.at(end) == level; length++) {
                end = grid.offset(end, Neighborhood.FOUR.dx(step), Neighborhood.FOUR.dy(step), 0);
            }
            if (end >= 0 && length > FLAT_REACH && isBumpy(heights, grid, end)) bumpy++;
        }
        return bumpy == 2;
    }

    /** A smooth micrograph has its bumps far apart, so one or two call for a wider look. On a flat page they are lettering. */
    private static boolean isBumpy(Field heights, Grid grid, long middle) {
        Roughness near = new Roughness(heights, grid, middle, RADIUS);
        int bumps = near.bumps();
        if (bumps == 0 || bumps == FEWEST_BUMPS) return bumps > 0;
        return near.flatPixels < PAGE * near.window.values.length
                && new Roughness(heights, grid, middle, 3 * RADIUS).bumps() == FEWEST_BUMPS;
    }

    /** They are counted only until there are enough. */
    private int bumps() {
        float lowest = Float.POSITIVE_INFINITY;
        float highest = Float.NEGATIVE_INFINITY;
        Set<Float> flats = new HashSet<>();
        for (int at = 0; at < window.values.length; at++) {
            float value = window.values[at];
            if (!Float.isFinite(value)) continue;
            lowest = Math.min(lowest, value);
            highest = Math.max(highest, value);
            if (isNear(at, 1, other -> other != value)) continue;
            flats.add(value);
            flatPixels++;
        }
        // A picture that was enlarged without smoothing is flat in every pixel, but in many more levels than a drawing.
        if (flats.size() > MOST_FLATS) flats.clear();
        double faint = FAINT * (highest - lowest);
        double steep = SMALL * (highest - lowest);
        int bumps = 0;
        BitSet counted = new BitSet();
        for (int at = 0; at < window.values.length && bumps < FEWEST_BUMPS; at++) {
            double own = window.values[at];
            double across = turn(at, 1, 0);
            double down = across == 0 ? 0 : turn(at, 0, 1);
            if (across * down > 0
                    && Math.min(Math.abs(across), Math.abs(down)) <= steep
                    && !isNear(at, 1, other -> Math.abs(other - own) > steep)
                    && !isNear(at, FLAT_REACH, other -> flats.contains((float) other) && Math.abs(other - own) > faint)
                    && isExtreme(at, Math.signum(across), counted)) {
                bumps++;
            }
        }
        return bumps;
    }

    /** Whether a pixel's level patch is new, and higher than all beside it; or lower, if the sign is negative. */
    private boolean isExtreme(int at, double sign, BitSet seen) {
        if (seen.get(at)) return false;
        seen.set(at);
        boolean extreme = true;
        Deque<Integer> open = new ArrayDeque<>(Collections.singleton(at));
        while (!open.isEmpty()) {
            int here = open.remove();
            for (int step = 0; step < Neighborhood.FOUR.size(); step++) {
                int x = here % window.width + Neighborhood.FOUR.dx(step);
                int y = here / window.width + Neighborhood.FOUR.dy(step);
                double rise = isInside(x, y) ? sign * (window.nearest(x, y) - window.values[at]) : Double.NaN;
                extreme &= rise <= 0;
                if (rise != 0 || seen.get(y * window.width + x)) continue;
                seen.set(y * window.width + x);
                open.add(y * window.width + x);
            }
        }
        return extreme;
    }

    private boolean isInside(int x, int y) {
        return x >= 0 && y >= 0 && x < window.width && y < window.height && !Float.isNaN(window.nearest(x, y));
    }

    private boolean isNear(int at, int reach, DoublePredicate test) {
        for (int dy = -reach; dy <= reach; dy++) {
            for (int dx = -reach; dx <= reach; dx++) {
                if (test.test(window.nearest(at % window.width + dx, at / window.width + dy))) return true;
            }
        }
        return false;
    }

    /** How far a line falls to both sides of a pixel; negative if it rises, and otherwise 0. Only the first pixel of a level top counts. */
    private double turn(int at, int dx, int dy) {
        int x = at % window.width;
        int y = at / window.width;
        double sign = Math.signum(window.values[at] - window.nearest(x - dx, y - dy));
        return sign == 0 || Double.isNaN(sign)
                ? 0
                : sign * Math.min(fall(x, y, dx, dy, sign), fall(x, y, -dx, -dy, sign));
    }

    /** Down to where the line turns again. One that leaves the window first may go on falling. */
    private double fall(int x, int y, int dx, int dy, double sign) {
        double top = sign * window.nearest(x, y);
        double bottom = top;
        for (int i = 1; isInside(x + i * dx, y + i * dy); i++) {
            double height = sign * window.nearest(x + i * dx, y + i * dy);
            if (height > bottom) return top - bottom;
            bottom = height;
        }
        return bottom < top ? Double.POSITIVE_INFINITY : 0;
    }

    /**
     * The standard deviation of the noise on the seed's colour, in its noisiest channel: what a sloping plane leaves over
     * in the calmer of some small cells. It is 0 if too little has that colour.
     */
    public static double noise(Raster image, long seed) {
        Box box = image.grid.around(seed, NOISE_CELL * NOISE_CELLS_ACROSS / 2);
        int across = box.width() / NOISE_CELL;
        double[] noises = new double[across * (box.height() / NOISE_CELL)];
        for (int c = 0; c < image.format.channels(); c++) {
            int channel = c;
            Field levels = image.map(pixel -> image.format.channel(pixel, channel));
            FloatPatch patch = FloatPatch.of(levels, box);
            double own = FloatPatch.of(levels, image.grid.around(seed, 1)).quantile(0.5);
            for (int cell = 0; cell < noises.length; cell++) {
                noises[cell] = Math.max(
                        noises[cell], residual(patch, cell % across * NOISE_CELL, cell / across * NOISE_CELL, own));
            }
        }
        double[] alike = Arrays.stream(noises).filter(Double::isFinite).toArray();
        return alike.length < FEWEST_NOISE_CELLS ? 0 : Statistics.quantile(alike, 0.3);
    }

    /** NaN for a cell of another level. */
    private static double residual(FloatPatch patch, int left, int top, double level) {
        int count = NOISE_CELL * NOISE_CELL;
        double sum = 0;
        double squares = 0;
        double alongX = 0;
        double alongY = 0;
        double spread = 0;
        for (int i = 0; i < count; i++) {
            int row = i / NOISE_CELL;
            double value = patch.nearest(left + i % NOISE_CELL, top + row) - level;
            double x = i % NOISE_CELL - (NOISE_CELL - 1) / 2.0;
            sum += value;
            squares += value * value;
            alongX += value * x;
            alongY += value * (row - (NOISE_CELL - 1) / 2.0);
            spread += x * x;
        }
        double left2 = squares - sum * sum / count - (alongX * alongX + alongY * alongY) / spread;
        return Math.abs(sum / count) > SAME_COLOR ? Double.NaN : Math.sqrt(Math.max(0, left2) / (count - 3));
    }
}
