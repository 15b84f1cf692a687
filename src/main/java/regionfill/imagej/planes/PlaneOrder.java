package regionfill.imagej.planes;

import ij.ImagePlus;
import ij.ImageStack;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Which pixel array lies where in a stack, so that Reverse, Add Slice and Delete Slice can be noticed. It keeps none alive. */
public final class PlaneOrder {
    private final int[] arrays;

    public PlaneOrder(ImagePlus image) {
        ImageStack stack = image.hasImageStack() ? image.getImageStack() : null;
        Object[] planes = stack == null
                ? new Object[] {image.getProcessor().getPixels()}
                : stack.isVirtual() ? null : stack.getImageArray();
        arrays = planes == null
                ? new int[0]
                : Arrays.stream(planes)
                        .limit(image.getStackSize())
                        .mapToInt(System::identityHashCode)
                        .toArray();
    }

    public int size() {
        return arrays.length;
    }

    /** For each plane, its place in a later order, from 1; or 0 if it is not there. */
    public int[] placesIn(PlaneOrder later) {
        if (Arrays.equals(arrays, later.arrays)) {
            return IntStream.rangeClosed(1, arrays.length).toArray();
        }
        Map<Integer, Integer> places = new HashMap<>();
        for (int i = 0; i < later.arrays.length; i++) places.putIfAbsent(later.arrays[i], i + 1);
        return IntStream.range(0, arrays.length)
                .map(i -> i < later.size() && later.arrays[i] == arrays[i] ? i + 1 : places.getOrDefault(arrays[i], 0))
                .toArray();
    }

    public boolean hasMovedIn(PlaneOrder later) {
        int[] places = placesIn(later);
        return IntStream.range(0, places.length).anyMatch(i -> places[i] != 0 && places[i] != i + 1);
    }
}
