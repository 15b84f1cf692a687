package regionfill.ui.tool;

import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JSlider;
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
        JSlider likeness =
                slider("likeness", "How like your examples an object must be", 0, 100, WindowChoices.likeness, 150);
        onMove(likeness, () -> {
            int value = likeness.getValue();
            return (outliner, settled) -> {
                WindowChoices.likeness = value;
                outliner.adjustments.changeLikeness(value, settled);
            };
        });
        JButton find = button(
                "Find Similar",
                "Finds all objects like yours, in place of the guesses that you have not touched",
                () -> {
                    String outer = within();
                    Outliner.onActive(outliner -> outliner.searches.findSimilar(outer));
                });
        row(find, new JLabel(" More"), likeness, new JLabel("Fewer"));
        row(new JLabel("Inside"), within.box, around, classify);
    }

    /** The layer that a search keeps within, or nothing. */
    String within() {
        return within.chosen();
    }

    @Override
    void show(ObjectsSnapshot snapshot) {
        within.showOthers(snapshot, within.chosen());
        around.setEnabled(!snapshot.layer.isEmpty());
        classify.setEnabled(snapshot.layer.classes().size() > 1);
    }
}
