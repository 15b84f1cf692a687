package regionfill.dye;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import regionfill.color.Rgb;
import regionfill.color.Simplex;
import regionfill.color.Vectors;
import regionfill.paint.Brush;
import regionfill.paint.Recoloring;
import regionfill.pixels.Field;
import regionfill.pixels.FloatPatch;
import regionfill.pixels.Format;
import regionfill.pixels.Raster;
import regionfill.pixels.Statistics;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.MaskUnion;
import regionfill.segment.Picture;

/**
 * All of one ink in a figure that was scanned or saved as JPEG. Each pixel is a mix of the ink, the page and black, so the
 * ink's share is told by colour alone, however far JPEG has smeared that. Brightness is kept more sharply than colour, and
 * is changed by a share of its own.
 */
public final class NoisyFigure implements Recoloring {
    /** In levels: less colour than this may be noise. */
    private static final double COLORED = 10;

    /** For each part of ink, the most of another hue and of black in a pixel that is surely ours. */
    private static final double OTHER_HUE = 0.2;

    private static final double BLACK = 0.6;

    /** How far from such pixels the ink is smeared. */
    private static final int SMEAR = 4;

    /** The weights of red, green and blue in JPEG's brightness. */
    private static final double[] LUMA = {0.299, 0.587, 0.114};

    private final Domain domain;
    private final Raster image;
    private final List<Ink> inks = new ArrayList<>();

    /** One ink's shares in one plane. */
    private static final class Ink {
        final int color;
        final FloatPatch ofColor;
        final FloatPatch ofBrightness;

        Ink(int color, Box plane) {
            this.color = color;
            ofColor = new FloatPatch(plane);
            ofBrightness = new FloatPatch(plane);
        }
    }

    private NoisyFigure(Domain domain, Raster image) {
        this.domain = domain;
        this.image = image;
    }

    /** The colour of the page, in a seed's plane. */
    public static int page(Raster image, long seed) {
        Picture colors = Picture.grey(image.grid, image);
        return Statistics.medianColor(
                Arrays.stream(colors.sample(image.grid.bounds().plane(image.grid.z(seed))))
                        .mapToInt(color -> (int) color)
                        .toArray());
    }

    /** The ink under a seed. */
    public static int ink(Domain domain, Raster image, long seed) {
        return new PaintSample(domain, image, seed).color;
    }

    /** Whether an ink has a colour that the page and black do not mix to. */
    public static boolean isColored(int ink, int page) {
        return Vectors.length(ownColor(ink, page)) > 2 * COLORED;
    }

    private static double[] ownColor(int ink, int page) {
        return Simplex.height(new double[][] {Format.RGB.split(ink), greyIfBlack(page), new double[3]}, 0);
    }

    private static double[] greyIfBlack(int page) {
        return Format.RGB.split(Rgb.largest(page) < 128 ? 0xffffff : page);
    }

    /** Finds all of each seed's ink, which must be {@linkplain #isColored coloured}. */
    public static Unmixed unmix(Domain domain, Raster image, long[] seeds, int[] colors) {
        NoisyFigure figure = new NoisyFigure(domain, image);
        Unmixed found = new Unmixed(figure);
        for (int i = 0; i < seeds.length; i++) {
            Box planes = domain.planesFrom(domain.grid.z(seeds[i]));
            int page = page(image, seeds[i]);
            MaskUnion body = new MaskUnion(domain.grid);
            MaskUnion touched = new MaskUnion(domain.grid);
            for (int z = planes.minZ; z <= planes.maxZ; z++) {
                Ink ink = figure.unmix(colors[i], page, planes.plane(z));
                figure.inks.add(ink);
                body.add(figure.where(ink.ofBrightness, share -> share >= 0.5));
                touched.add(figure.where(ink.ofColor, share -> share > 0));
            }
            found.add(body.mask(), touched.mask(), "from=" + Rgb.text(colors[i]));
        }
        return found;
    }

    private BitMask where(FloatPatch patch, DoublePredicate test) {
        return BitMask.of(domain.grid, domain.allowed.and(patch.where(domain.grid, test)), patch.box);
    }

    private FloatPatch along(double[] direction, Box plane) {
        return FloatPatch.of(image.map(pixel -> Vectors.dot(direction, Format.RGB.split(pixel))), plane);
    }

    private Ink unmix(int color, int page, Box plane) {
        double[] own = ownColor(color, page);
        double[] paper = greyIfBlack(page);
        double strength = Vectors.length(own);
        double[] aside = Vectors.cross(own, paper);
        FloatPatch share = along(Vectors.scaled(own, 1 / (strength * strength)), plane);
        FloatPatch offHue = along(Vectors.scaled(aside, 1 / (Vectors.length(aside) * strength)), plane);
        FloatPatch brightness = along(LUMA, plane);
        FloatPatch meanShare = share.blurred(1);
        FloatPatch meanOffHue = offHue.blurred(1);
        FloatPatch meanBrightness = brightness.blurred(1);
        double inkLuma = Vectors.dot(LUMA, Format.RGB.split(color));
        double pageLuma = Vectors.dot(LUMA, Format.RGB.split(page));
        FloatPatch sure = new FloatPatch(plane);
        for (int at = 0; at < sure.values.length; at++) {
            double part = meanShare.values[at];
            double shade = Math.abs(meanBrightness.values[at] - pageLuma - part * (inkLuma - pageLuma)) / 255;
            boolean ours = part * strength > COLORED
                    && Math.abs(meanOffHue.values[at]) <= OTHER_HUE * part
                    && shade <= BLACK * part;
            sure.values[at] = ours ? 1 : 0;
        }
        Ink ink = new Ink(color, plane);
        Domain flat = domain.inPlane();
        Dilation.grow(flat, where(sure, flag -> flag > 0), Ball.ofRadius(SMEAR, false))
                .forEachRun((left, y, z, length) -> {
                    domain.stopIfCanceled();
                    for (int x = left, at = sure.index(x, y); x < left + length; x++, at++) {
                        double part = share.values[at];
                        if (Math.abs(meanOffHue.values[at]) * strength > COLORED / 2) {
                            part -= offHue.values[at]
                                    * sharePerOffHue(meanShare, meanOffHue, 2 * COLORED / strength, x, y);
                        }
                        double luma = brightness.values[at];
                        double room = luma > inkLuma
                                ? (Vectors.dot(LUMA, paper) - luma) / (Vectors.dot(LUMA, paper) - inkLuma)
                                : luma / inkLuma;
                        ink.ofColor.values[at] = (float) Math.max(0, part);
                        ink.ofBrightness.values[at] = (float) Math.max(0, Math.min(2 * part, room));
                    }
                });
        return ink;
    }

    /** Where another series comes near, how much of our ink its colour would be mistaken for. */
    private static double sharePerOffHue(FloatPatch share, FloatPatch offHue, double least, int x, int y) {
        double sign = Math.signum(offHue.nearest(x, y));
        double most = 0;
        double mistaken = 0;
        for (int dy = -SMEAR; dy <= SMEAR; dy++) {
            for (int dx = -SMEAR; dx <= SMEAR; dx++) {
                double off = sign * offHue.nearest(x + dx, y + dy);
                if (off <= most) continue;
                most = off;
                mistaken = share.nearest(x + dx, y + dy);
            }
        }
        return most > Math.max(least, OTHER_HUE * mistaken) ? sign * mistaken / most : 0;
    }

    @Override
    public Supplier<Brush> brushes(double color, BitMask added) {
        double[] wanted = Format.RGB.split(color);
        return () -> (x, y, z, length, pixels) -> {
            for (int i = 0; i < length; i++) {
                Ink ink = strongest(x + i, y, z);
                if (added.contains(x + i, y, z) && (ink == null || ink.ofColor.nearest(x + i, y) == 0)) {
                    pixels[i] = color;
                } else if (ink != null) {
                    double[] change = Vectors.minus(wanted, Format.RGB.split(ink.color));
                    double share = ink.ofColor.nearest(x + i, y);
                    double lift = (ink.ofBrightness.nearest(x + i, y) - share) * Vectors.dot(LUMA, change);
                    double[] mixed = Format.RGB.split(pixels[i]);
                    for (int c = 0; c < 3; c++) mixed[c] += share * change[c] + lift;
                    pixels[i] = Format.RGB.join(mixed);
                }
            }
        };
    }

    private @Nullable Ink strongest(int x, int y, int z) {
        Ink best = null;
        for (Ink ink : inks) {
            if (ink.ofColor.box.minZ == z && (best == null || ink.ofColor.nearest(x, y) > best.ofColor.nearest(x, y))) {
                best = ink;
            }
        }
        return best;
    }

    @Override
    public Field shares(BitMask added) {
        return (x, y, z, length, out, at) -> {
            Field.of(added).read(x, y, z, length, out, at);
            for (Ink ink : inks) ink.ofBrightness.raise(x, y, z, length, out, at);
        };
    }
}
