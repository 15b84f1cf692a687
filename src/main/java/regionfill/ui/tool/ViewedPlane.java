package regionfill.ui.tool;

import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.Point;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import regionfill.command.request.Seeds;
import regionfill.imagej.ImageMicrograph;
import regionfill.imagej.document.Selections;
import regionfill.imagej.planes.JudgedPixels;
import regionfill.imagej.planes.OnView;
import regionfill.imagej.planes.Planes;
import regionfill.objects.Layer;
import regionfill.recipe.EditStep;
import regionfill.recipe.Scope;

/** The plane that was on view at a gesture. Its step runs later, and must not follow the user to another. All count from 1. */
final class ViewedPlane {
    final int channel;
    final int slice;
    final int frame;
    private final ImagePlus image;

    ViewedPlane(ImagePlus image) {
        this.image = image;
        channel = OnView.channel(image);
        slice = OnView.slice(image);
        frame = OnView.frame(image);
    }

    long[] at(Point point) {
        return new long[] {point.x, point.y, slice - 1};
    }

    /** The number of the object there, or 0. */
    int numberAt(Layer layer, Point point) {
        return layer.numberAt(frame, point.x, point.y, slice - 1);
    }

    /** For a step that needs no settings, inside the selection if there is one. */
    Scope scope() {
        return walled(
                ImageMicrograph.scopeOf(new JudgedPixels(new Planes(image, channel, slice, frame), 0, false)),
                Selections.wall(image, Collections.emptyList()));
    }

    static Scope walled(Scope scope, @Nullable Roi wall) {
        return scope.inside(wall == null ? null : Selections.mask(wall));
    }

    /** An edit of this frame, or from it on, and perhaps only of this slice. */
    EditStep limit(EditStep step, boolean toSlice, boolean onward) {
        return step.in(
                toSlice && image.getNSlices() > 1 ? slice : 0,
                image.getNFrames() > 1 ? frame : 0,
                onward && image.getNFrames() > 1);
    }

    /** For the fills, which take options. */
    Map<String, String> asOptions() {
        return Seeds.asOptions(new Planes(image, channel, slice, frame), Collections.emptyList());
    }
}
