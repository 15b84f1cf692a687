package regionfill;

import java.util.function.DoubleUnaryOperator;
import net.imglib2.RandomAccessibleInterval;
import regionfill.color.Rgb;
import regionfill.color.Tint;
import regionfill.control.FillException;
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
 * Paint the region with {@link Paint#tint}, {@link Paint#hue} or {@link Paint#packedTint}.
 */
public final class TintFill extends SeededFill<TintFill> {
    private double tolerance = 2;

    private final HillSettings hill = new HillSettings();
    private boolean hueOnly;
    private boolean bySaturation;
    private int packedBits;
    private boolean everywhere;

    TintFill(RandomAccessibleInterval<?> image) {
        super(image);
    }

    /** How far each channel may differ from the seed's tint at the pixel's value. The default is 2. */
    public TintFill tolerance(double difference) {
        tolerance = Numbers.notNegative("tolerance", difference);
        return this;
    }

    /** See {@link HillFill#slack}. */
    public TintFill slack(double rise) {
        hill.slack = Numbers.notNegative("slack", rise);
        return this;
    }

    /** See {@link HillFill#floor}. */
    public TintFill floor(double height) {
        hill.floor = Floor.at(height);
        return this;
    }

    /** See {@link HillFill#relativeFloor}. */
    public TintFill relativeFloor(double share) {
        hill.floor = Floor.relative(share);
        return this;
    }

    /** Matches the hue alone, whatever the saturation. */
    public TintFill matchHue() {
        hueOnly = true;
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
        everywhere = true;
        return this;
    }

    @Override
    BitMask reach(Domain domain, long[] from) {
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
                    everywhere
                            ? everywhere(domain, search.aboveFloor(hill, seeds[0]), seeds)
                            : search.reach(hill, seeds));
        }

        return all.mask();
    }

    private DoubleUnaryOperator heightIfLike(double seed) {
        Tint tint = new Tint((int) seed, hueOnly, "The seed");
        return pixel -> {
            int color = (int) pixel;
            if (!tint.matches(color, tolerance)) return Double.NaN;
            return bySaturation ? Rgb.saturation(color) : Rgb.largest(color);
        };
    }
}
