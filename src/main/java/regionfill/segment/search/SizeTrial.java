package regionfill.segment.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import regionfill.region.Box;
import regionfill.region.Domain;
import regionfill.region.Monitors;

/**
 * Where a search is unsure of a picture that the examples did not come from, its objects may be of another size. A part of it is searched
 * at half the size and at twice, to see whether the network is then much surer.
 */
final class SizeTrial {
    private static final double[] FACTORS = {2, 0.5};

    /** In mean likeness: below this a search is unsure, and another must gain so much. Less comes about by chance. */
    private static final double UNSURE = 80;

    private static final double GAIN = 10;

    /** The other search must be sure of so many objects, and of this share of the area that the first was sure of. */
    private static final int FEWEST = 5;

    private static final double AREA = 0.85;

    /** In the network's pixels: the side of the part, which bounds the time. */
    private static final int SIDE = 640;

    private static final int MOST_PLACES = 100;

    private SizeTrial() {}

    /** How many times as wide as expected the objects seem to be, given what a search of one plane found. It is 1 in any doubt. */
    static double factor(Box box, Domain domain, ObjectKind kind, Scene scene, List<Match> found) {
        // Examples of several sizes have their searches already.
        if (!scene.isSizeOpen || domain.neighbors.throughZ || kind.sizes.length > 1) return 1;
        if (found.size() < FEWEST || likeness(found) >= UNSURE) return 1;
        Domain quiet = domain.watchedBy(Monitors.withoutProgress(domain.monitor));
        double best = 1;
        double most = GAIN;
        for (double factor : FACTORS) {
            double zoom = Viewport.zoomFor(kind.usualSize(scene) * Math.min(1, factor));
            Box part = busiest(found, (int) (SIDE / zoom / 2)).intersect(box);
            List<Match> first = within(part, found);
            List<Match> other = within(part, Search.in(part, quiet, kind, scene.magnified(factor)));
            double gain = likeness(other) - likeness(first);
            if (gain > most
                    && Match.sure(other).size() >= FEWEST
                    && Match.area(Match.sure(other)) >= AREA * Match.area(Match.sure(first))) {
                best = factor;
                most = gain;
            }
        }
        return best;
    }

    /** The square round one of the objects that holds the most of them. */
    private static Box busiest(List<Match> found, int reach) {
        return Collections.max(
                found.stream()
                        .limit(MOST_PLACES)
                        .map(match -> middle(match).expand(reach, 0))
                        .collect(Collectors.toList()),
                Comparator.comparingInt(square -> within(square, found).size()));
    }

    private static Box middle(Match match) {
        Box box = match.mask.bounds();
        int x = (box.minX + box.maxX) / 2;
        int y = (box.minY + box.maxY) / 2;
        return new Box(x, y, box.minZ, x, y, box.minZ);
    }

    private static List<Match> within(Box box, List<Match> found) {
        return found.stream().filter(match -> box.contains(middle(match))).collect(Collectors.toList());
    }

    /** The mean over their pixels, so that specks count for little. */
    private static double likeness(List<Match> found) {
        return found.stream()
                        .mapToDouble(match -> match.likeness * (double) match.mask.size())
                        .sum()
                / Match.area(found);
    }
}
