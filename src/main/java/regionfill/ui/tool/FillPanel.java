package regionfill.ui.tool;

import ij.ImagePlus;
import ij.gui.Toolbar;
import java.awt.Color;
import java.awt.Component;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import javax.swing.BoxLayout;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import regionfill.command.option.NumberText;
import regionfill.command.option.Option;
import regionfill.command.option.OptionText;
import regionfill.imagej.color.Foreground;
import regionfill.imagej.planes.Planes;
import regionfill.ui.Mode;
import regionfill.ui.dialog.Controls;
import regionfill.ui.dialog.InpaintedTick;
import regionfill.ui.dialog.Settings;

/** The few controls of a mode other than Object. They are the remembered settings, and any others that are set are named below them. */
final class FillPanel {
    private static final int LEVEL_STEPS = 128;

    final JPanel panel = new JPanel();
    private final Mode mode;
    private final @Nullable ImagePlus image;
    /** By key, what makes its control show a setting. */
    private final Map<String, Consumer<@Nullable String>> followers = new HashMap<>();

    private final ColorRow colors = new ColorRow("Colour", "", "", color -> color.ifPresent(FillPanel::useColor));
    private final JLabel others = Section.label("other settings", FillWindow.WIDTH - 70);
    private final JButton reset = Section.button("Reset", "Takes these settings away", this::reset);
    private final InpaintedTick inpainted = new InpaintedTick(FillWindow::onView);
    private boolean following;

    FillPanel(Mode mode, @Nullable ImagePlus image) {
        this.mode = mode;
        this.image = image;
        panel.setLayout(new BoxLayout(panel, BoxLayout.Y_AXIS));
        if (mode == Mode.MATTE) {
            MatteHand.controls().forEach(this::row);
            return;
        }
        if (mode != Mode.INPAINT) row(colors.panel);
        if (mode == Mode.TINT || mode == Mode.SOFT) {
            row(tick("everywhere", "Everywhere: all of that dye or colour"));
            dial("opacity", "Strength", 0, 100, 1, "%");
        } else if (mode == Mode.HILL) {
            row(
                    choice(
                            "output",
                            "A click",
                            "selects it",
                            "selection",
                            "makes an object",
                            "objects",
                            "paints it",
                            "image"),
                    tick("dark", "Dark object"));
        } else if (mode == Mode.INPAINT) {
            dial("brush", "Brush", 1, 60, 1, " px");
            row(tick("grain", "Grain like the surroundings"), inpainted.box);
        } else {
            addRangeControls();
        }
        row(others, reset);
        follow();
    }

    private void addRangeControls() {
        double[] range = image == null
                ? new double[] {0, 255}
                : Controls.rangeOf(Planes.onView(image).calibrated());
        double step = (range[1] - range[0]) / 2 / LEVEL_STEPS;
        dial(
                "tolerance",
                "Tolerance",
                0,
                LEVEL_STEPS,
                image != null && image.getBitDepth() == 32 ? step : Math.ceil(step),
                " levels");
        dial("gap", "Close gaps", 0, 20, 1, " px");
        row(
                mode == Mode.FLOOD
                        ? tick("everywhere", "Everywhere, joined or not")
                        : choice("boundary", "The wall is", "black", "black", "white", "white"));
    }

    private static void useColor(int color) {
        Toolbar.setForegroundColor(new Color(color));
    }

    private void row(Component... parts) {
        panel.add(Section.rowOf(parts));
    }

    private JCheckBox tick(String key, String text) {
        JCheckBox box = Section.named(new JCheckBox(text), option(key).description);
        box.setName(key);
        box.addActionListener(event -> set(key, box.isSelected() ? "" : null));
        followers.put(key, value -> {
            if (!box.getModel().isPressed()) box.setSelected(value != null && !value.equals("false"));
        });
        return box;
    }

    /** @param entries each one's words, and then its value */
    private JPanel choice(String key, String label, String... entries) {
        NameList list = new NameList(key, option(key).description, "", 130);
        Map<String, String> values = new LinkedHashMap<>();
        for (int i = 0; i < entries.length; i += 2) values.put(entries[i], entries[i + 1]);
        list.box.addActionListener(event -> set(key, values.getOrDefault(list.chosen(), list.chosen())));
        followers.put(key, value -> {
            String now = Objects.toString(value, Objects.toString(option(key).byDefault, ""));
            if (!values.containsValue(now)) values.put(now, now);
            values.forEach((words, own) -> {
                if (own.equals(now)) list.show(values.keySet(), words);
            });
        });
        return Section.rowOf(new JLabel(label), list.box);
    }

    private void dial(String key, String label, int least, int most, double step, String unit) {
        Dial dial = new Dial(key, label, option(key).description, least, most, least, at -> "");
        dial.slider.addChangeListener(event -> set(key, Controls.rounded(step * dial.slider.getValue(), false)));
        followers.put(key, value -> {
            String now = Objects.toString(value, Objects.toString(option(key).byDefault, "0"));
            dial.set((int) Math.round(NumberText.finite(key, now) / step));
            dial.showAs(at -> now + unit);
        });
        row(dial.panel);
    }

    private Option option(String key) {
        return Objects.requireNonNull(mode.options().get(key));
    }

    private void set(String key, @Nullable String value) {
        if (following) return;
        Map<String, String> settings = Settings.loadForTool(mode);
        settings.remove(key);
        if (value != null && !value.equals(option(key).byDefault)) settings.put(key, value);
        Settings.saveForTool(mode, settings);
        follow();
    }

    private void reset() {
        Map<String, String> settings = Settings.loadForTool(mode);
        settings.keySet().retainAll(followers.keySet());
        OptionText.split(mode.firstSettings).forEach((key, value) -> {
            if (!followers.containsKey(key)) settings.put(key, value);
        });
        Settings.saveForTool(mode, settings);
    }

    /** A dialog or ImageJ's colour picker may have changed what it shows. */
    void follow() {
        if (mode == Mode.MATTE) return;
        following = true;
        colors.show(OptionalInt.of(Foreground.color()));
        if (!inpainted.box.getModel().isPressed()) inpainted.follow();
        Map<String, String> settings = Settings.loadForTool(mode);
        followers.forEach((key, follower) -> follower.accept(settings.get(key)));
        Map<String, String> rest =
                image == null || image.getProcessor() == null ? settings : ClickOptions.remembered(mode, image);
        rest.keySet().removeAll(followers.keySet());
        rest.entrySet().removeAll(OptionText.split(mode.firstSettings).entrySet());
        List<String> named = new ArrayList<>();
        rest.forEach((key, value) ->
                named.add(option(key).label + (value.isEmpty() ? "" : " " + value.replace("false", "off"))));
        others.setText(named.isEmpty() ? " " : "Also set: " + String.join(", ", named));
        others.setToolTipText(named.isEmpty() ? null : others.getText());
        reset.setVisible(!named.isEmpty());
        following = false;
    }
}
