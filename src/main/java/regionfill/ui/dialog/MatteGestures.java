package regionfill.ui.dialog;

import ij.ImagePlus;
import ij.gui.PointRoi;
import ij.gui.Roi;
import java.awt.FlowLayout;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.ButtonGroup;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import org.jspecify.annotations.Nullable;
import regionfill.command.Rehearsal;
import regionfill.command.option.ImageTitles;
import regionfill.imagej.document.Overlays;
import regionfill.imagej.document.Selections;
import regionfill.imagej.planes.Companion;
import regionfill.imagej.planes.OnView;
import regionfill.ui.ModifierKeys;

/** The pointer in Matte Fill's windows: a click in the source chooses, a drag in the image places, and landmarks align. */
final class MatteGestures implements Gestures {
    /** The index of x in a landmark. */
    private static final int SOURCE = 0;

    private static final int IMAGE = 2;

    /** In screen pixels: how near a press grabs a landmark, and how far it moves to become a drag. */
    private static final double GRAB = 8;

    private static final double SLIP = 3;

    /** The choice of the job, for the top of the dialog. */
    final JPanel panel = new JPanel(new FlowLayout(FlowLayout.LEFT, 4, 0));

    private final ImagePlus image;
    private final OptionForm form;
    private final MattePlace place;
    private final Predicate<Point> picks;
    private final Runnable changed;
    private final Map<MatteJob, JRadioButton> jobs = new EnumMap<>(MatteJob.class);
    private final JCheckBox marking = new JCheckBox("Click landmarks");
    private final Map<ImagePlus, Hold> held = new HashMap<>();
    private @Nullable String lastSource;
    private boolean dragging;

    /** @param picks takes a click if the dialog is waiting for one */
    MatteGestures(ImagePlus image, OptionForm form, Predicate<Point> picks, Runnable changed) {
        this.image = image;
        this.form = form;
        this.picks = picks;
        this.changed = changed;
        place = new MattePlace(form, image);
        ButtonGroup group = new ButtonGroup();
        for (MatteJob job : MatteJob.values()) {
            JRadioButton button = new JRadioButton(job.label);
            button.setName(job.label);
            button.setToolTipText(job.tip);
            button.addActionListener(event -> {
                job.begin(form, image, named("source"));
                lastSource = form.get("source");
                marking.setSelected(job == MatteJob.OVERLAY);
                follow();
            });
            group.add(button);
            panel.add(button);
            jobs.put(job, button);
        }
        marking.setName("landmarks");
        marking.setToolTipText("Click a point in one window, and then the same point in the other");
        marking.addItemListener(event -> {
            place.dropHalf();
            changed.run();
        });
        panel.add(marking);
    }

    private @Nullable ImagePlus named(String key) {
        return ImageTitles.named(form.get(key)).orElse(null);
    }

    @Override
    public void follow() {
        if (lastSource != null && !lastSource.equals(form.get("source"))) {
            // Places in one source mean nothing in another.
            boolean ownWeights = lastSource.equals(form.get("weight"));
            Stream.of("x", "y", "seeds", "include", "exclude", "at", "marks", "sourceslice", "sourceframe")
                    .forEach(key -> form.set(key, null));
            if (ownWeights) form.set("weight", form.get("source"));
        }
        lastSource = form.get("source");
        MatteJob job = MatteJob.of(form);
        Objects.requireNonNull(jobs.get(job)).setSelected(true);
        ImagePlus source = named("source");
        if (source != null) place.keepInPlace(source, middle(source));
        // A patch goes where the user selects, with ImageJ's own tools.
        Set<ImagePlus> wanted = Stream.of(image, source, named("weight"))
                .filter(one ->
                        one != null && one.getCanvas() != null && (job != MatteJob.PATCH || marking.isSelected()))
                .collect(Collectors.toSet());
        new ArrayList<>(held.keySet())
                .stream()
                        .filter(one -> !wanted.contains(one))
                        .forEach(one -> Objects.requireNonNull(held.remove(one)).release());
        wanted.forEach(one -> held.computeIfAbsent(one, Hold::new));
    }

    /** The point of the source that is put where the user clicks. */
    private Point2D middle(ImagePlus source) {
        List<long[]> seeds = new SeedFields(form, source).seeds();
        if (!seeds.isEmpty() && form.get("whole") == null) {
            return new Point2D.Double(seeds.get(0)[0] + 0.5, seeds.get(0)[1] + 0.5);
        }
        Roi area = form.get("whole") == null ? Selections.area(source) : null;
        Rectangle box = area != null ? area.getBounds() : new Rectangle(source.getWidth(), source.getHeight());
        return new Point2D.Double(box.getCenterX(), box.getCenterY());
    }

    @Override
    public boolean holds(ImagePlus other) {
        return other.equals(image) || held.containsKey(other);
    }

    private boolean hasSeed() {
        return form.get("x") != null || form.get("seeds") != null;
    }

    @Override
    public Optional<String> missing(Map<String, String> options) {
        ImagePlus source = named("source");
        if (source == null) return Optional.of("Choose the image to take from.");
        if (MatteJob.of(form) == MatteJob.PATCH) {
            return Selections.area(image) == null
                    ? Optional.of("Draw round the place to mend, in this image.")
                    : Optional.empty();
        }
        ImagePlus weight = named("weight");
        boolean chosen = hasSeed()
                || options.containsKey("whole")
                || (weight != null ? weight : source).getRoi() instanceof PointRoi
                || (weight == null && (Selections.area(source) != null || Overlays.exists(source)));
        return chosen
                ? Optional.empty()
                : Optional.of("Click the object in \"" + (weight != null ? weight : source).getTitle()
                        + "\". Shift-click adds another.");
    }

    @Override
    public Map<String, String> inViewedSlice(Map<String, String> options) {
        return options;
    }

    @Override
    public List<Roi> marks() {
        return place.marks(IMAGE);
    }

    @Override
    public String previewed(@Nullable Rehearsal found) {
        held.forEach((shown, hold) -> {
            if (shown.equals(image)) return;
            List<Roi> rois = new ArrayList<>(place.marks(SOURCE));
            if (found != null) rois.addAll(found.inSource());
            if (form.get("whole") == null) rois.addAll(new SeedFields(form, shown).marks());
            hold.glass.show(rois);
        });
        if (marking.isSelected()) {
            return place.awaits(IMAGE) || place.awaits(SOURCE)
                    ? "Now click the same point in the other window. "
                    : "Click landmark " + (place.landmarks().size() + 1) + " in either window. ";
        }
        MatteJob job = MatteJob.of(form);
        if (found == null || job == MatteJob.PATCH) return "";
        return job == MatteJob.CUT_OUT
                ? "Drag it to its place. In the source, Alt-click takes a part away, and Shift-Alt-click adds one. "
                : hasSeed() ? "" : "A click in the source takes one structure. ";
    }

    @Override
    public boolean isDragging() {
        return dragging;
    }

    @Override
    public void release() {
        held.values().forEach(Hold::release);
        held.clear();
    }

    private void clicked(ImagePlus in, Point2D at, MouseEvent event) {
        ImagePlus source = named("source");
        if (source == null
                || !Clicks.isInside(in, Clicks.pixel(at))
                || (in.equals(image) && picks.test(Clicks.pixel(at)))) {
            return;
        }
        if (marking.isSelected()) {
            place.addLandmark(in.equals(image) && (!in.equals(source) || place.awaits(IMAGE)) ? IMAGE : SOURCE, at);
            if (place.landmarks().size() == 3 && !place.awaits(SOURCE) && !place.awaits(IMAGE)) {
                marking.setSelected(false);
            }
            changed.run();
            return;
        }
        boolean showsSource = !in.equals(image)
                || in.equals(source)
                || (Companion.haveOneSize(source, image) && place.isUnmoved() && form.get("weight") != null);
        if (showsSource) choose(in, source, Clicks.pixel(at), event);
        else if (form.get("marks") == null) {
            place.put(source, middle(source), at);
        }
    }

    private void choose(ImagePlus in, ImagePlus source, Point at, MouseEvent event) {
        SeedFields seeds = new SeedFields(form, in);
        if (ModifierKeys.takesAway(event) && form.get("weight") == null) {
            seeds.correct(event.isShiftDown() ? "include" : "exclude", at);
            return;
        }
        seeds.place(at, event.isShiftDown());
        form.set("whole", null);
        if (in.getNSlices() > 1) {
            form.set(
                    "sourceslice",
                    ownPlane(in.getNSlices(), OnView.slice(in), image.getNSlices(), OnView.slice(image)));
        }
        if (in.getNFrames() > 1) {
            form.set(
                    "sourceframe",
                    ownPlane(in.getNFrames(), OnView.frame(in), image.getNFrames(), OnView.frame(image)));
        }
        boolean unseen = place.landing(source, middle(source))
                .filter(lands -> !Clicks.isInside(image, Clicks.pixel(lands))
                        || (place.isUnmoved() && !Companion.haveOneSize(source, image)))
                .isPresent();
        Rectangle view = image.getCanvas().getSrcRect();
        if (unseen) place.put(source, middle(source), new Point2D.Double(view.getCenterX(), view.getCenterY()));
    }

    /** The plane that was clicked, unless it is the one that follows the image's anyway. */
    private static @Nullable String ownPlane(int count, int shown, int imageCount, int imageShown) {
        return count == imageCount && shown == imageShown ? null : Integer.toString(shown);
    }

    /** One window's clicks and marks. */
    private final class Hold implements Clicks.Listener {
        private final ImagePlus shown;
        private final Clicks clicks;
        private final CanvasMarks glass;
        private Point2D start = new Point();
        private Consumer<Point2D> move = by -> {};

        Hold(ImagePlus shown) {
            this.shown = shown;
            glass = new CanvasMarks(shown);
            clicks = new Clicks(shown.getCanvas(), this);
        }

        @Override
        public void pressed(Point2D at, MouseEvent event) {
            start = at;
            move = by -> {};
            int side = shown.equals(image) ? IMAGE : SOURCE;
            List<double[]> pairs = place.landmarks();
            Optional<double[]> grabbed = pairs.stream()
                    .filter(pair -> onScreen(at.distance(pair[side], pair[side + 1])) < GRAB)
                    .findFirst();
            ImagePlus source = named("source");
            if (grabbed.isPresent() || (side == IMAGE && !pairs.isEmpty())) {
                move = by -> place.setLandmarks(pairs.stream()
                        .map(pair -> Arrays.equals(pair, grabbed.orElse(pair)) ? moved(pair, side, by) : pair)
                        .collect(Collectors.toList()));
            } else if (side == IMAGE && source != null) {
                Point2D middle = middle(source);
                place.landing(source, middle)
                        .ifPresent(from -> move = by -> place.put(
                                source, middle, new Point2D.Double(from.getX() + by.getX(), from.getY() + by.getY())));
            }
        }

        private double[] moved(double[] pair, int side, Point2D by) {
            double[] moved = pair.clone();
            moved[side] += by.getX();
            moved[side + 1] += by.getY();
            return moved;
        }

        private double onScreen(double distance) {
            return distance * shown.getCanvas().getMagnification();
        }

        @Override
        public void dragged(Point2D at) {
            dragging |= onScreen(at.distance(start)) > SLIP;
            if (dragging) move.accept(new Point2D.Double(at.getX() - start.getX(), at.getY() - start.getY()));
        }

        @Override
        public void released(MouseEvent event) {
            if (!dragging) clicked(shown, start, event);
            dragging = false;
        }

        void release() {
            clicks.release();
            glass.show(Collections.emptyList());
        }
    }
}
