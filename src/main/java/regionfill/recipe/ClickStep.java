package regionfill.recipe;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import regionfill.Model;
import regionfill.Movie;
import regionfill.ObjectFill;
import regionfill.Region;
import regionfill.control.FillException;
import regionfill.objects.ImageObject;
import regionfill.objects.Provenance;
import regionfill.region.BitMask;

/** Object Fill from seeds; or with none, the correction of an object. */
public final class ClickStep extends OutlineStep {
    private final SeedPoints points;
    private final @Nullable Model model;

    public ClickStep(
            SeedPoints points, @Nullable Model model, Scope scope, Refinement refinement, Destination destination) {
        // A wall would cut off what a corrected object has beyond it.
        super(points.seeds.isEmpty() ? scope.inside(null) : scope, refinement, destination);
        this.points = points;
        this.model = model;
    }

    @Override
    public String command() {
        return "Object Fill";
    }

    @Override
    public StepKeys keys() {
        return withSettings(points.keys(scope.slice()), "layer")
                .places("include", points.included, scope.slice())
                .places("exclude", points.excluded, scope.slice());
    }

    @Override
    Outlines find(StepSite site) {
        ImageObject old = points.seeds.isEmpty() ? site.layer().get(site.frame(), site.target) : null;
        SeedPoints all = old == null ? points : points.after(old);
        SortedMap<Integer, Region> picked = pick(site, all, model);
        Map<Integer, long[]> seeds = all.seedsOf(picked);
        Outlines outlines = new Outlines(site, refinement, (layer, where, number, pixels, likeness) -> {
            if (where.time() == site.time()) {
                layer.addPicked(where.frame(), number, pixels, all.provenance(scope.channels, seeds.get(number)));
            } else {
                layer.add(
                        where.frame(),
                        number,
                        pixels,
                        Provenance.guess(Double.isNaN(likeness) ? 100 : likeness, scope.channels),
                        site.layer().nearest(where.frame(), number));
            }
        });
        outlines.seeds.putAll(seeds);
        outlines.add(site, picked);
        if (scope.stack) follow(site, picked, outlines);
        return outlines;
    }

    /** By number, the object at each seed; or all as one, if they are to change an object. */
    static SortedMap<Integer, Region> pick(StepSite site, SeedPoints points, @Nullable Model model) {
        if (site.destination.isLayer()) site.destination.requireFree(site.layer(), site.frame(), points.seeds);
        if (site.scope.stack
                && (points.seeds.isEmpty()
                        || (site.timeIsSlices() && points.seeds.stream().anyMatch(seed -> seed[2] != site.z())))) {
            throw new FillException("stack follows objects from seeds in one plane.");
        }
        ObjectFill fill = site.walled(site.objectFill(site.throughZ(), points.seeds));
        if (model != null) fill.model(model);
        if (points.seeds.isEmpty()) fill.correct(site.whole().of(site.layer().mask(site.frame(), site.target)));
        points.included.forEach(fill::include);
        points.excluded.forEach(fill::exclude);
        SortedMap<Integer, Region> picked = new TreeMap<>();
        int first = site.firstNumber();
        for (Region region : site.target != 0 ? Collections.singletonList(fill.find()) : fill.findEach()) {
            picked.put(first + picked.size(), region);
        }
        return picked;
    }

    /** Both ways through the time lapse. An object that is to be changed goes from the pictures in which it is not found. */
    private static void follow(StepSite site, SortedMap<Integer, Region> picked, Outlines outlines) {
        Movie movie = Movie.follow(
                time -> site.atTime(time).objectFill(), site.timePoints(), site.time(), picked, site.timeIsSlices());
        outlines.events.addAll(movie.events());
        for (int time = 0; time < site.timePoints(); time++) {
            if (time == site.time()) continue;
            SortedMap<Integer, Region> regions = new TreeMap<>(movie.in(time));
            if (site.target != 0) regions.putIfAbsent(site.target, site.whole().of(BitMask.of(site.image.grid())));
            outlines.add(site.atTime(time), regions);
        }
    }
}
