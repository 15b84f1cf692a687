package regionfill.command.output;

import ij.ImagePlus;
import regionfill.command.request.Result;
import regionfill.command.request.Series;
import regionfill.imagej.planes.Sketch;
import regionfill.imagej.undo.Edit;

/** A new 32-bit image of how much paint each pixel would take, from 0 to 1. */
final class WeightOutput implements Output {
    @Override
    public ImagePlus deliver(Series results, Edit edit) {
        Sketch sketch = results.sketch(32);
        for (Result result : results) sketch.paint(result.planes().frame, result.all, result.share());
        ImagePlus weights = sketch.finish("weight");
        weights.setDisplayRange(0, 1);
        return weights;
    }
}
