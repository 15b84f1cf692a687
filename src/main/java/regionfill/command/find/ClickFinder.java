package regionfill.command.find;

import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import regionfill.Model;
import regionfill.Movie;
import regionfill.ObjectFill;
import regionfill.Region;
import regionfill.command.request.Found;
import regionfill.command.request.Notes;
import regionfill.command.request.Site;
import regionfill.control.FillException;
import regionfill.objects.ImageObject;
import regionfill.region.BitMask;

/** Object Fill from seeds, or the correction of an object. */
public final class ClickFinder extends ObjectFinder {
    private final @Nullable String include;
    private final @Nullable String exclude;
    private final @Nullable Model model;
    private final boolean corrects;

    /** @param corrects whether the points correct an object that is there, with no seed */
    public ClickFinder(
            Brushwork brushwork,
            @Nullable String include,
            @Nullable String exclude,
            @Nullable Model model,
            boolean corrects) {
        super(brushwork);
        this.include = include;
        this.exclude = exclude;
        this.model = model;
        this.corrects = corrects;
    }

    @Override
    public Seeding seeding() {
        return corrects ? Seeding.NONE : Seeding.NEEDED;
    }

    /** A wall would cut off what a corrected object has beyond it. */
    @Override
    public boolean heeds(Roi selection) {
        return !corrects;
    }

    @Override
    public Found find(Site site) {
        ObjectFill fill = start(site, model);
        Notes notes = new Notes();
        ImageObject old = corrects ? site.layer().get(site.planes.frame, site.target) : null;
        if (corrects) fill.correct(site.bare(site.whole()).of(site.layer().mask(site.planes.frame, site.target)));
        addPoints(site, fill, old, notes);
        return Found.by(site, Found.Kind.RIVALS, fill, brushwork.coating(site), notes);
    }

    /** The earlier clicks come first, but for those that a new one takes back. */
    void addPoints(Site site, ObjectFill fill, @Nullable ImageObject old, Notes notes) {
        List<long[]> inside = points(site, "include", include);
        List<long[]> outside = points(site, "exclude", exclude);
        if (old != null) {
            old.clicks(true).stream()
                    .filter(click -> outside.stream().noneMatch(other -> Arrays.equals(click, other)))
                    .forEach(notes.included::add);
            old.clicks(false).stream()
                    .filter(click -> inside.stream().noneMatch(other -> Arrays.equals(click, other)))
                    .forEach(notes.excluded::add);
        }
        notes.included.addAll(inside);
        notes.excluded.addAll(outside);
        notes.included.forEach(fill::include);
        notes.excluded.forEach(fill::exclude);
    }

    /** Follows the objects both ways through the time lapse. */
    @Override
    public List<Found> findInStack(Site site) {
        Found first = find(site);
        if (corrects || (site.timeIsSlices() && first.spansSlices())) {
            throw new FillException("stack follows objects from seeds in one plane.");
        }
        Movie movie = Movie.follow(
                time -> start(site.atTime(time), null),
                site.timePoints(),
                site.time(),
                first.regions,
                site.timeIsSlices());
        describe(movie, site, first.notes);
        List<Found> all = new ArrayList<>(Collections.singletonList(first));
        for (int time = 0; time < site.timePoints(); time++) {
            if (time == site.time()) continue;
            Site other = site.atTime(time);
            SortedMap<Integer, Region> regions = new TreeMap<>(movie.in(time));
            first.regions.forEach(
                    (number, region) -> regions.putIfAbsent(number, region.with(BitMask.of(region.bits().grid))));
            all.add(new Found(other, Found.Kind.FOLLOWED, regions, brushwork.coating(other), new Notes()));
        }
        return all;
    }
}
