package regionfill.objects;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import regionfill.region.BitMask;

/** How the objects of one frame lie to each other. */
public final class Relations {
    private Relations() {}

    /** The number of the outer object that holds most of an inner one; 0 if more of it lies in none. */
    public static int parentOf(ImageObject inner, Layer outer) {
        BitMask mask = inner.mask();
        long outside = mask.size();
        long most = 0;
        int parent = 0;
        for (ImageObject other : outer.near(inner.frame, mask.bounds()).collect(Collectors.toList())) {
            long shared = other.mask().shared(mask);
            outside -= shared;
            if (shared < most || (shared == most && other.number > parent)) continue;
            most = shared;
            parent = other.number;
        }
        return most >= outside ? parent : 0;
    }

    /** Objects of one layer do not overlap, unless they are ROIs that a user put there. This names the first two that do. */
    public static Optional<String> overlapAmong(List<ImageObject> objects, Layer layer) {
        Set<ImageObject> among = new HashSet<>(objects);
        List<String> pairs = objects.stream()
                .flatMap(object -> layer.near(object.frame, object.footprint.bounds())
                        .filter(other -> other.number > object.number
                                && among.contains(other)
                                && other.mask().shared(object.mask()) > 0)
                        .map(other -> object.number + " and " + other.number))
                .distinct()
                .collect(Collectors.toList());
        return pairs.stream()
                .findFirst()
                .map(first -> "objects " + first + " overlap"
                        + (pairs.size() > 1 ? ", as do " + (pairs.size() - 1) + " more pairs" : ""));
    }
}
