package regionfill.command.output;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.List;
import regionfill.command.request.Result;
import regionfill.command.request.Series;
import regionfill.imagej.Edit;

/** One value of {@code output=}. A new one is a class here, and a name in {@link #named}. */
public interface Output {
    static Output named(String name) {
        switch (name) {
            case "image":
            case "copy":
                return new PaintOutput(name.equals("copy"));
            case "mask":
                return new MaskOutput();
            case "labels":
                return new LabelsOutput();
            case "weight":
                return new WeightOutput();
            case "selection":
                return new SelectionOutput();
            case "overlay":
                return new OverlayOutput();
            case "objects":
                return new ObjectsOutput();
            case "manager":
                return new ManagerOutput();
            default:
                return (results, edit) -> results.image();
        }
    }

    /** Returns the image that holds the result. The edit notices ROIs by itself, and must be told of pixels. */
    ImagePlus deliver(Series results, Edit edit);

    /** What it would do in the current slice, as ROIs to draw over the image. */
    default List<Roi> preview(Result result) {
        return Previews.outlines(result);
    }

    /** Whether it reads a key of those that only some outputs do: color, paint, pattern, opacity, feather, add or object. */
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
