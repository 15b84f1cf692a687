package regionfill.dye;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import regionfill.color.Rgb;
import regionfill.color.Tint;
import regionfill.color.Vectors;
import regionfill.control.FillException;
import regionfill.paint.Brush;
import regionfill.pixels.Field;
import regionfill.pixels.Format;
import regionfill.pixels.Numbers;
import regionfill.pixels.Probe;
import regionfill.pixels.Raster;
import regionfill.pixels.Smoothed;
import regionfill.pixels.SparseField;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;
import regionfill.region.Strip;
import regionfill.region.TileSource;
import regionfill.spread.Holes;
import regionfill.spread.Spreader;
import regionfill.spread.hill.Hill;
import regionfill.spread.hill.HillSettings;
import regionfill.spread.hill.Slopes;

/**
 * Smith's tint fill with its settings read from a drawing. It starts at the summit, and allows for the noise. Its highlights
 * and its smoothed edge come along, where the old paint is mixed with white or with another colour.
 */
final class PaintedSurface {
    /** In standard deviations: noise differs by this much somewhere in a large region. */
    private static final double NOISE_RANGE = 6;

    private static final double ROUNDING = 2;

    /** In levels: how far from neutral the ink of an outline may be. */
    private static final double OFF_BLACK = 6;

    private static final int LARGEST_SPECK = 4;

    /** How far an edge mixes, and how far beyond that its background is looked for. */
    private static final int EDGE = 2;

    private static final int BEYOND = 3;

    /** In levels: a background with less colour than this counts as a grey. */
    private static final int COLORED = 24;

    /** How far JPEG and a scanner smear a colour. */
    private static final int SMEAR = 5;

    /** Smoothing by one pixel leaves this share of the noise. */
    private static final double SMOOTHED_NOISE = 0.3;

    /** The shares of its strength by which the colour rises and falls round a highlight, and beside an edge in a JPEG. */
    private static final double ROUND_A_HIGHLIGHT = 0.4;

    private static final double RINGING = 0.15;

    final BitMask body;
    final BitMask touched;
    final String settings;

    private final Domain domain;
    private final Raster image;
    private final Probe probe;
    private final ColorChange change;
    private final int paint;

    /** The paint's largest and smallest channels. */
    private final int strongest;

    private final int weakest;
    private final double tolerance;

    /** Whether it has highlights, whose white reaches faintly into the body too. */
    private final boolean glossy;

    /** For each mixed pixel, the old paint that it holds and that paint's share. */
    private final SparseField paints;

    private final SparseField shares;
    private final MaskBuilder mixed;

    /** With {@code everywhere}, the sample may be from another plane. */
    PaintedSurface(
            Domain domain,
            Raster image,
            DyeSettings given,
            PaintSample sample,
            long seed,
            BiFunction<Long, String, FillException> badSeed) {
        this.domain = domain;
        this.image = image;
        probe = new Probe(domain.grid, image);
        change = given.change;
        double noise = sample.noise;
        double range = Math.ceil(NOISE_RANGE * noise);
        long start = given.everywhere ? seed : sample.pixel;
        paint = sample.color;
        strongest = channelAt(paint, Rgb.largest(paint));
        weakest = channelAt(paint, Rgb.smallest(paint));
        tolerance = given.tolerance != null ? given.tolerance : Math.max(OFF_BLACK, ROUNDING + range);
        boolean colored = Rgb.chroma(paint) > 2 * tolerance;
        glossy = change == ColorChange.TINT
                && colored
                && !given.everywhere
                && sample.fadesToWhite(domain.grid, new Slopes(domain, openAt(start, values()), range).summit(start));
        boolean byHue = glossy || change == ColorChange.HUE;
        HillSettings hill = new HillSettings();
        hill.climb = true;
        hill.valleys = noise > 0 || byHue;
        hill.floor = given.floor;
        double ripple = byHue ? ROUND_A_HIGHLIGHT * Rgb.chroma(paint) : sample.rings ? RINGING * Rgb.largest(paint) : 0;
        hill.slack = given.slack != null ? given.slack : Math.ceil(Math.max(range, ripple));
        settings = "auto tolerance=" + Numbers.text(tolerance) + " slack=" + Numbers.text(hill.slack);
        Field heights = byHue ? strengths(noise) : values();
        Hill terrain = new Hill(domain, given.everywhere ? heights : openAt(start, heights), false, badSeed);
        BitMask found = given.everywhere
                ? BitMask.of(
                        domain.grid,
                        domain.allowed.and(terrain.aboveFloor(hill, start)),
                        domain.planesFrom(domain.grid.z(seed)))
                : terrain.reach(hill, start);
        body = noise > 0 ? found.or(Holes.of(domain, found, LARGEST_SPECK)) : found;
        paints = new SparseField(domain.grid, image);
        shares = new SparseField(domain.grid, Field.of(body));
        mixed = new MaskBuilder(domain.grid);
        if (colored) unmixRest(given.everywhere, noise > 0, byHue);
        touched = body.or(mixed.build());
    }

    private static int channelAt(int color, int level) {
        return Rgb.red(color) == level ? 0 : Rgb.green(color) == level ? 1 : 2;
    }

    /** The value of the pixels that have the paint's tint. */
    private Field values() {
        Tint tint = new Tint(paint, false, "The seed");
        return image.map(pixel -> tint.matches((int) pixel, tolerance) ? Rgb.largest((int) pixel) : Double.NaN);
    }

    /** The strength of the colour in the pixels that have the paint's hue. Grey ground has none. */
    private Field strengths(double noise) {
        Tint tint = new Tint(paint, true, "The seed");
        Field strength = image.map(pixel -> strength((int) pixel));
        double least = NOISE_RANGE * SMOOTHED_NOISE * noise;
        return (noise > 0 ? new Smoothed(domain.inPlane(), strength, 1, 2) : strength)
                .combine(
                        image,
                        (height, pixel) ->
                                height > least && (Rgb.isGrey((int) pixel) || tint.matches((int) pixel, tolerance))
                                        ? height
                                        : Double.NaN);
    }

    /** The clicked pixel may be a speck of noise, and must not be a wall. */
    private Field openAt(long start, Field heights) {
        double height = glossy || change == ColorChange.HUE ? Rgb.chroma(paint) : Rgb.largest(paint);
        SparseField open = new SparseField(domain.grid, heights);
        open.set(domain.grid.x(start), domain.grid.y(start), domain.grid.z(start), height);
        return Double.isNaN(new Probe(domain.grid, heights).at(start)) ? open : heights;
    }

    /** Fishkin's triangle fill, with black and white as the backgrounds. */
    private double shareByColor(int pixel) {
        return Math.max(0, (double) strength(pixel) / strength(paint));
    }

    /** How much of the paint's colour a pixel has. Unlike its own chroma, this averages 0 on noisy grey. */
    private int strength(int pixel) {
        return Rgb.channel(pixel, strongest) - Rgb.channel(pixel, weakest);
    }

    /** Finds the mixed pixels. A pixel of the paint's own tint is left out, since Smith's rule has judged it. */
    private void unmixRest(boolean everywhere, boolean noisy, boolean byHue) {
        Domain plane = domain.inPlane();
        int reach = noisy ? SMEAR : EDGE;
        BitMask near = ring(reach);
        BitMask enclosed = everywhere ? BitMask.of(domain.grid) : Holes.of(plane, body, body.size());
        Tint hue = new Tint(paint, true, "The seed");
        Tint tint = new Tint(paint, byHue, "The seed");
        TileSource paler = where(pixel -> !isGreyish(pixel)
                && hue.matches(pixel, ROUNDING + Math.min(tolerance + ROUNDING, Rgb.chroma(pixel) / 3.0))
                && !tint.matches(pixel, tolerance));
        // On a page that is a paler shade of the paint, the colour does not end where the paint does.
        BitMask outer = near.minus(ring(reach - 1)).minus(enclosed);
        boolean onShade = 2 * outer.and(paler).size() > outer.size();
        BitMask byColor = Spreader.flood(
                        plane.withDiagonals(true), (onShade ? enclosed : near.or(enclosed)).and(paler), body)
                .minus(body);
        BitMask glints = enclosed.and(where(pixel -> isGreyish(pixel) && Rgb.largest(pixel) >= Rgb.largest(paint)));
        byColor = Spreader.flood(plane, glints, byColor);
        if (noisy) {
            byColor = byColor.or(ring(1).and(where(this::isGreyish)))
                    .or(Holes.of(plane, body.or(byColor), LARGEST_SPECK));
        }
        byColor.forEachPixel(pixel -> mix(pixel, paint, shareByColor((int) probe.at(pixel))));
        ring(EDGE).minus(byColor).forEachPixel(this::unmixEdge);
    }

    private BitMask ring(int width) {
        return Dilation.grow(domain.inPlane(), body, Ball.ofRadius(width, false))
                .minus(body)
                .and(domain.allowed);
    }

    private TileSource where(IntPredicate test) {
        return image.where(domain.grid, pixel -> test.test((int) pixel));
    }

    /** Whether noise alone could give a pixel its colour. */
    private boolean isGreyish(int pixel) {
        return Rgb.chroma(pixel) <= 0.75 * tolerance;
    }

    private void mix(long pixel, int old, double share) {
        Grid grid = domain.grid;
        paints.set(grid.x(pixel), grid.y(pixel), grid.z(pixel), old);
        shares.set(grid.x(pixel), grid.y(pixel), grid.z(pixel), share);
        mixed.add(pixel);
    }

    /** Beside another colour: Fishkin's linear fill, from the brightest paint nearby to the farthest colour that explains the pixel. */
    private void unmixEdge(long pixel) {
        domain.stopIfCanceled();
        int old = 0;
        List<double[]> backgrounds = new ArrayList<>();
        for (int dy = -BEYOND; dy <= BEYOND; dy++) {
            for (int dx = -BEYOND; dx <= BEYOND; dx++) {
                long other = domain.grid.offset(pixel, dx, dy, 0);
                if (other < 0) continue;
                int color = (int) probe.at(other);
                if (body.contains(other)) old = Rgb.largest(color) > Rgb.largest(old) ? color : old;
                else if (Rgb.chroma(color) > COLORED + tolerance) {
                    backgrounds.add(Format.RGB.split(color));
                }
            }
        }
        double[] from = Format.RGB.split(old);
        double[] offset = Vectors.minus(Format.RGB.split(probe.at(pixel)), from);
        double most = 0;
        for (double[] background : backgrounds) {
            double[] way = Vectors.minus(background, from);
            double rest = Vectors.dot(offset, way) / Vectors.dot(way, way);
            boolean fits = rest > 0 && Vectors.difference(offset, Vectors.scaled(way, rest)) <= tolerance;
            if (fits && (1 - rest) * Vectors.length(way) > tolerance) most = Math.max(most, 1 - rest);
        }
        if (most > 0) mix(pixel, old, most);
    }

    /** For one thread. */
    Brush brush(int color) {
        Tint tint = new Tint(color, change == ColorChange.HUE, "The new colour");
        double[] olds = new double[Strip.MOST_PIXELS];
        double[] parts = new double[Strip.MOST_PIXELS];
        return (x, y, z, length, pixels) -> {
            paints.read(x, y, z, length, olds, 0);
            shares.read(x, y, z, length, parts, 0);
            for (int i = 0; i < length; i++) {
                int pixel = (int) pixels[i];
                if (!body.contains(x + i, y, z)) {
                    if (parts[i] > 0) pixels[i] = exchanged(pixel, (int) olds[i], parts[i], tint);
                } else {
                    pixels[i] = glossy ? exchanged(pixel, paint, shareByColor(pixel), tint) : tint.applyTo(pixel);
                }
            }
        };
    }

    private static double exchanged(int pixel, int old, double share, Tint tint) {
        double[] gain = Vectors.minus(Format.RGB.split(tint.applyTo(old)), Format.RGB.split(old));
        return Format.RGB.join(Vectors.plus(Format.RGB.split(pixel), Vectors.scaled(gain, share)));
    }

    Field shares() {
        return shares;
    }
}
