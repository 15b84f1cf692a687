package regionfill.ui.tool;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import regionfill.color.Rgb;
import regionfill.imagej.planes.Planes;
import regionfill.objects.Layer;
import regionfill.pixels.Numbers;
import regionfill.ui.Mode;
import regionfill.ui.Runner;
import regionfill.ui.dialog.Controls;

/** Picks ribs, myelin and other networks for false colour, as one object: all pixels in a smoothed range of greys. It also makes the coloured copy. */
final class GreysSection extends Section {
    private static final int STEPS = 255;

    private final Dial darkest =
            new Dial("darkest", "Greys from", "The darkest grey to take", 0, STEPS, STEPS * 2 / 3, at -> "");
    private final Dial brightest =
            new Dial("brightest", "Greys up to", "The brightest grey to take", 0, STEPS, STEPS, at -> "");
    private final Dial smooth = new Dial(
            "smooth",
            "Smooth first",
            "Blurs the picture before it is judged, so that noise leaves no specks",
            0,
            20,
            3,
            half -> Numbers.text(half / 2.0) + " px");
    private double[] range = {0, STEPS};
    private boolean isWhole = true;

    GreysSection() {
        for (Dial dial : Arrays.asList(darkest, brightest, smooth)) {
            dial.slider.addChangeListener(event -> preview());
            row(dial.panel);
        }
        row(
                step(
                        "Add These Greys",
                        "Makes one object, in the chosen colour, of all these greys that no object has yet",
                        this::add),
                step(
                        "Make Coloured Copy",
                        "Makes an RGB copy that looks as the picture does now",
                        outliner -> outliner.deliver(Mode.FALSE_COLOR, FalseColorView.options())));
    }

    private String level(int at) {
        return Controls.rounded(range[0] + (range[1] - range[0]) * at / STEPS, isWhole);
    }

    /** An end of a slider is open, since the range is only that of a sample of the pixels. */
    private Map<String, String> options(ImagePlus image) {
        Map<String, String> options = new LinkedHashMap<>(new ViewedPlane(image).asOptions());
        options.put("everywhere", "");
        if (darkest.slider.getValue() > 0 || brightest.slider.getValue() == STEPS) {
            options.put("lower", level(darkest.slider.getValue()));
        }
        if (brightest.slider.getValue() < STEPS) options.put("upper", level(brightest.slider.getValue()));
        options.put("smooth", Numbers.text(smooth.slider.getValue() / 2.0));
        options.put("output", "objects");
        if (!WindowChoices.layer.equals(Layer.USUAL_NAME)) options.put("layer", WindowChoices.layer);
        if (!WindowChoices.className.isEmpty()) options.put("class", WindowChoices.className);
        else WindowChoices.pen.ifPresent(color -> options.put("color", Rgb.text(color)));
        return options;
    }

    private void preview() {
        ImagePlus image = FillWindow.onView();
        if (image == null) return;
        // Where one end passes the other, that one opens, so that there is always a range.
        if (darkest.slider.getValue() > brightest.slider.getValue()) {
            if (darkest.slider.getValueIsAdjusting()) brightest.slider.setValue(STEPS);
            else darkest.slider.setValue(0);
            return;
        }
        Outliner.of(image).marks.preview(options(image));
        FillWindow.say("The outline shows these greys. Press Add These Greys to colour them.");
    }

    private void add(Outliner outliner) {
        int number = outliner.layer().nextNumber();
        Runner.runGesture(Mode.FLOOD, outliner.image, options(outliner.image));
        outliner.mending.made(number);
        FillWindow.say("");
    }

    @Override
    void show(ObjectsSnapshot snapshot) {
        // A filter or a change of type gives other levels, and says nothing.
        if (!panel.isShowing()) return;
        range = Controls.rangeOf(Planes.onView(snapshot.image));
        isWhole = snapshot.image.getBitDepth() != 32;
        darkest.showAs(at -> "level " + level(at));
        brightest.showAs(at -> "level " + level(at));
    }
}
