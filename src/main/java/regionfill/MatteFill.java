package regionfill;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.control.Internal;
import regionfill.dye.DyeFringe;
import regionfill.matte.Affine;
import regionfill.matte.PlacedPlane;
import regionfill.matte.Resampler;
import regionfill.matte.SoftEdge;
import regionfill.paint.Brush;
import regionfill.pixels.Field;
import regionfill.pixels.FloatPatch;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Domain;
import regionfill.region.MaskUnion;

/**
 * Lays a source, or a region of it, into an image. {@link #find} gives the pixels that it lands on, and {@link #paint} what
 * to put there. The source may have any size, and both hold colours or both numbers, which pass as {@code float}s.
 *
 * <pre>{@code
 * Region cell = Fills.cutOut(source, Fills.object(source, 90, 165).find()).find();
 * MatteFill matte = Fills.matte(image, source).region(cell).clean().placed(Alignment.at(300, 40));
 * matte.find().paint(image, matte.paint());
 * }</pre>
 *
 * <p>A stack is done plane by plane, from a source with as many planes or with one.
 */
public final class MatteFill extends Fill<MatteFill> {
    private final Raster source;
    private final Placement sourcePlacement;
    private Box planes;
    private @Nullable Region region;
    private @Nullable Field weights;
    private Alignment alignment = Alignment.at(0, 0);
    private Blend blend = Blend.NORMAL;
    private boolean clean;
    private double zero;

    MatteFill(Interval image, RandomAccessibleInterval<?> source) {
        super(image);
        this.source = Raster.of(source);
        sourcePlacement = new Placement(source);
        planes = placement.grid.bounds();
        if (this.source.grid.depth != 1 && this.source.grid.depth != placement.grid.depth) {
            throw new FillException("The source has " + this.source.grid.depth + " planes, but the image has "
                    + placement.grid.depth + ".");
        }
    }

    /** Takes only this region of the source, with its soft edge if it has one. */
    public MatteFill region(Region inSource) {
        sourcePlacement.requireSame(inSource.interval(), "The region's image");
        region = inSource;
        return this;
    }

    /** Weighs the source by an image of its interval: 0 where that (for colours, the largest channel) is {@code none}, and 1 where it is {@code full}. */
    public MatteFill weights(RandomAccessibleInterval<?> image, double none, double full) {
        sourcePlacement.requireSame(image, "The weight image");
        if (!Double.isFinite(none - full) || none == full) {
            throw new FillException("The weights for no paint and full paint must be two different numbers.");
        }
        Field heights = Raster.of(image).brightness();
        weights = (x, y, z, length, out, at) -> {
            heights.read(x, y, z, length, out, at);
            for (int i = at; i < at + length; i++) {
                double weight = (out[i] - none) / (full - none);
                out[i] = weight > 0 ? Math.min(1, weight) : 0;
            }
        };
        return this;
    }

    /** Takes the source's old ground out of the pixels that have only a part of the weight. */
    public MatteFill clean() {
        clean = true;
        return this;
    }

    /** Where the source lands. By default, corner on corner. */
    public MatteFill placed(Alignment where) {
        alignment = where;
        return this;
    }

    /** How the two are joined. By default, {@link Blend#NORMAL}. */
    public MatteFill blend(Blend how) {
        blend = how;
        return this;
    }

    /** Takes one plane of a 3D image. */
    public MatteFill plane(long z) {
        planes = placement.plane(z);
        return this;
    }

    /** The stored number that stands for 0. Not part of the stable API. */
    @Internal
    public MatteFill zero(double stored) {
        zero = stored;
        return this;
    }

    /** A hill of the weights, with the slope below it for as long as that is its own. Not part of the stable API. */
    @Internal
    public Region fringed(Region hill) {
        Domain domain = hill.domain();
        Map<Integer, Field> fringes = new HashMap<>();
        MaskUnion painted = new MaskUnion(source.grid);
        hill.bits().planes().forEach((z, body) -> {
            FloatPatch shares = DyeFringe.shares(domain, Objects.requireNonNull(weights), body);
            fringes.put(z, shares);
            painted.add(shares.atLeast(domain, SoftEdge.FAINTEST, shares.box));
        });
        return hill.softened(painted.mask(), Field.ofPlanes(fringes));
    }

    private Box sourcePlane(int z) {
        return source.grid.bounds().plane(source.grid.depth == 1 ? 0 : z);
    }

    /** The pixels of the image that the source lands on. It is empty if that is wholly outside. */
    @Override
    public Region find() {
        return landed(region);
    }

    /** The same, divided among some parts of the source's region, each with its share of the soft edge. Not part of the stable API. */
    @Internal
    public List<Region> findEach(List<Region> parts) {
        return parts.size() == 1
                ? Collections.singletonList(find())
                : Partition.softly(find(), parts.stream().map(this::landed).collect(Collectors.toList()));
    }

    private Region landed(@Nullable Region part) {
        Domain domain = domain();
        Affine map = alignment.map;
        if (part == null && map.isShift()) {
            Box box = map.of(source.grid.bounds(), placement.grid.bounds());
            Box laid = new Box(box.minX, box.minY, planes.minZ, box.maxX, box.maxY, planes.maxZ);
            return new Region(placement, domain, BitMask.of(placement.grid, domain.allowed, laid));
        }
        MaskUnion mask = new MaskUnion(placement.grid);
        MaskUnion support = new MaskUnion(placement.grid);
        Domain alone = domain.quiet();
        for (int z = planes.minZ; z <= planes.maxZ; z++) {
            Resampler resampler = new Resampler(map, sourcePlane(z));
            Box bounds = boundsOf(part, z);
            Box box = resampler.reading(bounds, walledBox.plane(z));
            if (box.isEmpty()) continue;
            BitMask touched = resampler
                    .share(part == null ? null : part.coverage(), bounds)
                    .atLeast(alone, SoftEdge.FAINTEST, box);
            support.add(touched);
            // A hair that shrinks covers only a part of any pixel, and must not be lost for that.
            mask.add(resampler
                    .share(part == null ? null : Field.of(part.bits()), bounds)
                    .atLeast(alone, resampler.enlarges() || part == null ? 0.5 : 0.25, box)
                    .and(touched));
        }
        return new Region(
                placement,
                domain,
                mask.mask().and(domain.allowed),
                support.mask().and(domain.allowed),
                () -> Field.byPlane(z -> new Resampler(map, sourcePlane(z))
                        .share(part == null ? null : part.coverage(), boundsOf(part, z))));
    }

    private Box boundsOf(@Nullable Region part, int z) {
        return part == null
                ? sourcePlane(z)
                : part.paintedBits().and(sourcePlane(z)).bounds();
    }

    /** The source's pixels, placed, weighed and blended. It goes with the region that {@link #find} gives, refined or not. */
    public Paint paint() {
        BiFunction<Surface, Integer, PlacedPlane> placing = placing();
        Blend how = blend;
        boolean cleans = clean;
        double dark = zero;
        return new Paint(false, surface -> {
            surface.requireLike(source.format, "The source");
            if (how.needsColors() && !surface.format.rgb) {
                throw new FillException(
                        "This blend needs colours, but the image to paint holds " + surface.format + ".");
            }
            return Brush.byPlane(z -> {
                        PlacedPlane placed = placing.apply(surface, z);
                        Field shares = placed.weights();
                        Field pixels = placed.pixels(surface.domain.monitor, cleans);
                        return how.brush(
                                surface.format,
                                how == Blend.SEAMLESS
                                        ? placed.mended(
                                                surface.domain.inPlane(),
                                                surface.image,
                                                surface.inPlane(z),
                                                pixels,
                                                shares)
                                        : pixels,
                                shares,
                                dark);
                    })
                    .checked(surface.format);
        });
    }

    /** The paint that turns 0 into the placed weights. Not part of the stable API. */
    @Internal
    public Paint weightPaint() {
        BiFunction<Surface, Integer, PlacedPlane> placing = placing();
        return new Paint(
                false,
                surface -> Brush.byPlane(z -> {
                            Field shares = placing.apply(surface, z).weights();
                            return (x, y, plane, length, pixels) -> shares.read(x, y, plane, length, pixels, 0);
                        })
                        .checked(surface.format));
    }

    /** A paint never changes, so it keeps the settings as they are now. */
    private BiFunction<Surface, Integer, PlacedPlane> placing() {
        Affine map = alignment.map;
        Region taken = region;
        Field shares = weights;
        return (surface, z) -> {
            placement.requireSame(surface.placement.interval(), "The image to paint");
            return new PlacedPlane(
                    source,
                    new Resampler(map, sourcePlane(z)),
                    surface.inPlane(z).bounds(),
                    taken == null ? null : taken.coverage(),
                    shares);
        };
    }
}
