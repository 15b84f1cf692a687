package regionfill.ui.tool;

import ij.WindowManager;
import javax.swing.JCheckBox;
import regionfill.ui.dialog.InpaintedTick;

/** What of the objects is shown. */
final class LookSection extends Section {
    private final JCheckBox numbers = named(new JCheckBox("Numbers"), "Shows each object's number");
    private final JCheckBox outlines = named(new JCheckBox("Outlines", true), "Shows each object's outline");
    private final Dial opacity = Dial.percent(
            "opacity", "Cover", "How much the objects' colours cover the picture", ObjectsLook.USUAL_OPACITY);
    private final InpaintedTick inpainted = new InpaintedTick(WindowManager::getCurrentImage);
    private boolean bare;

    LookSection() {
        numbers.addActionListener(event -> FillWindow.redraw());
        outlines.addActionListener(event -> FillWindow.redraw());
        opacity.slider.addChangeListener(event -> FillWindow.redraw());
        row(numbers, outlines, inpainted.box);
        row(opacity.panel);
    }

    void showBare(boolean wanted) {
        if (bare == wanted) return;
        bare = wanted;
        FillWindow.redraw();
    }

    ObjectsLook look() {
        return new ObjectsLook(numbers.isSelected(), outlines.isSelected(), opacity.slider.getValue(), bare);
    }

    @Override
    void show(ObjectsSnapshot snapshot) {
        inpainted.follow();
    }
}
