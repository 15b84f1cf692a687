package regionfill.command.find;

import ij.gui.Roi;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import regionfill.Fills;
import regionfill.HillFill;
import regionfill.MatteFill;
import regionfill.Region;
import regionfill.WholeFill;
import regionfill.command.request.Finder;
import regionfill.command.request.Found;
import regionfill.command.request.Notes;
import regionfill.command.request.Site;
import regionfill.imagej.document.Selections;
import regionfill.imagej.planes.Companion;
import regionfill.pixels.Field;
import regionfill.pixels.Raster;
import regionfill.region.Strip;

/** A matte's part by a weight image: where a hill fill on that reaches, or all of it. */
public final class WeightedPart implements MattePart {
    private final MatteImages images;
    private final Terrain terrain;
    private final boolean whole;
    private final boolean normalize;
    private final boolean invert;

    /** Whether the source's pixels are the image's own, so that its walls hold for the hill. */
    private final boolean inRegister;

    public WeightedPart(
            MatteImages images, Terrain terrain, boolean whole, boolean normalize, boolean invert, boolean inRegister) {
        this.images = images;
        this.terrain = terrain;
        this.whole = whole;
        this.normalize = normalize;
        this.invert = invert;
        this.inRegister = inRegister;
    }

    @Override
    public Finder.Seeding seeding() {
        return whole ? Finder.Seeding.NONE : Finder.Seeding.NEEDED;
    }

    @Override
    public boolean heeds(Roi selection) {
        return inRegister || !Selections.isMadeByFill(selection);
    }

    @Override
    public Choice choose(Site site, boolean byNumbers, Notes notes) {
        Companion weights = images.seeded(site.planes);
        boolean merged = !byNumbers && weights.planes.isMerged();
        RandomAccessibleInterval<?> heights = merged ? weights.displayed() : weights.stored();
        double[] range = merged ? new double[] {0, 255} : MatteImages.weightRange(weights.planes, byNumbers);
        if (whole) {
            WholeFill all = site.throughZ()
                    ? Fills.whole(heights)
                    : Fills.whole(heights).plane(site.planes.slice - 1);
            return new Choice(
                    Collections.emptyList(),
                    false,
                    Found.Kind.SEPARATE,
                    (matte, painted) ->
                            weigh(matte, heights, range, inRegister ? painted : normalize ? all.find() : null));
        }
        Companion given = site.judged.calibrated ? weights.calibrated() : weights;
        RandomAccessibleInterval<?> ground = merged ? heights : Terrain.heights(given, site.judged.component);
        HillFill fill =
                inRegister ? site.seeded(Fills::hill, ground) : site.bare(Fills.hill(ground, site.seeds.get(0)));
        if (inRegister) site.keepOffNaN(fill);
        else site.seeds.stream().skip(1).forEach(fill::seed);
        boolean rough = terrain.mayBeAutomatic() && fill.needsAuto();
        boolean auto = terrain.configure(
                fill, site, merged ? 0 : weights.planes.offset(), () -> rough || fill.hasHairs(), notes);
        // A hair that is one pixel wide hangs together only by corners.
        if (auto && !rough && !site.throughZ()) fill.connectivity(8);
        Found.Kind kind = auto ? Found.Kind.RIVALS : Found.Kind.SEPARATE;
        List<Region> hills = site.wantsEach(kind) ? fill.findEach() : Collections.singletonList(fill.find());
        boolean fringed = auto && rough && !normalize && terrain.isDark() == invert;
        Region hard = Region.union(hills);
        notes.taken = hard;
        if (inRegister && !fringed) {
            return new Choice(hills, true, kind, (matte, painted) -> weigh(matte, heights, range, painted));
        }
        Region taken = fringed
                ? weigh(Fills.matte(heights, heights), heights, range, null).fringed(hard)
                : hard;
        return new Choice(
                hills,
                false,
                kind,
                (matte, painted) -> weigh(matte, heights, range, hard).region(taken));
    }

    private MatteFill weigh(
            MatteFill matte, RandomAccessibleInterval<?> heights, double[] range, @Nullable Region region) {
        double[] ends = normalize && region != null ? extremes(heights, region) : range;
        return matte.weights(heights, ends[invert ? 1 : 0], ends[invert ? 0 : 1]);
    }

    /** On level ground every pixel is the highest, and gets the full weight. */
    private static double[] extremes(RandomAccessibleInterval<?> weights, Region region) {
        Field heights = Raster.of(weights).brightness();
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
