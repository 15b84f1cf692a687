package regionfill.recipe;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import regionfill.Region;
import regionfill.WholeFill;
import regionfill.control.Words;
import regionfill.objects.Filter;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.Provenance;
import regionfill.objects.Relations;
import regionfill.region.BitMask;

/** Convert Objects with objects as the output: grown, shrunk or filled copies in another layer, or in their own place. */
public final class ConvertStep extends OutlineStep implements RecipeStep {
    private final String source;
    private final @Nullable String of;
    private final @Nullable Integer only;

    /**
     * Takes the objects of a layer.
     *
     * @param of the one class to take, or null
     * @param only the one object to take, or null
     */
    public ConvertStep(
            String source,
            @Nullable String of,
            @Nullable Integer only,
            Scope scope,
            Refinement refinement,
            Destination destination) {
        super(scope.inside(null), refinement, destination);
        this.source = source;
        this.of = of;
        this.only = only;
    }

    static ConvertStep read(StepKeys keys) {
        return new ConvertStep(
                keys.layer("layer"),
                keys.text("of"),
                null,
                Scope.read(keys),
                Refinement.read(keys),
                Destination.read(keys, "into"));
    }

    @Override
    public String command() {
        return "Convert Objects";
    }

    @Override
    public StepKeys keys() {
        return withSettings(new StepKeys().layer("layer", source).put("of", of), "into")
                .put("into", layer());
    }

    private boolean isInPlace() {
        return source.equals(layer());
    }

    @Override
    public Effect effect() {
        return isInPlace() ? Effect.ALTERS : Effect.MAKES;
    }

    @Override
    public List<String> sources() {
        return isInPlace() ? Collections.emptyList() : Collections.singletonList(source);
    }

    @Override
    public String role() {
        return isInPlace() ? RecipeStep.super.role() : "copy " + of + " of " + source + " into " + layer();
    }

    /** To grow objects twice is to grow them further. */
    @Override
    public boolean supersedes(RecipeStep earlier) {
        return !isInPlace() && RecipeStep.super.supersedes(earlier);
    }

    @Override
    public String describe() {
        return "The objects of " + (of == null ? "" : "the class \"" + of + "\" in ") + "\"" + source + "\" were "
                + (isInPlace() ? "outlined anew" : "copied to " + destination.describe())
                + refinement.describe(scope.unitOfDistances()) + ".";
    }

    @Override
    Outlines find(StepSite site) {
        Layer all = site.objects.existing(source);
        Filter filter = of == null ? Filter.ALL : Filter.ALL.ofClass(all.existingClass(of));
        if (only != null) filter = filter.numbered(Collections.singleton(all.existing("object", only)));
        Outlines outlines = find(site, filter);
        long replaced = isInPlace()
                ? 0
                : filter.and(one -> (scope.stack || one.frame == site.frame())
                                && site.layer().get(one.frame, one.number) != null)
                        .in(all)
                        .size();
        if (replaced > 0) {
            outlines.warnings.add(
                    "this replaces " + Words.count(replaced, "object") + " of the layer \"" + layer() + "\".");
        }
        if (only == null) {
            outlines.repeatable =
                    new ConvertStep(source, of, null, scope.portable(site.image), refinement, destination);
        }
        return outlines;
    }

    @Override
    public Revision repeat(Repetition where) {
        StepSite site = new StepSite(where, scope.reaching(scope.connectivity, true), destination);
        Layer old = site.layer();
        Set<Integer> done = IntStream.rangeClosed(1, where.image.frames())
                .filter(frame -> where.wasSearched(frame, old.grid.bounds()))
                .boxed()
                .collect(Collectors.toSet());
        Revision all = find(
                        site,
                        (of == null ? Filter.ALL : Filter.ALL.ofClass(of))
                                .and(
                                        isInPlace()
                                                ? where.isOpen
                                                : one -> !done.contains(one.frame)
                                                        && old.get(one.frame, one.number) == null))
                .asObjects();
        List<ImageObject> rejected = all.affected.stream()
                .filter(copy -> !isInPlace()
                        && old.rejections.stream()
                                .anyMatch(at ->
                                        at.frame == copy.frame && copy.mask().contains(at.pixel)))
                .collect(Collectors.toList());
        return new Revision(all.layer.displacing(rejected), all.affected, all.summary, all.warnings);
    }

    private Outlines find(StepSite site, Filter filter) {
        Layer all = site.objects.existing(source);
        Outlines outlines = new Outlines(site, refinement, (layer, where, number, pixels, likeness) -> {
            ImageObject original = all.nearest(where.frame(), number);
            Provenance origin = original == null || original.provenance.equals(Provenance.LOOSE)
                    ? Provenance.PERSON
                    : original.provenance;
            layer.add(
                    where.frame(),
                    number,
                    pixels,
                    !isInPlace() ? origin.asDerived(only == null) : only != null ? origin.mended() : origin,
                    original);
        });
        Map<Integer, List<ImageObject>> byFrame =
                filter.in(all).stream().collect(Collectors.groupingBy(object -> object.frame));
        for (int frame = 1; frame <= site.image.frames(); frame++) {
            if (!site.scope.stack && frame != site.frame()) continue;
            List<ImageObject> chosen = byFrame.getOrDefault(frame, Collections.emptyList());
            // Each object is taken whole, in whichever slices it lies.
            StepSite own = site.in(site.scope.at(site.scope.slice(), frame).reaching(scope.connectivity, false));
            outlines.add(own, regions(own, all, chosen));
            Relations.overlapAmong(chosen, all)
                    .ifPresent(which -> outlines.warnings.add(which + ": the lower number keeps what they share."));
        }
        return outlines;
    }

    /** They grow neither into the objects that are not taken, nor into NaN. */
    private SortedMap<Integer, Region> regions(StepSite site, Layer all, List<ImageObject> chosen) {
        Set<Integer> numbers = chosen.stream().map(object -> object.number).collect(Collectors.toSet());
        BitMask own =
                BitMask.union(all.grid, chosen.stream().map(ImageObject::mask).collect(Collectors.toList()));
        WholeFill whole = site.whole()
                .outside(site.image.notNumbers(scope.channels, site.frame()).minus(own));
        if (chosen.size() < all.in(site.frame()).size()) {
            whole.outside(all.wall(site.frame(), numbers).minus(own));
        }
        if (!isInPlace()) whole.outside(site.layer().wall(site.frame(), numbers));
        SortedMap<Integer, Region> regions = new TreeMap<>();
        for (ImageObject object : chosen) regions.put(object.number, whole.of(object.mask()));
        return regions;
    }
}
