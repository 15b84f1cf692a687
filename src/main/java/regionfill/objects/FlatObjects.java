package regionfill.objects;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import regionfill.region.BitMask;

/** Objects that were outlined in one slice, in a stack that is then searched in 3D. */
public final class FlatObjects {
    private FlatObjects() {}

    /** Each flat object keeps its number, class and outline, and gains the other slices of the volume that holds most of it. */
    public static Layer graftedOn(Layer volumes, Layer flat) {
        int offset = flat.nextNumber() - 1;
        Map<Integer, Integer> numbers = new HashMap<>();
        for (ImageObject object : flat.all()) {
            int host = Relations.parentOf(object, volumes);
            if (host != 0 && !numbers.containsValue(object.number)) numbers.putIfAbsent(host, object.number);
        }
        IntUnaryOperator renumbered = number -> number == 0 ? 0 : numbers.getOrDefault(number, number + offset);
        List<ImageObject> all = new ArrayList<>();
        for (ImageObject volume : volumes.all()) {
            ImageObject own = flat.get(volume.frame, renumbered.applyAsInt(volume.number));
            BitMask free = volume.mask().minus(flat.wall(volume.frame, Collections.emptySet()));
            ImageObject like = own != null ? own : volume.renumbered(renumbered.applyAsInt(volume.number));
            BitMask pixels = own == null
                    ? free
                    : free.minus(flat.grid.bounds().plane(own.mask().bounds().minZ))
                            .or(own.mask());
            all.add(new ImageObject(
                            like.number,
                            like.frame,
                            Footprint.of(pixels),
                            like.provenance,
                            like.category,
                            like.color,
                            like.opacity)
                    .daughterOf(renumbered.applyAsInt(volume.mother)));
        }
        return flat.with(all);
    }
}
