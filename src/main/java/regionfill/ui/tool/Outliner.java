package regionfill.ui.tool;

import ij.IJ;
import ij.ImageListener;
import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import regionfill.color.Rgb;
import regionfill.command.FillCommand;
import regionfill.control.FillException;
import regionfill.imagej.overlay.StoredObjects;
import regionfill.imagej.planes.OnView;
import regionfill.imagej.undo.UndoHistory;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.ui.Mode;
import regionfill.ui.Runner;
import regionfill.ui.dialog.FillDialog;
import regionfill.ui.dialog.Previewer;

/** Object mode on one image: the current object, the outline under the pointer, and the steps. Each step is a recorded command. */
final class Outliner {
    private static final Map<ImagePlus, Outliner> OPEN = new ConcurrentHashMap<>();

    static {
        UndoHistory.onReplay(Outliner::refresh);
        ImagePlus.addImageListener(new ImageListener() {
            @Override
            public void imageOpened(ImagePlus opened) {}

            @Override
            public void imageClosed(ImagePlus closed) {
                Outliner outliner = OPEN.remove(closed);
                if (outliner != null) outliner.previewer.clear();
            }

            @Override
            public void imageUpdated(ImagePlus updated) {
                refresh(updated);
            }
        });
    }

    final ImagePlus image;
    final SimilarSearch similar = new SimilarSearch(this);

    private final Previewer previewer;
    private volatile int current;
    /** Whether the current object was clicked to choose it. One that was just made or mended is not recoloured by the next colour. */
    private volatile boolean chosen;

    /** So that a macro's thousands of updates come to few redrawings. */
    private final AtomicBoolean refreshing = new AtomicBoolean();

    private List<Roi> highlight = Collections.emptyList();

    private Outliner(ImagePlus image) {
        this.image = image;

        previewer = new Previewer(image);
    }

    /** The pointer leaves an image after that has closed, which must not keep it alive. */
    static Outliner of(ImagePlus image) {
        OPEN.keySet().removeIf(other -> other.getWindow() == null);
        return image.getWindow() == null ? new Outliner(image) : OPEN.computeIfAbsent(image, Outliner::new);
    }

    private static void refresh(ImagePlus image) {
        Outliner outliner = OPEN.get(image);
        if (outliner == null || outliner.refreshing.getAndSet(true)) return;
        EventQueue.invokeLater(() -> {
            outliner.refreshing.set(false);
            outliner.show(Collections.emptyList());
        });
    }

    /** Clears every canvas, when the tool is put down or leaves Object mode. */
    static void rest() {
        OPEN.values().forEach(outliner -> outliner.previewer.clear());
    }

    /** How many objects an image has, and which is current. */
    static String summary(ImagePlus image) {
        try {
            Layer layer = StoredObjects.read(image).set.layer(ObjectPanel.layer());
            Outliner outliner = OPEN.get(image);
            return summary(layer, outliner == null ? 0 : outliner.current(layer, OnView.frame(image)));
        } catch (FillException unreadable) {
            return "Its objects cannot be read";
        }
    }

    private static String summary(Layer layer, int number) {
        int objects = layer.count();
        return (objects == 0 ? "No objects yet" : objects + (objects == 1 ? " object" : " objects"))
                + (number == 0 ? "" : "; number " + number + " is current");
    }

    Layer layer() {
        return StoredObjects.read(image).set.layer(ObjectPanel.layer());
    }

    /** 0 if there is none in the frame, or Undo has taken it away. */
    int current(Layer layer, int frame) {
        return layer.get(frame, current) != null ? current : 0;
    }

    void letGo() {
        later(() -> current = 0);
    }

    /** Runs a step after those before it, and then shows where things stand. */
    void later(Runnable step) {
        FillTool.later(image, () -> {
            try {
                // Its number must not pass to the next object that is made.
                if (current != 0 && layer().nearest(1, current) == null) current = 0;
                step.run();
            } finally {
                EventQueue.invokeLater(() -> show(Collections.emptyList()));
            }
        });
    }

    /** A button's command, on the window's layer. */
    void run(Mode mode, Map<String, String> options) {
        ObjectPanel.nameLayer(options);
        Runner.runAndTell(mode, image, options, true);
    }

    private void gesture(Mode mode, Map<String, String> options) {
        ObjectPanel.nameLayer(options);
        Runner.runGesture(mode, image, options);
    }

    void click(Click click) {
        if (click.mode != null) gesture(click.mode, click.options);
        if (click.mode == null) IJ.showStatus(click.meaning);
        current = click.makes && layer().nearest(1, click.object) == null ? 0 : click.object;
        chosen = click.mode == null;
    }

    private static int frameOf(Map<String, String> place) {
        return Integer.parseInt(place.getOrDefault("frame", "1"));
    }

    /** With no current object, the brush starts one. The eraser makes two of an object that it goes right across. */
    void brush(Map<String, String> stroke, boolean erases) {
        Layer layer = layer();
        Map<String, String> options = new LinkedHashMap<>(stroke);
        if (current(layer, frameOf(stroke)) != 0) {
            options.put("object", Integer.toString(current));
            options.put(erases ? "subtract" : "add", "");
            if (erases) options.put("split", "");
        } else if (erases) {
            IJ.showStatus("Click an object first, and then erase");
            return;
        } else {
            options.put("output", "objects");
            ObjectPanel.pen().ifPresent(color -> options.put("color", Rgb.text(color)));
            current = layer.nextNumber();
        }
        chosen = false;
        gesture(Mode.SHAPE, options);
    }

    /** Removes the current object from the frame, or from that frame on. Unless 3D is ticked, only from the slice. */
    void delete(Map<String, String> place, boolean onward, boolean allOfItsColor) {
        Map<String, String> options = new LinkedHashMap<>(place);
        options.remove("channel");
        if (onward || ObjectPanel.isDeep()) options.remove("slice");
        if (onward && place.containsKey("frame")) options.put("onward", "");
        options.put("delete", "");
        edit(options, frameOf(place), allOfItsColor);
    }

    void recolor(int color, boolean allOfItsColor) {
        if (chosen) {
            edit(
                    new LinkedHashMap<>(Collections.singletonMap("color", Rgb.text(color))),
                    OnView.frame(image),
                    allOfItsColor);
        }
    }

    /** Runs Edit Objects on the current object, or on all of its colour. */
    private void edit(Map<String, String> action, int frame, boolean allOfItsColor) {
        Layer layer = layer();
        int number = current(layer, frame);
        boolean elsewhere = action.containsKey("slice")
                && !layer.mask(frame, number).planes().containsKey(Integer.parseInt(action.get("slice")) - 1);
        if (number == 0 || elsewhere) {
            IJ.showStatus("No object is current here: click one first");
            return;
        }
        int color = layer.color(frame, number);
        Map<String, String> options = new LinkedHashMap<>();
        options.put(
                "objects",
                numbers(layer, frame, object -> allOfItsColor ? object.color == color : object.number == number));
        options.putAll(action);
        gesture(Mode.EDIT, options);
    }

    static String numbers(Layer layer, int frame, Predicate<ImageObject> wanted) {
        return layer.in(frame).stream()
                .filter(wanted)
                .map(object -> String.valueOf(object.number))
                .collect(Collectors.joining(" "));
    }

    /** Shows what a click here would give. Only the newest wish is worked on, and never on the event thread. */
    void hover(Point at, MouseEvent keys) {
        Map<String, String> place = new LinkedHashMap<>();
        FillTool.pinPlane(place, image);
        AtomicReference<String> meaning = new AtomicReference<>("");
        previewer.request(
                monitor -> {
                    Click click = new Click(this, place, at, keys);
                    meaning.set(click.meaning);
                    click.options.remove("stack");
                    return click.mode == Mode.OBJECT
                            ? ((FillCommand) Mode.OBJECT.command(image, click.options)).rehearse(monitor)
                            : null;
                },
                true,
                highlight,
                (found, message) -> IJ.showStatus(
                        found == null && !message.isEmpty()
                                ? message
                                : found != null && found.results.pixels() == 0 ? "No object here" : meaning.get()));
    }

    /** Shows the current object and some more ROIs. Call it on the event thread. */
    void show(List<Roi> more) {
        // A command that has the lock may be half way through changing the stack.
        if (image.getProcessor() == null || image.isLockedByAnotherThread() || !FillTool.isOutlining()) return;
        try {
            Layer layer = layer();
            ImageObject object = layer.get(OnView.frame(image), current);
            highlight = object == null ? Collections.emptyList() : StoredObjects.outline(object, OnView.slice(image));
            ObjectPanel.tell(image, summary(layer, object == null ? 0 : current));
        } catch (FillException unreadable) {
            highlight = Collections.emptyList();
        }
        if (FillDialog.isOpenOn(image)) return;
        for (Roi roi : highlight) {
            roi.setFillColor(null);
            roi.setStrokeColor(Color.WHITE);
            roi.setUnscalableStrokeWidth(2.5);
        }
        List<Roi> all = new ArrayList<>(highlight);
        all.addAll(more);
        previewer.show(all);
    }
}
