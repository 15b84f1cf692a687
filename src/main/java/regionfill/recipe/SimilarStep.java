package regionfill.recipe;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import net.imglib2.util.Intervals;
import regionfill.Model;
import regionfill.ObjectFill;
import regionfill.Region;
import regionfill.control.FillException;
import regionfill.objects.Filter;
import regionfill.objects.ImageObject;
import regionfill.region.Box;

/** Object Fill with {@code similar}: learns a kind of object from examples, and searches for it. */
public final class SimilarStep extends OutlineStep {
    private final SeedPoints points;
    private final SearchBasis basis;
    private final SearchLimits limits;

    public SimilarStep(
            SeedPoints points,
            SearchBasis basis,
            SearchLimits limits,
            Scope scope,
            Refinement refinement,
            Destination destination) {
        super(scope, refinement, destination);
        this.points = points;
        this.basis = basis;
        this.limits = limits;
    }

    public SimilarStep withLikeness(double likeness) {
        return new SimilarStep(points, basis, limits.withLikeness(likeness), scope, refinement, destination);
    }

    /** Without the objects at some further points. */
    public SimilarStep avoiding(List<long[]> unwanted) {
        List<long[]> avoided = new ArrayList<>(basis.avoided);
        avoided.addAll(unwanted);
        return new SimilarStep(points, basis.without(basis.unlike, avoided), limits, scope, refinement, destination);
    }

    @Override
    public String command() {
        return "Object Fill";
    }

    @Override
    public StepKeys keys() {
        StepKeys keys = withSettings(points.keys(scope.slice()), "layer").flag("similar", true);
        limits.write(keys);
        if (basis.numbers != null) {
            keys.numbers("examples", basis.numbers.stream().mapToDouble(number -> number));
        }
        return keys.places("avoid", basis.avoided, scope.slice())
                .places("unlike", basis.unlike, scope.slice())
                .put("model", basis.model == null ? null : basis.model.path);
    }

    @Override
    Outlines find(StepSite start) {
        StepSite site = limits.replaces ? start.with(start.layer().displacing(displaced(start))) : start;
        SearchExamples examples = new SearchExamples(
                site,
                points,
                known(site),
                SearchBasis.against(site.layer(), site.frame(), destination.className),
                basis.unlike,
                basis.avoided);
        Model given = basis.model == null ? null : basis.model.get();
        SortedMap<Integer, Region> picked =
                points.seeds.isEmpty() ? new TreeMap<>() : ClickStep.pick(site, points, given);
        if (points.seeds.isEmpty() && points.included.size() + points.excluded.size() > 0) {
            throw new FillException("include= and exclude= correct a single seed, not 0.");
        }
        boolean isLearned = basis.model != null && examples.unlike.isEmpty() && basis.unlike.isEmpty();
        SearchModel model = basis.model != null && isLearned
                ? basis.model
                : SearchModel.of(taught(site, examples, picked.values()), "");
        ModelSearch search = new ModelSearch(
                model,
                basis.model != null,
                basis.teacher == null ? examples : null,
                limits,
                scope.portable(site.image),
                refinement,
                destination);
        Outlines outlines = search.find(site, examples, picked, time -> false);
        outlines.repeatable = search;
        return outlines;
    }

    private Model taught(StepSite start, SearchExamples examples, Collection<Region> picked) {
        Model given = basis.model == null ? null : basis.model.get();
        StepSite site =
                basis.teacher == null || basis.teacher.image.isGreyRgb() ? ModelSearch.inGreys(start, given) : start;
        ObjectFill fill = ModelSearch.fillAt(site, points);
        if (given != null) fill.model(given);
        if (basis.teacher != null) fill.like(basis.lesson(basis.teacher, site.scope, destination.className));
        return examples.teach(site, fill, picked).searching(scope.channels);
    }

    /** Only the guesses that lie where the search looks, and of a class that it seeks. */
    private List<ImageObject> displaced(StepSite site) {
        Box looked = scope.stack && site.timeIsSlices() ? site.image.grid().bounds() : site.box();
        return Filter.ALL
                .untouchedGuesses()
                .and(guess -> {
                    Box box = guess.footprint.bounds();
                    long[] middle = {(box.minX + box.maxX) / 2, (box.minY + box.maxY) / 2};
                    return (scope.stack || guess.frame == site.frame())
                            && !box.intersect(looked).isEmpty()
                            && (scope.wall == null
                                    || (Intervals.contains(scope.wall, net.imglib2.Point.wrap(middle))
                                            && scope.wall.getAt(middle).get() != 0))
                            && (destination.className.isEmpty()
                                    || guess.category.isNone()
                                    || guess.category.name.equals(destination.className));
                })
                .in(site.layer());
    }

    /** The numbers of this image's objects that are examples. */
    private List<Integer> known(StepSite site) {
        String className = destination.className;
        if (basis.teacher != null || basis.model != null || (!points.seeds.isEmpty() && className.isEmpty())) {
            return Collections.emptyList();
        }
        List<Integer> known = basis.among(site.layer(), site.frame(), className);
        if (!known.isEmpty() || !points.seeds.isEmpty()) return known;
        if (!className.isEmpty()) {
            throw new FillException("The class \"" + className
                    + "\" has no example: give seeds, or give that class to some objects first.");
        }
        throw new FillException("similar needs examples: give seeds, or make some objects first"
                + (site.objects.hasNamedLayers()
                        ? " in the layer \"" + layer() + "\"; " + site.objects.listOfLayers() + "."
                        : "."));
    }
}
