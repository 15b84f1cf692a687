package regionfill.command;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.ConstantUtils;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.Paint;
import regionfill.Region;
import regionfill.command.option.Options;
import regionfill.command.option.Shade;
import regionfill.command.request.Finding;
import regionfill.command.request.Ink;
import regionfill.command.request.Site;
import regionfill.control.FillException;
import regionfill.imagej.Coat;
import regionfill.imagej.Companion;
import regionfill.imagej.Planes;
import regionfill.pixels.Field;
import regionfill.pixels.Raster;
import regionfill.region.Strip;

/** Matte Fill: blends a source into the image by a weight image, where a hill fill on the weights reaches. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
@Options.Without({
    "value",
    "component",
    "paint",
    "pattern",
    "spacing",
    "width",
    "density",
    "random",
    "stencil",
    "tile",
    "transparent",
    "anchor"
})
public final class MatteFillCommand extends TerrainCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Source image",
            autoFill = false,
            description = "The image to matte in.")
    @Nullable
    ImagePlus source;

    @Parameter(
            required = false,
            persist = false,
            label = "Normalize",
            description = "The weight runs from 0 at the region's lowest to 1 at its highest.")
    boolean normalize;

    @Parameter(
            required = false,
            persist = false,
            label = "Whole image",
            description = "Mattes everywhere, with no seed.")
    boolean whole;

    @Parameter(
            required = false,
            persist = false,
            label = "Invert weights",
            description = "Uses 1 - w, so that the source shows where the weight image is dark.")
    boolean invert;

    public MatteFillCommand() {
        super("Matte Fill...");
    }

    @Override
    public List<String> mainKeys() {
        return Arrays.asList("x", "y", "source", "weight", "whole", "normalize", "slack", "output");
    }

    @Override
    Finding search(Site site, Shade ink) {
        if (source == null || weight == null) {
            throw new FillException("Matte Fill needs two images, as source= and weight=.");
        }
        if (color != null && !(output().reads("color") && !output().reads("paint"))) {
            throw new FillException("Matte Fill takes color= only for output=overlay or objects.");
        }
        Companion from = new Companion("source", source, site.planes, site.throughZ());
        Companion weights = terrain(site);
        boolean inColor = inColor(from.planes, site.planes);
        Function<Region, Coat> coat =
                region -> new Coat(matte(inColor ? from.displayed() : from.stored(), weights, region), inColor);
        RandomAccessibleInterval<?> ones =
                ConstantUtils.constantRandomAccessibleInterval(new FloatType(1), weights.stored());
        return (whole ? new Finding(site, site.walled(site.whole()).find(), coat) : hill(site, weights, coat))
                .sharing(region -> matte(ones, weights, region));
    }

    private Paint matte(RandomAccessibleInterval<?> from, Companion weights, Region region) {
        double[] ends = normalize ? extremes(weights, region) : fullRange(weights.planes);
        return Paint.matte(from, weights.stored(), ends[invert ? 1 : 0], ends[invert ? 0 : 1]);
    }

    @Override
    Seeding seeding() {
        return whole ? Seeding.NONE : Seeding.NEEDED;
    }

    @Override
    Ink ink(Planes planes) {
        return Ink.NONE;
    }

    private static boolean inColor(Planes from, Planes into) {
        if (from.format.rgb || from.hasPalette() || into.format.rgb || into.hasPalette()) return true;
        if (typeOf(from).equals(typeOf(into))) return false;
        throw new FillException("The source is " + typeOf(from) + " and the image is " + typeOf(into)
                + ": they must be of one type, unless either is in colour.");
    }

    private static String typeOf(Planes planes) {
        return (planes.offset() != 0 ? "signed " : "") + planes.image.getBitDepth() + "-bit";
    }

    private static double[] fullRange(Planes weights) {
        return new double[] {weights.offset(), weights.offset() + (weights.format.integer ? weights.format.max : 1)};
    }

    /** On level ground every pixel is the highest, and gets the full weight. */
    private static double[] extremes(Companion weights, Region region) {
        Field heights = Raster.of(weights.stored()).brightness();
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        double[] row = new double[Strip.MOST_PIXELS];
        region.bits().forEachRun((column, line, z, length) -> {
            heights.read(column, line, z, length, row, 0);
            Arrays.stream(row, 0, length).filter(Double::isFinite).forEach(range);
        });
        if (range.getCount() == 0) return new double[] {0, 1};
        return new double[] {
            range.getMin() < range.getMax() ? range.getMin() : Math.nextDown((float) range.getMax()), range.getMax()
        };
    }
}
