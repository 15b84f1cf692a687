package regionfill.command.request;

import java.util.Collections;
import java.util.SortedMap;
import regionfill.Region;
import regionfill.SeededFill;
import regionfill.region.Box;

/** The regions that a mode found at one site, before they are refined. */
public final class Found {
    /** How the regions stand to each other. */
    public enum Kind {
        /** Where they overlap, the earlier keeps the pixel. */
        SEPARATE,
        /** Growing one never takes another's pixels. */
        RIVALS,
        /** The image's own objects, in any slices. */
        OBJECTS
    }

    public final Site site;
    public final Kind kind;

    /** By number; or only their union, if the site {@linkplain Site#wantsEach wants} no more. */
    public final SortedMap<Integer, Region> regions;

    public final Coating coating;
    public final Notes notes;

    public Found(Site site, Kind kind, SortedMap<Integer, Region> regions, Coating coating, Notes notes) {
        this.site = site;
        this.kind = kind;
        this.regions = Collections.unmodifiableSortedMap(regions);
        this.coating = coating;
        this.notes = notes;
    }

    /** Runs a fill. */
    public static Found by(Site site, Kind kind, SeededFill<?> fill, Coating coating, Notes notes) {
        return new Found(
                site,
                kind,
                site.numbered(site.wantsEach(kind) ? fill.findEach() : Collections.singletonList(fill.find())),
                coating,
                notes);
    }

    public static Found of(Site site, Region region, Coating coating) {
        return new Found(site, Kind.SEPARATE, site.numbered(Collections.singletonList(region)), coating, new Notes());
    }

    /** Whether the regions could have left the one slice. */
    public boolean spansSlices() {
        Box slice = site.planes.grid().bounds().plane(site.planes.slice - 1);
        return site.throughZ()
                || (site.planes.size()[2] > 1
                        && (kind == Kind.OBJECTS
                                || site.seeds.stream().anyMatch(seed -> seed[2] != slice.minZ)
                                || (kind != Kind.SEPARATE
                                        && regions.values().stream()
                                                .anyMatch(region -> region.size() > 0
                                                        && !slice.contains(
                                                                region.bits().bounds())))));
    }
}
