package regionfill;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import net.imglib2.RandomAccessibleInterval;
import regionfill.color.Rgb;
import regionfill.color.Tint;
import regionfill.control.FillException;
import regionfill.dye.ColorChange;
import regionfill.dye.PictureKind;
import regionfill.dye.SurfaceFill;
import regionfill.paint.PackedTint;
import regionfill.pixels.Field;
import regionfill.pixels.Numbers;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.MaskUnion;
import regionfill.spread.hill.Floor;
import regionfill.spread.hill.Hill;
import regionfill.spread.hill.HillSettings;

/**
 * Finds the pixels of the seed's tint that a path reaches without going uphill in value, which is the largest channel.
 * Paint the region with {@link Paint#tint}, {@link Paint#hue} or {@link Paint#packedTint}. That is Smith's rule, for clean
 * drawings. For any other picture, {@link #unmix} reads the rule from the picture:
 *
 * <pre>{@code
 * SoftRegion nucleus = Fills.tint(image, 210, 96).unmix();
 * nucleus.region().paint(image, nucleus.recolored(0xff00ff));
 * }</pre>
 */
public final class TintFill extends RecoloringFill<TintFill> {
    private static final double USUAL_TOLERANCE = 2;

    private boolean auto;
    private boolean bySaturation;
    private int packedBits;

    TintFill(RandomAccessibleInterval<?> image) {
        super(image);
    }

    /** How far each channel may differ from the seed's tint at the pixel's value. The default is 2. */
    public TintFill tolerance(double difference) {
        given.tolerance = Numbers.notNegative("tolerance", difference);
        return this;
    }

    /** See {@link HillFill#slack}. */
    public TintFill slack(double rise) {
        given.slack = Numbers.notNegative("slack", rise);
        return this;
    }

    /** See {@link HillFill#floor}. */
    public TintFill floor(double height) {
        given.floor = Floor.at(height);
        return this;
    }

    /** See {@link HillFill#relativeFloor}. */
    public TintFill relativeFloor(double share) {
        given.floor = Floor.relative(share);
        return this;
    }

    /** Matches the hue alone, whatever the saturation. */
    public TintFill matchHue() {
        given.change = ColorChange.HUE;
        return this;
    }

    /** Takes saturation, from 0 to 255, as the terrain. It goes with {@link #matchHue}. */
    public TintFill downhillInSaturation() {
        bySaturation = true;
        return this;
    }

    /** Smith's layout for whole numbers: so many low bits are the value, and the rest is the tint. */
    public TintFill packed(int valueBits) {
        packedBits = PackedTint.checkedBits(image.format, valueBits);
        return this;
    }

    /** Takes all the pixels of the seed's tint above the floor, connected or not: in its plane, or through z. */
    public TintFill everywhere() {
        given.everywhere = true;
        return this;
    }

    /** Makes {@link #find} give the region of {@link #unmix}. */
    public TintFill auto() {
        auto = true;
        return this;
    }

    /** Whether noise, texture or other dyes round a seed would stop Smith's rule. */
    public boolean needsAuto() {
        return image.format.rgb
                && Arrays.stream(seeds(domain()))
                        .anyMatch(
                                seed -> channelsOverlap(seed) || !PictureKind.isClean(sampled.image, sampledAt(seed)));
    }

    /**
     * Reads from the picture all that was not given. In a micrograph it finds the dyes, and the thing that the seed lies on:
     * only its dye is changed. In a drawing it climbs to the summit, allows for noise, and takes the highlights and the
     * smoothed edge along.
     */
    @Override
    public SoftRegion unmix() {
        Domain domain = domain();
        return unmix(domain, seeds(domain));
    }

    private SoftRegion unmix(Domain domain, long[] from) {
        if (packedBits > 0) throw new FillException("A packed tint is exact, and does not go with auto or dyes.");
        if (image.format.rgb && hasChannels()) return byDyes(domain, from);
        PictureKind kind = kind(from);
        // On black, paint and a light are the same thing, and only a light can lie over another.
        boolean shines = kind == PictureKind.NOISY_DRAWING
                && given.change == ColorChange.TINT
                && PictureKind.isDark(sampled.image, sampledAt(from[0]));
        if (kind == PictureKind.MICROGRAPH || shines) return byDyes(domain, from);
        return new SoftRegion(
                placement,
                domain,
                SurfaceFill.unmix(domain, image, given, from, sampled.image, sampledAt(from), this::badSeed));
    }

    @Override
    BitMask reach(Domain domain, long[] from) {
        if (auto || given.namesDyes()) return unmix(domain, from).region().bits();
        boolean hueOnly = given.change == ColorChange.HUE;
        HillSettings hill = new HillSettings();
        hill.slack = given.slack;
        hill.floor = given.floor;
        if (packedBits == 0 && !image.format.rgb) {
            throw new FillException("A tint fill needs colours, or the packed layout.");
        }
        if (packedBits > 0 && (hueOnly || bySaturation)) {
            throw new FillException("A packed tint has no hue or saturation.");
        }

        MaskUnion all = new MaskUnion(placement.grid);
        for (long[] seeds : byPixel(from)) {
            double pixel = sample(image, seeds[0]);
            Field terrain = image.map(packedBits > 0 ? PackedTint.valueIfLike(pixel, packedBits) : heightIfLike(pixel));
            Hill search = new Hill(domain, terrain, image.isDirect(), this::badSeed);
            all.add(
                    given.everywhere
                            ? everywhere(domain, search.aboveFloor(hill, seeds[0]), seeds)
                            : search.reach(hill, seeds));
        }

        return all.mask();
    }

    private DoubleUnaryOperator heightIfLike(double seed) {
        Tint tint = new Tint((int) seed, given.change == ColorChange.HUE, "The seed");
        double tolerance = given.tolerance != null ? given.tolerance : USUAL_TOLERANCE;
        return pixel -> {
            int color = (int) pixel;
            if (!tint.matches(color, tolerance)) return Double.NaN;
            return bySaturation ? Rgb.saturation(color) : Rgb.largest(color);
        };
    }
}
