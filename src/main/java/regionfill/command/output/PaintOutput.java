package regionfill.command.output;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import regionfill.command.request.Result;
import regionfill.command.request.Series;
import regionfill.imagej.Edit;
import regionfill.imagej.FillHistory;
import regionfill.imagej.ObjectLayer;
import regionfill.imagej.Painting;

/** Paints the image, or a copy. */
final class PaintOutput implements Output {
    private final boolean asCopy;

    PaintOutput(boolean asCopy) {
        this.asCopy = asCopy;
    }

    @Override
    public ImagePlus deliver(Series results, Edit edit) {
        ImagePlus painted = Painting.apply(
                Stream.concat(
                                Stream.of(results.first),
                                results.stream().filter(result -> !result.equals(results.first)))
                        .map(PaintOutput::painting)
                        .collect(Collectors.toList()),
                asCopy,
                edit);
        // In a copy the objects would hide their own paint.
        if (!painted.equals(results.image()) && results.first.finding.isObjects()) ObjectLayer.removeAll(painted);
        FillHistory.append(painted, "run(" + results.arguments + ");");
        return painted;
    }

    @Override
    public List<Roi> preview(Result result) {
        return Previews.painted(result.planes(), result.all, painting(result));
    }

    private static Painting painting(Result result) {
        return new Painting(result.planes(), result.coats(), result.request.finish.lut, result.request.site.monitor);
    }

    @Override
    public boolean reads(String key) {
        return !key.equals("add") && !key.equals("object");
    }
}
