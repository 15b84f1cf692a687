package regionfill.ui.tool;

import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.swing.ButtonGroup;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import regionfill.imagej.document.Selections;
import regionfill.ui.Mode;
import regionfill.ui.dialog.Settings;

/** What the pointer does, and how far an object reaches. */
final class PickSection extends Section {
    private final Map<Implement, JToggleButton> implementButtons = new EnumMap<>(Implement.class);
    private final JCheckBox deep = named(new JCheckBox("3D"), "An object goes through the slices of the stack");
    private final JCheckBox time =
            named(new JCheckBox("Through time"), "An object is followed through the movie, and keeps its number");
    private final JCheckBox channels =
            named(new JCheckBox("All channels"), "Looks at every channel, and not only at the one on view");
    private final Dial brush = new Dial(
            "brush size",
            "Brush",
            "The width of the brush and the eraser",
            2,
            60,
            WindowChoices.brush,
            width -> width + " screen px");
    private final JPanel brushRow = rowOf(brush.panel);
    private final JPanel reachRow = rowOf(deep, time, channels);
    private final ButtonGroup group = new ButtonGroup();
    private boolean hasFrames;

    PickSection() {
        List<Component> buttons = new ArrayList<>();
        for (Implement implement : Implement.values()) {
            JToggleButton button = named(new JToggleButton(implement.label), implement.hint);
            button.addActionListener(event -> take(implement));
            group.add(button);
            implementButtons.put(implement, button);
            if (implement != Implement.AREA) buttons.add(button);
        }
        row(buttons.toArray(new Component[0]));
        brush.slider.addChangeListener(event -> WindowChoices.brush = brush.slider.getValue());
        // A plain stack's planes are either depth or time.
        deep.addActionListener(
                event -> save(deep.isSelected(), time.isSelected() && (hasFrames || !deep.isSelected())));
        time.addActionListener(
                event -> save(deep.isSelected() && (hasFrames || !time.isSelected()), time.isSelected()));
        channels.addActionListener(event -> save(deep.isSelected(), time.isSelected()));
        // The two rows take turns, so that the stages below stay in their place.
        JPanel either = new JPanel(new BorderLayout());
        either.add(brushRow, BorderLayout.NORTH);
        either.add(reachRow, BorderLayout.SOUTH);
        either.setPreferredSize(new Dimension(
                FillWindow.WIDTH, Math.max(brushRow.getPreferredSize().height, reachRow.getPreferredSize().height)));
        either.setAlignmentX(0);
        brushRow.setVisible(false);
        panel.add(either);
    }

    /** It stands beside Learn. */
    JToggleButton areaButton() {
        return Objects.requireNonNull(implementButtons.get(Implement.AREA));
    }

    private static void take(Implement implement) {
        WindowChoices.implement = implement;
        FillWindow.say(implement.hint);
        FillWindow.redraw();
        if (!FillTool.isOutlining()) FillTool.select(Collections.singletonMap("mode", "object"));
        if (implement != Implement.CHOOSE) return;
        Outliner.onActive(outliner -> {
            Roi selection = Selections.drawnArea(outliner.image);
            if (selection != null) outliner.mending.chooseIn(new ViewedPlane(outliner.image), selection);
        });
    }

    private void save(boolean inDepth, boolean throughTime) {
        boolean all = channels.isSelected();
        Outliner.onActive(outliner -> {
            Map<String, String> settings = Settings.loadForTool(Mode.OBJECT);
            settings.put("connectivity", inDepth ? "6" : "4");
            settings.keySet().removeAll(Arrays.asList("stack", "allchannels"));
            if (throughTime) settings.put("stack", "");
            if (all) settings.put("allchannels", "");
            Settings.saveForTool(Mode.OBJECT, settings);
        });
    }

    @Override
    void show(ObjectsSnapshot snapshot) {
        ImagePlus image = snapshot.image;
        Map<String, String> settings = Settings.loadForTool(Mode.OBJECT);
        hasFrames = image.getNFrames() > 1;
        brushRow.setVisible(WindowChoices.implement.paints());
        reachRow.setVisible(!brushRow.isVisible());
        implementButtons.forEach((implement, button) -> button.setSelected(implement == WindowChoices.implement));
        deep.setSelected(new ObjectSettings(image).isDeep());
        deep.setVisible(image.getNSlices() > 1);
        time.setSelected(settings.containsKey("stack"));
        time.setVisible(hasFrames || image.getNSlices() > 1);
        channels.setSelected(settings.containsKey("allchannels"));
        channels.setVisible(image.getNChannels() > 1);
    }
}
