package regionfill.ui.tool;

import java.util.Collections;
import java.util.List;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import regionfill.control.Words;
import regionfill.imagej.document.ImageDocument;
import regionfill.recipe.MeasureStep;
import regionfill.ui.Mode;
import regionfill.ui.Runner;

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
            Outliner.onActive(outliner -> outliner.searches.innerLayers.put(WindowChoices.layer, name));
        }));
        row(
                button("Measure", "Adds a row to Results for each object", this::measure),
                new JLabel(" Count inside"),
                inner.box,
                eachChannel);
    }

    private void measure() {
        boolean each = eachChannel.isVisible() && eachChannel.isSelected();
        String inside = inner.chosen().isEmpty() ? null : inner.chosen();
        Outliner.onActive(outliner -> {
            List<String> outdated = ImageDocument.of(outliner.image).document().outdatedLayers();
            if (!outdated.isEmpty()) {
                Runner.runAndTell(Mode.APPLY_RECIPE, outliner.image, Collections.singletonMap("update", ""), true);
                FillWindow.say("The objects of " + Words.list(outdated) + " have followed your corrections.");
            }
            outliner.run(
                    new MeasureStep(WindowChoices.layer, new ViewedPlane(outliner.image).scope().channels, inside, null)
                            .with(null, each, !outliner.layer().classes().isEmpty()));
        });
    }

    @Override
    void show(ObjectsSnapshot snapshot) {
        inner.showOthers(snapshot, snapshot.outliner.searches.innerLayers.getOrDefault(WindowChoices.layer, ""));
        eachChannel.setVisible(snapshot.image.getNChannels() > 1 || snapshot.image.getBitDepth() == 24);
    }
}
