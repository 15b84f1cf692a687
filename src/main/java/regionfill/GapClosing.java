package regionfill;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import regionfill.region.BitMask;
import regionfill.region.Middles;
import regionfill.region.Pieces;
import regionfill.segment.click.ClickPoints;
import regionfill.segment.click.ClickedObjects;
import regionfill.segment.click.Estimate;
import regionfill.segment.search.ObjectKind;
import regionfill.segment.search.Scene;
import regionfill.segment.track.Follower;
import regionfill.segment.track.Tracks;

/**
 * The pictures of a time lapse in which a search has missed an object that it found before or after. The object is followed into them,
 * which needs less to go by: a bud is seen while it is still small, and a faint cell has no holes in its track. What the search
 * was unsure of gives way, since it is often a scrap of that very object; and so does a mother that it had taken her bud for a part of.
 */
final class GapClosing {
    /** So much of an object must lie on free ground. */
    private static final double FREE = 0.6;

    /** In log odds. With more, it is no longer of the kind that was asked for, or is only a shade of the ground. */
    private static final double MOST_DOUBT = 3;

    /** An object so many times as large as a followed one may have swallowed it. */
    private static final double MOTHER = 3;

    private final List<List<Region>> pictures;
    private final Set<Region> fixed;
    private final IntFunction<ObjectFill> fills;
    private final ObjectKind kind;

    /**
     * @param fixed those of the pictures' objects that must not change
     * @param fills for each picture, a fill with the walls that its search had
     */
    GapClosing(List<List<Region>> pictures, Set<Region> fixed, IntFunction<ObjectFill> fills, ObjectKind kind) {
        this.pictures = pictures;
        this.fixed = fixed;
        this.fills = fills;
        this.kind = kind;
    }

    /**
     * Adds what was missed to the end of each picture's list.
     *
     * @param tracks with the likeness of each, in the order in which they may take ground
     */
    void close(Map<Tracks.Track, Double> tracks) {
        // Both before any picture changes, since a sighting is a place in its list.
        List<List<Region>> starts = looseEnds(tracks, -1);
        List<List<Region>> stops = looseEnds(tracks, 1);
        for (int step = -1; step <= 1; step += 2) {
            List<List<Region>> ends = step > 0 ? stops : starts;
            List<Region> followed = Collections.emptyList();
            for (int i = 1; i < pictures.size(); i++) {
                int time = step > 0 ? i : pictures.size() - 1 - i;
                List<Region> sought = ends.get(time - step);
                sought.addAll(followed);
                followed = sought.isEmpty() ? sought : follow(sought, time - step, time);
                if (!followed.isEmpty()) add(followed, time);
            }
        }
    }

    /** By picture. One sighting alone is not enough to go on from. */
    private List<List<Region>> looseEnds(Map<Tracks.Track, Double> tracks, int step) {
        List<List<Region>> ends = new ArrayList<>();
        while (ends.size() < pictures.size()) ends.add(new ArrayList<>());
        tracks.forEach((track, likeness) -> {
            if (track.sightings.size() < 2 || likeness < ObjectFill.USUAL_LIKENESS) return;
            for (Tracks.Sighting end :
                    track.looseEnds(step, seen -> isSure(pictures.get(seen.time).get(seen.index)))) {
                ends.get(end.time).add(pictures.get(end.time).get(end.index).guessed(likeness));
            }
        });
        return ends;
    }

    private boolean isSure(Region region) {
        return fixed.contains(region) || region.likeness() >= ObjectFill.USUAL_LIKENESS;
    }

    private void add(List<Region> followed, int time) {
        ObjectFill fill = fills.apply(time);
        BitMask taken = BitMask.union(fill.domain().grid, Region.masks(followed));
        List<Region> picture = pictures.get(time);
        picture.removeIf(old -> (double) old.bits().shared(taken) > (1 - FREE) * (double) old.size());
        picture.replaceAll(old -> old.bits().shared(taken) == 0
                ? old
                : region(fill, Pieces.largest(old.bits().minus(taken)), old));
        picture.addAll(followed);
    }

    private List<Region> follow(List<Region> sought, int from, int to) {
        ClickedObjects before = fills.apply(from).clicks();
        ObjectFill fill = fills.apply(to);
        ClickedObjects now = fill.clicks();
        List<Follower.Fate> fates = Follower.follow(
                now, Region.masks(sought), i -> before, i -> now.specimen.plane - before.specimen.plane);
        Scene scene = kind.sceneOf(now.specimen);
        List<Region> found = new ArrayList<>();
        for (int i = 0; i < sought.size(); i++) {
            BitMask seen = fates.get(i).object.mask;
            if (seen.isEmpty()) continue;
            // A click knows nothing of the other picture, so it is a second witness, and its outline does not lag
            // behind growth.
            BitMask clicked = now.domain.neighbors.throughZ ? seen : now.pick(new ClickPoints(Middles.of(seen))).mask;
            boolean confirmed = !now.domain.neighbors.throughZ && clicked.overlap(seen) > 0.5;
            BitMask whole = confirmed ? clicked : seen;
            Stream<Region> firm = pictures.get(to).stream()
                    .filter(other -> isSure(other) && !(confirmed && mayHaveSwallowed(other, whole)));
            BitMask own = Pieces.largest(without(whole, Stream.concat(firm, found.stream())));
            if ((double) own.size() > FREE * (double) whole.size() && kind.doubt(scene, own) < MOST_DOUBT) {
                found.add(region(fill, own, sought.get(i)));
            }
        }
        return found;
    }

    private boolean mayHaveSwallowed(Region other, BitMask object) {
        return !fixed.contains(other) && (double) other.size() > MOTHER * (double) object.size();
    }

    private static BitMask without(BitMask mask, Stream<Region> others) {
        return others.map(Region::bits)
                .filter(other -> !other.bounds().intersect(mask.bounds()).isEmpty())
                .reduce(mask, BitMask::minus);
    }

    private static Region region(ObjectFill fill, BitMask mask, Region asSureAs) {
        return fill.region(fill.domain(), new long[0], Estimate.of(mask)).guessed(asSureAs.likeness());
    }
}
