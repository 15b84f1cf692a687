package regionfill.ui.tool;

import ij.ImagePlus;
import java.util.List;
import java.util.stream.Collectors;
import regionfill.control.FillException;
import regionfill.control.Words;
import regionfill.imagej.document.ImageDocument;
import regionfill.imagej.planes.OnView;
import regionfill.imagej.planes.Planes;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.ObjectSet;

/** An image's objects as they stand at one moment, for the window and the canvas to show. */
final class ObjectsSnapshot {
    final Outliner outliner;
    final ImagePlus image;
    final int frame;
    final int slice;
    final ObjectSet set;
    final Layer layer;
    final List<ImageObject> chosen;

    /** Why its objects cannot be read, or nothing. */
    final String fault;

    ObjectsSnapshot(Outliner outliner) {
        this.outliner = outliner;
        image = outliner.image;
        frame = OnView.frame(image);
        slice = OnView.slice(image);
        ObjectSet read = new ObjectSet(Planes.onView(image).grid());
        String why = "";
        try {
            read = ImageDocument.of(image).objects();
        } catch (FillException unreadable) {
            why = String.valueOf(unreadable.getMessage());
        }
        set = read;
        fault = why;
        layer = set.layer(WindowChoices.layer);
        chosen = outliner.chosen(layer, frame);
    }

    String summary() {
        if (!fault.isEmpty()) return "Its objects cannot be read";
        int objects = layer.count();
        return (objects == 0
                        ? otherLayers().isEmpty() ? "No objects yet" : "No objects in this layer"
                        : Words.count(objects, "object"))
                + (chosen.isEmpty()
                        ? ""
                        : chosen.size() == 1
                                ? "; number " + chosen.get(0).number + " is chosen"
                                        + (chosen.get(0).mother == 0 ? "" : ", from " + chosen.get(0).mother)
                                : "; " + chosen.size() + " are chosen");
    }

    /** The names of the other layers that have objects. */
    List<String> otherLayers() {
        return set.layers().stream()
                .filter(other -> !other.isEmpty() && !other.name.equals(layer.name))
                .map(other -> other.name)
                .collect(Collectors.toList());
    }
}
