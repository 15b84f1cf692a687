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
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import regionfill.color.Rgb;
import regionfill.command.FillCommand;
import regionfill.control.FillException;
import regionfill.imagej.ObjectLayer;
import regionfill.imagej.Planes;
import regionfill.imagej.UndoHistory;
import regionfill.ui.Mode;
import regionfill.ui.Runner;
import regionfill.ui.dialog.FillDialog;
import regionfill.ui.dialog.Previewer;

/** Object mode on one image: the current object, the outline under the pointer, and the steps. Each step is a recorded command. */
final class Outliner implements ImageListener {
    private static final Map<ImagePlus, Outliner> OPEN = new ConcurrentHashMap<>();

    static {
        UndoHistory.onReplay(image -> OPEN.values().forEach(outliner -> outliner.imageUpdated(image)));
    }

    final ImagePlus image;
    final SimilarSearch similar = new SimilarSearch(this);
    final Deletions deletions;

    private final Previewer previewer;
    private volatile int current;
    private List<Roi> highlight = Collections.emptyList();

    private Outliner(ImagePlus image) {
        this.image = image;
        deletions = new Deletions(image);
        previewer = new Previewer(image);
    }

    static Outliner of(ImagePlus image) {
        return OPEN.computeIfAbsent(image, key -> {
            Outliner outliner = new Outliner(image);
            ImagePlus.addImageListener(outliner);
            return outliner;
        });
    }

    /** Clears every canvas, when the tool is put down or leaves Object mode. */
    static void rest() {
        OPEN.values().forEach(outliner -> outliner.previewer.clear());
    }

    /** How many objects an image has, and which is current. */
    static String summary(ImagePlus image) {
        try {
            ObjectLayer layer = new ObjectLayer(new Planes(image, null, null, null));
            Outliner outliner = OPEN.get(image);
            return summary(layer, outliner == null ? 0 : outliner.current(layer));
        } catch (FillException unreadable) {
            return "Its objects cannot be read";
        }
    }

    private static String summary(ObjectLayer layer, int number) {
        int objects = layer.count();
        return (objects == 0 ? "No objects yet" : objects + (objects == 1 ? " object" : " objects"))
                + (number == 0 ? "" : "; number " + number + " is current");
    }

    ObjectLayer layer(Map<String, String> place) {
        String frame = place.get("frame");
        return new ObjectLayer(new Planes(image, null, null, frame == null ? null : Integer.valueOf(frame)));
    }

    ObjectLayer layer() {
        return layer(Collections.emptyMap());
    }

    /** 0 if there is none, or Undo has taken it away. */
    int current(ObjectLayer layer) {
        return layer.numbers().contains(current) ? current : 0;
    }

    void letGo() {
        later(() -> current = 0);
    }

    /** Runs a step after those before it, and then shows where things stand. */
    void later(Runnable step) {
        FillTool.later(image, () -> {
            try {
                deletions.forgetIfStale();
                step.run();
            } finally {
                EventQueue.invokeLater(() -> show(Collections.emptyList()));
            }
        });
    }

    void run(Mode mode, Map<String, String> options) {
        Runner.runAndTell(mode, image, options, true);
    }

    void click(Click click) {
        if (click.mode != null) run(click.mode, click.options);
        if (click.mode == null) IJ.showStatus(click.meaning);
        current = click.object;
    }

    /** With no current object, the brush starts one. */
    void brush(Map<String, String> stroke, boolean erases) {
        ObjectLayer layer = layer(stroke);
        Map<String, String> options = new LinkedHashMap<>(stroke);
        if (current(layer) != 0) {
            options.put("object", Integer.toString(current));
            options.put(erases ? "subtract" : "add", "");
        } else if (erases) {
            IJ.showStatus("Click an object first, and then erase");
            return;
        } else {
            options.put("output", "objects");
            ObjectPanel.pen().ifPresent(color -> options.put("color", Rgb.text(color)));
            current = layer.nextNumber();
        }
        run(Mode.SHAPE, options);
    }

    /** Runs Edit Objects on the current object, or on all of its colour. */
    void edit(String key, String value, boolean allOfItsColor) {
        ObjectLayer layer = layer();
        int number = current(layer);
        if (number == 0) {
            IJ.showStatus("No object is current: click one first");
            return;
        }
        Map<String, String> options = new LinkedHashMap<>();
        options.put("objects", allOfItsColor ? numbersOfColor(layer, layer.color(number)) : Integer.toString(number));
        options.put(key, value);
        int frame = image.getT();
        run(Mode.EDIT, options);
        // To delete a whole colour is to start that kind again.
        if (key.equals("delete") && !allOfItsColor) deletions.add(layer.mask(number), frame);
    }

    static String numbersOfColor(ObjectLayer layer, int color) {
        return layer.numbers().stream()
                .filter(number -> layer.color(number) == color)
                .map(String::valueOf)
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
                            ? ((FillCommand) Mode.OBJECT.command(image, click.options)).find(monitor, false)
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
        if (image.getProcessor() == null || !FillTool.isOutlining()) return;
        try {
            ObjectLayer layer = layer();
            highlight = layer.outline(current(layer));
            ObjectPanel.tell(image, summary(layer, current(layer)));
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

    @Override
    public void imageOpened(ImagePlus opened) {}

    @Override
    public void imageClosed(ImagePlus closed) {
        if (closed.equals(image) && OPEN.remove(image) != null) {
            EventQueue.invokeLater(() -> ImagePlus.removeImageListener(this));
        }
    }

    @Override
    public void imageUpdated(ImagePlus updated) {
        if (updated.equals(image)) EventQueue.invokeLater(() -> show(Collections.emptyList()));
    }
}
