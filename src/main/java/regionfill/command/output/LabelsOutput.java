package regionfill.command.output;

import ij.ImagePlus;
import java.util.ArrayList;
import regionfill.command.request.Request;
import regionfill.command.request.Result;
import regionfill.imagej.Edit;
import regionfill.imagej.Masks;

/** A new image in which region n has the value n. */
final class LabelsOutput implements Output {
    @Override
    public ImagePlus deliver(Request request, Result result, Edit edit) {
        return Masks.labels(request.site.planes, new ArrayList<>(result.numbered.values()), request.site.spansSlices());
    }

    @Override
    public boolean needsNumbers() {
        return true;
    }
}
