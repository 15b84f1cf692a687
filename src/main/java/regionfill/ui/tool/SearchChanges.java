package regionfill.ui.tool;

import java.util.List;
import java.util.stream.Collectors;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.ui.ModifierKeys;

/** How a search has changed the objects of one frame. */
final class SearchChanges {
    /** Outlines that overlap by less are of different objects. */
    private static final double SAME = 0.5;

    final List<ImageObject> come;
    final List<ImageObject> gone;

    SearchChanges(Layer before, Layer after, int frame) {
        come = lackingIn(before, after.in(frame));
        gone = lackingIn(after, before.in(frame));
    }

    private static List<ImageObject> lackingIn(Layer layer, List<ImageObject> objects) {
        return objects.stream()
                .filter(object -> layer.near(object.frame, object.footprint.bounds())
                        .noneMatch(other -> other.mask().overlap(object.mask()) > SAME))
                .collect(Collectors.toList());
    }

    String summary() {
        return come.size() + " new (white outline), " + gone.size() + " gone (red cross). " + ModifierKeys.SHORTCUT
                + "+Z takes it back.";
    }
}
