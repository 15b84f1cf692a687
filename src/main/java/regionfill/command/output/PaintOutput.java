package regionfill.command.output;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import regionfill.command.request.Found;
import regionfill.command.request.OutputKind;
import regionfill.command.request.Request;
import regionfill.command.request.Result;
import regionfill.command.request.Series;
import regionfill.control.FillException;
import regionfill.imagej.color.Painting;
import regionfill.imagej.document.ImageDocument;
import regionfill.imagej.document.InpaintRecord;
import regionfill.imagej.document.ObjectsFile;
import regionfill.imagej.undo.Edit;
import regionfill.imagej.undo.FillHistory;
import regionfill.region.BitMask;

/** Paints the image, or a copy. */
final class PaintOutput implements Output {
    private final boolean asCopy;

    PaintOutput(boolean asCopy) {
        this.asCopy = asCopy;
    }

    @Override
    public ImagePlus deliver(Series results, Edit edit) {
        List<Painting> paintings = Stream.concat(
                        Stream.of(results.first), results.stream().filter(result -> !result.equals(results.first)))
                .map(PaintOutput::painting)
                .collect(Collectors.toList());
        boolean spares = !results.request.finish.inPlace && paintings.get(0).spoilsMeasurements();
        Map<Integer, BitMask> madeUp = new TreeMap<>();
        for (Result result : results) {
            BitMask pixels = result.found.coating.madeUp(result.all);
            if (pixels != null) madeUp.merge(result.planes().frame, pixels, BitMask::or);
        }
        if (!madeUp.isEmpty() && results.pixels() == 0) {
            throw new FillException("There is nothing to inpaint: the region has no pixel.");
        }
        // What could fail comes first, so that no pixel is made up without its record.
        List<Roi> record =
                madeUp.isEmpty() ? Collections.emptyList() : InpaintRecord.additions(results.image(), madeUp);
        ImagePlus painted = Painting.apply(paintings, asCopy || spares, edit);
        // In a copy the objects would hide their own paint.
        if (!painted.equals(results.image()) && results.first.found.kind == Found.Kind.OBJECTS) {
            ImageDocument.of(painted).replace(ObjectsFile.empty());
        }
        if (!record.isEmpty()) InpaintRecord.add(painted, record);
        FillHistory.append(painted, "run(" + results.arguments() + ");");
        return painted;
    }

    @Override
    public List<Roi> preview(Result result) {
        return Previews.painted(result.planes(), painting(result));
    }

    private static Painting painting(Result result) {
        Request request = result.site.request;
        Painting painting = new Painting(result.planes(), result.paints(), request.finish.lut, result.site.monitor);
        return request.target.output == OutputKind.IMAGE && !request.finish.inPlace ? painting.byDefault() : painting;
    }
}
