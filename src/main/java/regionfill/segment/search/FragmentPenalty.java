package regionfill.segment.search;

import java.util.List;
import java.util.stream.Collectors;
import regionfill.pixels.Statistics;
import regionfill.region.Box;
import regionfill.segment.ObjectTraits;

/**
 * The haze above and below a body breaks into crumbs, which the network takes for small objects. Their volume gives them away. It is
 * compared with that of the other bodies, since the examples may be flat outlines, and a stack may not know its spacing.
 */
final class FragmentPenalty {
    /** Below this share of the usual volume, which is half the width, the likeness falls with the volume. */
    private static final double SMALL = 1 / 8.0;

    /** A body whose width is within this factor of the examples' is a usual one. */
    private static final double USUAL = 1.5;

    private FragmentPenalty() {}

    /**
     * The bodies, with less likeness for the crumbs. One that the box cuts may be a part of any size, and is spared.
     *
     * @param size the one that was searched for, in the picture's pixels
     */
    static List<Match> doubted(List<Match> bodies, double size, Box box) {
        Box inner = box.expand(-1, -1);
        double[] usual = Match.sure(bodies).stream()
                .filter(body -> Math.abs(Math.log(ObjectTraits.sizeOf(body.mask) / size)) < Math.log(USUAL))
                .mapToDouble(body -> (double) body.mask.size())
                .toArray();
        if (usual.length == 0) return bodies;
        double small = SMALL * Statistics.median(usual);
        return bodies.stream()
                .map(body -> inner.contains(body.mask.bounds())
                        ? new Match(body.mask, body.likeness * Math.min(1, (double) body.mask.size() / small))
                        : body)
                .collect(Collectors.toList());
    }
}
