package regionfill.ui.tool;

import java.util.LinkedHashMap;
import java.util.Map;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import regionfill.ui.Mode;

/** The way to a table. */
final class MeasureSection extends Section {
    private final JCheckBox eachChannel =
            named(new JCheckBox("Each channel"), "A row for each channel, and not only for the one on view");
    private final NameList inner = new NameList(
            "inner",
            "Adds the count and mean of that layer's objects in each, and their ratio to the rest",
            "nothing",
            92);

    MeasureSection() {
        inner.box.addActionListener(event -> byUser(() -> {
            String name = inner.chosen();
            Outliner.onActive(outliner -> outliner.searches.innerLayers.put(Choices.layer, name));
        }));
        row(
                button("Measure", "Adds a row to Results for each object", this::measure),
                new JLabel(" Count inside"),
                inner.box,
                eachChannel);
    }

    private void measure() {
        Map<String, String> options = new LinkedHashMap<>();
        if (eachChannel.isVisible() && eachChannel.isSelected()) options.put("eachchannel", "");
        if (!inner.chosen().isEmpty()) options.put("inner", inner.chosen());
        Outliner.onActive(outliner -> {
            if (!outliner.layer().classes().isEmpty()) options.put("summary", "");
            outliner.run(Mode.MEASURE, options);
        });
    }

    @Override
    void show(Standing standing) {
        inner.showOthers(standing, standing.outliner.searches.innerLayers.getOrDefault(Choices.layer, ""));
        eachChannel.setVisible(standing.image.getNChannels() > 1 || standing.image.getBitDepth() == 24);
    }
}
