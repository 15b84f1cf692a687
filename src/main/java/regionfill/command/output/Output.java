package regionfill.command.output;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.List;
import regionfill.command.request.Request;
import regionfill.command.request.Result;
import regionfill.imagej.Edit;
import regionfill.imagej.Masks;

/** One value of {@code output=}. A new one is a class here, and a name in {@link #named}. */
public interface Output {
    static Output named(String name) {
        switch (name) {
            case "image":
            case "copy":
                return new PaintOutput(name.equals("copy"));
            case "mask":
                return (request, result, edit) ->
                        Masks.mask(request.site.planes, result.all, request.site.spansSlices());
            case "labels":
                return new LabelsOutput();
            case "selection":
                return new SelectionOutput();
            case "overlay":
                return new OverlayOutput();
            default:
                return (request, result, edit) -> request.site.planes.image;
        }
    }

    /** Returns the image that holds the result. The edit notices ROIs by itself, and must be told of pixels. */
    ImagePlus deliver(Request request, Result result, Edit edit);

    /** What it would do in the current slice, as ROIs to draw over the image. */
    default List<Roi> preview(Request request, Result result) {
        return Previews.outline(request.site, result.all);
    }

    /** Whether it reads a key of those that only some outputs do. */
    default boolean reads(String key) {
        return false;
    }

    default boolean needsNumbers() {
        return false;
    }

    /** Whether the area selection is about to be replaced, and so is no wall. */
    default boolean replacesSelection() {
        return false;
    }
}
