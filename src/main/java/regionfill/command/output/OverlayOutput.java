package regionfill.command.output;

import ij.ImagePlus;
import java.awt.Color;
import regionfill.command.request.Request;
import regionfill.command.request.Result;
import regionfill.imagej.Planes;
import regionfill.imagej.Selections;

/** One filled ROI a slice in the overlay. */
final class OverlayOutput implements Output {
    @Override
    public ImagePlus deliver(Request request, Result result) {
        Planes planes = request.site.planes;
        int alpha = (int) Math.round(request.finish.opacity * 2.55);
        Color fill = new Color(request.finish.ink.displayed(planes) | alpha << 24, true);
        Selections.addToOverlay(planes, Selections.trace(result.all.bits(), request.site.monitor), fill);
        return planes.image;
    }

    @Override
    public boolean reads(String key) {
        return key.equals("color") || key.equals("opacity");
    }
}
