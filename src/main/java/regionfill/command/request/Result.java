package regionfill.command.request;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import regionfill.Paint;
import regionfill.Partition;
import regionfill.Region;
import regionfill.imagej.color.TypedPaint;
import regionfill.imagej.planes.Planes;
import regionfill.recipe.Refinement;
import regionfill.region.BitMask;

/** The refined regions of one site, as an output delivers them. */
public final class Result {
    public final Found found;
    public final Site site;
    public final Region all;

    /** By number. It is empty if nothing needs it. */
    public final SortedMap<Integer, Region> numbered;

    private Result(Found found, Region all, SortedMap<Integer, Region> numbered) {
        this.found = found;
        this.all = all;
        this.numbered = numbered;
        site = found.site;
    }

    public static Result refine(Found found) {
        Site site = found.site;
        Refinement refinement = site.request.refinement;
        SortedMap<Integer, Region> regions = new TreeMap<>(found.regions);

        if (regions.isEmpty()) return new Result(found, site.whole().of(BitMask.of(site.planes.grid())), regions);
        List<Region> raw = new ArrayList<>(regions.values());
        if (!site.wantsEach(found.kind)) {
            Region all = site.target == 0 ? refinement.apply(raw.get(0)) : changed(found, refinement.apply(raw.get(0)));
            return new Result(
                    found,
                    all,
                    site.target == 0 ? new TreeMap<>() : new TreeMap<>(Collections.singletonMap(site.target, all)));
        }
        boolean rivals = found.kind != Found.Kind.SEPARATE || refinement.rim;
        List<Region> parts = refinement.apart(raw, rivals || site.request.target.isObjects());
        boolean asOne = !site.showsEach() && !rivals && parts.size() > 1;
        Region whole = asOne ? refinement.apply(Region.union(raw)) : refinement.soften(Region.union(parts));
        Iterator<Region> delivered =
                (asOne ? Partition.covering(whole, parts) : staysWhole(found) ? raw : parts).iterator();
        regions.replaceAll((number, part) -> delivered.next());
        return new Result(found, whole, regions);
    }

    /** ROIs of the user's may overlap. Rows and the ROI Manager can hold each whole, as an image cannot. */
    public static boolean staysWhole(Found found) {
        OutputKind output = found.site.request.target.output;
        return found.kind == Found.Kind.OBJECTS
                && found.site.request.refinement.keepsPixels()
                && (output == OutputKind.NONE || output == OutputKind.MANAGER);
    }

    private static Region changed(Found found, Region region) {
        Site site = found.site;
        BitMask object = site.layer().mask(site.planes.frame, site.target);
        if (site.request.reach.stack && !site.throughZ() && found.kind != Found.Kind.OBJECTS) {
            object = object.and(object.grid.bounds().plane(site.planes.slice - 1));
        }
        return site.request.target.destination.changed(object, region);
    }

    public Planes planes() {
        return site.planes;
    }

    /** Whether a region is empty only because its object is not in this plane. */
    public boolean isAbsent(Region part) {
        return part.bits().isEmpty()
                && (found.kind == Found.Kind.OBJECTS
                        ? site.request.reach.stack && found.regions.size() == 1
                        : found.notes.outlines != null && !site.equals(site.origin));
    }

    /** What the user should know, a sentence each. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(found.notes.warnings);
        site.doubtAboutScale().ifPresent(warnings::add);
        numbered.forEach((number, part) -> {
            if (!part.bits().isEmpty() || isAbsent(part)) return;
            List<long[]> seed = seedOf(number);
            boolean foundNothing = !seed.isEmpty()
                    && site.target == 0
                    && Objects.requireNonNull(found.regions.get(number)).bits().isEmpty();
            warnings.add(
                    foundNothing
                            ? site.nothingAt(seed.get(0))
                            : "object " + number + " of \"" + site.planes.image.getTitle() + "\" ended with no pixel.");
        });
        return warnings;
    }

    public Map<Region, TypedPaint> paints() {
        Map<Region, TypedPaint> paints = new LinkedHashMap<>(found.coating.of(numbered, all, site.request.refinement));
        paints.replaceAll((region, full) -> full.map(paint -> paint.opacity(site.request.finish.opacity / 100)));
        return paints;
    }

    /** The paint that turns 0 into the share of the coat that each pixel would take. */
    public Paint share() {
        return found.coating.share(all).opacity(site.request.finish.opacity / 100);
    }

    /** The one that a region grew from, if any. */
    public List<long[]> seedOf(int number) {
        int seed = number - found.regions.firstKey();
        return seed >= 0 && seed < site.seeds.size() ? site.seeds.subList(seed, seed + 1) : Collections.emptyList();
    }
}
