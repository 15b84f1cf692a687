package regionfill.ui.tool;

import ij.IJ;
import ij.ImageListener;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Roi;
import java.awt.EventQueue;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import regionfill.command.ImageCommand;
import regionfill.command.StepText;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.imagej.ImageSteps;
import regionfill.imagej.Session;
import regionfill.imagej.document.ImageDocument;
import regionfill.imagej.undo.UndoHistory;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.recipe.Revision;
import regionfill.recipe.Step;
import regionfill.ui.Mode;
import regionfill.ui.Runner;

/** Object mode on one image: the chosen objects, and the steps that are taken in turn. The recorder hears of each. */
final class Outliner {
    private static final Map<ImagePlus, Outliner> OPEN = new ConcurrentHashMap<>();

    static {
        UndoHistory.onReplay(image -> {
            // What the window said of the last step no longer holds.
            if (OPEN.containsKey(image)) FillWindow.say("");
        });
        ImageDocument.onChange(Outliner::refresh);
        // The selection is a wall to the ground's colour.
        Roi.addRoiListener((selected, change) -> {
            if (selected != null && FillWindow.look().colored) refresh(selected);
        });
        ImagePlus.addImageListener(new ImageListener() {
            @Override
            public void imageOpened(ImagePlus opened) {}

            @Override
            public void imageClosed(ImagePlus closed) {
                Outliner outliner = OPEN.remove(closed);
                if (outliner != null) outliner.marks.clear();
            }

            @Override
            public void imageUpdated(ImagePlus updated) {
                refresh(updated);
            }
        });
    }

    final ImagePlus image;
    final Marks marks;
    final Mending mending;
    final Review review;
    final SliderSteps adjustments;
    final Searches searches;

    /** The numbers of the objects that the next edit is for. If there is just one, it is the current object. */
    private volatile Set<Integer> chosen = Collections.emptySet();

    /** So that a macro's thousands of updates come to few redrawings. */
    private final AtomicBoolean refreshing = new AtomicBoolean();

    /** Whether a command held the image when it was last to be shown. */
    volatile boolean isStale;

    private Outliner(ImagePlus image) {
        this.image = image;
        marks = new Marks(this);
        mending = new Mending(this);
        review = new Review(this);
        adjustments = new SliderSteps(this);
        searches = new Searches(this);
    }

    /** The pointer leaves an image after that has closed, which must not keep it alive. */
    static Outliner of(ImagePlus image) {
        OPEN.keySet().removeIf(other -> other.getWindow() == null);
        return image.getWindow() == null ? new Outliner(image) : OPEN.computeIfAbsent(image, Outliner::new);
    }

    /** Takes a step on the active image. */
    static void onActive(Consumer<Outliner> step) {
        ImagePlus image = WindowManager.getCurrentImage();
        if (image == null) {
            IJ.showStatus("There is no image open");
            return;
        }
        IJ.resetEscape();
        Outliner outliner = of(image);
        outliner.later(() -> step.accept(outliner));
    }

    private static void refresh(ImagePlus image) {
        Outliner outliner = OPEN.get(image);
        if (outliner == null || outliner.refreshing.getAndSet(true)) return;
        EventQueue.invokeLater(() -> {
            outliner.refreshing.set(false);
            outliner.show();
        });
    }

    /** Clears every canvas, when the tool is put down or leaves Object mode. */
    static void rest() {
        OPEN.values().forEach(outliner -> outliner.marks.clear());
    }

    Layer layer() {
        return ImageDocument.of(image).objects().layer(WindowChoices.layer);
    }

    /** 0 if there is none in the frame, or Undo has taken it away. */
    int current(Layer layer, int frame) {
        List<ImageObject> all = chosen(layer, frame);
        return all.size() == 1 ? all.get(0).number : 0;
    }

    List<ImageObject> chosen(Layer layer, int frame) {
        return chosen.stream()
                .map(number -> layer.get(frame, number))
                .filter(Objects::nonNull)
                .collect(Collectors.toList());
    }

    void choose(Collection<Integer> numbers) {
        chosen = new TreeSet<>(numbers);
    }

    void letGo() {
        later(() -> {
            if (mending.awaitsTrack()) FillWindow.say("");
            mending.choose(Collections.emptySet());
            review.end();
            marks.forgetChanges();
        });
    }

    /** Runs a step after those before it, and then shows where things stand. */
    void later(Runnable step) {
        FillTool.later(
                image,
                () -> {
                    // A number must not pass to the next object that is made.
                    if (!chosen.isEmpty()) {
                        Layer layer = layer();
                        choose(chosen.stream()
                                .filter(number -> layer.nearest(1, number) != null)
                                .collect(Collectors.toList()));
                    }
                    step.run();
                },
                () -> refresh(image));
    }

    /** A button's step, whose warnings go to the Log. */
    void run(Step step) {
        take(step).sentences().forEach(sentence -> IJ.log(step.command() + ": " + sentence));
    }

    /** A button's command that delivers the window's layer somewhere, and changes no object. */
    void deliver(Mode mode, Map<String, String> options) {
        if (!WindowChoices.layer.equals(Layer.USUAL_NAME)) options.put("layer", WindowChoices.layer);
        Runner.runAndTell(mode, image, options, true);
    }

    /** For a click or a stroke, whose one warning opens no window. Those of a whole time lapse still do. */
    void gesture(Step step) {
        Revision revision = take(step);
        Consumer<String> tell = revision.warnings.size() > 1 || !revision.events.isEmpty() ? IJ::log : IJ::showStatus;
        revision.sentences().forEach(sentence -> tell.accept(step.command() + ": " + sentence));
    }

    private Revision take(Step step) {
        Revision revision = locked(monitor -> ImageSteps.run(image, step, monitor));
        Runner.record(StepText.arguments(step));
        return revision;
    }

    <T> T locked(Function<Monitor, T> work) {
        try (Session session = new Session(image)) {
            return work.apply(session);
        } catch (OutOfMemoryError e) {
            throw new FillException("There is not enough memory for this step: " + ImageCommand.MORE_MEMORY);
        }
    }

    static List<Integer> numbers(Collection<ImageObject> objects) {
        return objects.stream().map(object -> object.number).collect(Collectors.toList());
    }

    /** Brings the canvas and the window up to date. Call it on the event thread. */
    void show() {
        // A command that has the lock may be half way through changing the stack.
        isStale = image.isLockedByAnotherThread();
        if (image.getProcessor() == null || isStale) return;
        ObjectsSnapshot snapshot = new ObjectsSnapshot(this);
        FillWindow.tell(snapshot);
        if (FillTool.isOutlining()) marks.show(snapshot);
    }
}
