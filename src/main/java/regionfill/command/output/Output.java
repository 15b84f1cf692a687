package regionfill.command.output;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.List;
import regionfill.command.request.OutputKind;
import regionfill.command.request.Result;
import regionfill.command.request.Series;
import regionfill.imagej.undo.Edit;

/** Delivers the results of one {@link OutputKind}. */
public interface Output {
    static Output of(OutputKind kind) {
        switch (kind) {
            case IMAGE:
            case COPY:
                return new PaintOutput(kind == OutputKind.COPY);
            case MASK:
                return new MaskOutput();
            case LABELS:
                return new LabelsOutput();
            case WEIGHT:
                return new WeightOutput();
            case SELECTION:
                return new SelectionOutput();
            case OVERLAY:
                return new OverlayOutput();
            case MANAGER:
                return new ManagerOutput();
            default:
                // Objects are written back to where they were read from, by the Pipeline.
                return (results, edit) -> results.image();
        }
    }

    /** Returns the image that holds the result. The edit notices ROIs by itself, and must be told of pixels. */
    ImagePlus deliver(Series results, Edit edit);

    /** What it would do in the current slice, as ROIs to draw over the image. */
    default List<Roi> preview(Result result) {
        return Previews.outlines(result);
    }
}
