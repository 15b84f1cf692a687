package regionfill.segment.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.BoxIndex;
import regionfill.region.Unions;

/** Puts together the objects of tiles that overlap a little. Two parts are one object if they mostly agree where both tiles look. */
final class Stitching {
    /** Each part within the box that its tile decides. */
    private final List<Candidate> parts = new ArrayList<>();

    /** For the parts near their tile's edge: all that the tile showed of them, and its box. */
    private final Map<Integer, BitMask> seen = new HashMap<>();

    private final Map<Integer, Box> boxes = new HashMap<>();
    private final BoxIndex<Integer> nearEdges = new BoxIndex<>();
    private final List<int[]> joints = new ArrayList<>();

    void add(List<Candidate> found, Box core, Box shown) {
        int first = parts.size();
        Box inner = core.expand(
                -Math.max(shown.width() - core.width(), shown.height() - core.height()), core.depth() - shown.depth());
        for (Candidate part : found) {
            int own = parts.size();
            boolean isInner = inner.contains(part.mask.bounds());
            parts.add(isInner ? part : part.with(part.mask.and(core)));
            if (isInner) continue;
            for (int other : nearEdges.near(part.mask.bounds())) {
                if (other >= first) continue;
                BitMask theirs = Objects.requireNonNull(seen.get(other)).and(shown);
                if (theirs.overlap(part.mask.and(Objects.requireNonNull(boxes.get(other)))) > 0.5) {
                    joints.add(new int[] {own, other});
                }
            }
            seen.put(own, part.mask);
            boxes.put(own, shown);
            nearEdges.add(part.mask.bounds(), own);
        }
    }

    List<Candidate> objects() {
        Unions unions = new Unions(parts.size());
        for (int[] joint : joints) unions.join(joint[0], joint[1]);
        Map<Integer, Candidate> whole = new TreeMap<>();
        for (int i = 0; i < parts.size(); i++) {
            if (!parts.get(i).mask.isEmpty()) whole.merge(unions.groupOf(i), parts.get(i), Candidate::joined);
        }
        return new ArrayList<>(whole.values());
    }
}
