package regionfill.command.request;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import regionfill.Paint;
import regionfill.Partition;
import regionfill.Region;
import regionfill.imagej.Coat;
import regionfill.imagej.Planes;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;

/** The refined regions that an output delivers. */
public final class Result {
    public final Request request;
    public final Finding finding;
    public final Region all;

    /** By number. It is empty if nothing needs it, so that a plain fill with many seeds does not pay for it. */
    public final SortedMap<Integer, Region> numbered = new TreeMap<>();

    /** Those regions before they were refined. */
    public final List<Region> found = new ArrayList<>();

    /** The numbers that had no pixel even before they were refined. */
    private final Set<Integer> unfound = new HashSet<>();

    /** @param deliversParts whether the output shows each region, and not only their union */
    public Result(Request request, Finding finding, boolean deliversParts) {
        this.request = request;
        this.finding = finding;
        Site site = request.site;
        if (site.objects != null && site.target != 0) {
            found.add(finding.all.get());
            BitMask object = site.objects.mask(site.target);
            all = changed(
                    site.oneOfMany && !site.throughZ() && !finding.anySlice
                            ? object.and(object.grid.bounds().plane(site.planes.slice - 1))
                            : object,
                    request.refinement.apply(found.get(0)));
            numbered.put(site.target, all);
        } else if (deliversParts || request.measure || competes()) {
            numbered.putAll(finding.each.get());
            all = numbered.isEmpty()
                    ? site.whole().of(BitMask.of(Raster.gridOf(site.planes.stored())))
                    : refineEach(deliversParts);
        } else {
            all = request.refinement.apply(finding.all.get());
        }
    }

    /** Regions that touch have a rim between them, whatever the output. */
    private boolean competes() {
        return finding.competes || request.refinement.rim;
    }

    private Region changed(BitMask object, Region region) {
        return request.finish.subtract
                ? region.with(object.minus(region.bits()))
                : request.finish.add ? region.with(object.or(region.bits())) : region;
    }

    private Region refineEach(boolean deliversParts) {
        numbered.forEach((number, part) -> {
            if (part.bits().isEmpty()) unfound.add(number);
        });
        found.addAll(numbered.values());
        Refinement refinement = request.refinement;
        List<Region> parts = refinement.apart(found, competes() || request.site.objects != null);
        boolean asOne = !deliversParts && !competes() && parts.size() > 1;
        Region whole = asOne ? refinement.apply(Region.union(found)) : refinement.soften(Region.union(parts));
        Iterator<Region> delivered = (asOne ? Partition.covering(whole, parts) : parts).iterator();
        numbered.replaceAll((number, part) -> delivered.next());
        return whole;
    }

    public Planes planes() {
        return request.site.planes;
    }

    /** Whether the regions could have left the one slice. */
    public boolean spansSlices() {
        Site site = request.site;
        return site.throughZ()
                || (finding.anySlice && site.planes.size()[2] > 1)
                || site.seeds.stream().anyMatch(seed -> seed[2] != site.planes.slice - 1);
    }

    /** What the user should know, a sentence each. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(finding.warnings);
        Site site = request.site;
        site.doubtAboutScale(request.refinement.grow).ifPresent(warnings::add);
        numbered.forEach((number, part) -> {
            if (!part.bits().isEmpty() || finding.follows) return;
            String where = "\"" + site.planes.image.getTitle() + "\"";
            List<long[]> clicks = clicks(number, true);
            warnings.add(
                    unfound.contains(number) && !clicks.isEmpty()
                            ? "there is no object at x=" + clicks.get(0)[0] + " y=" + clicks.get(0)[1] + " in " + where
                                    + "."
                            : "object " + number + " of " + where + " ended with no pixel.");
        });
        return warnings;
    }

    public Map<Region, Coat> coats() {
        Map<Region, Coat> coats = new LinkedHashMap<>();
        BiFunction<Integer, Region, Coat> own = finding.ownCoat;
        if (own != null) {
            numbered.forEach((number, part) -> coats.put(request.refinement.soften(part), own.apply(number, part)));
        }
        if (coats.isEmpty()) coats.put(all, finding.coat.apply(all));
        coats.replaceAll((region, full) -> new Coat(full.paint.opacity(request.finish.opacity / 100), full.inColor));
        return coats;
    }

    /** The paint that turns 0 into the share of the coat that each pixel would take. */
    public Paint share() {
        return finding.share.apply(all).opacity(request.finish.opacity / 100);
    }

    /** The clicks that a region came from: those inside it, seed first, or those outside. */
    public List<long[]> clicks(int number, boolean inside) {
        Site site = request.site;
        if (!inside) return finding.excluded;
        List<long[]> clicks = new ArrayList<>();
        int seed = site.target != 0 ? 0 : number - site.firstNumber();
        if (seed >= 0 && seed < site.seeds.size()) clicks.add(site.seeds.get(seed));
        clicks.addAll(finding.included);
        return clicks;
    }
}
