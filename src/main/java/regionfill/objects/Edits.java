package regionfill.objects;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Middles;
import regionfill.region.Pieces;

/** What can be done to some objects of a layer. Each gives the layer that results. */
public final class Edits {
    private Edits() {}

    /** As {@link Layer#without}, but the guesses among them are remembered as wrong, for the next search and for learning. */
    public static Layer reject(Layer layer, List<ImageObject> objects) {
        return layer.without(objects)
                .rejecting(objects.stream()
                        .filter(object -> (object.provenance.isGuess() || object.provenance.derived)
                                && !object.mask().isEmpty())
                        .map(object -> new Rejection(object.frame, Middles.of(object.mask())))
                        .collect(Collectors.toList()));
    }

    /** Takes away what they have in one slice. */
    public static Layer deleteSlice(Layer layer, List<ImageObject> objects, int z) {
        Box plane = layer.grid.bounds().plane(z);
        List<ImageObject> there = objects.stream()
                .filter(object -> !object.mask().and(plane).isEmpty())
                .collect(Collectors.toList());
        return reject(
                        layer,
                        there.stream()
                                .filter(object -> object.mask().bounds().depth() == 1)
                                .collect(Collectors.toList()))
                .with(there.stream()
                        .map(object -> object.mended(object.mask().minus(plane)))
                        .collect(Collectors.toList()));
    }

    /** In each frame they become one, with the number, colour and class of the lowest of all. */
    public static Layer merge(Layer layer, List<ImageObject> objects) {
        if (objects.isEmpty()) return layer;
        ImageObject lowest = Collections.min(objects, Comparator.comparingInt(object -> object.number));
        List<ImageObject> merged = new ArrayList<>();
        objects.stream().collect(Collectors.groupingBy(object -> object.frame)).forEach((frame, parts) -> {
            // Where a filter passed over the lowest, it still must not be lost under the others.
            BitMask all = BitMask.union(
                            layer.grid, parts.stream().map(ImageObject::mask).collect(Collectors.toList()))
                    .or(layer.mask(frame, lowest.number));
            Provenance provenance =
                    Provenance.clicked(lowest.provenance.channels, Collections.emptyList(), Collections.emptyList());
            merged.add(new ImageObject(
                    lowest.number, frame, Footprint.of(all), provenance, lowest.category, lowest.color, 1));
        });
        return Lineage.joined(
                layer.with(merged)
                        .without(objects.stream()
                                .filter(object -> object.number != lowest.number)
                                .collect(Collectors.toList())),
                objects,
                lowest.number);
    }

    public static Layer recolor(Layer layer, List<ImageObject> objects, int color) {
        return layer.with(objects.stream().map(object -> object.colored(color)).collect(Collectors.toList()));
    }

    /** They count as a person's from now on. */
    public static Layer accept(Layer layer, List<ImageObject> objects) {
        return layer.with(objects.stream()
                .filter(object -> object.provenance.isGuess() || object.provenance.derived)
                .map(ImageObject::accepted)
                .collect(Collectors.toList()));
    }

    /**
     * Gives some objects a class, or takes theirs away.
     *
     * @param color for the whole class, or null to keep the one that it has
     */
    public static Layer setClass(Layer layer, List<ImageObject> objects, Category category, @Nullable Integer color) {
        int shared = color != null ? color : layer.colorOfClass(category.name);
        Layer given = layer.with(objects.stream()
                .map(object -> object.inClass(
                        category, category.isNone() && color == null ? Colors.ofNumber(object.number) : shared))
                .collect(Collectors.toList()));
        return color == null || category.isNone()
                ? given
                : recolor(given, Filter.ALL.ofClass(category.name).in(given), color);
    }

    /** A part of an object as a new one, of the same class. */
    static ImageObject offshoot(ImageObject object, BitMask pixels, int number) {
        ImageObject part = object.mended(pixels).renumbered(number);
        return object.color == Colors.ofNumber(object.number) && object.category.isNone()
                ? part.colored(Colors.ofNumber(number))
                : part;
    }

    /** Where a change has broken a piece of an object, the largest fragment stays in it, and the others become objects. */
    public static Layer splitBroken(Layer layer, ImageObject object, BitMask before) {
        List<ImageObject> changed = new ArrayList<>();
        BitMask rest = object.mask();
        for (BitMask piece : Pieces.of(before)) {
            List<BitMask> fragments = Pieces.of(object.mask().and(piece));
            fragments.sort(Comparator.comparingLong(fragment -> -fragment.size()));
            for (BitMask fragment : fragments.subList(Math.min(1, fragments.size()), fragments.size())) {
                rest = rest.minus(fragment);
                // A crumb that the eraser left was meant to go too.
                if (fragment.size() >= Math.min(10, piece.size() / 20)) {
                    changed.add(offshoot(object, fragment, layer.nextNumber() + changed.size()));
                }
            }
        }
        changed.add(object.mended(rest));
        return layer.with(changed);
    }
}
