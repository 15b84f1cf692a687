package regionfill.ui.tool;

import ij.WindowManager;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JSlider;
import regionfill.ui.dialog.InpaintedTick;

/** What of the objects is shown. */
final class LookSection extends Section {
    private final JCheckBox numbers = named(new JCheckBox("Numbers"), "Shows each object's number");
    private final JCheckBox outlines = named(new JCheckBox("Outlines", true), "Shows each object's outline");
    private final JSlider opacity = slider(
            "opacity", "How much the objects' colours cover the picture", 0, 100, ObjectsLook.USUAL_OPACITY, 140);
    private final InpaintedTick inpainted = new InpaintedTick(WindowManager::getCurrentImage);
    private boolean bare;

    LookSection() {
        numbers.addActionListener(event -> ObjectsWindow.redraw());
        outlines.addActionListener(event -> ObjectsWindow.redraw());
        opacity.addChangeListener(event -> ObjectsWindow.redraw());
        row(numbers, outlines, inpainted.box);
        row(new JLabel("Opacity"), opacity);
        row(new JLabel("Hold H to see the bare picture."));
    }

    void showBare(boolean wanted) {
        if (bare == wanted) return;
        bare = wanted;
        ObjectsWindow.redraw();
    }

    ObjectsLook look() {
        return new ObjectsLook(numbers.isSelected(), outlines.isSelected(), opacity.getValue(), bare);
    }

    @Override
    void show(ObjectsSnapshot snapshot) {
        inpainted.follow();
    }
}
