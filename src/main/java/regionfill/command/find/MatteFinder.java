package regionfill.command.find;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.ConstantUtils;
import regionfill.Paint;
import regionfill.Region;
import regionfill.command.request.Coating;
import regionfill.command.request.Finder;
import regionfill.command.request.Found;
import regionfill.command.request.Ink;
import regionfill.command.request.OutputKind;
import regionfill.command.request.Site;
import regionfill.control.FillException;
import regionfill.imagej.color.TypedPaint;
import regionfill.imagej.planes.Companion;
import regionfill.imagej.planes.Planes;
import regionfill.pixels.Field;
import regionfill.pixels.Raster;
import regionfill.region.Strip;

/** Matte Fill: blends a source into the image by a weight image, where a hill fill on the weights reaches. */
public final class MatteFinder implements Finder {
    private final ImagePlus source;
    private final Terrain terrain;
    private final boolean whole;
    private final boolean normalize;
    private final boolean invert;

    public MatteFinder(ImagePlus source, Terrain terrain, boolean whole, boolean normalize, boolean invert) {
        this.source = source;
        this.terrain = terrain;
        this.whole = whole;
        this.normalize = normalize;
        this.invert = invert;
    }

    @Override
    public Seeding seeding() {
        return whole ? Seeding.NONE : Seeding.NEEDED;
    }

    @Override
    public Ink ink(Planes planes) {
        return Ink.NONE;
    }

    @Override
    public Found find(Site site) {
        OutputKind output = site.request.target.output;
        if (site.request.finish.inkGiven && !(output.reads("color") && !output.reads("paint"))) {
            throw new FillException("Matte Fill takes color= only for output=overlay or objects.");
        }
        Companion from = new Companion("source", source, site.planes, site.throughZ());
        Companion weights = terrain.heights(site);
        boolean inColor = inColor(from.planes, site.planes);
        Coating coating = new Coating() {
            @Override
            public TypedPaint of(Region region) {
                return new TypedPaint(matte(inColor ? from.displayed() : from.stored(), weights, region), inColor);
            }

            @Override
            public Paint share(Region region) {
                return matte(
                        ConstantUtils.constantRandomAccessibleInterval(new FloatType(1), weights.stored()),
                        weights,
                        region);
            }
        };
        return whole ? Found.of(site, site.walled(site.whole()).find(), coating) : terrain.hill(site, weights, coating);
    }

    private Paint matte(RandomAccessibleInterval<?> from, Companion weights, Region region) {
        double[] ends = normalize ? extremes(weights, region) : fullRange(weights.planes);
        return Paint.matte(from, weights.stored(), ends[invert ? 1 : 0], ends[invert ? 0 : 1]);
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
