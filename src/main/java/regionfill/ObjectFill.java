package regionfill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.control.Internal;
import regionfill.pixels.Numbers;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.segment.Islands;
import regionfill.segment.Specimen;
import regionfill.segment.click.ClickPoints;
import regionfill.segment.click.ClickedObjects;
import regionfill.segment.click.Estimate;
import regionfill.segment.learn.Lesson;
import regionfill.segment.search.CellsAround;
import regionfill.segment.search.Match;
import regionfill.segment.search.ObjectKind;
import regionfill.segment.search.Survey;

/**
 * Finds the object under a seed, bright or dark, solid, textured or only outlined, with a small network that has learned
 * from drawn scenes. The same input always gives the same region. A seed on the background gives an empty one.
 *
 * <pre>{@code
 * Region nucleus = Fills.object(image, 120, 88).exclude(141, 90).find();
 * List<Region> all = Fills.object(image, 120, 88).seed(40, 31).similar().findEach();
 * }</pre>
 *
 * <p>Several seeds compete: no region overlaps another. With a connectivity of 6 or 26 an object is found through z, and {@link
 * #similar} searches the whole stack. Bad input throws a {@link FillException} when the fill runs. A fill is for one thread.
 */
public final class ObjectFill extends SeededFill<ObjectFill> {
    /** What {@link #similar} asks for unless it is told otherwise. */
    public static final int USUAL_LIKENESS = 50;

    final SearchBrief brief = new SearchBrief();
    private final List<Long> included = new ArrayList<>();
    private final List<Long> excluded = new ArrayList<>();
    private final List<Long> avoided = new ArrayList<>();
    private final List<BitMask> vouchedFor = new ArrayList<>();
    private @Nullable List<BitMask> nuclei;
    private double microns = Double.NaN;
    private Consumer<String> onWarning = sentence -> {};
    private @Nullable BitMask corrected;
    private @Nullable Integer plane;
    private double spacing = 1;
    private boolean similar;
    private double likeness = USUAL_LIKENESS;
    private boolean softEdge;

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
        brief.examples.add(own(object));
        return similar();
    }

    /** As {@link #similar}, by the {@link #example}s of a fill on another image, which has the same channels. */
    public ObjectFill like(ObjectFill other) {
        if (other.channels.size() != channels.size() || other.image.format.rgb != image.format.rgb) {
            throw new FillException("The examples' image has other channels than this one.");
        }
        brief.teacher = other;
        return similar();
    }

    /** A pixel whose object {@link #similar} is to leave out. The other objects stay as they are, and so do the examples. */
    public ObjectFill avoid(long... position) {
        avoided.add(pixel("point to avoid", position));
        return similar();
    }

    /** The object at this pixel is a counter-example: {@link #similar} leaves out all that are more like it than like the examples. */
    public ObjectFill unlike(long... position) {
        brief.unlikePoints.add(pixel("counter-example", position));
        return similar();
    }

    /** A known object as a counter-example. */
    public ObjectFill unlike(Region object) {
        brief.counterExamples.add(own(object));
        return similar();
    }

    /** Goes by what was learned: {@link #similar} needs no examples, and a seed gets the outline that the model sees there. */
    public ObjectFill model(Model learned) {
        brief.model = learned;
        return this;
    }

    /** For {@link Model#learn}: in this area, all but the {@link #example}s is background. */
    public ObjectFill vouchFor(Region area) {
        vouchedFor.add(own(area));
        return this;
    }

    /** In place of seeds: finds the whole cell round each nucleus, in their order. A cell holds its nucleus, and the cells compete. */
    public ObjectFill around(List<Region> objects) {
        nuclei = objects.stream().map(this::own).collect(Collectors.toList());
        return this;
    }

    /** A pixel's side. Where both images have one, examples and models serve at another magnification. */
    public ObjectFill pixelSize(double inMicrons) {
        if (!(inMicrons > 0) || Double.isInfinite(inMicrons)) {
            throw new FillException("A pixel's size must be more than 0.");
        }
        microns = inMicrons;
        return this;
    }

    /** Hears where this image differs from that of the examples or the model. Each sentence goes on from the image's name. */
    public ObjectFill onWarning(Consumer<String> listener) {
        onWarning = listener;
        return this;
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

    @Override
    boolean needsSeed() {
        return corrected == null
                && brief.examples.isEmpty()
                && brief.teacher == null
                && nuclei == null
                && !(similar && brief.model != null);
    }

    @Override
    BitMask reach(Domain domain, long[] from) {
        return BitMask.union(placement.grid, Region.masks(each(domain, from)));
    }

    @Override
    Region whole(Domain domain, long[] from) {
        List<Region> regions = softEdge ? each(domain, from) : Collections.emptyList();
        return regions.isEmpty() ? super.whole(domain, from) : Region.union(regions);
    }

    @Override
    List<Region> each(Domain domain, long[] from) {
        Domain open = offNaN(domain);
        for (long seed : from) numberAt(seed);
        checkPoints(open, from);
        Specimen specimen = specimen(from);
        if (nuclei != null) return cells(domain, open, specimen, nuclei);
        List<Estimate> picked = picked(open, specimen, from);
        List<Region> regions = new ArrayList<>();
        for (Estimate estimate : picked) regions.add(region(domain, from, estimate));
        if (!similar) return regions;
        for (Match match : search(open, specimen, ClickedObjects.masks(picked))) {
            if (match.likeness < likeness || avoided.stream().anyMatch(match.mask::contains)) continue;
            regions.add(region(domain, from, Estimate.of(wholeIsland(open, match.mask)))
                    .guessed(match.likeness));
        }
        return regions;
    }

    private List<Region> cells(Domain domain, Domain open, Specimen specimen, List<BitMask> all) {
        List<BitMask> present = all.stream().filter(mask -> !mask.isEmpty()).collect(Collectors.toList());
        Iterator<Match> found = present.isEmpty()
                ? Collections.emptyIterator()
                : CellsAround.find(specimen, present, open).iterator();
        return all.stream()
                .map(nucleus -> nucleus.isEmpty() ? new Match(nucleus, 0) : found.next())
                .map(cell -> region(domain, new long[0], Estimate.of(cell.mask)).guessed(cell.likeness))
                .collect(Collectors.toList());
    }

    Region region(Domain domain, long[] from, Estimate estimate) {
        Region hard = region(domain, from, estimate.mask);
        return softEdge ? hard.withEdge(estimate::weight) : hard;
    }

    private Specimen specimen(long[] from) {
        int z = plane != null ? plane : from.length > 0 ? placement.grid.z(from[0]) : 0;
        return new Specimen(channels, z, spacing, microns);
    }

    ClickedObjects clicks() {
        return new ClickedObjects(offNaN(domain()), specimen(new long[0]));
    }

    private List<Estimate> picked(Domain open, Specimen specimen, long[] from) {
        ClickedObjects clicks = new ClickedObjects(open, specimen);
        long[] inside = included.stream().mapToLong(point -> point).toArray();
        long[] outside = excluded.stream().mapToLong(point -> point).toArray();
        if (corrected != null) return Collections.singletonList(clicks.correct(corrected, inside, outside));
        Model model = brief.model;
        List<Estimate> found = new ArrayList<>(
                model != null && from.length > 0
                        ? clicks.pickLearned(from, inside, outside, model.stored.kind)
                        : from.length == 1
                                ? Collections.singletonList(clicks.pick(new ClickPoints(from[0], inside, outside)))
                                : clicks.pickEach(from));
        found.replaceAll(one -> {
            BitMask whole = outside.length == 0 ? wholeIsland(open, one.mask) : one.mask;
            return whole.size() > one.mask.size()
                            && Arrays.stream(from).filter(whole::contains).count() == 1
                    ? Estimate.of(whole)
                    : one;
        });
        return Collections.unmodifiableList(found);
    }

    private BitMask wholeIsland(Domain open, BitMask object) {
        return mayHoldNaN() ? Islands.completed(open, numbers(), object) : object;
    }

    private List<Match> search(Domain open, Specimen specimen, List<BitMask> picked) {
        List<BitMask> known = brief.examplesWith(picked.stream());
        ObjectKind kind = brief.kind(this, specimen, known);
        return kind == null ? Collections.emptyList() : survey(open, specimen, kind, known).found;
    }

    private Survey survey(Domain open, Specimen specimen, ObjectKind kind, List<BitMask> known) {
        Survey survey = Survey.of(
                open.planesFrom(specimen.plane).intersect(walledBox),
                open.within(open.allowed.minus(BitMask.union(placement.grid, known))),
                kind,
                specimen,
                !known.isEmpty());
        survey.notes.forEach(onWarning);
        return survey;
    }

    /** What {@link #similar} would go by, with further examples, as a model for other pictures. Not part of the stable API. */
    @Internal
    public Model asModel(Collection<Region> further) {
        ObjectKind kind = brief.kind(
                this, specimen(new long[0]), brief.examplesWith(further.stream().map(this::own)));
        if (kind == null) throw new FillException("There is no object at any seed, so similar has no example.");
        return Model.of(kind);
    }

    /** As {@link #asModel}, for a time lapse: the size that suits this picture holds for all. Not part of the stable API. */
    @Internal
    public Model asSettledModel(Collection<Region> further) {
        ObjectKind kind = asModel(further).stored.kind;
        boolean needsTrial = brief.examples.isEmpty() && further.isEmpty() && !domain().neighbors.throughZ;
        return Model.of(kind.settled(
                needsTrial
                        ? survey(offNaN(domain()), specimen(new long[0]), kind, Collections.emptyList()).resized
                        : 1));
    }

    Lesson lesson() {
        List<BitMask> objects = brief.examplesWith(Stream.empty());
        int z = plane != null
                ? plane
                : objects.isEmpty() ? 0 : objects.get(0).largestPlane().bounds().minZ;
        return new Lesson(
                new Specimen(channels, z, spacing, microns),
                objects,
                BitMask.union(placement.grid, vouchedFor),
                avoided);
    }

    private Domain offNaN(Domain domain) {
        return mayHoldNaN() ? domain.within(domain.allowed.and(numbers()).cached(placement.grid)) : domain;
    }

    private void checkPoints(Domain open, long[] from) {
        if (nuclei != null && (similar || from.length > 0 || corrected != null)) {
            throw new FillException("around takes the place of seeds, and does not go with similar.");
        }
        if (corrected != null && from.length > 0) {
            throw new FillException("Give either a seed or an object to correct, not both.");
        }

        if (corrected == null && from.length != 1 && included.size() + excluded.size() > 0) {
            throw new FillException("include= and exclude= correct a single seed, not " + from.length + ".");
        }
        PointChecks.check(placement, open, from, included, excluded);
    }
}
