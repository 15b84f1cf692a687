package regionfill.command.find;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import regionfill.Blend;
import regionfill.command.request.Site;
import regionfill.control.FillException;
import regionfill.imagej.color.Display;
import regionfill.imagej.color.Ramps;
import regionfill.imagej.planes.Companion;
import regionfill.imagej.planes.Planes;
import regionfill.pixels.Numbers;

/** A matte's source and weight image: which of their planes serve, and whether as numbers or as displayed. */
public final class MatteImages {
    /** 16 bits that go no higher are a camera's 12, which would weigh next to nothing against 65535. */
    private static final int TWELVE_BITS = 4095;

    final ImagePlus source;
    final @Nullable ImagePlus weight;
    private final @Nullable Integer slice;
    private final @Nullable Integer frame;

    /** @param slice and frame of the source; null to follow the image */
    public MatteImages(ImagePlus source, @Nullable ImagePlus weight, @Nullable Integer slice, @Nullable Integer frame) {
        this.source = source;
        this.weight = weight;
        this.slice = slice == null ? null : (int) Numbers.between("sourceslice", slice, 1, source.getNSlices());
        this.frame = frame == null ? null : (int) Numbers.between("sourceframe", frame, 1, source.getNFrames());
        if (weight != null && !hasSizeOf(weight)) {
            throw new FillException("The weight image \"" + weight.getTitle() + "\" is "
                    + Planes.onView(weight).sizeText() + ", but the source \"" + source.getTitle() + "\" is "
                    + Planes.onView(source).sizeText() + ".");
        }
    }

    public boolean hasSizeOf(ImagePlus other) {
        return Companion.haveOneSize(source, other);
    }

    /** The planes in which seeds are points: those of the weight image, or else of the source. */
    public Companion seeded(Planes target) {
        return of(weight != null ? weight : source, target);
    }

    Companion of(ImagePlus image, Planes target) {
        return Companion.ofAnySize(
                image, target, image.getNSlices() > 1 ? slice : null, image.getNFrames() > 1 ? frame : null);
    }

    /** A stack that is neither the image's match nor a single plane could be meant in many ways. */
    void requireDepth(Site site, boolean searched) {
        ImagePlus own = site.planes.image;
        for (ImagePlus image : weight == null ? Collections.singleton(source) : Arrays.asList(source, weight)) {
            boolean serves = site.throughZ() && searched
                    ? !of(image, site.planes).isOnePlane()
                    : !(site.request.reach.stack || site.throughZ())
                            || slice != null
                            || image.getNSlices() == 1
                            || image.getNSlices() == own.getNSlices();
            if (!serves) {
                throw new FillException("\"" + image.getTitle() + "\" is "
                        + Planes.onView(image).sizeText() + ", but \"" + own.getTitle() + "\" is "
                        + site.planes.sizeText() + ": their slices do not match.");
            }
        }
    }

    /** The keys that repeat a choice of planes which came from the view. */
    Map<String, String> planesOnView(Planes target) {
        Map<String, String> keys = new LinkedHashMap<>();
        Planes planes = of(source, target).planes;
        if (source.getNSlices() > 1 && source.getNSlices() != target.image.getNSlices()) {
            keys.put("sourceslice", Integer.toString(planes.slice));
        }
        if (source.getNFrames() > 1 && source.getNFrames() != target.image.getNFrames()) {
            keys.put("sourceframe", Integer.toString(planes.frame));
        }
        return keys;
    }

    /** Whether the numbers of the source mean the same in the image, so that no colour is lost by blending them. */
    boolean blendsNumbers(Planes target, Blend blend) {
        Planes from = of(source, target).planes;
        if (blend == Blend.SCREEN
                || blend == Blend.COLORIZE
                || from.format.rgb
                || source.getBitDepth() != target.image.getBitDepth()
                || from.offset() != target.offset()) {
            return false;
        }
        if (source.isComposite() && source.getNChannels() == target.image.getNChannels()) return true;
        Display shown = new Display(from);
        if (shown.isGrey()) return !target.hasPalette();
        boolean palette = from.hasPalette() && (weight != null || !Ramps.holdsMeasurements(from));
        return !palette && shown.hasColorsOf(new Display(target));
    }

    /** Whether all the channels of two composites are blended, each with its own. */
    boolean matchesChannels(Planes target) {
        return weight == null && source.getNChannels() > 1 && source.getNChannels() == target.image.getNChannels();
    }

    /** The stored numbers of a weight image that give no weight and full weight. */
    static double[] weightRange(Planes weights, boolean withNumbers) {
        double[] full = {weights.offset(), weights.offset() + (weights.format.integer ? weights.format.max : 1)};
        if (weights.format.rgb) return full;
        double[] shown = new Display(weights).range();
        if (!(shown[0] < shown[1])) return full;
        int bitDepth = weights.image.getBitDepth();
        if (bitDepth == 8) return withNumbers ? full : shown;
        double[] held = weights.extremes();
        boolean holdsWeights = bitDepth == 16
                ? withNumbers && (held[1] - weights.offset() > TWELVE_BITS || shown[1] >= weights.format.max)
                : withNumbers || (held[0] > -0.01 && held[1] < 1.01);
        return holdsWeights ? full : shown;
    }
}
