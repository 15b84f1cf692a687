package regionfill.dye;

import java.util.Arrays;
import java.util.stream.IntStream;
import regionfill.color.Rgb;
import regionfill.color.Tint;
import regionfill.pixels.Probe;
import regionfill.pixels.Raster;
import regionfill.region.Grid;

/** The colours along rays from a seed. */
final class SeedRays {
    private static final int RAYS = 24;
    private static final int LONGEST = 400;

    /** An edge's contrast is taken over this distance to each side, and its steepness over one pixel. */
    private static final int EDGE_REACH = 5;

    /** In levels: the most of a dark ground, and a change of tint that rounding cannot make. */
    private static final int DARK = 40;

    private static final int OTHER_TINT = 8;

    /** A pen's line is darker by this many levels than what lies to both sides of it, and no wider than this. */
    private static final int LINE_DEPTH = 70;

    private static final int LINE_WIDTH = 14;

    /** Paint is even for at least so many pixels, and differs from what it lies on by so many levels. */
    private static final int EVEN_RUN = 3;

    private static final int PAINT_STEP = 30;

    /** Longer than a block of JPEG, or a pixel of an enlarged picture. */
    private static final int BROAD_RUN = 12;

    private static final int CLIPPED = 250;

    private final int[][] rays = new int[RAYS][];

    SeedRays(Raster image, long seed) {
        Grid grid = image.grid;
        Probe probe = new Probe(grid, image);
        for (int ray = 0; ray < RAYS; ray++) {
            double dx = StrictMath.cos(2 * Math.PI * ray / RAYS);
            double dy = StrictMath.sin(2 * Math.PI * ray / RAYS);
            double longer = Math.max(Math.abs(dx), Math.abs(dy));
            int[] colors = new int[LONGEST];
            int length = 0;
            for (; length < LONGEST; length++) {
                long pixel = grid.nearest(
                        grid.x(seed) + length * dx / longer, grid.y(seed) + length * dy / longer, grid.z(seed));
                if (pixel < 0) break;
                colors[length] = (int) probe.at(pixel);
            }
            rays[ray] = Arrays.copyOf(colors, length);
        }
    }

    private static int at(int[] ray, int place) {
        return ray[Math.max(0, Math.min(ray.length - 1, place))];
    }

    private static int step(int[] ray, int place) {
        return Rgb.difference(at(ray, place - 1), at(ray, place + 1));
    }

    /** The widest range of any channel near a place. */
    private static int contrast(int[] ray, int place) {
        int widest = 0;
        for (int c = 0; c < 3; c++) {
            int least = 255;
            int most = 0;
            for (int i = place - EDGE_REACH; i <= place + EDGE_REACH; i++) {
                least = Math.min(least, Rgb.channel(at(ray, i), c));
                most = Math.max(most, Rgb.channel(at(ray, i), c));
            }
            widest = Math.max(widest, most - least);
        }
        return widest;
    }

    private static int evenRun(int[] ray) {
        int end = 0;
        while (end < ray.length && ray[end] == ray[0]) end++;
        return end;
    }

    /** Whether the seed lies in a broad area of exactly one colour. A specimen has none, but where it is black or clipped. */
    boolean showsEvenArea() {
        int level = Rgb.largest(rays[0][0]);
        return level > DARK
                && level < CLIPPED
                && 2
                                * Arrays.stream(rays)
                                        .filter(ray -> evenRun(ray) >= BROAD_RUN)
                                        .count()
                        > RAYS;
    }

    /** Whether the seed's colour is exactly even and then ends at once, as that of an arrow drawn on a micrograph does. */
    boolean showsFlatPaint() {
        int sharp = 0;
        int ended = 0;
        int longest = 0;
        for (int[] ray : rays) {
            int end = evenRun(ray);
            longest = Math.max(longest, end);
            if (end == ray.length) continue;
            int jump = Rgb.difference(ray[0], at(ray, end + 1));
            ended++;
            sharp += jump >= PAINT_STEP && 3 * jump >= 2 * Rgb.difference(ray[0], at(ray, end + EDGE_REACH)) ? 1 : 0;
        }
        return longest >= EVEN_RUN && 3 * sharp > 2 * ended;
    }

    /** Whether the first thing that nearly every ray meets is a dark line, as inside a scanned outline. */
    boolean showsOutline() {
        int lines = 0;
        int others = 0;
        for (int[] ray : rays) {
            int start = 0;
            while (start < ray.length && Rgb.difference(ray[start], at(ray, start - EDGE_REACH)) < LINE_DEPTH / 2) {
                start++;
            }
            if (start + LINE_WIDTH >= ray.length) continue;
            int bottom = IntStream.range(start, start + LINE_WIDTH)
                    .map(i -> Rgb.largest(ray[i]))
                    .min()
                    .orElse(0);
            int sides = Math.min(Rgb.largest(at(ray, start - EDGE_REACH)), Rgb.largest(ray[start + LINE_WIDTH]));
            boolean isLine = sides - bottom >= LINE_DEPTH && 2 * bottom < sides;
            lines += isLine ? 1 : 0;
            others += isLine ? 0 : 1;
        }
        return lines > 4 * others && 4 * lines >= RAYS;
    }

    /** Whether, on a dark ground, the tint drifts on most rays with no edge to show for it, as where two lights overlap. */
    boolean showsBlendedLights() {
        if (Rgb.largest(rays[0][0]) <= DARK || Rgb.isGrey(rays[0][0])) return false;
        Tint tint = new Tint(rays[0][0], false, "The seed");
        int drifting = 0;
        int dark = 0;
        for (int[] ray : rays) {
            int end = 0;
            while (end < ray.length && tint.matches(ray[end], OTHER_TINT)) end++;
            boolean gentle = end < ray.length && Rgb.largest(ray[end]) > OTHER_TINT;
            for (int i = end - EDGE_REACH; gentle && i <= end + EDGE_REACH; i++) {
                gentle = 3 * step(ray, i) <= contrast(ray, end) + 3;
            }
            drifting += gentle ? 1 : 0;
            dark += Arrays.stream(ray).anyMatch(color -> Rgb.largest(color) <= OTHER_TINT) ? 1 : 0;
        }
        return 2 * drifting > RAYS && 2 * dark > RAYS;
    }
}
