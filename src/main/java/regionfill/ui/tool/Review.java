package regionfill.ui.tool;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import regionfill.imagej.planes.OnView;
import regionfill.objects.ImageObject;
import regionfill.region.Box;

/** Going through the objects, the doubtful first. The image follows. It runs on the tool's thread. */
final class Review {
    /** The least sure guess first, and a person's objects last. */
    static final Comparator<ImageObject> DOUBTFUL_FIRST = Comparator.comparingDouble(
                    (ImageObject object) -> object.provenance.sureness)
            .thenComparingInt(object -> object.number);

    private final Outliner outliner;

    /** The one that was last shown, as it was then; null if the user is not going through them. */
    private volatile @Nullable ImageObject last;

    Review(Outliner outliner) {
        this.outliner = outliner;
    }

    boolean isOn() {
        return last != null;
    }

    void end() {
        last = null;
    }

    /** After the shown one has been accepted or deleted. */
    void goOn() {
        if (last != null) step(true);
    }

    /** Shows the next guess, or the one before. */
    void step(boolean forward) {
        Comparator<ImageObject> order = forward ? DOUBTFUL_FIRST : DOUBTFUL_FIRST.reversed();
        ImageObject from = last != null && last.provenance.isGuess() ? last : null;
        Optional<ImageObject> next = outliner.layer().in(OnView.frame(outliner.image)).stream()
                .filter(object -> object.provenance.isGuess() && (from == null || order.compare(object, from) > 0))
                .min(order);
        if (next.isPresent()) {
            visit(next.get());
        } else {
            end();
            outliner.mending.choose(Collections.emptySet());
            FillWindow.say("There is no further guess to check in this frame.");
        }
    }

    /** Chooses some objects, as in the list. The image goes to a single one. */
    void choose(List<Integer> numbers) {
        ImageObject single =
                numbers.size() == 1 ? outliner.layer().get(OnView.frame(outliner.image), numbers.get(0)) : null;
        end();
        outliner.mending.choose(numbers);
        if (single != null) visit(single);
    }

    private void visit(ImageObject object) {
        last = object;
        outliner.mending.choose(Collections.singleton(object.number));
        ImagePlus image = outliner.image;
        ImageCanvas canvas = image.getCanvas();
        if (object.mask().isEmpty() || canvas == null) return;
        Box box = object.mask().largestPlane().bounds();
        if (image.getNSlices() > 1) image.setPosition(OnView.channel(image), box.minZ + 1, object.frame);
        EventQueue.invokeLater(() -> {
            Rectangle view = new Rectangle(canvas.getSrcRect());
            if (view.contains(box.minX, box.minY, box.width(), box.height())) return;
            view.x = Math.max(0, Math.min(image.getWidth() - view.width, (box.minX + box.maxX - view.width) / 2));
            view.y = Math.max(0, Math.min(image.getHeight() - view.height, (box.minY + box.maxY - view.height) / 2));
            canvas.getSrcRect().setLocation(view.x, view.y);
            canvas.repaint();
        });
    }
}
