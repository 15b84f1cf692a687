package regionfill.command.output;

import ij.ImagePlus;
import ij.Prefs;
import ij.process.ImageProcessor;
import regionfill.command.request.Result;
import regionfill.command.request.Series;
import regionfill.imagej.planes.Sketch;
import regionfill.imagej.undo.Edit;

/** A new image of 0 and 255. */
final class MaskOutput implements Output {
    @Override
    public ImagePlus deliver(Series results, Edit edit) {
        Sketch sketch = results.sketch(8);
        for (Result result : results) sketch.fill(result.planes().frame, result.all.bits(), 255);
        ImagePlus mask = sketch.finish("mask");
        // As Create Mask does: the threshold is for Analyze Particles, and the LUT for Process > Binary.
        if (!Prefs.blackBackground) {
            mask.getProcessor().invertLut();
            if (mask.hasImageStack()) {
                mask.getImageStack().setColorModel(mask.getProcessor().getColorModel());
            }
        }
        mask.getProcessor().setThreshold(255, 255, ImageProcessor.NO_LUT_UPDATE);
        return mask;
    }
}
