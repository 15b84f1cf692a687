package regionfill.command.output;

import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.Color;
import java.util.List;
import regionfill.command.request.Finish;
import regionfill.command.request.Found;
import regionfill.command.request.Series;
import regionfill.imagej.document.Overlays;
import regionfill.imagej.document.Selections;
import regionfill.imagej.undo.Edit;

/** One filled ROI a slice in the overlay. */
final class OverlayOutput implements Output {
    @Override
    public ImagePlus deliver(Series results, Edit edit) {
        Finish finish = results.request.finish;
        Color fill = new Color(
                finish.ink.displayed(results.first.planes()) | (int) Math.round(finish.opacity * 2.55) << 24, true);
        List<Roi> outlines = RegionRois.of(results, false);
        outlines.forEach(roi -> roi.setFillColor(fill));
        if (results.first.found.kind == Found.Kind.OBJECTS) outlines.forEach(roi -> roi.setName(Selections.PAINT));
        Overlays.add(results.image(), outlines);
        return results.image();
    }
}
