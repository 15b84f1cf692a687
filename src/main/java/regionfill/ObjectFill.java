package regionfill;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.control.Internal;
import regionfill.pixels.Numbers;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Domain;
import regionfill.spread.object.Match;
import regionfill.spread.object.Pick;
import regionfill.spread.object.Picking;
import regionfill.spread.object.Picture;
import regionfill.spread.object.Points;
import regionfill.spread.object.Traits;

/**
 * Finds the object under a seed, bright or dark, solid, textured or only outlined, with a small network that has learned
 * from drawn scenes. The same input always gives the same region. A seed on the background gives an empty one.
 *
 * <pre>{@code
 * Region nucleus = Fills.object(image, 120, 88).exclude(141, 90).find();
 * List<Region> all = Fills.object(image, 120, 88).seed(40, 31).similar().findEach();
 * }</pre>
 *
 * <p>Several seeds compete: no region overlaps another. With a connectivity of 6 or 26 an object is found through z.
 */
public final class ObjectFill extends SeededFill<ObjectFill> {
    /** What {@link #similar} asks for unless it is told otherwise. */
    public static final int USUAL_LIKENESS = 50;

    private final List<Long> included = new ArrayList<>();
    private final List<Long> excluded = new ArrayList<>();
    private final List<Long> avoided = new ArrayList<>();
    private final List<BitMask> examples = new ArrayList<>();
    private final List<BitMask> followed = new ArrayList<>();
    private @Nullable ObjectFill earlier;
    private @Nullable ObjectFill teacher;
    private int slicesOn;
    private @Nullable BitMask corrected;
    private @Nullable Integer plane;
    private double spacing = 1;
    private boolean similar;
    private double likeness = USUAL_LIKENESS;
    private boolean softEdge;
    private AtomicReference<@Nullable List<Match>> memo = new AtomicReference<>();

    ObjectFill(RandomAccessibleInterval<?> image) {
        super(image);
    }

    /** A pixel that must end up inside the object. It is for a single seed. */
    public ObjectFill include(long... position) {
        included.add(pixel("point to include", position));
        return this;
    }

    /** A pixel that must end up outside the object. It is for a single seed. */
    public ObjectFill exclude(long... position) {
        excluded.add(pixel("point to exclude", position));
        return this;
    }

    /** In place of a seed: starts from an object, and changes it only where the points to include and exclude call for it. */
    public ObjectFill correct(Region object) {
        corrected = own(object);
        return this;
    }

    /**
     * In place of seeds: finds again the objects that a fill found in the picture before, in their order. One that is
     * lost, or was already, is empty.
     *
     * @param slices how far along z this picture lies from that one; 0 if they are two images
     */
    public ObjectFill follow(ObjectFill before, List<Region> objects, int slices) {
        placement.requireSame(before.placement.interval(), "The picture before");
        for (Region object : objects) {
            Box box = own(object).bounds();
            if (!box.isEmpty()) Numbers.between("plane", box.minZ + slices, 0, placement.grid.depth - 1);
            followed.add(object.bits());
        }
        earlier = before;
        slicesOn = slices;
        return this;
    }

    /** Judges by another channel as well, of the same interval. */
    public ObjectFill channel(RandomAccessibleInterval<?> channel) {
        return addChannel(channel);
    }

    /** The distance between slices, in pixels. The default is 1. */
    public ObjectFill sliceSpacing(double pixels) {
        spacing = Limits.sliceSpacing(pixels);
        return this;
    }

    /** Takes the seeds' objects as examples, and finds every object like them too, in the first seed's plane. */
    public ObjectFill similar() {
        similar = true;
        return this;
    }

    /** An object that is already known, as an example for {@link #similar}. It is not found again. */
    public ObjectFill example(Region object) {
        examples.add(own(object));
        return similar();
    }

    /** As {@link #similar}, by the {@link #example}s of a fill on another image, which has the same channels and a like exposure. */
    public ObjectFill like(ObjectFill other) {
        if (other.channels.size() != channels.size() || other.image.format.rgb != image.format.rgb) {
            throw new FillException("The examples' image has other channels than this one.");
        }
        teacher = other;
        return similar();
    }

    /** A pixel whose object {@link #similar} is to leave out. The other objects stay as they are, and so do the examples. */
    public ObjectFill avoid(long... position) {
        avoided.add(pixel("point to avoid", position));
        return similar();
    }

    /** The plane that {@link #similar} searches. */
    public ObjectFill plane(long z) {
        plane = placement.plane(z).minZ;
        return this;
    }

    /** From 0 to 100: how like the examples an object must be. Raising it only ever drops objects, from the end of the list. */
    public ObjectFill likeness(double least) {
        likeness = Numbers.between("likeness", least, 0, 100);
        return this;
    }

    /** Gives each region an edge that fades over the pixel or two of its outline when it is painted. */
    public ObjectFill softEdge() {
        softEdge = true;
        return this;
    }

    /** Shares one search among fills that differ only in their likeness. Not part of the stable API. */
    @Internal
    public ObjectFill remembering(AtomicReference<@Nullable List<Match>> search) {
        memo = search;
        return this;
    }

    private BitMask own(Region region) {
        placement.requireSame(region.interval(), "The object");
        return region.bits();
    }

    @Override
    boolean needsSeed() {
        return corrected == null && examples.isEmpty() && earlier == null && teacher == null;
    }

    @Override
    BitMask reach(Domain domain, long[] from) {
        return BitMask.union(placement.grid, Picking.masks(picks(domain, from)));
    }

    @Override
    Region whole(Domain domain, long[] from) {
        List<Region> regions = softEdge ? each(domain, from) : Collections.emptyList();
        return regions.isEmpty() ? super.whole(domain, from) : Region.union(regions);
    }

    @Override
    List<Region> each(Domain domain, long[] from) {
        List<Region> regions = new ArrayList<>();
        for (Pick pick : picks(domain, from)) {
            Region hard = region(domain, from, pick.mask);
            regions.add(softEdge ? hard.withEdge(pick::weight) : hard);
        }
        return regions;
    }

    private List<Pick> picks(Domain domain, long[] from) {
        Domain open = offNaN(domain);

        for (long seed : from) numberAt(seed);
        long[] inside = included.stream().mapToLong(point -> point).toArray();
        long[] outside = excluded.stream().mapToLong(point -> point).toArray();
        checkPoints(open, from);
        int z = plane != null ? plane : from.length > 0 ? placement.grid.z(from[0]) : 0;
        Picking picking = new Picking(open, Picture.of(channels, z), spacing);
        if (earlier != null) return picking.follow(Picture.of(earlier.channels, z), followed, slicesOn);
        List<Pick> picks = new ArrayList<>(
                corrected != null
                        ? Collections.singletonList(picking.correct(corrected, inside, outside))
                        : from.length == 1
                                ? Collections.singletonList(picking.pick(new Points(from[0], inside, outside)))
                                : picking.pickEach(from));
        if (!similar) return picks;
        List<BitMask> known = new ArrayList<>(examples);
        known.addAll(Picking.masks(picks));
        List<Traits> traits = new ArrayList<>(picking.traits(known));
        if (teacher != null) traits.addAll(teacher.traitsOfExamples());
        for (Match match : picking.similar(known, traits, z, likeness, memo)) {
            if (avoided.stream().noneMatch(match.pick.mask::contains)) picks.add(match.pick);
        }
        return picks;
    }

    private Domain offNaN(Domain domain) {
        return mayHoldNaN() ? domain.within(domain.allowed.and(numbers()).cached(placement.grid)) : domain;
    }

    private List<Traits> traitsOfExamples() {
        return new Picking(offNaN(domain()), Picture.of(channels, plane == null ? 0 : plane), spacing).traits(examples);
    }

    private void checkPoints(Domain open, long[] from) {
        if (corrected != null && from.length > 0) {
            throw new FillException("Give either a seed or an object to correct, not both.");
        }

        if (corrected == null && from.length != 1 && included.size() + excluded.size() > 0) {
            throw new FillException("include= and exclude= correct a single seed, not " + from.length + ".");
        }
        for (long point : excluded) {
            if (included.contains(point) || (from.length == 1 && from[0] == point)) {
                throw badPoint(point, "is to be both inside and outside the object");
            }
        }
        for (long point : included) {
            if (!open.allows(point)) {
                throw badPoint(
                        point, "cannot be included, since it is NaN, outside the selection or in another object");
            }
            if (from.length == 1 && !open.neighbors.throughZ && placement.grid.z(point) != placement.grid.z(from[0])) {
                throw badPoint(point, "is in another slice, which needs connectivity=6");
            }
        }
    }

    private FillException badPoint(long point, String fault) {
        return new FillException("The point at " + placement.name(point) + " " + fault + ".");
    }
}
