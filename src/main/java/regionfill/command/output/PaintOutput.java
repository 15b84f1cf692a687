package regionfill.command.output;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.List;
import regionfill.command.request.Finish;
import regionfill.command.request.Request;
import regionfill.command.request.Result;
import regionfill.imagej.Edit;
import regionfill.imagej.FillHistory;
import regionfill.imagej.Painting;

/** Paints the image, or a copy. */
final class PaintOutput implements Output {
    private final boolean asCopy;

    PaintOutput(boolean asCopy) {
        this.asCopy = asCopy;
    }

    @Override
    public ImagePlus deliver(Request request, Result result, Edit edit) {
        ImagePlus painted = painting(request, result).apply(asCopy, edit);
        FillHistory.append(painted, "run(" + request.arguments + ");");
        return painted;
    }

    @Override
    public List<Roi> preview(Request request, Result result) {
        return Previews.painted(request.site, result.all, painting(request, result));
    }

    @Override
    public boolean reads(String key) {
        return !key.equals("add");
    }

    private static Painting painting(Request request, Result result) {
        Finish finish = request.finish;
        return new Painting(
                request.site.planes, result.all, result.coat(finish.opacity / 100), finish.lut, request.site.monitor);
    }
}
