package regionfill.command.output;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.Color;
import java.util.Map;
import regionfill.command.request.Request;
import regionfill.command.request.Result;
import regionfill.imagej.Edit;
import regionfill.imagej.Planes;
import regionfill.imagej.Selections;

/** One filled ROI a slice in the overlay. */
final class OverlayOutput implements Output {
    @Override
    public ImagePlus deliver(Request request, Result result, Edit edit) {
        Planes planes = request.site.planes;
        int alpha = (int) Math.round(request.finish.opacity * 2.55);
        Color fill = new Color(request.finish.ink.displayed(planes) | alpha << 24, true);
        Map<Integer, Roi> outlines = Selections.trace(result.all.bits(), request.site.monitor);
        outlines.forEach((z, roi) -> {
            roi.setFillColor(fill);
            Selections.place(roi, planes, z, planes.image.getCompositeMode() != IJ.COMPOSITE);
        });
        Selections.addToOverlay(planes.image, outlines.values());

        return planes.image;
    }

    @Override
    public boolean reads(String key) {
        return key.equals("color") || key.equals("opacity");
    }
}
