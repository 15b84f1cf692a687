package regionfill.ui.tool;

import java.util.function.BiConsumer;
import javax.swing.JCheckBox;
import javax.swing.JLabel;

/** Drops the small, the large and those at the edge, at once. */
final class FilterSection extends Section {
    private final Dial smallest = new Dial(
            "smallest", "Drop under", "Drops the objects that are smaller", 0, SizeFilter.STEPS, 0, at -> "none");
    private final Dial largest = new Dial(
            "largest",
            "Drop over",
            "Drops the objects that are larger",
            0,
            SizeFilter.STEPS,
            SizeFilter.STEPS,
            at -> "none");
    private final JCheckBox edge = named(new JCheckBox("Edge"), "Drops the objects that touch the image's edge");
    private final JLabel dropped = label("dropped", 200);

    FilterSection() {
        onMove(smallest.slider, this::move);
        onMove(largest.slider, this::move);
        edge.addActionListener(event -> {
            BiConsumer<Outliner, Boolean> step = move();
            Outliner.onActive(outliner -> step.accept(outliner, true));
        });
        edge.setText("Drop those at the edge");
        row(smallest.panel);
        row(largest.panel);
        row(edge, dropped);
    }

    private BiConsumer<Outliner, Boolean> move() {
        SizeFilter sieve = new SizeFilter(smallest.slider.getValue(), largest.slider.getValue(), edge.isSelected());
        return (outliner, settled) -> outliner.adjustments.changeSieve(sieve, settled);
    }

    @Override
    void show(ObjectsSnapshot snapshot) {
        SliderSteps steps = snapshot.outliner.adjustments;
        dropped.setText(steps.dropped());
        String unit = snapshot.layer.hasVolumes() ? " voxels" : " pixels";
        smallest.showAs(at -> at == 0 ? "none" : steps.sizeAt(at) + unit);
        largest.showAs(at -> at == SizeFilter.STEPS ? "none" : steps.sizeAt(at) + unit);
        if (smallest.slider.getValueIsAdjusting() || largest.slider.getValueIsAdjusting() || FillTool.isBusy()) return;
        SizeFilter sieve = steps.sieve();
        smallest.slider.setValue(sieve.smallest);
        largest.slider.setValue(sieve.largest);
        edge.setSelected(sieve.edge);
    }
}
