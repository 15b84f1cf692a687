package regionfill.imagej.overlay;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import regionfill.objects.ObjectSet;
import regionfill.objects.Rejection;
import regionfill.region.Grid;

/**
 * What an image knows of its layers that no ROI could hold: that a layer exists though it is empty, and where guesses were deleted.
 * The property is "1 width height slices frames", and then for each layer "|name:frame x y z:...".
 */
public final class LayerNotes {
    public static final String KEY = "fill.layers";

    private LayerNotes() {}

    /** In an image of another shape, the places would mean nothing. */
    private static String head(ImagePlus image) {
        return "1 " + image.getWidth() + " " + image.getHeight() + " " + image.getNSlices() + " " + image.getNFrames();
    }

    static ObjectSet read(ImagePlus image, ObjectSet found) {
        String[] entries = Objects.toString(image.getProp(KEY), "").split("\\|", 0);
        // With the overlay gone, the user has started afresh.
        if (entries.length < 2
                || (found.isEmpty() && image.getOverlay() == null && !"0".equals(image.getProp("fill.objects")))) {
            return found;
        }
        ObjectSet set = found;
        for (String entry : Arrays.copyOfRange(entries, 1, entries.length)) {
            String[] fields = entry.split(":", 0);
            String name = fields.length == 0 ? "" : ObjectNames.unescaped(fields[0]);
            if (name.isEmpty()) continue;
            List<Rejection> rejections = Arrays.stream(fields)
                    .skip(1)
                    .filter(place -> entries[0].equals(head(image)) && place.matches("\\d{1,9}( \\d{1,9}){3}"))
                    .map(place -> Arrays.stream(place.split(" ", 0))
                            .mapToInt(Integer::parseInt)
                            .toArray())
                    .filter(at -> found.grid.contains(at[1], at[2], at[3]))
                    .map(at -> new Rejection(at[0], found.grid.pixel(at[1], at[2], at[3])))
                    .collect(Collectors.toList());
            if (fields.length == 1 || found.names().contains(name)) {
                set = set.with(set.layer(name).rejecting(rejections));
            }
        }
        return set;
    }

    static void write(ImagePlus image, ObjectSet set) {
        Grid grid = set.grid;
        String entries = set.layers().stream()
                .filter(layer -> layer.isEmpty() || !layer.rejections.isEmpty())
                .map(layer -> "|" + ObjectNames.escaped(layer.name)
                        + layer.rejections.stream()
                                .map(at -> ":" + at.frame + " " + grid.x(at.pixel) + " " + grid.y(at.pixel) + " "
                                        + grid.z(at.pixel))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining());
        image.setProp(KEY, entries.isEmpty() ? null : head(image) + entries);
    }
}
