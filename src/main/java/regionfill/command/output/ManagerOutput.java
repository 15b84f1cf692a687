package regionfill.command.output;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.List;
import regionfill.command.request.Result;
import regionfill.command.request.Series;
import regionfill.imagej.document.ManagerRois;
import regionfill.imagej.planes.Planes;
import regionfill.imagej.undo.Edit;
import regionfill.objects.ImageObject;

/** A named ROI for each region and slice, in the ROI Manager. Copies of objects take the place of earlier copies of them. */
final class ManagerOutput implements Output {
    @Override
    public ImagePlus deliver(Series results, Edit edit) {
        ManagerRois.requireDisplay();
        List<Roi> rois = new ArrayList<>();
        boolean spansFrames = results.spansFrames();
        boolean spansSlices = results.spansSlices();
        for (Result result : results) {
            String layer = result.found.notes.sourceLayer;
            result.numbered.forEach((number, part) -> {
                ImageObject source = Result.staysWhole(result.found) ? result.found.notes.sources.get(number) : null;
                for (Roi roi : RegionRois.of(result, part, result.planes().chosen)) {
                    roi.setName((source == null ? "Object " + number : ManagerRois.nameOf(source, layer))
                            + (spansFrames ? " frame " + result.planes().frame : "")
                            + (spansSlices ? " slice " + sliceOf(roi, result.planes()) : ""));
                    if (source != null) ManagerRois.describe(roi, source, layer, results.image());
                    rois.add(roi);
                }
            });
        }
        for (Result result : results) {
            if (Result.staysWhole(result.found)) {
                ManagerRois.removeCopies(
                        results.image(),
                        result.site.objects.layer(result.found.notes.sourceLayer),
                        result.planes().frame,
                        result.numbered.keySet());
            }
        }
        ManagerRois.add(rois);
        return results.image();
    }

    private static int sliceOf(Roi roi, Planes planes) {
        return roi.hasHyperStackPosition()
                ? roi.getZPosition()
                : planes.image.convertIndexToPosition(roi.getPosition())[1];
    }
}
