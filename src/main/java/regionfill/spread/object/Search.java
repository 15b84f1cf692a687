package regionfill.spread.object;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.MaskUnion;
import regionfill.region.Workers;
import regionfill.spread.Spreader;

/**
 * Finds the objects of a plane that are like some examples. It clicks at likely places, a block at a time so that the
 * cost follows the area, and tells the network the examples' size.
 */
final class Search {
    /** A block's side, in radii. */
    private static final int BLOCK = 48;

    /** So many places are tried at once, whatever the number of threads, so that the result does not depend on that. */
    private static final int BATCH = 16;

    /** A click that turns out to be this many radii from the middle is made again from there. */
    private static final double OFF_CENTRE = 0.4;

    /** An outline with this confidence ends the search where it lies. */
    private static final double SETTLED = 0.4;

    /** An object that has more of its pixels than this in a liker one is the same object. */
    private static final double SAME = 0.35;

    private final Domain domain;
    private final Grid grid;
    private final Picker picker;
    private final int z;
    private final List<BitMask> examples;
    private final Likeness likeness;
    private final MaskUnion settled;
    private final List<Match> found = new ArrayList<>();

    Search(Domain domain, Picker picker, List<BitMask> examples, List<Traits> traits, int z) {
        this.domain = domain;
        this.picker = picker;
        this.z = z;
        this.examples = examples;
        grid = domain.grid;
        likeness = new Likeness(traits);
        settled = new MaskUnion(grid);
        examples.forEach(settled::add);
    }

    List<Match> run() {
        int side = (int) (BLOCK * likeness.radius);
        int across = (grid.width + side - 1) / side;
        long blocks = (long) across * ((grid.height + side - 1) / side);
        for (long block = 0; block < blocks; block++) {
            int x = (int) (block % across) * side;
            int y = (int) (block / across) * side;
            Box box = new Box(x, y, z, x + side - 1, y + side - 1, z).intersect(grid.bounds());
            if (BitMask.of(grid, domain.allowed, box).isEmpty()) continue;
            Deque<Long> places = new Prospect(picker.sheet(z), box, likeness).places(grid);
            for (int all = places.size(); !places.isEmpty(); ) {
                domain.report(1000 * block + 1000L * (all - places.size()) / all, 1000 * blocks);
                tryAt(nextBatch(places));
            }
        }
        return apart();
    }

    /** The likeliest open places that are far enough apart to lie in different objects. */
    private List<Long> nextBatch(Deque<Long> places) {
        List<Long> batch = new ArrayList<>();
        for (Iterator<Long> rest = places.iterator(); rest.hasNext() && batch.size() < BATCH; ) {
            long place = rest.next();
            boolean open = domain.allows(place) && !isSettledNear(place);
            if (open && batch.stream().anyMatch(other -> grid.distance(place, other) < 3 * likeness.radius)) continue;
            if (open) batch.add(place);
            rest.remove();
        }
        return batch;
    }

    private boolean isSettledNear(long place) {
        int margin = (int) Math.round(0.2 * likeness.radius);
        return IntStream.range(0, 9)
                .mapToLong(i -> grid.offset(place, (i % 3 - 1) * margin, (i / 3 - 1) * margin, 0))
                .anyMatch(near -> near >= 0 && settled.contains(grid.x(near), grid.y(near), z));
    }

    private void tryAt(List<Long> places) {
        for (List<Match> one : Workers.map(domain.withoutProgress(), places.size(), i -> tryAt(places.get(i)))) {
            for (Match match : one) {
                found.add(match);
                if (match.pick.confidence > SETTLED && match.likeness > 5) settled.add(match.pick.mask);
            }
        }
    }

    private List<Match> tryAt(long place) {
        Answer answer = answerAt(place);
        if (answer.confidence() < Picker.ABSENT) return Collections.emptyList();
        Pick pick = picker.finish(answer, new Points(place));
        long middle = Middles.of(pick.mask);
        if (grid.distance(place, middle) > OFF_CENTRE * Math.max(3, answer.radius())) {
            answer = answerAt(middle);
            pick = picker.finish(answer, new Points(middle));
        }
        Traits traits = new Traits(picker.domain, picker.picture, pick.mask);
        return Collections.singletonList(new Match(pick, likeness.of(traits, answer)));
    }

    private Answer answerAt(long place) {
        return picker.look(new Points(place), Picker.zoomFor(2 * likeness.radius))
                .hintSize(likeness.radius)
                .answer();
    }

    /** Likest first, so that raising the likeness only ever drops objects, and never changes one. */
    private List<Match> apart() {
        found.sort(Comparator.comparingDouble(match -> -match.likeness));
        MaskUnion taken = new MaskUnion(grid);
        examples.forEach(taken::add);
        List<Match> kept = new ArrayList<>();
        for (Match match : found) {
            BitMask own = match.pick.mask.minus(taken);
            if ((double) own.size() < (1 - SAME) * (double) match.pick.mask.size()) continue;
            own = Spreader.flood(domain, own, BitMask.of(grid, Middles.of(own)));
            taken.add(own);
            kept.add(new Match(match.pick.with(own), match.likeness));
        }
        return kept;
    }
}
