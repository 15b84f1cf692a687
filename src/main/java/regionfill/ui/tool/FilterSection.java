package regionfill.ui.tool;

import java.util.function.BiConsumer;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JSlider;

/** Drops the small, the large and those at the edge, at once. */
final class FilterSection extends Section {
    private final JSlider smallest =
            slider("smallest", "Drops the objects that are smaller", 0, SizeFilter.STEPS, 0, 95);
    private final JSlider largest =
            slider("largest", "Drops the objects that are larger", 0, SizeFilter.STEPS, SizeFilter.STEPS, 95);
    private final JCheckBox edge = named(new JCheckBox("Edge"), "Drops the objects that touch the image's edge");
    private final JLabel dropped = label("dropped", 360);

    FilterSection() {
        onMove(smallest, this::move);
        onMove(largest, this::move);
        edge.addActionListener(event -> {
            BiConsumer<Outliner, Boolean> step = move();
            Outliner.onActive(outliner -> step.accept(outliner, true));
        });
        row(new JLabel("Small"), smallest, new JLabel("Large"), largest, edge);
        row(dropped);
    }

    private BiConsumer<Outliner, Boolean> move() {
        SizeFilter sieve = new SizeFilter(smallest.getValue(), largest.getValue(), edge.isSelected());
        return (outliner, settled) -> outliner.adjustments.changeSieve(sieve, settled);
    }

    @Override
    void show(ObjectsSnapshot snapshot) {
        dropped.setText(snapshot.outliner.adjustments.dropped());
        if (smallest.getValueIsAdjusting() || largest.getValueIsAdjusting() || FillTool.isBusy()) return;
        SizeFilter sieve = snapshot.outliner.adjustments.sieve();
        smallest.setValue(sieve.smallest);
        largest.setValue(sieve.largest);
        edge.setSelected(sieve.edge);
    }
}
