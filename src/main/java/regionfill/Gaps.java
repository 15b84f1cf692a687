package regionfill;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import regionfill.region.BitMask;
import regionfill.region.Pieces;
import regionfill.segment.click.ClickedObjects;
import regionfill.segment.click.Estimate;
import regionfill.segment.search.ObjectKind;
import regionfill.segment.search.Scene;
import regionfill.segment.track.Follower;
import regionfill.segment.track.Tracks;

/**
 * The pictures of a time lapse in which a search has missed an object that it found before or after. The object is followed into them,
 * which needs less to go by: a bud is seen while it is still small, and a faint cell has no holes in its track.
 */
final class Gaps {
    /** So much of an object must lie on free ground. */
    private static final double FREE = 0.6;

    /** In log odds. With more, it is no longer of the kind that was asked for, or is only a shade of the ground. */
    private static final double MOST_DOUBT = 3;

    private final List<List<Region>> pictures;
    private final IntFunction<ObjectFill> fills;
    private final ObjectKind kind;

    /** @param fills for each picture, a fill with the walls that its search had */
    Gaps(List<List<Region>> pictures, IntFunction<ObjectFill> fills, ObjectKind kind) {
        this.pictures = pictures;
        this.fills = fills;
        this.kind = kind;
    }

    /**
     * Adds what was missed to the end of each picture's list.
     *
     * @param tracks with the likeness of each, in the order in which they may take ground
     */
    void close(Map<Tracks.Track, Double> tracks) {
        for (int step = -1; step <= 1; step += 2) {
            List<List<Region>> ends = looseEnds(tracks, step);
            List<Region> followed = Collections.emptyList();
            for (int i = 1; i < pictures.size(); i++) {
                int time = step > 0 ? i : pictures.size() - 1 - i;
                List<Region> sought = ends.get(time - step);
                sought.addAll(followed);
                followed = sought.isEmpty() ? sought : follow(sought, time - step, time);
                pictures.get(time).addAll(followed);
            }
        }
    }

    /** By picture. One sighting alone is not enough to go on from. */
    private List<List<Region>> looseEnds(Map<Tracks.Track, Double> tracks, int step) {
        List<List<Region>> ends = new ArrayList<>();
        while (ends.size() < pictures.size()) ends.add(new ArrayList<>());
        tracks.forEach((track, likeness) -> {
            if (track.sightings.size() < 2 || likeness < ObjectFill.USUAL_LIKENESS) return;
            for (Tracks.Sighting end : track.looseEnds(step)) {
                ends.get(end.time).add(pictures.get(end.time).get(end.index).guessed(likeness));
            }
        });
        return ends;
    }

    private List<Region> follow(List<Region> sought, int from, int to) {
        ClickedObjects before = fills.apply(from).clicks();
        ObjectFill fill = fills.apply(to);
        ClickedObjects now = fill.clicks();
        List<Follower.Fate> fates = Follower.follow(
                now, Region.masks(sought), i -> before, i -> now.specimen.plane - before.specimen.plane);
        BitMask taken = BitMask.union(now.domain.grid, Region.masks(pictures.get(to)));
        Scene scene = kind.sceneOf(now.specimen);
        List<Region> found = new ArrayList<>();
        for (int i = 0; i < sought.size(); i++) {
            Estimate seen = fates.get(i).object;
            BitMask own = Pieces.largest(seen.mask.minus(taken));
            if ((double) own.size() > FREE * (double) seen.mask.size() && kind.doubt(scene, own) < MOST_DOUBT) {
                found.add(fill.region(fill.domain(), new long[0], seen.with(own))
                        .guessed(sought.get(i).likeness()));
            }
        }
        return found;
    }
}
