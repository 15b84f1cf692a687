package regionfill.command.output;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.macro.Interpreter;
import ij.plugin.frame.RoiManager;
import java.awt.GraphicsEnvironment;
import java.util.ArrayList;
import java.util.List;
import regionfill.command.request.Result;
import regionfill.command.request.Series;
import regionfill.control.FillException;
import regionfill.imagej.Edit;
import regionfill.imagej.Planes;

/** A named ROI for each region and slice, in the ROI Manager. */
final class ManagerOutput implements Output {
    @Override
    public ImagePlus deliver(Series results, Edit edit) {
        if (GraphicsEnvironment.isHeadless()) {
            throw new FillException("There is no ROI Manager without a display: use output=objects.");
        }
        List<Roi> rois = new ArrayList<>();
        for (Result result : results) {
            result.numbered.forEach((number, part) -> {
                for (Roi roi : Outlines.of(result, part, result.planes().chosen)) {
                    roi.setName("Object " + number + (results.spansFrames() ? " frame " + result.planes().frame : "")
                            + (results.spansSlices() ? " slice " + sliceOf(roi, result.planes()) : ""));
                    rois.add(roi);
                }
            });
        }
        // A macro in batch mode has a hidden one of its own, unless one is open.
        RoiManager manager =
                RoiManager.getInstance() != null ? RoiManager.getInstance() : Interpreter.getBatchModeRoiManager();
        if (manager == null) manager = RoiManager.getRoiManager();
        for (Roi roi : rois) manager.add(roi, -1);
        return results.image();
    }

    private static int sliceOf(Roi roi, Planes planes) {
        return roi.hasHyperStackPosition()
                ? roi.getZPosition()
                : planes.image.convertIndexToPosition(roi.getPosition())[1];
    }

    @Override
    public boolean needsNumbers() {
        return true;
    }
}
