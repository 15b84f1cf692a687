package regionfill.recipe;

import java.util.function.Predicate;
import regionfill.control.Monitor;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.ObjectSet;
import regionfill.region.BitMask;
import regionfill.region.Box;

/** An image on which a recipe's step is repeated, with what has been done there before. */
public final class Repetition {
    final ObjectSet objects;
    final Micrograph image;
    final Monitor monitor;

    /** The step's layer as an earlier search left it. The planes that were searched then are left alone. */
    private final Layer searched;

    /** Which objects a rule may delete or alter. */
    final Predicate<ImageObject> isOpen;

    Repetition(ObjectSet objects, Micrograph image, Monitor monitor, Layer searched, Predicate<ImageObject> isOpen) {
        this.objects = objects;
        this.image = image;
        this.monitor = monitor;
        this.searched = searched;
        this.isOpen = isOpen;
    }

    /** Whether a part of a frame has a search's work in it. */
    boolean wasSearched(int frame, Box part) {
        return searched.in(frame).stream()
                        .anyMatch(object -> (object.provenance.isGuess() || object.provenance.derived)
                                && !object.mask().and(part).isEmpty())
                || searched.rejections.stream()
                        .anyMatch(rejection -> rejection.frame == frame
                                && !BitMask.of(searched.grid, rejection.pixel)
                                        .and(part)
                                        .isEmpty());
    }
}
