package regionfill.ui.dialog;

import ij.ImagePlus;
import ij.gui.PointRoi;
import ij.gui.Roi;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import regionfill.command.Rehearsal;
import regionfill.ui.Mode;
import regionfill.ui.ModifierKeys;

/** A click in the image moves the seed, corrects an object, or chooses one. */
final class SeedGestures implements Gestures {
    /** In screen pixels: how near a click must be to a seed that it removes. */
    private static final double GRAB = 8;

    private final Mode mode;
    private final ImagePlus image;
    private final OptionForm form;
    private final SeedFields seeds;
    private final Predicate<Point> picks;
    private @Nullable Clicks clicks;

    /** @param picks takes a click if the dialog is waiting for one */
    SeedGestures(Mode mode, ImagePlus image, OptionForm form, Predicate<Point> picks) {
        this.mode = mode;
        this.image = image;
        this.form = form;
        this.picks = picks;
        seeds = new SeedFields(form, image);
    }

    @Override
    public void follow() {
        // Inpaint works on the selection, which ImageJ's own tools make.
        if (clicks == null && mode != Mode.INPAINT && image.getCanvas() != null) {
            clicks = new Clicks(image.getCanvas(), this::clicked);
        }
    }

    private void clicked(Point2D place, MouseEvent event) {
        Point at = Clicks.pixel(place);
        if (!Clicks.isInside(image, at) || picks.test(at)) return;
        if (mode == Mode.EDIT) {
            seeds.toggleObject(at);
        } else if (ModifierKeys.takesAway(event)) {
            boolean wasSeed = seeds.remove(at, GRAB / image.getCanvas().getMagnification());
            if (!wasSeed && mode == Mode.OBJECT) seeds.correct(event.isShiftDown() ? "include" : "exclude", at);
        } else {
            seeds.click(at, event.isShiftDown());
        }
    }

    @Override
    public boolean holds(ImagePlus other) {
        return image.equals(other);
    }

    private boolean isSeedless() {
        return new Relevance(mode, image, form.values()).needsNoSeed();
    }

    @Override
    public Optional<String> missing(Map<String, String> options) {
        boolean needsSeed = mode != Mode.INPAINT
                && mode.options().containsKey("x")
                && !(image.getRoi() instanceof PointRoi)
                && Stream.of("x", "y", "seeds", "whole", "similar", "around").noneMatch(options::containsKey)
                && !isSeedless();
        return needsSeed
                ? Optional.of("Click in the image to place the seed. Shift-click adds another."
                        + (mode == Mode.OBJECT ? " Alt-click excludes a point, and Shift-Alt-click includes one." : ""))
                : Optional.empty();
    }

    @Override
    public Map<String, String> inViewedSlice(Map<String, String> options) {
        return isSeedless() ? options : seeds.inViewedSlice(options);
    }

    @Override
    public List<Roi> marks() {
        return isSeedless() ? Collections.emptyList() : seeds.marks();
    }

    @Override
    public String previewed(@Nullable Rehearsal found) {
        return found != null && isSeedless() ? "No seed is used. " : "";
    }

    @Override
    public void release() {
        if (clicks != null) clicks.release();
    }
}
