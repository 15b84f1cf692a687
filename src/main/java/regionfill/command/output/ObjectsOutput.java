package regionfill.command.output;

import ij.ImagePlus;
import java.util.List;
import java.util.Objects;
import regionfill.command.request.Finish;
import regionfill.command.request.Result;
import regionfill.command.request.Series;
import regionfill.imagej.Edit;
import regionfill.imagej.ObjectEdit;
import regionfill.imagej.ObjectLayer;

/** Objects in the overlay: new ones, or those of the same numbers anew. */
final class ObjectsOutput implements Output {
    @Override
    public ImagePlus deliver(Series results, Edit edit) {
        ObjectEdit changes = new ObjectEdit(results.first.request.site.monitor);
        for (Result result : results) {
            ObjectLayer layer = layerOf(result);
            Finish finish = result.request.finish;
            changes.remove(layer, result.numbered.keySet(), false);
            result.numbered.forEach((number, part) -> changes.add(
                    result.planes(),
                    number,
                    part.bits(),
                    finish.inkGiven ? finish.ink.displayed(result.planes()) : layer.color(number),
                    finish.opacity / 100,
                    clicks(result, number, true),
                    clicks(result, number, false)));
        }
        changes.apply(layerOf(results.first));
        return results.image();
    }

    private static ObjectLayer layerOf(Result result) {
        return Objects.requireNonNull(result.request.site.objects);
    }

    /** A brush stroke leaves an object the clicks that it had. */
    private static List<long[]> clicks(Result result, int number, boolean inside) {
        Finish finish = result.request.finish;
        return finish.add || finish.subtract ? layerOf(result).clicks(number, inside) : result.clicks(number, inside);
    }

    @Override
    public boolean reads(String key) {
        return key.equals("color") || key.equals("opacity") || key.equals("object") || key.equals("add");
    }

    @Override
    public boolean needsNumbers() {
        return true;
    }
}
