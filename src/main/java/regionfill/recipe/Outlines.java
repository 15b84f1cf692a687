package regionfill.recipe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import regionfill.Movie;
import regionfill.Region;
import regionfill.control.Words;
import regionfill.objects.Filter;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.Lineage;
import regionfill.objects.ObjectSet;
import regionfill.region.BitMask;

/** What a step has found, before it is refined. The step fills it in while it searches, and then leaves it alone. */
public final class Outlines {
    /** Of the events of a time lapse, the Log gets so many. */
    private static final int MOST_EVENTS = 60;

    /** Makes an object of a refined outline. */
    interface Placing {
        void place(LayerBuilder layer, StepSite site, int number, BitMask pixels, double likeness);
    }

    /** The outlines of one picture of a time lapse. */
    public static final class InPicture {
        private final StepSite site;

        /** By number. */
        public final SortedMap<Integer, Region> regions;

        private InPicture(StepSite site, SortedMap<Integer, Region> regions) {
            this.site = site;
            this.regions = regions;
        }

        public int frame() {
            return site.frame();
        }

        public int slice() {
            return site.scope.slice();
        }
    }

    private final StepSite origin;
    private final Refinement refinement;
    private final Placing placing;
    private final List<InPicture> pictures = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final List<Movie.Event> events = new ArrayList<>();

    /** The seed of each number that has one. */
    final Map<Integer, long[]> seeds = new HashMap<>();

    /** By number, the mothers that do not follow from the events. */
    final Map<Integer, Integer> mothers = new HashMap<>();

    @Nullable
    RecipeStep repeatable;

    /** Guesses that are less like the examples are left out. */
    double leastLikeness;

    Outlines(StepSite origin, Refinement refinement, Placing placing) {
        this.origin = origin;
        this.refinement = refinement;
        this.placing = placing;
    }

    void add(StepSite site, SortedMap<Integer, Region> regions) {
        pictures.add(
                site.frame() == origin.frame() && site.z() == origin.z() ? 0 : pictures.size(),
                new InPicture(site, regions));
    }

    /** The same search's outlines for another likeness, with no new search. The objects must be as they were before it. */
    public Outlines withLikeness(double likeness, ObjectSet objects) {
        // An undo brings back equal objects, but not the very same, and only those count as unchanged.
        Layer now = objects.layer(origin.destination.layer);
        Outlines same = new Outlines(
                origin.with(now.displacing(Filter.ALL
                        .and(object -> origin.layer().get(object.frame, object.number) == null)
                        .in(now))),
                refinement,
                placing);
        same.pictures.addAll(pictures);
        same.warnings.addAll(warnings);
        same.events.addAll(events);
        same.seeds.putAll(seeds);
        same.leastLikeness = likeness;
        same.repeatable =
                repeatable instanceof ModelSearch ? ((ModelSearch) repeatable).withLikeness(likeness) : repeatable;
        return same;
    }

    /** That of the plane which was asked for comes first. */
    public List<InPicture> pictures() {
        List<InPicture> wanted = new ArrayList<>();
        for (InPicture picture : pictures) {
            SortedMap<Integer, Region> regions = new TreeMap<>(picture.regions);
            regions.values().removeIf(region -> region.likeness() < leastLikeness);
            wanted.add(new InPicture(picture.site, regions));
        }
        return wanted;
    }

    public Revision asObjects() {
        LayerBuilder builder = new LayerBuilder(origin.layer(), origin.destination);
        for (InPicture picture : pictures()) {
            if (picture.regions.isEmpty()) continue;
            Iterator<Region> refined = refined(picture).iterator();
            picture.regions.forEach((number, region) ->
                    placing.place(builder, picture.site, number, refined.next().bits(), region.likeness()));
        }
        List<ImageObject> made = builder.made();
        Layer built = builder.build();
        Set<Integer> numbers = events.isEmpty()
                ? Collections.emptySet()
                : built.all().stream().map(object -> object.number).collect(Collectors.toSet());
        List<String> all = warnings();
        made.stream()
                .filter(object ->
                        object.frame == origin.frame() && object.footprint.isNothing() && !foundNothing(object.number))
                .forEach(object -> all.add(
                        "object " + object.number + " of \"" + origin.image.title() + "\" ended with no pixel."));
        long count = made.stream()
                .filter(object -> !object.footprint.isNothing())
                .mapToInt(object -> object.number)
                .distinct()
                .count();
        return new Revision(
                Lineage.withMothers(built, lineage(numbers, built)),
                made,
                Words.count(count, "object"),
                all,
                events(numbers),
                repeatable,
                origin.extent());
    }

    private List<Region> refined(InPicture picture) {
        StepSite site = picture.site;
        List<Region> found = new ArrayList<>(picture.regions.values());
        if (site.target == 0) return refinement.apart(found, true);
        BitMask old = site.layer().mask(site.frame(), site.target);
        return Collections.singletonList(site.destination.changed(
                site.scope.stack && !site.throughZ() ? old.and(site.box()) : old, refinement.apply(found.get(0))));
    }

    private boolean foundNothing(int number) {
        Region found = pictures.isEmpty() ? null : pictures.get(0).regions.get(number);
        return origin.target == 0
                && seeds.containsKey(number)
                && found != null
                && found.bits().isEmpty();
    }

    /** What the user should know, a sentence each. */
    public List<String> warnings() {
        List<String> all = warnings.stream().distinct().collect(Collectors.toList());
        new TreeMap<>(seeds).forEach((number, seed) -> {
            if (foundNothing(number)) {
                all.add("there is no object at x=" + seed[0] + " y=" + seed[1] + " in \"" + origin.image.title()
                        + "\".");
            }
        });
        return all;
    }

    /** A mother that an object has already may be a person's word, and stays. */
    private Map<Integer, Integer> lineage(Set<Integer> numbers, Layer layer) {
        Map<Integer, Integer> all = new HashMap<>();
        for (Movie.Event event : events) {
            for (int other : event.others) {
                if (!numbers.contains(event.number) || !numbers.contains(other) || other == event.number) continue;
                if (event.kind == Movie.Event.Kind.DIVIDED) all.put(other, event.number);
                if (event.kind == Movie.Event.Kind.BUDDED) all.put(event.number, other);
            }
        }
        all.keySet().removeIf(number -> Objects.requireNonNull(layer.nearest(1, number)).mother != 0);
        all.putAll(mothers);
        return all;
    }

    /** What became of the objects that were found, among those of some numbers. Divisions come first if there is no room for all. */
    public List<String> events(Set<Integer> numbers) {
        if (events.isEmpty()) return Collections.emptyList();
        Set<Integer> found = pictures().stream()
                .flatMap(picture -> picture.regions.keySet().stream())
                .collect(Collectors.toSet());
        List<Movie.Event> own = events.stream()
                .filter(event -> found.contains(event.number)
                        && (event.kind != Movie.Event.Kind.BUDDED || numbers.containsAll(event.others)))
                .collect(Collectors.toList());
        if (own.size() > MOST_EVENTS) own.sort(Comparator.comparing(event -> event.kind != Movie.Event.Kind.DIVIDED));
        List<String> sentences = own.stream()
                .limit(MOST_EVENTS)
                .map(event -> "object " + event.number + sentence(event, numbers))
                .collect(Collectors.toList());
        if (own.size() > MOST_EVENTS) sentences.add("there are " + (own.size() - MOST_EVENTS) + " more such events.");
        return sentences;
    }

    private String sentence(Movie.Event event, Set<Integer> numbers) {
        String where = " in " + origin.atTime(event.picture).placeText();
        List<Integer> others = event.others.stream().filter(numbers::contains).collect(Collectors.toList());
        switch (event.kind) {
            case MISSING:
                return " is missing" + where + ", and goes on after it.";
            case DIVIDED:
                return " divides" + where
                        + (others.isEmpty()
                                ? ", where its track ends."
                                : ", into " + Words.list(others)
                                        + (others.size() == 1 ? " and one that was not found." : "."));
            case BUDDED:
                return " appears" + where + " against object " + others.get(0) + ", as by a division.";
            default:
                return " is lost" + where + ".";
        }
    }
}
