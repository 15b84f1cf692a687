package regionfill.spread.soft;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import regionfill.color.Light;
import regionfill.color.Mixture;
import regionfill.color.Rgb;
import regionfill.command.request.Reach;
import regionfill.pixels.Field;
import regionfill.pixels.Format;
import regionfill.pixels.Numbers;
import regionfill.pixels.Range;
import regionfill.pixels.Raster;
import regionfill.pixels.Remembered;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.TileSource;
import regionfill.spread.Rule;
import regionfill.spread.Spreader;
import regionfill.spread.StepRule;
import regionfill.spread.hill.Slopes;

/** A soft fill against backgrounds that the user names. A pixel's share depends on its colour alone. */
public final class GivenBackgrounds implements Unmixer {
    private static final double LEVELS_OF_TOLERANCE = 2;

    /** The rounding of floats, as a share of the largest colour, with room for a few operations. */
    private static final double FLOAT_ROUNDING = 1e-6;

    private final Domain domain;
    private final Raster image;
    private final Light light;
    private final @Nullable Double tolerance;
    private final double[] backgrounds;

    public GivenBackgrounds(
            Domain domain, Raster image, Light light, @Nullable Double tolerance, double[] backgrounds) {
        this.domain = domain;
        this.image = image;
        this.light = light;
        this.tolerance = tolerance;
        this.backgrounds = backgrounds;
    }

    @Override
    public @Nullable Shares unmix(long seed, @Nullable Double foreground, Reach reach) {
        double color = foreground != null ? foreground : image.at(seed);
        Mixture mixture = mixture(color);
        DoubleUnaryOperator share = new Remembered(pixel -> mixture.share(image.format.split(pixel)));
        double atSeed = share.applyAsDouble(image.at(seed));
        if (Double.isNaN(atSeed) && (reach != Reach.EVERYWHERE || foreground == null)) return null;
        TileSource pure = image.select(Range.around(image.format, color, tolerance != null ? tolerance : 0));
        if (reach == Reach.EVERYWHERE) {
            TileSource mixed = domain.allowed.and(image.map(share).where(domain.grid, part -> part > 0));
            return new Shares(
                    BitMask.of(domain.grid, mixed, domain.planesFrom(domain.grid.z(seed))),
                    pure,
                    image.format.split(color),
                    null,
                    share);
        }
        long start = seed;
        Rule rule;
        if (reach == Reach.DOWNHILL) {
            rule = StepRule.downhill(domain, image.map(share));
        } else {
            // All shares above the cap are level ground, which the fill crosses freely.
            double cap = reach == Reach.EDGE ? BODY : 0;
            Field capped = image.map(pixel -> Math.min(cap, share.applyAsDouble(pixel)));
            rule = StepRule.ownSlope(domain, capped);
            if (atSeed < cap) start = new Slopes(domain, capped, 0).summit(seed);
        }
        BitMask region = Spreader.spread(domain, rule, image.isDirect(), BitMask.of(domain.grid, seed, start));
        return new Shares(region, pure, image.format.split(color), null, share);
    }

    private Mixture mixture(double color) {
        Format format = image.format;
        double[] pixels = DoubleStream.concat(DoubleStream.of(color), Arrays.stream(backgrounds))
                .toArray();
        double[][] colors = Arrays.stream(pixels).mapToObj(format::split).toArray(double[][]::new);
        List<String> names = Arrays.stream(pixels)
                .mapToObj(pixel -> format.rgb ? Rgb.text((int) pixel) : Numbers.text(pixel))
                .collect(Collectors.toList());
        double largest = Arrays.stream(pixels).map(Math::abs).max().orElse(0);
        return new Mixture(
                colors,
                names,
                light,
                tolerance != null ? tolerance : usualTolerance(format, largest),
                usualTolerance(format, largest) / LEVELS_OF_TOLERANCE / 2);
    }

    static double usualTolerance(Format format, double largest) {
        return LEVELS_OF_TOLERANCE * (format.integer ? 1 : FLOAT_ROUNDING * Math.abs(largest));
    }
}
