package regionfill.ui.tool;

import ij.IJ;
import ij.ImagePlus;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import regionfill.color.Rgb;
import regionfill.command.FillCommand;
import regionfill.command.Pipeline;
import regionfill.command.option.NumberText;
import regionfill.imagej.planes.Planes;
import regionfill.ui.Mode;
import regionfill.ui.dialog.Controls;
import regionfill.ui.dialog.Previewer;

/** One press of the tool in a mode other than Object: its seed, and the setting that dragging away from it changes. */
final class Drag implements Gesture {
    /** The screen pixels of drag that span the image's whole range. */
    private static final double FULL_RANGE = 400;

    /** Those that take a hill's floor as far again from the seed's height. */
    private static final double FULL_HILL = 150;

    private final Mode mode;
    private final Planes planes;
    private final Point seed;
    private final Point pressed;
    private final Previewer previewer;
    private final Map<String, String> options;
    private String key;
    private @Nullable Point mouse;

    /** The setting before the drag, once it is known, and its change for a screen pixel. */
    private double start = Double.NaN;

    private double rate;
    private boolean relative;

    Drag(Mode mode, ImagePlus image, Point seed, MouseEvent press) {
        this.mode = mode;
        this.seed = seed;
        planes = Planes.onView(image).calibrated();
        pressed = press.getPoint();
        previewer = new Previewer(image);
        key = mode == Mode.HILL ? "floor" : "tolerance";
        options = ClickOptions.at(seed, mode, image, press.isShiftDown());
    }

    @Override
    public void moveTo(MouseEvent event) {
        boolean first = mouse == null;
        if (first && event.getPoint().distance(pressed) <= SLIP) return;
        mouse = event.getPoint();
        if (first) preview("", this::startFrom);
        if (!Double.isNaN(start)) follow(mouse);
    }

    /** From what a click would have used, so that the outline does not jump. */
    private void startFrom(@Nullable Pipeline clicked) {
        Map<String, String> automatic =
                clicked == null ? Collections.emptyMap() : clicked.results.first.found.notes.automatic;
        double[] range = Controls.rangeOf(planes);
        if (mode == Mode.HILL) {
            automatic.forEach(options::putIfAbsent);
            options.remove("auto");
            String floor = options.getOrDefault(key, "50%");
            relative = NumberText.isPercentage(floor);
            start = relative ? 100 * NumberText.share(key, floor) : NumberText.finite(key, floor);
            double pixel = planes.at(planes.stored(), seed.x, seed.y);
            double height = Math.abs((planes.format.rgb ? Rgb.largest((int) pixel) : planes.number(pixel)) - start);
            // A longer drag takes more, so the floor sinks.
            rate = relative
                    ? -50 / FULL_HILL
                    : (options.containsKey("dark") ? 1 : -1) * Math.max(height, (range[1] - range[0]) / 20) / FULL_HILL;
        } else if (automatic.containsKey("dyes") || automatic.containsKey("from")) {
            // A dye has no tolerance to change. Tint Fill can take it down to a lower floor.
            if (mode == Mode.TINT) {
                key = "floor";
                relative = true;
                start = 50;
                rate = -50 / FULL_HILL;
                options.put("auto", "");
            }
        } else {
            if (automatic.containsKey("auto")) options.put("auto", "");
            String usual = Objects.toString(
                    Objects.requireNonNull(mode.options().get(key)).byDefault, automatic.getOrDefault(key, "2"));
            start = NumberText.finite(key, options.getOrDefault(key, usual));
            rate = (mode == Mode.TINT ? 255 : range[1] - range[0]) / FULL_RANGE;
            // A wall that is given as a range has no tolerance to change.
            if (mode == Mode.BOUNDARY && !options.containsKey("boundary")) start = Double.NaN;
            if (mode == Mode.FLOOD) options.keySet().removeAll(Arrays.asList("lower", "upper", "threshold"));
        }
        if (!Double.isNaN(start)) follow(Objects.requireNonNull(mouse));
    }

    /** A drag to the left takes less, where there is less to take. */
    private void follow(Point to) {
        boolean less = pressed.x - to.x > Math.abs(to.y - pressed.y) && (mode == Mode.HILL || start > 0);
        double setting = start + (less ? -rate : rate) * Math.max(0, to.distance(pressed) - SLIP / 2.0);
        String text = relative
                ? Math.round(Math.max(0, Math.min(100, setting))) + "%"
                : Controls.rounded(
                        mode == Mode.HILL ? setting : Math.max(0, setting),
                        planes.format.integer && !planes.isCalibrated());
        options.put(key, text);
        preview(key + "=" + text + ": ", found -> {});
    }

    private void preview(String label, Consumer<@Nullable Pipeline> then) {
        Map<String, String> now = new LinkedHashMap<>(options);
        previewer.request(
                monitor -> Pipeline.find(((FillCommand) mode.command(planes.image, now)).request(), false, monitor),
                false,
                Collections.emptyList(),
                (found, message) -> {
                    IJ.showStatus(label + message.split("\n", 2)[0]);
                    then.accept(found);
                });
    }

    @Override
    public void end(boolean calledOff) {
        previewer.clear();
        if (!calledOff) FillTool.fill(mode, planes.image, options);
    }
}
