package regionfill.ui.tool;

import java.awt.Dimension;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import javax.swing.JComboBox;
import javax.swing.JComponent;

/** A list of the user's own names, in which the empty one may stand for none. */
final class NameList {
    final JComboBox<String> box = new JComboBox<>();
    private final String none;
    private List<String> names = Collections.emptyList();

    /** @param none what is shown for the empty name */
    NameList(String name, String tip, String none, int width) {
        this.none = none;
        box.setName(name);
        box.setToolTipText(tip);
        if (box.getRenderer() instanceof JComponent) {
            ((JComponent) box.getRenderer()).putClientProperty("html.disable", true);
        }
        box.setPreferredSize(new Dimension(width, box.getPreferredSize().height));
    }

    /** A chosen name that is not among them gives way to the first. */
    void show(Collection<String> all, String chosen) {
        if (box.isPopupVisible()) return;
        if (!names.equals(new ArrayList<>(all))) {
            names = new ArrayList<>(all);
            box.removeAllItems();
            names.forEach(name -> box.addItem(name.isEmpty() ? none : name));
        }
        box.setSelectedIndex(Math.max(0, names.indexOf(chosen)));
    }

    /** Offers none, and an image's other layers. */
    void showOthers(ObjectsSnapshot snapshot, String chosen) {
        List<String> all = new ArrayList<>(snapshot.otherLayers());
        all.add(0, "");
        show(all, chosen);
        box.setEnabled(all.size() > 1);
    }

    String chosen() {
        return box.getSelectedIndex() < 0 ? "" : names.get(box.getSelectedIndex());
    }
}
