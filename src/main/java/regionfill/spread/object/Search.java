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
 * cost follows the area, and tells the network the size to expect.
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
        List<Double> radii = likeness.sizes();
        for (int pass = 0; pass < radii.size(); pass++) search(radii.get(pass), pass, radii.size());
        return apart();
    }

    /** The first pass is thorough. The others, for other sizes, try only the clear blobs that are left. */
    private void search(double radius, int pass, int passes) {
        int side = (int) (BLOCK * radius);
        int across = (grid.width + side - 1) / side;
        long blocks = (long) across * ((grid.height + side - 1) / side);
        for (long block = 0; block < blocks; block++) {
            int x = (int) (block % across) * side;
            int y = (int) (block / across) * side;
            Box box = new Box(x, y, z, x + side - 1, y + side - 1, z).intersect(grid.bounds());
            if (BitMask.of(grid, domain.allowed, box).isEmpty()) continue;
            Prospect prospect = new Prospect(picker.sheet(z), box, likeness, radius);
            Deque<Long> places = pass == 0 ? prospect.places(grid) : prospect.clearBlobs(grid);
            long before = pass * blocks + block;
            domain.report(1000 * before, 1000 * blocks * passes);
            for (int all = places.size(); !places.isEmpty(); ) {
                domain.report(1000 * before + 1000L * (all - places.size()) / all, 1000 * blocks * passes);
                tryAt(nextBatch(places, radius), radius);
            }
        }
    }

    /** The likeliest open places that are far enough apart to lie in different objects. */
    private List<Long> nextBatch(Deque<Long> places, double radius) {
        List<Long> batch = new ArrayList<>();
        for (Iterator<Long> rest = places.iterator(); rest.hasNext() && batch.size() < BATCH; ) {
            long place = rest.next();
            boolean open = domain.allows(place) && !isSettledNear(place, radius);
            if (open && batch.stream().anyMatch(other -> grid.distance(place, other) < 3 * radius)) continue;
            if (open) batch.add(place);
            rest.remove();
        }
        return batch;
    }

    private boolean isSettledNear(long place, double radius) {
        int margin = (int) Math.round(0.2 * radius);
        return IntStream.range(0, 9)
                .mapToLong(i -> grid.offset(place, (i % 3 - 1) * margin, (i / 3 - 1) * margin, 0))
                .anyMatch(near -> near >= 0 && settled.contains(grid.x(near), grid.y(near), z));
    }

    private void tryAt(List<Long> places, double radius) {
        for (List<Match> one :
                Workers.map(domain.withoutProgress(), places.size(), i -> tryAt(places.get(i), radius))) {
            for (Match match : one) {
                found.add(match);
                if (match.pick.confidence > SETTLED && match.likeness > 5) settled.add(match.pick.mask);
            }
        }
    }

    private List<Match> tryAt(long place, double radius) {
        Answer answer = answerAt(place, radius);
        if (answer.confidence() < Picker.ABSENT) return Collections.emptyList();
        Pick pick = picker.finish(answer, new Points(place));
        long middle = Middles.of(pick.mask);
        if (grid.distance(place, middle) > OFF_CENTRE * Math.max(3, answer.radius())) {
            answer = answerAt(middle, radius);
            pick = picker.finish(answer, new Points(middle));
        }
        Traits traits = new Traits(picker.domain, picker.picture, pick.mask);
        return Collections.singletonList(new Match(pick, likeness.of(traits, answer)));
    }

    private Answer answerAt(long place, double radius) {
        return picker.look(new Points(place), Picker.zoomFor(2 * radius))
                .hintSize(radius)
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
