package regionfill.segment.click;

import java.util.Collections;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.Monitors;
import regionfill.segment.Specimen;
import regionfill.segment.search.Examples;
import regionfill.segment.search.ObjectKind;
import regionfill.segment.search.Search;

/** Finds a clicked object through z: its outline in the clicked slice is the example by which the search network finds all of it. */
final class Body {
    /** A click near the top or the bottom gives too small an example. Past this factor, the search is made again from its largest slice. */
    private static final double TOO_SMALL = 1.4;

    private Body() {}

    static BitMask around(Points points, PlaneOutliner outliner, Specimen specimen, int threads) {
        Points seed = new Points(points.seed);
        Estimate plain = outliner.pick(seed);
        Estimate quiet = new PlaneOutliner(outliner.domain, outliner.picture.thickened()).pick(seed);
        BitMask flat = plain.mask.isEmpty() || (!quiet.mask.isEmpty() && quiet.confidence > plain.confidence) ? quiet.mask : plain.mask;
        if (flat.isEmpty()) return flat;
        Domain domain = outliner.domain.watchedBy(Monitors.forWorkers(outliner.domain.monitor, threads));
        BitMask body = like(flat, domain, specimen);
        if (!body.isEmpty() && Examples.sizeOf(body) > TOO_SMALL * Examples.sizeOf(flat)) {
            BitMask again = like(body.largestPlane(), domain, specimen);
            if (!again.isEmpty()) body = again;
        }
        return body.contains(points.seed) ? body : body.or(flat);
    }

    private static BitMask like(BitMask example, Domain domain, Specimen specimen) {
        ObjectKind kind = new Examples(specimen, Collections.singletonList(example)).kind(domain.monitor);
        return Search.at(example, domain, kind, kind.sceneOf(specimen));
    }
}
