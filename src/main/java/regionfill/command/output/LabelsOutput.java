package regionfill.command.output;

import ij.ImagePlus;
import regionfill.command.request.Result;
import regionfill.command.request.Series;
import regionfill.control.FillException;
import regionfill.imagej.planes.Sketch;
import regionfill.imagej.undo.Edit;

/** A new image in which region n has the value n. */
final class LabelsOutput implements Output {
    private static final int MOST_IN_16_BITS = 65535;

    @Override
    public ImagePlus deliver(Series results, Edit edit) {
        int highest = 1;
        for (Result result : results) {
            for (int number : result.numbered.keySet()) {
                if ((float) number != (double) number) {
                    throw new FillException("The number " + number + " is too large for a label image.");
                }
                highest = Math.max(highest, number);
            }
        }
        Sketch sketch = results.sketch(highest > MOST_IN_16_BITS ? 32 : 16);
        for (Result result : results) {
            result.numbered.forEach((number, part) -> sketch.fill(result.planes().frame, part.bits(), number));
        }
        ImagePlus labels = sketch.finish("labels");
        labels.setDisplayRange(0, highest);
        return labels;
    }
}
