package regionfill.command.find;

import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import regionfill.CutOut;
import regionfill.Fills;
import regionfill.ObjectFill;
import regionfill.Region;
import regionfill.WholeFill;
import regionfill.command.request.Finder;
import regionfill.command.request.Found;
import regionfill.command.request.Notes;
import regionfill.command.request.Seeds;
import regionfill.command.request.Site;
import regionfill.control.FillException;
import regionfill.imagej.document.ImageDocument;
import regionfill.imagej.document.Selections;
import regionfill.imagej.planes.Companion;
import regionfill.imagej.planes.Planes;
import regionfill.objects.ImageObject;
import regionfill.objects.ObjectSet;
import regionfill.region.BitMask;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;

/** A matte's part with no weight image: the objects under the seeds, the source's selection, its objects, or all of it. */
public final class CutOutPart implements MattePart {
    private final MatteImages images;
    private final boolean whole;
    private final @Nullable String include;
    private final @Nullable String exclude;

    /** Whether the source is the image, and its selection says what is to be moved. */
    private final boolean movesSelection;

    public CutOutPart(
            MatteImages images,
            boolean whole,
            @Nullable String include,
            @Nullable String exclude,
            boolean movesSelection) {
        this.images = images;
        this.whole = whole;
        this.include = include;
        this.exclude = exclude;
        this.movesSelection = movesSelection;
    }

    @Override
    public Finder.Seeding seeding() {
        return whole ? Finder.Seeding.NONE : Finder.Seeding.OPTIONAL;
    }

    @Override
    public boolean heeds(Roi selection) {
        return !movesSelection;
    }

    @Override
    public Choice choose(Site site, boolean byNumbers, Notes notes) {
        if ((include != null || exclude != null) && site.seeds.size() != 1) {
            throw new FillException("include= and exclude= correct a single seed, not " + site.seeds.size() + ".");
        }
        Choice all = new Choice(Collections.emptyList(), false, Found.Kind.SEPARATE, (matte, painted) -> {});
        if (whole) return all;
        Companion source = images.seeded(site.planes);
        RandomAccessibleInterval<?> picture =
                byNumbers && !source.planes.isMerged() ? source.stored() : source.displayed();
        List<long[]> cuts = points("exclude", exclude, source, site);
        Roi area = site.seeds.isEmpty() ? Selections.area(images.source) : null;
        WholeFill planes =
                site.throughZ() ? Fills.whole(picture) : Fills.whole(picture).plane(site.planes.slice - 1);
        planes.monitor(site.monitor);
        List<Region> outlines = !site.seeds.isEmpty()
                ? clicked(site, source, cuts, notes)
                : area != null
                        ? Collections.singletonList(
                                planes.where(Selections.mask(area)).find())
                        : objects(site, source, planes, cuts);
        if (outlines.isEmpty()) {
            // A selection on the image says where a patch is to go, and that is all that needs saying.
            if (site.request.reach.wall != null) return all;
            throw new FillException("Nothing is chosen in \"" + images.source.getTitle()
                    + "\": give x= and y=, select an area or make objects there, or add whole.");
        }
        CutOut cutOut = Fills.cutOut(picture, Region.union(outlines));
        cuts.forEach(cutOut::exclude);
        Region taken = (area != null ? cutOut.drawn() : cutOut).find();
        notes.taken = taken;
        return new Choice(outlines, false, Found.Kind.SEPARATE, (matte, painted) -> matte.region(taken));
    }

    private static List<long[]> points(String key, @Nullable String text, Companion source, Site site) {
        List<long[]> points = text == null ? new ArrayList<>() : Seeds.parse(key, text, source.planes);
        if (!site.throughZ()) points.forEach(point -> point[2] = site.planes.slice - 1L);
        return points;
    }

    private List<Region> clicked(Site site, Companion source, List<long[]> outside, Notes notes) {
        Planes planes = source.planes;
        ObjectFill fill = Fills.object(
                planes.isMerged() || planes.hasUnorderedPalette()
                        ? source.displayed()
                        : Terrain.heights(source, site.judged.component));
        site.seeds.forEach(fill::seed);
        points("include", include, source, site).forEach(fill::include);
        outside.forEach(fill::exclude);
        if (site.throughZ()) fill.sliceSpacing(planes.sliceSpacing());
        List<Region> objects =
                fill.connectivity(site.throughZ() ? 6 : 4).monitor(site.monitor).findEach();
        if (site.equals(site.origin) && objects.stream().allMatch(object -> object.size() == 0)) {
            throw new FillException("There is no object at x=" + site.seeds.get(0)[0] + " y="
                    + site.seeds.get(0)[1] + " in \"" + images.source.getTitle() + "\".");
        }
        for (int i = 0; i < objects.size(); i++) {
            long[] seed = site.seeds.get(i);
            if (objects.get(i).size() > 0) continue;
            notes.warnings.add(
                    "there is no object at x=" + seed[0] + " y=" + seed[1] + " in \"" + images.source.getTitle() + "\""
                            + (site.request.reach.stack ? ", " + planes.placeText() : "") + ".");
        }
        return objects;
    }

    /** Adds the points that were excluded from them to the cuts. */
    private List<Region> objects(Site site, Companion source, WholeFill whole, List<long[]> cuts) {
        ObjectSet set = ImageDocument.of(images.source).objects();
        if (set.isEmpty()) return Collections.emptyList();
        Grid grid = whole.find().bits().grid;
        int from = source.planes.slice - 1;
        int to = site.planes.slice - 1;
        boolean deep = site.throughZ() && !source.isOnePlane();
        List<Region> regions = new ArrayList<>();
        for (ImageObject object :
                set.existing(site.request.target.destination.layer).in(source.planes.frame)) {
            MaskBuilder mask = new MaskBuilder(grid);
            object.mask().forEachTile((x, y, z, rows) -> {
                if (deep || z == from) mask.addTile(x, y, deep ? z : to, rows);
            });
            regions.add(whole.of(mask.build()));
            for (long[] click : object.clicks(false)) {
                if (deep || click[2] == from) cuts.add(new long[] {click[0], click[1], deep ? click[2] : to});
            }
        }
        regions.removeIf(region -> region.size() == 0);
        boolean mayBeAbsent = regions.isEmpty() && site.request.reach.stack;
        return mayBeAbsent ? Collections.singletonList(whole.of(BitMask.of(grid))) : regions;
    }
}
