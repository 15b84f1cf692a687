package regionfill;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import net.imglib2.RandomAccessibleInterval;
import regionfill.control.Internal;
import regionfill.pixels.Field;
import regionfill.pixels.Numbers;
import regionfill.pixels.Roughness;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.Workers;
import regionfill.segment.Picture;
import regionfill.segment.Specimen;
import regionfill.segment.click.ClickPoints;
import regionfill.segment.click.ClickedObjects;
import regionfill.spread.Rivals;
import regionfill.spread.hill.AutoHill;
import regionfill.spread.hill.Floor;
import regionfill.spread.hill.Hill;
import regionfill.spread.hill.HillSettings;
import regionfill.spread.hill.WholeHill;

/** Finds what a path reaches from the seed without going uphill. Level ground counts. */
public final class HillFill extends SeededFill<HillFill> {
    private final HillSettings given = new HillSettings();
    private boolean dark;
    private boolean auto;
    private double spacing = 1;
    private Consumer<HillSettings> listener = settings -> {};

    HillFill(RandomAccessibleInterval<?> terrain) {
        super(terrain);
    }

    /** Turns the terrain over, for dark objects. */
    public HillFill dark() {
        dark = true;
        return this;
    }

    /** Lets a path rise, but never more than this above the lowest pixel that it has passed. */
    public HillFill slack(double rise) {
        given.slack = Numbers.notNegative("slack", rise);
        return this;
    }

    /** Makes walls of the pixels below this height; with {@link #dark}, above it. */
    public HillFill floor(double height) {
        given.floor = Floor.at(image.format.asStored(height));
        return this;
    }

    /** Puts the floor this far, from 0 to 1, from the local background to the summit. */
    public HillFill relativeFloor(double share) {
        given.floor = Floor.relative(share);
        return this;
    }

    /** Blurs the terrain, not the image, by a Gaussian of this sigma in pixels. At most 100. */
    public HillFill smooth(double sigma) {
        given.smooth = steps("smooth", sigma, Limits.SMOOTH);
        return this;
    }

    /** Whether the seed first moves up to its summit, across dips within the slack. */
    public HillFill climb(boolean on) {
        given.climb = on;
        return this;
    }

    /** Whether the pixels that belong to a neighbouring hill are given up. */
    public HillFill valleys(boolean on) {
        given.valleys = on;
        return this;
    }

    /** Whether each seed's hill has its holes filled. */
    public HillFill holes(boolean on) {
        given.holes = on;
        return this;
    }

    /** Whether the fill keeps inside the smooth closed edge round the seed, which parts objects that touch. */
    public HillFill outline(boolean on) {
        given.outline = on;
        return this;
    }

    /** Chooses every setting that was not given from the image near each seed, so that one click finds one object. On a clean picture that is the whole hill, down to its foot. Seeds then compete: those in one clump part it. */
    public HillFill auto() {
        auto = true;
        return this;
    }

    /** The distance between slices, in pixels, by which {@link #auto} judges an object's shape. The default is 1. */
    public HillFill sliceSpacing(double pixels) {
        spacing = Limits.sliceSpacing(pixels);
        return this;
    }

    /** Whether noise or texture round a seed would stop a fill that may not go uphill. */
    public boolean needsAuto() {
        Domain domain = domain();
        return Arrays.stream(seeds(domain)).anyMatch(seed -> isRough(domain, seed));
    }

    private boolean isRough(Domain domain, long seed) {
        return Roughness.isRough(image, seed) && !WholeHill.isMatte(domain.quiet(), terrain(), seed);
    }

    /** Whether a seed's hill on a clean picture has thin hairs that such a fill would lose. Not part of the stable API. */
    @Internal
    public boolean hasHairs() {
        Domain domain = domain();
        return Arrays.stream(seeds(domain)).anyMatch(seed -> WholeHill.hasHairs(domain, terrain(), seed));
    }

    /** Hears, for each seed, the settings that {@link #auto} came to. Not part of the stable API. */
    @Internal
    public HillFill onSettings(Consumer<HillSettings> settingsListener) {
        listener = settingsListener;
        return this;
    }

    @Override
    BitMask reach(Domain domain, long[] from) {
        if (auto) return BitMask.union(placement.grid, reachEach(domain, from));
        for (long seed : from) numberAt(seed);
        return withoutNaN(hill(domain).reach(dark ? given.turnedOver() : given, from));
    }

    @Override
    List<BitMask> reachEach(Domain domain, long[] from) {
        if (!auto) return super.reachEach(domain, from);
        for (long seed : from) numberAt(seed);
        ClickedObjects picking = new ClickedObjects(
                domain,
                new Specimen(channels, placement.grid.z(from[0]), spacing, Double.NaN),
                Picture.grey(placement.grid, image.brightness()));
        Domain quiet = domain.quiet();
        HillSettings[] chosen = new HillSettings[from.length];
        List<BitMask> hills = Workers.map(domain, from.length, i -> {
            HillSettings known = dark ? given.turnedOver() : given;
            HillSettings whole = isRough(domain, from[i]) ? null : WholeHill.choose(quiet, terrain(), known, from[i]);
            chosen[i] = whole != null
                    ? whole
                    : AutoHill.choose(quiet, terrain(), known, from[i], picking.pick(new ClickPoints(from[i])).mask);
            return withoutNaN(hill(from.length == 1 ? domain : quiet).reach(chosen[i], from[i]));
        });
        for (HillSettings settings : chosen) {
            listener.accept((dark ? settings.turnedOver() : settings).inUnit(domain.voxel.unit));
        }

        return Rivals.byNearestSeed(domain, from, hills);
    }

    private Field terrain() {
        return dark ? image.brightness().map(height -> 0 - height) : image.brightness();
    }

    private Hill hill(Domain domain) {
        return new Hill(domain, terrain(), image.isDirect(), this::badSeed);
    }

    /** Only filling holes can have taken some in, and looking costs a second pass over the region. */
    private BitMask withoutNaN(BitMask hills) {
        boolean fillsHoles = given.holes != null ? given.holes : auto;
        return fillsHoles && !image.format.integer ? hills.and(numbers()) : hills;
    }
}
