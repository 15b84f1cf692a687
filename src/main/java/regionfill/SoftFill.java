package regionfill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import regionfill.color.Light;
import regionfill.control.FillException;
import regionfill.dye.ColorChange;
import regionfill.dye.NoisyFigure;
import regionfill.dye.PictureKind;
import regionfill.pixels.Numbers;
import regionfill.pixels.Roughness;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.spread.soft.FoundBackgrounds;
import regionfill.spread.soft.GivenBackgrounds;
import regionfill.spread.soft.MixRecoloring;
import regionfill.spread.soft.NoisyGround;
import regionfill.spread.soft.Shares;
import regionfill.spread.soft.Unmixer;
import regionfill.spread.soft.WholeFigure;

/**
 * Finds a region of one colour together with its soft edge, after Fishkin and Barsky. Each pixel is taken as a mix of
 * that colour and backgrounds, which are found along the edge unless they are given. In a micrograph, a fill with no
 * settings exchanges the dye of the thing under the seed, as {@link TintFill#unmix} does.
 *
 * <pre>{@code
 * SoftRegion letter = Fills.soft(image, 40, 52).unmix();
 * letter.region().paint(image, letter.recolored(0x1e6ef0));
 * }</pre>
 */
public final class SoftFill extends RecoloringFill<SoftFill> {
    /** How far the fill goes, by the share t that the region's colour has in each pixel. */
    public enum Spread {
        /** Freely while t is at least a half, then only down the region's own edge. The default. */
        EDGE,
        /** Smith's rule: t may never rise. It stops early along thin strokes. */
        DOWNHILL,
        /** The paper's rule: on through every pixel with t above 0. It leaks through thin lines. */
        ANY
    }

    private @Nullable Double foreground;
    private double[] backgrounds = {};
    private @Nullable Double tolerance;
    private Spread spread = Spread.EDGE;
    private Light light = Light.STORED;

    SoftFill(RandomAccessibleInterval<?> image) {
        super(image);
        given.change = ColorChange.WHOLE;
    }

    /** The region's colour, if it is not the seed's. */
    public SoftFill from(double pixel) {
        foreground = finite(pixel);
        return this;
    }

    /** One, two or three backgrounds; or none, to have them found. */
    public SoftFill backgrounds(double... pixels) {
        if (pixels.length > 3) {
            throw new FillException(
                    "background= takes at most 3 colours, not " + pixels.length + ": for more, use background=auto.");
        }
        backgrounds = Arrays.stream(pixels).map(this::finite).toArray();
        return this;
    }

    private double finite(double pixel) {
        if (!Double.isFinite(pixel)) throw new FillException("A soft fill cannot mix with " + pixel + ".");
        return image.format.pixel(pixel);
    }

    /** How far each channel may lie from a true mix. The default absorbs rounding, and noise if backgrounds are found. */
    public SoftFill tolerance(double difference) {
        tolerance = Numbers.notNegative("tolerance", difference);
        return this;
    }

    /** How far the fill goes. */
    public SoftFill spread(Spread rule) {
        spread = rule;
        return this;
    }

    /**
     * Takes all of the colour, connected or not: in the seed's plane, or through z. With no backgrounds given, it
     * leaves a figure's near colours alone, and knows translucent bands, JPEG's smears and text that was smoothed by subpixel.
     */
    public SoftFill everywhere() {
        given.everywhere = true;
        return this;
    }

    /** Says that the edges were mixed in linear light, and that the pixels are sRGB: colours, or 8-bit greys. */
    public SoftFill linearLight() {
        if (image.format.min != 0 || image.format.max != 255) {
            throw new FillException(
                    "linear is for sRGB numbers, which are RGB or 8-bit: measurements are linear already.");
        }
        light = Light.LINEAR;
        return this;
    }

    @Override
    public SoftRegion unmix() {
        Domain domain = domain();
        return unmix(domain, seeds(domain));
    }

    @Override
    BitMask reach(Domain domain, long[] from) {
        return unmix(domain, from).region().bits();
    }

    private SoftRegion unmix(Domain domain, long[] from) {
        boolean open =
                backgrounds.length == 0 && tolerance == null && spread == Spread.EDGE && light.equals(Light.STORED);
        if (given.namesDyes() && !(open && foreground == null)) {
            throw new FillException(
                    "dyes= and absorbed do not go with background=, from=, tolerance=, spread= or linear.");
        }
        boolean mayBeDyed = image.format.rgb && open && foreground == null;
        if ((mayBeDyed || given.namesDyes()) && kind(from) == PictureKind.MICROGRAPH) return byDyes(domain, from);
        if (open && given.everywhere && Roughness.isRough(sampled.image, sampledAt(from[0]))) {
            return allUnderNoise(domain, from);
        }
        return byFlatColors(
                domain,
                from,
                backgrounds.length > 0
                        ? new GivenBackgrounds(domain, image, light, tolerance, backgrounds)
                        : given.everywhere
                                ? new WholeFigure(domain, image, light, tolerance)
                                : new FoundBackgrounds(domain, image, light, tolerance));
    }

    private SoftRegion allUnderNoise(Domain domain, long[] from) {
        if (image.format.rgb) {
            int[] inks = Arrays.stream(sampledAt(from))
                    .mapToInt(seed ->
                            foreground != null ? foreground.intValue() : NoisyFigure.ink(domain, sampled.image, seed))
                    .toArray();
            int page = NoisyFigure.page(image, from[0]);
            if (Arrays.stream(inks).allMatch(ink -> NoisyFigure.isColored(ink, page))) {
                return new SoftRegion(placement, domain, NoisyFigure.unmix(domain, image, from, inks));
            }
        }
        return byFlatColors(domain, from, new NoisyGround(domain, image));
    }

    private SoftRegion byFlatColors(Domain domain, long[] from, Unmixer unmixer) {
        Unmixer.Reach reach = given.everywhere ? Unmixer.Reach.EVERYWHERE : Unmixer.Reach.valueOf(spread.name());
        List<Shares> parts = new ArrayList<>();
        for (long seed : from) {
            finite(numberAt(seed));
            Shares part = unmixer.unmix(
                    seed, foreground != null || equals(sampled) ? foreground : sampledInk(domain, seed), reach);
            if (part == null) throw badSeed(seed, "holds too little of the colour given by from=");
            parts.add(part);
        }
        BitMask all = BitMask.union(
                placement.grid, parts.stream().map(part -> part.region).collect(Collectors.toList()));
        return new SoftRegion(
                region(domain, from, all), image.format, parts, new MixRecoloring(domain, image, light, parts));
    }

    private Double sampledInk(Domain domain, long seed) {
        return backgrounds.length > 0
                ? sample(image, seed)
                : new WholeFigure(domain, sampled.image, light, tolerance).inkAt(sampledAt(seed));
    }
}
