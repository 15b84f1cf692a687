package regionfill.objects;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.Pieces;
import regionfill.spread.Rivals;
import regionfill.spread.Spreader;

/** The labels of a label image, on their way into a layer. */
public final class Labels {
    /** Fewer slivers are no sign of interpolation. */
    private static final int MANY_SLIVERS = 8;

    private final Grid grid;

    /** By frame, and then number. */
    private final SortedMap<Integer, SortedMap<Integer, BitMask>> frames;

    public Labels(Grid grid, SortedMap<Integer, SortedMap<Integer, BitMask>> frames) {
        this.grid = grid;
        this.frames = frames;
    }

    /** The connected pieces of one frame's labels. */
    private final class Parts {
        final List<BitMask> solid = new ArrayList<>();

        /** With no pixel that is surrounded by its own kind, and beside another label. */
        final List<BitMask> slivers = new ArrayList<>();

        Parts(Collection<BitMask> labels) {
            Domain plane = Domain.of(grid, Monitor.NONE).inPlane();
            BitMask all = BitMask.union(grid, labels);
            for (BitMask label : labels) {
                for (BitMask piece : Pieces.of(label)) {
                    boolean thin = Dilation.shrink(plane, piece, Ball.ofRadius(1.5, false))
                            .isEmpty();
                    (thin
                                            && Dilation.grow(plane, piece, Ball.ofRadius(1, false))
                                                            .shared(all)
                                                    > piece.size()
                                    ? slivers
                                    : solid)
                            .add(piece);
                }
            }
        }

        boolean lookInterpolated() {
            return slivers.size() >= Math.max(MANY_SLIVERS, solid.size()) && !solid.isEmpty();
        }
    }

    /** Why they may not be one number an object, judged by the first frame that has any. */
    public Optional<String> doubt() {
        return frames.values().stream()
                .filter(labels -> !labels.isEmpty())
                .findFirst()
                .flatMap(labels -> {
                    Parts parts = new Parts(labels.values());
                    int pieces = parts.solid.size() + parts.slivers.size();
                    if (parts.lookInterpolated()) {
                        return Optional.of("its " + labels.size()
                                + " labels look interpolated, as after scaling: most are slivers round "
                                + parts.solid.size() + " solid pieces");
                    }
                    if (labels.size() == 1 && pieces > 1) {
                        return Optional.of("it is a mask, whose " + pieces + " separate pieces make one object");
                    }
                    return pieces >= 2 * labels.size()
                            ? Optional.of("its " + labels.size() + " labels lie in " + pieces + " separate pieces")
                            : Optional.empty();
                });
    }

    /** Each connected piece under a number of its own, in reading order. The slivers that interpolation left go to the nearest solid piece. */
    public Labels split(int firstNumber) {
        SortedMap<Integer, SortedMap<Integer, BitMask>> numbered = new TreeMap<>();
        int next = firstNumber;
        for (Map.Entry<Integer, SortedMap<Integer, BitMask>> frame : frames.entrySet()) {
            Parts parts = new Parts(frame.getValue().values());
            List<BitMask> pieces = new ArrayList<>(parts.solid);
            if (parts.lookInterpolated()) pieces = withSlivers(pieces, BitMask.union(grid, parts.slivers));
            else pieces.addAll(parts.slivers);
            pieces.sort(Comparator.comparingLong(
                    piece -> grid.pixel(piece.bounds().minX, piece.bounds().minY, piece.bounds().minZ)));
            SortedMap<Integer, BitMask> own = new TreeMap<>();
            for (BitMask piece : pieces) own.put(next++, piece);
            numbered.put(frame.getKey(), own);
        }
        return new Labels(grid, numbered);
    }

    private List<BitMask> withSlivers(List<BitMask> solid, BitMask slivers) {
        Domain plane = Domain.of(grid, Monitor.NONE).inPlane().withDiagonals(true);
        List<BitMask> wanted = solid.stream()
                .map(piece -> Spreader.flood(
                        plane,
                        BitMask.of(grid, slivers, piece.bounds().expand(16, 0).intersect(grid.bounds()))
                                .or(piece),
                        piece))
                .collect(Collectors.toList());
        return Rivals.share(plane, solid, wanted, Rivals.distance(grid));
    }

    /** The objects that they would take the place of. A ROI of the user's has its number only by chance, so a label must cover most of it. */
    public List<ImageObject> replacedIn(Layer layer) {
        return layer.all().stream()
                .filter(object -> {
                    BitMask label = frames.getOrDefault(object.frame, Collections.emptySortedMap())
                            .get(object.number);
                    return label != null
                            && (!object.provenance.equals(Provenance.LOOSE)
                                    || 2 * object.mask().shared(label)
                                            > object.mask().size());
                })
                .collect(Collectors.toList());
    }

    /** A layer as a person has corrected it in its label image. Objects with the same pixels stay as they were, and frames that the labels lack too. */
    public Layer correcting(Layer layer) {
        List<ImageObject> changed = new ArrayList<>();
        frames.forEach((frame, labels) -> labels.forEach((number, mask) -> {
            ImageObject old = layer.get(frame, number);
            if (old == null) {
                changed.add(new ImageObject(
                        number,
                        frame,
                        Footprint.of(mask),
                        Provenance.PERSON,
                        Category.NONE,
                        layer.color(frame, number),
                        1));
            } else if (old.mask().size() != mask.size() || old.mask().shared(mask) != mask.size()) {
                changed.add(old.mended(mask));
            }
        }));
        return Edits.reject(
                layer.with(changed),
                Filter.ALL
                        .and(old -> frames.containsKey(old.frame)
                                && !frames.getOrDefault(old.frame, Collections.emptySortedMap())
                                        .containsKey(old.number))
                        .in(layer));
    }

    /** To overlap an object that they do not replace is an error. */
    public Layer into(Layer layer, Category category) {
        Layer kept = layer.without(replacedIn(layer));
        List<ImageObject> added = new ArrayList<>();
        int shared = layer.colorOfClass(category.name);
        frames.forEach((frame, labels) -> labels.forEach((number, mask) -> {
            kept.near(frame, mask.bounds())
                    .filter(other -> other.mask().shared(mask) > 0)
                    .findFirst()
                    .ifPresent(other -> {
                        throw new FillException("The labels overlap object " + other.number
                                + ", which they do not replace: delete it, or give another layer=.");
                    });
            added.add(new ImageObject(
                    number,
                    frame,
                    Footprint.of(mask),
                    Provenance.PERSON,
                    category,
                    category.isNone() ? layer.color(frame, number) : shared,
                    1));
        }));
        Set<Integer> taken = added.stream().map(object -> object.number).collect(Collectors.toSet());
        List<ImageObject> displaced = kept.all().stream()
                .filter(object -> object.provenance.equals(Provenance.LOOSE) && taken.contains(object.number))
                .collect(Collectors.toList());
        int first = Math.max(
                layer.nextNumber(), taken.stream().max(Integer::compare).orElse(0) + 1);
        Map<Integer, Integer> numbers = new HashMap<>();
        for (ImageObject object : displaced) numbers.putIfAbsent(object.number, first + numbers.size());
        displaced.forEach(object -> added.add(object.renumbered(numbers.getOrDefault(object.number, first))));
        return kept.without(displaced).with(added);
    }
}
