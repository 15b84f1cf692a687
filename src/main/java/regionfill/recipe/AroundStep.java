package regionfill.recipe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import regionfill.ObjectFill;
import regionfill.Region;
import regionfill.control.FillException;
import regionfill.control.Words;
import regionfill.objects.Filter;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.Provenance;

/** Object Fill with {@code around}: the whole cell round each object of another layer, under its number. */
public final class AroundStep extends OutlineStep implements RecipeStep {
    private final String around;

    public AroundStep(String around, Scope scope, Refinement refinement, Destination destination) {
        super(scope.inside(null), refinement, destination);
        this.around = around;
    }

    static AroundStep read(StepKeys keys) {
        return new AroundStep(
                keys.text("around", ""), Scope.read(keys), Refinement.read(keys), Destination.read(keys, "layer"));
    }

    @Override
    public String command() {
        return "Object Fill";
    }

    @Override
    public StepKeys keys() {
        return withSettings(new StepKeys(), "layer").put("around", around);
    }

    @Override
    public Effect effect() {
        return Effect.MAKES;
    }

    @Override
    public List<String> sources() {
        return Collections.singletonList(around);
    }

    @Override
    public String role() {
        return "around " + around + " into " + layer();
    }

    @Override
    public String describe() {
        return "The cell round each object of \"" + around + "\" was outlined" + Scope.describe(scope.channels)
                + refinement.describe(scope.unitOfDistances()) + ", giving " + destination.describe() + ".";
    }

    /** An earlier run's cells go, but for those that a person has mended since. */
    @Override
    Outlines find(StepSite site) {
        if (destination.isLayer() && layer().equals(around)) {
            throw new FillException(
                    "The cells need a layer of their own, since they overlap their nuclei: give another layer=.");
        }
        Layer nuclei = site.objects.existing(around);
        IntPredicate isWanted = frame -> scope.stack || frame == site.frame();
        List<ImageObject> earlier = Filter.ALL
                .untouchedGuesses()
                .and(cell -> isWanted.test(cell.frame) && nuclei.get(cell.frame, cell.number) != null)
                .in(site.layer());
        Outlines outlines = find(site.with(site.layer().displacing(earlier)), isWanted);
        outlines.repeatable = new AroundStep(around, scope.portable(site.image), refinement, destination);
        return outlines;
    }

    @Override
    public Revision repeat(Repetition where) {
        StepSite site = new StepSite(where, scope.reaching(scope.connectivity, true), destination);
        return find(site, frame -> !where.wasSearched(frame, where.image.grid().bounds()))
                .asObjects();
    }

    private Outlines find(StepSite site, IntPredicate frames) {
        boolean isRepeat = site.honoursRejections;
        Layer nuclei = site.objects.existing(around);
        // Slices that are a time lapse are not to be taken for depth.
        boolean isTime = site.timeIsSlices() && (scope.stack || (isRepeat && !site.image.hasDepth()));
        boolean throughZ = site.throughZ() || (!isTime && nuclei.hasVolumes());
        Outlines outlines = new Outlines(
                site,
                refinement,
                (layer, where, number, pixels, likeness) ->
                        layer.add(where.frame(), number, pixels, Provenance.guess(likeness, scope.channels), null));
        for (int frame = 1; frame <= site.image.frames(); frame++) {
            if (!frames.test(frame)) continue;
            StepSite own = site.image.frames() == 1 || !site.scope.stack ? site : site.atTime(frame - 1);
            SortedMap<Integer, Region> cells = cells(own, throughZ, outlines.warnings);
            List<long[]> rejected = isRepeat ? site.layer().rejectedIn(frame) : Collections.emptyList();
            cells.values().removeIf(cell -> rejected.stream().anyMatch(cell::contains));
            outlines.add(own, cells);
        }
        nuclei.all().stream()
                .filter(nucleus -> nucleus.mother != 0)
                .forEach(nucleus -> outlines.mothers.put(nucleus.number, nucleus.mother));
        if (!site.scope.stack
                && nuclei.in(site.frame()).isEmpty()
                && site.layer().in(site.frame()).isEmpty()) {
            outlines.warnings.add("the layer \"" + around + "\" has no objects in this frame.");
        }
        return outlines;
    }

    private List<ImageObject> nucleiWithoutCell(StepSite site) {
        List<ImageObject> nuclei = new ArrayList<>();
        for (ImageObject nucleus : site.objects.existing(around).in(site.frame())) {
            ImageObject kept = destination.isLayer() ? site.layer().get(site.frame(), nucleus.number) : null;
            if (kept == null) {
                nuclei.add(nucleus);
            } else if (kept.mask().shared(nucleus.mask()) == 0) {
                throw new FillException("The layer \"" + layer() + "\" has an object " + kept.number
                        + " that is not round the one of \"" + around + "\": give another layer=.");
            }
        }
        return nuclei;
    }

    private SortedMap<Integer, Region> cells(StepSite site, boolean throughZ, List<String> warnings) {
        SortedMap<Integer, Region> known = site.regionsOf(nucleiWithoutCell(site));
        SortedMap<Integer, Region> cells = new TreeMap<>();
        Map<Integer, Double> sureness = new HashMap<>();
        // An image that lacks the channel must fail, whether it has nuclei or not.
        site.objectFill();
        if (known.isEmpty()) return cells;
        for (int z : throughZ
                ? Collections.singleton(site.z())
                : Region.union(new ArrayList<>(known.values())).bits().planes().keySet()) {
            ObjectFill fill = site.walled(site.objectFill(throughZ, Collections.emptyList()))
                    .plane(z);
            if (throughZ && !site.throughZ()) fill.connectivity(6);
            Iterator<Region> found = fill.around(known.values().stream()
                            .map(nucleus -> throughZ ? nucleus : nucleus.plane(z))
                            .collect(Collectors.toList()))
                    .findEach()
                    .iterator();
            for (int number : known.keySet()) {
                Region cell = found.next();
                cells.merge(number, cell, Region::union);
                if (cell.size() > 0) sureness.merge(number, cell.likeness(), Math::min);
            }
        }
        List<Integer> bare = new ArrayList<>();
        known.forEach((number, nucleus) -> {
            if (10 * cells.getOrDefault(number, nucleus).size() < 11 * nucleus.size()) bare.add(number);
        });
        cells.replaceAll(
                (number, cell) -> cell.guessed(bare.contains(number) ? 0 : sureness.getOrDefault(number, 0.0)));
        if (!bare.isEmpty()) {
            warnings.add("no cell is seen round " + Words.count(bare.size(), "object") + " of \"" + around
                    + "\" (the first is number " + bare.get(0) + "), so there the cell is no larger than its nucleus.");
        }
        return cells;
    }
}
