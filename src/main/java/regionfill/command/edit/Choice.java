package regionfill.command.edit;

import ij.ImagePlus;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import regionfill.command.option.NumberText;
import regionfill.imagej.planes.Units;
import regionfill.objects.Filter;
import regionfill.objects.Layer;
import regionfill.pixels.Numbers;

/** The options that say which objects of a layer are meant. What is null, or false, lets all pass. */
public final class Choice {
    final @Nullable String numbers;
    private final @Nullable String of;
    private final boolean border;
    private final @Nullable Double smaller;
    private final @Nullable Double larger;
    private final boolean scaled;

    public Choice(
            @Nullable String numbers,
            @Nullable String of,
            boolean border,
            @Nullable Double smaller,
            @Nullable Double larger,
            boolean scaled) {
        this.numbers = numbers;
        this.of = of;
        this.border = border;
        this.smaller = smaller == null ? null : Double.valueOf(Numbers.notNegative("smaller", smaller));
        this.larger = larger == null ? null : Double.valueOf(Numbers.notNegative("larger", larger));
        this.scaled = scaled;
    }

    public boolean isEmpty() {
        return numbers == null && of == null && !border && smaller == null && larger == null;
    }

    /** Whether a person has named each object, and no rule. */
    boolean isByNumber() {
        return numbers != null && of == null && !border && smaller == null && larger == null;
    }

    public Filter filter(Layer layer, ImagePlus image) {
        Filter filter =
                numbers == null ? Filter.ALL : Filter.ALL.numbered(NumberText.objects("objects", numbers, layer));
        if (of != null) filter = filter.ofClass(layer.existingClass(of));
        if (border) filter = filter.atBorder(layer.grid);
        double voxel = 1;
        if (scaled) {
            Units units = new Units(image);
            units.requireOneUnit(layer.hasVolumes());
            voxel = units.width() * units.height() * (layer.hasVolumes() ? units.depth() : 1);
        }
        if (smaller != null) filter = filter.smallerThan(smaller, voxel);
        return larger == null ? filter : filter.largerThan(larger, voxel);
    }

    public List<String> doubts(ImagePlus image) {
        return scaled && !image.getCalibration().scaled()
                ? Collections.singletonList("\"" + image.getTitle() + "\" has no scale, so the sizes are in pixels.")
                : Collections.emptyList();
    }
}
