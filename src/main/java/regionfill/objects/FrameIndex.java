package regionfill.objects;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import regionfill.region.Box;
import regionfill.region.BoxIndex;

/** Where the objects of one frame lie. An edit of a few objects keeps the index of the many. It may name objects that are gone. */
final class FrameIndex {
    /** Beyond this, a new index is quicker than looking through the list. */
    private static final int MOST_ADDED = 256;

    private final BoxIndex<ImageObject> indexed;
    private final List<ImageObject> added;

    private FrameIndex(BoxIndex<ImageObject> indexed, List<ImageObject> added) {
        this.indexed = indexed;
        this.added = added;
    }

    static FrameIndex of(List<ImageObject> objects) {
        BoxIndex<ImageObject> all = new BoxIndex<>();
        for (ImageObject object : objects) all.add(object.footprint.bounds(), object);
        return new FrameIndex(all, Collections.emptyList());
    }

    Optional<FrameIndex> with(Collection<ImageObject> more) {
        if (added.size() + more.size() > MOST_ADDED) return Optional.empty();
        List<ImageObject> all = new ArrayList<>(added);
        all.addAll(more);
        return Optional.of(new FrameIndex(indexed, all));
    }

    Stream<ImageObject> near(Box box) {
        return Stream.concat(indexed.near(box).stream(), added.stream())
                .filter(object -> !object.footprint.bounds().intersect(box).isEmpty())
                .distinct();
    }
}
