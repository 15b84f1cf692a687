package regionfill.recipe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import regionfill.Model;
import regionfill.Movie;
import regionfill.ObjectFill;
import regionfill.Region;
import regionfill.control.Monitor;
import regionfill.control.Words;
import regionfill.objects.Channels;
import regionfill.objects.FlatObjects;
import regionfill.objects.Layer;
import regionfill.objects.ObjectSet;
import regionfill.objects.Provenance;
import regionfill.pixels.Numbers;
import regionfill.region.Monitors;

/** A search for every object of a model's kind, in one picture or through a time lapse. It finds the doubtful too, so that the likeness can change. */
public final class ModelSearch implements RecipeStep {
    /** What is less like the examples plays no part in tracks, where it would only take a true object's place. */
    private static final double LEAST_TO_TRACK = 5;

    final SearchModel model;

    /** Whether Learn Objects made the model. */
    private final boolean isLearned;

    final @Nullable SearchExamples home;
    private final SearchLimits limits;
    private final Scope scope;
    private final Refinement refinement;
    private final Destination destination;

    ModelSearch(
            SearchModel model,
            boolean isLearned,
            @Nullable SearchExamples home,
            SearchLimits limits,
            Scope scope,
            Refinement refinement,
            Destination destination) {
        this.model = model;
        this.isLearned = isLearned;
        this.home = home;
        this.limits = limits;
        this.scope = scope;
        this.refinement = refinement;
        this.destination = destination;
    }

    /** By a model that was learned, or by all of a frame's objects in some image. */
    public static ModelSearch of(SearchBasis basis, double likeness, Scope scope, String layer, Monitor monitor) {
        SearchModel model = basis.model;
        if (model == null) {
            SearchBasis.Teacher teacher = Objects.requireNonNull(basis.teacher);
            Scope seen = teacher.image.isGreyRgb() && !scope.channels.isKnown() ? scope.in(Channels.RED) : scope;
            model = SearchModel.of(
                    basis.lesson(teacher, seen, "")
                            .monitor(monitor)
                            .asModel(Collections.emptyList())
                            .searching(scope.channels),
                    "");
        }
        return new ModelSearch(
                model,
                basis.model != null,
                null,
                new SearchLimits(likeness, null, false),
                scope,
                Refinement.NONE,
                new Destination(layer));
    }

    static ModelSearch read(StepKeys keys, SearchModel model, @Nullable SearchExamples home) {
        return new ModelSearch(
                model,
                keys.has("learned"),
                home,
                SearchLimits.read(keys),
                Scope.read(keys),
                Refinement.read(keys),
                Destination.read(keys, "layer"));
    }

    ModelSearch withLikeness(double likeness) {
        return new ModelSearch(model, isLearned, home, limits.withLikeness(likeness), scope, refinement, destination);
    }

    ModelSearch by(SearchModel learned) {
        Channels own = learned.get().channels();
        return new ModelSearch(
                learned, true, null, limits, own.isKnown() ? scope.in(own) : scope, refinement, destination);
    }

    /** The model, if Learn Objects made it. */
    public Optional<Model> learned() {
        return isLearned ? Optional.of(model.get()) : Optional.empty();
    }

    @Override
    public String command() {
        return "Object Fill";
    }

    @Override
    public StepKeys keys() {
        StepKeys keys = new StepKeys().flag("similar", true);
        destination.write(keys, "layer");
        scope.writePlace(keys);
        limits.write(keys);
        scope.writeReach(keys);
        refinement.write(keys);
        return keys.flag("learned", isLearned);
    }

    @Override
    public String layer() {
        return destination.layer;
    }

    @Override
    public Effect effect() {
        return Effect.MAKES;
    }

    @Override
    public List<String> sources() {
        return limits.within == null ? Collections.emptyList() : Collections.singletonList(limits.within);
    }

    @Override
    public String role() {
        return "search "
                + Arrays.asList(layer(), destination.className, destination.color, limits.within, scope.channels);
    }

    @Override
    public boolean supersedes(RecipeStep earlier) {
        if (!limits.replaces
                || !(earlier instanceof ModelSearch)
                || !earlier.layer().equals(layer())) {
            return RecipeStep.super.supersedes(earlier);
        }
        String className = ((ModelSearch) earlier).destination.className;
        return destination.className.isEmpty() || className.isEmpty() || className.equals(destination.className);
    }

    @Override
    public String describe() {
        return "Objects were found" + Scope.describe(scope.channels)
                + (limits.within == null ? "" : " inside those of \"" + limits.within + "\"")
                + (scope.isDeep() ? " in 3D" : "")
                + (isLearned
                        ? " by a learned model"
                        : home == null || home.count() == 0
                                ? " by the examples of one image"
                                : " by " + Words.count(home.count(), "example"))
                + " (likeness " + Numbers.text(limits.likeness) + " or more)"
                + refinement.describe(scope.unitOfDistances()) + ", giving " + destination.describe() + ".";
    }

    /** The model, which the examples teach again if this image was saved without it. */
    Model modelFor(Micrograph image, Monitor monitor) {
        SearchExamples examples = home;
        if (examples == null || isLearned || !examples.fit(image)) return model.get();
        return model.get(() -> {
            StepSite site = new StepSite(
                    new ObjectSet(image.grid()).keeping(examples.known),
                    image,
                    scope.at(examples.slice, examples.frame),
                    destination,
                    monitor);
            Collection<Region> picked = examples.points.seeds.isEmpty()
                    ? Collections.emptyList()
                    : ClickStep.pick(site, examples.points, null).values();
            return examples.teach(site, fillAt(inGreys(site, null), examples.points), picked)
                    .searching(scope.channels);
        });
    }

    /** A grey picture that was saved as RGB is searched like the same picture in greys, unless the model has seen colours. */
    static StepSite inGreys(StepSite site, @Nullable Model model) {
        return !site.scope.channels.isKnown() && (model == null || !model.isRgb()) && site.image.isGreyRgb()
                ? site.in(site.scope.in(Channels.RED))
                : site;
    }

    /** In the plane of the first seed, if there is one. */
    static ObjectFill fillAt(StepSite site, SeedPoints points) {
        return site.objectFill()
                .plane(points.seeds.isEmpty() ? site.z() : points.seeds.get(0)[2]);
    }

    @Override
    public Revision repeat(Repetition where) {
        Micrograph image = where.image;
        modelFor(image, where.monitor);
        SearchExamples examples = home != null && home.areOf(image) ? home : null;
        // Slices are searched as a volume if they are known to be depth, or if time has an axis of its own.
        boolean deep = scope.isDeep() || image.frames() > 1 || (image.hasDepth() && !scope.stack);
        Scope everywhere = scope.reaching(
                deep && !scope.isDeep() && image.grid().depth > 1 ? 6 : scope.connectivity,
                image.frames() > 1 || (!deep && image.grid().depth > 1));
        StepSite site = new StepSite(
                where, examples == null ? everywhere : everywhere.at(examples.slice, examples.frame), destination);
        boolean startsAfresh = examples != null && site.layer().all().stream().allMatch(where.isOpen);
        if (examples != null && startsAfresh) site = site.with(examples.known);
        Layer known = site.layer();
        if (site.throughZ() && !scope.isDeep() && !known.isEmpty() && !known.hasVolumes()) {
            Revision found = find(site.with(known.displacing(known.all())), null, new TreeMap<>(), time -> false)
                    .asObjects();
            return new Revision(
                    FlatObjects.graftedOn(found.layer, known), found.affected, found.summary, found.warnings);
        }
        SortedMap<Integer, Region> picked = examples != null && startsAfresh && !examples.points.seeds.isEmpty()
                ? ClickStep.pick(site, examples.points, isLearned ? model.get() : null)
                : new TreeMap<>();
        StepSite start = site;
        return find(
                        site,
                        examples,
                        picked,
                        time -> where.wasSearched(
                                start.atTime(time).frame(), start.atTime(time).box()))
                .asObjects();
    }

    /**
     * Searches a site, or with its stack every picture.
     *
     * @param examples if they are of this picture
     * @param isSettled which pictures are to be left as they are
     */
    Outlines find(
            StepSite start,
            @Nullable SearchExamples examples,
            SortedMap<Integer, Region> picked,
            IntPredicate isSettled) {
        StepSite site = inGreys(start, model.get());
        SeedPoints points = examples == null ? SeedPoints.NONE : examples.points;
        Map<Integer, long[]> seeds = points.seedsOf(picked);
        Outlines outlines = new Outlines(
                site,
                refinement,
                (layer, where, number, pixels, likeness) -> layer.extend(
                        where.frame(),
                        number,
                        pixels,
                        Double.isNaN(likeness)
                                ? points.provenance(scope.channels, seeds.get(number))
                                : Provenance.guess(likeness, scope.channels)));
        outlines.seeds.putAll(seeds);
        outlines.leastLikeness = limits.likeness;
        Collection<Region> like = examples == null
                ? Collections.emptyList()
                : site.regionsOf(examples.like.stream()
                                .map(number -> site.layer().get(site.frame(), number))
                                .filter(Objects::nonNull)
                                .collect(Collectors.toList()))
                        .values();
        ObjectFill fill = searching(site, fillAt(site, points), model.get(), outlines.warnings);
        like.forEach(fill::example);
        picked.values().forEach(fill::example);
        List<long[]> avoided = examples == null ? Collections.emptyList() : examples.avoided;
        // Where the outlines become no objects, the examples are delivered with them.
        boolean showsKnown = !destination.isLayer() && picked.isEmpty() && !like.isEmpty();
        int first = !picked.isEmpty()
                ? picked.lastKey() + 1
                : destination.isLayer() || showsKnown ? site.layer().nextNumber() : 1;
        if (site.scope.stack) {
            new TrackSearch(
                            site,
                            fill.asSettledModel(Collections.emptyList()),
                            picked,
                            destination.isLayer() || showsKnown,
                            isSettled)
                    .run(first, avoided, outlines);
            return outlines;
        }
        SortedMap<Integer, Region> regions = new TreeMap<>(picked);
        if (examples != null && showsKnown) {
            examples.like.forEach(number ->
                    regions.put(number, site.whole().of(site.layer().mask(site.frame(), number))));
        }
        avoided.forEach(fill::avoid);
        if (site.honoursRejections) site.layer().rejectedIn(site.frame()).forEach(fill::avoid);
        for (Region found : isSettled.test(site.time()) ? Collections.<Region>emptyList() : fill.findEach()) {
            regions.put(first++, found);
        }
        outlines.add(site, regions);
        return outlines;
    }

    private ObjectFill searching(StepSite site, ObjectFill fill, Model by, List<String> warnings) {
        if (limits.within != null) {
            fill.withinRegions(
                    site.regionsOf(site.objects.existing(limits.within).in(site.frame()))
                            .values());
        }
        return fill.model(by)
                .similar()
                .likeness(0)
                .onWarning(sentence -> warnings.add("\"" + site.image.title() + "\" " + sentence));
    }

    /** Searches every picture of a time lapse, and links what it finds to the objects that are known. */
    private final class TrackSearch {
        private final StepSite site;
        private final Model settled;
        private final SortedMap<Integer, Region> picked;
        private final boolean linksKnown;
        private final IntPredicate isSettled;

        TrackSearch(
                StepSite site,
                Model settled,
                SortedMap<Integer, Region> picked,
                boolean linksKnown,
                IntPredicate isSettled) {
            this.site = site;
            this.settled = settled;
            this.picked = picked;
            this.linksKnown = linksKnown;
            this.isSettled = isSettled;
        }

        void run(int first, List<long[]> avoided, Outlines outlines) {
            List<SortedMap<Integer, Region>> known = new ArrayList<>();
            List<List<Region>> found = new ArrayList<>();
            for (int time = 0; time < site.timePoints(); time++) {
                known.add(knownAt(site.atTime(time)));
                if (time == site.time()) known.get(time).putAll(picked);
                ObjectFill fill = fillOf(time, time == site.time() ? outlines.warnings : new ArrayList<>())
                        .likeness(LEAST_TO_TRACK);
                known.get(time).values().forEach(fill::example);
                found.add(isSettled.test(time) ? new ArrayList<>() : fill.findEach());
            }
            double spacing = site.throughZ() ? site.image.sliceSpacing() : 0;
            Movie movie = Movie.link(
                    known,
                    Movie.withMissed(
                            known,
                            found,
                            time -> fillOf(time, new ArrayList<>()).monitor(Monitors.withoutProgress(site.monitor)),
                            settled,
                            spacing,
                            site.monitor),
                    first,
                    spacing,
                    site.monitor);
            outlines.events.addAll(movie.events());
            Set<Integer> unwanted = movie.in(site.time()).entrySet().stream()
                    .filter(track -> track.getKey() >= first && avoided.stream().anyMatch(track.getValue()::contains))
                    .map(Map.Entry::getKey)
                    .collect(Collectors.toSet());
            for (int time = 0; time < site.timePoints(); time++) {
                SortedMap<Integer, Region> regions = new TreeMap<>(movie.in(time));
                regions.keySet().removeAll(unwanted);
                List<long[]> rejected = site.honoursRejections
                        ? site.layer().rejectedIn(site.atTime(time).frame())
                        : Collections.emptyList();
                if (destination.isLayer()) {
                    regions.values()
                            .removeIf(region -> Double.isNaN(region.likeness())
                                    || rejected.stream().anyMatch(region::contains));
                }
                if (isSettled.test(time)) regions.clear();
                if (time == site.time()) regions.putAll(picked);
                outlines.add(site.atTime(time), regions);
            }
        }

        private ObjectFill fillOf(int time, List<String> warnings) {
            return searching(site.atTime(time), site.atTime(time).objectFill(), settled, warnings);
        }

        private SortedMap<Integer, Region> knownAt(StepSite other) {
            SortedMap<Integer, Region> regions =
                    linksKnown ? other.regionsOf(other.layer().in(other.frame())) : new TreeMap<>();
            if (!other.throughZ()) regions.replaceAll((number, region) -> region.plane(other.z()));
            return regions;
        }
    }
}
