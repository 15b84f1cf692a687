package regionfill.ui.tool;

import javax.swing.JButton;
import javax.swing.JLabel;
import regionfill.recipe.ClassifyStep;

/** Find Similar with its slider, and the other ways to many objects at once. */
final class SearchSection extends Section {
    private final NameList within =
            new NameList("within", "Searches only inside the objects of this layer", "anywhere", 92);
    private final JButton around = step(
            "Cells Around",
            "Finds the cell round each of these objects, in the channel on view",
            outliner -> outliner.searches.cellsAround());
    private final JButton classify = step(
            "Classify",
            "Gives every object the likest of the classes that you gave",
            outliner -> outliner.run(new ClassifyStep(WindowChoices.layer)));

    SearchSection() {
        Dial likeness = Dial.percent(
                "likeness",
                "Least likeness",
                "How like your examples an object must be: lower finds more",
                WindowChoices.likeness);
        onMove(likeness.slider, () -> {
            int value = likeness.slider.getValue();
            return (outliner, settled) -> {
                WindowChoices.likeness = value;
                outliner.adjustments.changeLikeness(value, settled);
            };
        });
        within.box.addActionListener(event -> byUser(() -> {
            String name = within.chosen();
            Outliner.onActive(outliner -> outliner.searches.outerLayers.put(WindowChoices.layer, name));
        }));
        row(
                step(
                        "Find Similar",
                        "Finds all objects like yours, in place of the guesses that you have not touched",
                        outliner -> outliner.searches.findSimilar()),
                new JLabel(" Inside"),
                within.box);
        row(likeness.panel);
        row(around, classify);
    }

    @Override
    void show(ObjectsSnapshot snapshot) {
        within.showOthers(snapshot, snapshot.outliner.searches.within(snapshot.set));
        around.setEnabled(!snapshot.layer.isEmpty());
        classify.setEnabled(snapshot.layer.classes().size() > 1);
    }
}
