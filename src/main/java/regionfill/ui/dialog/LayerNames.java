package regionfill.ui.dialog;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.imagej.document.ImageDocument;
import regionfill.objects.Layer;
import regionfill.ui.Mode;

/** The names of an image's layers and classes, for a dialog to offer. */
public final class LayerNames {
    private LayerNames() {}

    public static List<String> of(@Nullable ImagePlus image, boolean classes) {
        try {
            Stream<Layer> layers = image == null ? Stream.empty() : ImageDocument.of(image).objects().layers().stream();
            return (classes ? layers.flatMap(layer -> layer.classes().stream()) : layers.map(layer -> layer.name))
                    .distinct()
                    .sorted()
                    .collect(Collectors.toList());
        } catch (FillException unreadable) {
            return Collections.emptyList();
        }
    }

    /** A command that only reads a layer starts with one that is there. */
    static Map<String, String> preferred(Mode mode, ImagePlus image) {
        List<String> names = of(image, false);
        boolean reads = Arrays.asList(
                        Mode.EDIT, Mode.CLASSIFY, Mode.MEASURE, Mode.LEARN, Mode.OBJECTS, Mode.FALSE_COLOR)
                .contains(mode);
        return reads && !names.isEmpty() && !names.contains(Layer.USUAL_NAME)
                ? Collections.singletonMap("layer", names.get(0))
                : Collections.emptyMap();
    }
}
