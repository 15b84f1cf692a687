package regionfill;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.position.FunctionRandomAccessible;
import net.imglib2.type.logic.BoolType;
import net.imglib2.view.Views;
import org.jspecify.annotations.Nullable;
import regionfill.control.Internal;
import regionfill.pixels.Field;
import regionfill.pixels.Numbers;
import regionfill.pixels.Probe;
import regionfill.pixels.Range;
import regionfill.pixels.Raster;
import regionfill.pixels.Smoothed;
import regionfill.pixels.SparseField;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.Voxel;
import regionfill.spread.Holes;
import regionfill.spread.Spreader;

/**
 * The pixels that a fill found, at about one bit each. A region never changes: refining it gives a new one. Refinements
 * work in 3D if the fill's connectivity did, and otherwise plane by plane; they keep inside the fill's wall.
 */
public final class Region {
    private final Placement placement;
    private final Domain domain;
    private final BitMask mask;

    /** The pixels that painting touches: more than the mask where the edge is soft, or the paint has a fringe of its own. */
    private final BitMask support;

    /** How much of the paint each pixel takes, or null for a hard edge. Each reader needs its own. */
    private final @Nullable Supplier<Field> coverage;

    private final double likeness;

    Region(Placement placement, Domain domain, BitMask mask) {
        this(placement, domain, mask, mask, null);
    }

    Region(Placement placement, Domain domain, BitMask mask, BitMask support, @Nullable Supplier<Field> coverage) {
        this(placement, domain, mask, support, coverage, Double.NaN);
    }

    private Region(
            Placement placement,
            Domain domain,
            BitMask mask,
            BitMask support,
            @Nullable Supplier<Field> coverage,
            double likeness) {
        this.likeness = likeness;
        this.placement = placement;
        this.domain = domain;
        this.mask = mask;
        this.support = support;
        this.coverage = coverage;
    }

    /** From 0 to 100: how sure {@link ObjectFill#similar} was of it. NaN for any other region, and once it is refined. */
    public double likeness() {
        return likeness;
    }

    /** The same pixels with another {@link #likeness}. Not part of the stable API. */
    @Internal
    public Region guessed(double sureness) {
        return new Region(placement, domain, mask, support, coverage, sureness);
    }

    /** The number of pixels. A soft edge does not change it. */
    public long size() {
        return mask.size();
    }

    /** The smallest interval that holds the region; an empty one if it has no pixels. */
    public Interval bounds() {
        return placement.interval(mask.bounds());
    }

    /** Whether the pixel at a position is in the region. */
    public boolean contains(long... position) {
        long pixel = placement.pixel(position);
        return pixel >= 0 && mask.contains(pixel);
    }

    /** Whether the region reaches a side of the image, or for a 3D fill its first or last plane. */
    public boolean touchesEdge() {
        return !mask.isEmpty()
                && !placement.grid.bounds().expand(-1, -domain.inZ(1)).contains(mask.bounds());
    }

    /** Receives pixels that lie side by side in one row. */
    @FunctionalInterface
    public interface SpanVisitor {
        /** {@code z} is 0 in a 2D image. */
        void visit(long x, long y, long z, int length);
    }

    /** Visits every pixel once, in spans of at most 4096, in no promised order. */
    public void forEachSpan(SpanVisitor visitor) {
        mask.forEachRun((x, y, z, length) ->
                visitor.visit(x + placement.min(0), y + placement.min(1), z + placement.min(2), length));
    }

    /** The region as a read-only image, of the size of the one that it was found in. */
    public RandomAccessibleInterval<BoolType> asImage() {
        return Views.interval(
                new FunctionRandomAccessible<>(
                        placement.dimensions(),
                        (position, pixel) -> pixel.set(contains(position.positionAsLongArray())),
                        BoolType::new),
                placement.interval());
    }

    /** This region and all that it encloses. A bay that is open to the image's edge is no hole. */
    public Region fillHoles() {
        return filled(Holes.of(domain, mask, Long.MAX_VALUE));
    }

    /** This region and the holes in it that have at most so many pixels. */
    public Region fillHoles(long largest) {
        return filled(Holes.of(domain, mask, (long) Numbers.notNegative("maxhole", (double) largest)));
    }

    private boolean hasFringe() {
        return !support.equals(mask);
    }

    /** Fewer of its pixels, with the fringe that a recolouring paints round them. */
    Region reducedTo(BitMask pixels) {
        return coverage == null && hasFringe()
                ? new Region(placement, domain, pixels, support.or(pixels), null)
                : with(pixels);
    }

    private Region filled(BitMask holes) {

        BitMask filled = mask.or(holes);
        if (coverage == null) {
            return new Region(placement, domain, filled, hasFringe() ? support.or(holes) : filled, null);
        }
        // The soft rim of a hole would stay as a ring.
        BitMask healed = Dilation.grow(domain, holes, Ball.of(domain.withDiagonals(true).neighbors))
                .and(filled);
        Supplier<Field> before = coverage;
        return new Region(
                placement,
                domain,
                filled,
                support.or(filled),
                () -> before.get().combine(Field.of(healed), Math::max));
    }

    /**
     * This region and all within a Euclidean distance of it, with a hard edge. A negative distance shrinks it, but not
     * from the image's edge. At most 1000 pixels, or 100 in 3D.
     */
    public Region grow(double pixels) {
        boolean deep = domain.neighbors.throughZ;
        double most = domain.voxel.limit(deep ? Limits.GROW_IN_3D : Limits.GROW, deep);
        if (Numbers.between("grow", pixels, -most, most) == 0) return this;
        Ball ball = Ball.ofRadius(domain.voxel.steps(Math.abs(pixels)), domain.voxel, deep);
        if (pixels < 0) return with(Dilation.shrink(domain, mask, ball));
        BitMask grown = Dilation.grow(domain, mask, ball).and(domain.allowed);
        return with(domain.sealed ? Spreader.flood(domain, grown, mask) : grown);
    }

    /** Only what {@link #grow} would add, or take away. */
    public Region rim(double pixels) {
        return changeTo(grow(pixels));
    }

    /** The pixels that only one of the two has. Not part of the stable API. */
    @Internal
    public Region changeTo(Region other) {
        return with(mask.minus(other.mask).or(other.mask.minus(mask)));
    }

    /** This region with an edge that fades over so many pixels to each side when painted. At most 250, or 100 in 3D. */
    public Region feather(double pixels) {
        boolean deep = domain.neighbors.throughZ;
        Voxel voxel = domain.voxel;
        double reach = voxel.steps(
                Numbers.between("feather", pixels, 0, voxel.limit(deep ? Limits.GROW_IN_3D : Limits.FEATHER, deep)));
        if (reach == 0) return this;
        Ball box = Ball.box((int) Math.ceil(reach / voxel.x), (int) Math.ceil(reach / voxel.y), domain.inZ((int)
                Math.ceil(reach / voxel.z)));
        BitMask wider = Dilation.grow(domain, support, box).and(domain.allowed);
        return new Region(placement, domain, mask, wider, () -> new Smoothed(domain, coverage(), reach / 2, reach));
    }

    /** The pixels of either region, with a hard edge. Both must come from images of the same interval. */
    public Region union(Region other) {
        placement.requireSame(other.placement.interval(), "The other region");
        return new Region(placement, domain, mask.or(other.mask));
    }

    /** The pixels of one or more regions of the same fill. Not part of the stable API. */
    @Internal
    public static Region union(List<Region> regions) {
        Region first = regions.get(0);
        if (regions.size() == 1) return first;
        Grid grid = first.mask.grid;
        BitMask mask = BitMask.union(grid, masks(regions));
        boolean hard = regions.stream().allMatch(region -> region.coverage == null);
        if (hard && regions.stream().noneMatch(Region::hasFringe)) return first.with(mask);
        BitMask support =
                BitMask.union(grid, regions.stream().map(Region::paintedBits).collect(Collectors.toList()));
        if (hard) return new Region(first.placement, first.domain, mask, support, null);
        return new Region(first.placement, first.domain, mask, support, () -> {
            SparseField sum = new SparseField(grid, Field.of(BitMask.of(grid)));
            Probe soFar = new Probe(grid, sum);
            for (Region region : regions) {
                Probe own = new Probe(grid, region.coverage != null ? region.coverage.get() : Field.of(region.mask));
                region.support.forEachPixel(pixel -> sum.set(
                        grid.x(pixel), grid.y(pixel), grid.z(pixel), Math.min(1, soFar.at(pixel) + own.at(pixel))));
            }
            return sum;
        });
    }

    /** Other pixels of the same image, inside the same wall. Not part of the stable API. */
    @Internal
    public Region with(BitMask pixels) {
        return new Region(placement, domain, pixels);
    }

    /** The part of this region in one plane. */
    public Region plane(long z) {
        Box plane = placement.plane(z);
        return new Region(placement, domain, mask.and(plane), support.and(plane), coverage);
    }

    /**
     * Paints the region, in the image that it was found in or any other of the same interval. If the paint fails or the
     * monitor cancels, the image is left as it was.
     */
    public void paint(RandomAccessibleInterval<?> image, Paint paint) {
        placement.requireSame(image, "The image to paint");
        Raster target = Raster.of(image);
        boolean mayReachNaN = coverage != null && !target.format.integer;
        // A soft edge has no value to fade into on NaN, so there only the region itself is painted.
        BitMask painted = mayReachNaN ? support.minus(support.minus(bits()).and(target.select(Range.NAN))) : support;
        paint.apply(placement, domain, target, painted, coverage == null ? null : coverage.get());
    }

    /** How much paint each pixel takes. For one reader. */
    Field coverage() {
        return coverage != null ? coverage.get() : Field.of(support);
    }

    /** The part of this region, and of its soft edge, that lies in some pixels. */
    Region within(BitMask pixels) {
        return new Region(
                placement,
                domain,
                mask.and(pixels),
                support.and(pixels),
                () -> coverage().combine(Field.of(pixels), (share, inside) -> share * inside));
    }

    /** This region with other shares of the paint, which are 0 outside some pixels. */
    Region softened(BitMask painted, Field shares) {
        return new Region(placement, domain, mask, painted.and(domain.allowed).or(mask), () -> shares);
    }

    /** How much paint a pixel takes. */
    interface Weight {
        double at(int x, int y, int z);
    }

    /** This region with weights on the pixels to either side of its edge in each plane. */
    Region withEdge(Weight weight) {
        Ball beside = Ball.box(1, 1, 0);
        BitMask wider = Dilation.grow(domain.inPlane(), mask, beside).and(domain.allowed);
        SparseField shares = new SparseField(mask.grid, Field.of(mask));
        wider.minus(Dilation.shrink(domain.inPlane(), mask, beside)).forEachRun((x, y, z, length) -> {
            for (int i = x; i < x + length; i++) shares.set(i, y, z, weight.at(i, y, z));
        });
        return new Region(placement, domain, mask, wider, () -> shares);
    }

    Interval interval() {
        return placement.interval();
    }

    Domain domain() {
        return domain;
    }

    /** The region's own pixels. Not part of the stable API. */
    @Internal
    public BitMask bits() {
        return mask;
    }

    static List<BitMask> masks(List<Region> regions) {
        return regions.stream().map(region -> region.mask).collect(Collectors.toList());
    }

    /** The pixels that painting may change. Not part of the stable API. */
    @Internal
    public BitMask paintedBits() {
        return support;
    }
}
