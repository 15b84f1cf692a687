package regionfill.command.find;

import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import regionfill.Model;
import regionfill.Movie;
import regionfill.ObjectFill;
import regionfill.Region;
import regionfill.command.request.Found;
import regionfill.command.request.Notes;
import regionfill.command.request.Site;
import regionfill.control.FillException;
import regionfill.imagej.overlay.Selections;
import regionfill.objects.Channels;
import regionfill.objects.Filter;
import regionfill.objects.ImageObject;
import regionfill.pixels.Numbers;
import regionfill.region.Box;
import regionfill.region.Monitors;

/** Object Fill with {@code similar}: every object like some examples, or of a model's kind. It finds the doubtful too. */
public final class SimilarFinder extends ObjectFinder {
    /** What is less like the examples plays no part in tracks, where it would only take a true object's place. */
    private static final double LEAST_TO_TRACK = 5;

    private final ClickFinder clicks;
    private final ExampleSource examples;
    private final double likeness;
    private final @Nullable String avoid;
    private final @Nullable String within;
    private final boolean replace;
    private final boolean hasSeeds;

    /** @param hasSeeds whether the options give any; a point selection may too */
    public SimilarFinder(
            ClickFinder clicks,
            ExampleSource examples,
            double likeness,
            @Nullable String avoid,
            @Nullable String within,
            boolean replace,
            boolean hasSeeds) {
        super(clicks.brushwork);
        this.clicks = clicks;
        this.examples = examples;
        this.likeness = Numbers.between("likeness", likeness, 0, 100);
        this.avoid = avoid;
        this.within = within;
        this.replace = replace;
        this.hasSeeds = hasSeeds;
        if (examples.numbers != null && examples.like == null && hasSeeds) {
            throw new FillException("Give either seeds or examples=, not both.");
        }
    }

    @Override
    public Seeding seeding() {
        return !hasSeeds && (examples.numbers != null || examples.like != null || examples.model != null)
                ? Seeding.NONE
                : Seeding.OPTIONAL;
    }

    /** To search only the object that the last fill selected is never meant. */
    @Override
    public boolean heeds(Roi selection) {
        return !Selections.isMadeByFill(selection);
    }

    @Override
    public boolean readsObjects() {
        return true;
    }

    @Override
    public double leastLikeness() {
        return likeness;
    }

    /** Only those that lie where the search looks, and of a class that it seeks. */
    @Override
    public List<ImageObject> displaced(Site site) {
        if (!replace) return Collections.emptyList();
        boolean stack = site.request.reach.stack;
        Roi wall = site.request.reach.wall;
        String className = site.request.target.className;
        return Filter.ALL.untouchedGuesses().in(site.layer()).stream()
                .filter(guess -> {
                    Box box = guess.footprint.bounds();
                    boolean inPlane = (stack || guess.frame == site.planes.frame)
                            && (site.throughZ()
                                    || (stack && site.timeIsSlices())
                                    || (box.minZ < site.planes.slice && box.maxZ >= site.planes.slice - 1));
                    return inPlane
                            && (wall == null || wall.contains((box.minX + box.maxX) / 2, (box.minY + box.maxY) / 2))
                            && (className.isEmpty()
                                    || guess.category.isNone()
                                    || guess.category.name.equals(className));
                })
                .collect(Collectors.toList());
    }

    /** The objects of this image that are examples. */
    private List<ImageObject> known(Site site) {
        if (examples.like != null || examples.model != null) return Collections.emptyList();
        String className = site.request.target.className;
        List<ImageObject> known = site.seeds.isEmpty() || !className.isEmpty()
                ? examples.among(site.layer(), site.planes.frame, className)
                : Collections.emptyList();
        if (known.isEmpty() && site.seeds.isEmpty()) {
            if (!className.isEmpty()) {
                throw new FillException("The class \"" + className
                        + "\" has no example: give seeds, or give that class to some objects first.");
            }
            throw new FillException("similar needs examples: give seeds, or make some objects first"
                    + (site.objects.hasNamedLayers()
                            ? " in the layer \"" + site.layer().name + "\"; " + site.objects.listOfLayers() + "."
                            : "."));
        }
        return known;
    }

    /** A fill with all that it is to go by. */
    private ObjectFill taught(Site site, ObjectFill fill, Notes notes) {
        site.regionsOf(known(site)).values().forEach(fill::example);
        site.regionsOf(ExampleSource.against(site.layer(), site.planes.frame, site.request.target.className))
                .values()
                .forEach(fill::unlike);
        points(site, "unlike", examples.unlike).forEach(fill::unlike);
        if (examples.like != null) fill.like(examples.teacher(examples.like, site));
        Channels picked = site.layer().channels();
        if (site.seeds.isEmpty()
                && !known(site).isEmpty()
                && picked.isKnown()
                && !picked.equals(site.judged.channels())
                && !site.planes.chosen) {
            notes.warnings.add(
                    "the examples were picked in channel " + picked + ", but the search is in the one on view.");
        }
        return fill;
    }

    private ObjectFill searching(Site site, ObjectFill fill, Notes notes) {
        if (within != null) {
            fill.withinRegions(site.regionsOf(site.objects.existing(within).in(site.planes.frame))
                    .values());
        }
        return fill.similar()
                .likeness(0)
                .onWarning(sentence -> notes.warnings.add("\"" + site.planes.image.getTitle() + "\" " + sentence));
    }

    @Override
    public Found find(Site site) {
        Notes notes = new Notes();
        ObjectFill fill = searching(site, taught(site, start(site, examples.model), notes), notes);
        clicks.addPoints(site, fill, null, notes);
        points(site, "avoid", avoid).forEach(fill::avoid);
        SortedMap<Integer, Region> regions = new TreeMap<>();
        // As objects, the examples are there already.
        if (!site.request.target.isObjects() && site.seeds.isEmpty()) regions.putAll(site.regionsOf(known(site)));
        int number = regions.isEmpty() ? site.firstNumber() : site.layer().nextNumber();
        for (Region found : fill.findEach()) regions.put(number++, found);
        return new Found(site, Found.Kind.RIVALS, regions, brushwork.coating(site), notes);
    }

    /** Searches every picture of the time lapse, and links what it finds to the objects that are known. */
    @Override
    public List<Found> findInStack(Site site) {
        Found seeded = site.seeds.isEmpty() ? null : clicks.find(site);
        if (seeded != null && site.timeIsSlices() && seeded.spansSlices()) {
            throw new FillException("stack follows objects from seeds in one plane.");
        }
        Notes notes = seeded != null ? seeded.notes : new Notes();
        SortedMap<Integer, Region> clicked = seeded != null ? seeded.regions : new TreeMap<>();
        ObjectFill onView = taught(site, start(site, examples.model).plane(site.planes.slice - 1), notes);
        Model model = searching(site, onView, notes).asSettledModel(clicked.values());
        List<SortedMap<Integer, Region>> known = new ArrayList<>();
        List<List<Region>> found = new ArrayList<>();
        for (int time = 0; time < site.timePoints(); time++) {
            Site other = site.atTime(time);
            known.add(knownAt(other));
            if (time == site.time()) known.get(time).putAll(clicked);
            ObjectFill fill = searching(other, start(other, model), time == site.time() ? notes : new Notes())
                    .likeness(LEAST_TO_TRACK);
            known.get(time).values().forEach(fill::example);
            found.add(fill.findEach());
        }
        int first = clicked.isEmpty()
                ? site.request.target.isObjects() || !known(site).isEmpty()
                        ? site.layer().nextNumber()
                        : 1
                : clicked.lastKey() + 1;
        double spacing = site.throughZ() ? site.planes.sliceSpacing() : 0;
        Movie movie = Movie.link(
                known,
                Movie.withMissed(known, found, time -> walled(site.atTime(time), model), model, spacing, site.monitor),
                first,
                spacing,
                site.monitor);
        describe(movie, site, notes);
        return deliveries(site, movie, clicked, first, notes);
    }

    private ObjectFill walled(Site site, Model model) {
        return searching(site, start(site, model), new Notes()).monitor(Monitors.withoutProgress(site.monitor));
    }

    /** The layer's objects, where they are walls or examples. */
    private SortedMap<Integer, Region> knownAt(Site site) {
        if (!site.request.target.isObjects()
                && (!site.origin.seeds.isEmpty() || known(site.origin).isEmpty())) return new TreeMap<>();
        SortedMap<Integer, Region> regions = site.regionsOf(site.layer().in(site.planes.frame));
        if (!site.throughZ()) regions.replaceAll((number, region) -> region.plane(site.planes.slice - 1));
        return regions;
    }

    private List<Found> deliveries(Site site, Movie movie, SortedMap<Integer, Region> clicked, int first, Notes notes) {
        List<long[]> avoided = points(site, "avoid", avoid);
        Set<Integer> unwanted = movie.in(site.time()).entrySet().stream()
                .filter(track -> track.getKey() >= first && avoided.stream().anyMatch(track.getValue()::contains))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        List<Found> all = new ArrayList<>();
        for (int time = 0; time < site.timePoints(); time++) {
            boolean own = time == site.time();
            Site other = own ? site : site.atTime(time);
            SortedMap<Integer, Region> regions = new TreeMap<>(movie.in(time));
            regions.keySet().removeAll(unwanted);
            if (site.request.target.isObjects()) regions.values().removeIf(region -> Double.isNaN(region.likeness()));
            if (own) regions.putAll(clicked);
            all.add(
                    own ? 0 : all.size(),
                    new Found(other, Found.Kind.TRACKED, regions, brushwork.coating(other), own ? notes : new Notes()));
        }
        return all;
    }
}
