package regionfill.ui.tool;

import java.awt.Point;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import regionfill.imagej.document.Selections;
import regionfill.objects.Channels;
import regionfill.objects.Layer;
import regionfill.recipe.ClickStep;
import regionfill.recipe.Destination;
import regionfill.recipe.EditAction;
import regionfill.recipe.Refinement;
import regionfill.recipe.SeedPoints;
import regionfill.recipe.Step;
import regionfill.ui.ModifierKeys;

/** What a click in Object mode means, given the objects that there are by then. */
final class ClickMeaning {
    /** Null if the click only chooses an object. */
    final @Nullable Step step;
    /** The object that is current afterwards. */
    final int object;

    final String meaning;

    /** @param forPreview whether one plane of a time lapse is enough */
    ClickMeaning(Outliner outliner, ViewedPlane plane, Point at, MouseEvent keys, boolean forPreview) {
        Layer layer = outliner.layer();
        ObjectSettings settings = new ObjectSettings(outliner.image);
        int under = plane.numberAt(layer, at);
        int current = outliner.current(layer, plane.frame);
        boolean excludes = ModifierKeys.takesAway(keys) && under != 0;
        if (excludes || (keys.isShiftDown() && current != 0 && under == 0)) {
            object = excludes ? under : current;
            meaning = (excludes ? "Exclude this from object " : "Include this in object ") + object;
            // An object has been refined once, and must not be again at each correction.
            step = new ClickStep(
                    SeedPoints.correcting(plane.at(at), !excludes),
                    null,
                    settings.still(plane),
                    Refinement.NONE,
                    WindowChoices.changing(object, Destination.Change.REPLACE));
        } else if (keys.isShiftDown() && current != 0 && under != current) {
            object = Math.min(current, under);
            meaning = "Merge objects " + current + " and " + under;
            step = WindowChoices.edit(Arrays.asList(current, under), EditAction.NOTHING.merging(true));
        } else if (under != 0 || ModifierKeys.takesAway(keys)) {
            object = under != 0 ? under : current;
            meaning = under == 0
                    ? "Alt-click in an object to exclude a part"
                    : "Object " + under + ". Alt: exclude. Shift outside: include. Del: delete";
            step = null;
        } else {
            object = layer.nextNumber();
            meaning = "Click: new object. Shift: include. Alt: exclude. With drag: brush";
            List<long[]> seed = Collections.singletonList(plane.at(at));
            step = new ClickStep(
                    SeedPoints.at(seed),
                    null,
                    ViewedPlane.walled(
                            forPreview ? settings.still(plane) : settings.scope(plane, Channels.UNKNOWN),
                            Selections.wall(outliner.image, seed)),
                    settings.refinement,
                    WindowChoices.destination());
        }
    }
}
