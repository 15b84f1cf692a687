package regionfill.ui.dialog;

import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;
import regionfill.ui.Mode;

/** Labelled controls in columns, closed up round those that are hidden. */
final class OptionGrid {
    final JPanel panel = new JPanel(new GridBagLayout());
    final List<String> keys;

    private final GridBagLayout layout = (GridBagLayout) panel.getLayout();
    private final List<JComponent[]> rows = new ArrayList<>();
    private final int columns;
    private @Nullable List<String> shown;

    OptionGrid(Mode mode, Map<String, Control> controls, List<String> keys, int columns) {
        this.keys = keys;
        this.columns = columns;
        for (String key : keys) {
            JPanel control = Objects.requireNonNull(controls.get(key)).panel;
            boolean labelsItself = control.getComponent(0) instanceof JCheckBox;
            JLabel label = new JLabel(
                    labelsItself ? "" : Objects.requireNonNull(mode.options().get(key)).label, SwingConstants.RIGHT);
            rows.add(new JComponent[] {label, control});
            panel.add(label);
            panel.add(control);
        }
    }

    /** Returns whether anything has moved. The controls stay in the panel, so that none loses the keyboard. */
    boolean show(Predicate<String> applies) {
        List<String> wanted = keys.stream().filter(applies).collect(Collectors.toList());
        if (wanted.equals(shown)) return false;
        shown = wanted;
        GridBagConstraints cell = new GridBagConstraints();
        cell.insets = columns == 1 ? new Insets(2, 4, 2, 4) : new Insets(0, 4, 1, 4);
        cell.fill = GridBagConstraints.HORIZONTAL;
        for (int i = 0; i < keys.size(); i++) {
            int place = wanted.indexOf(keys.get(i));
            for (int part = 0; part < 2; part++) {
                cell.gridy = Math.max(0, place) / columns;
                cell.gridx = 2 * (Math.max(0, place) % columns) + part;
                cell.weightx = part;
                layout.setConstraints(rows.get(i)[part], cell);
                rows.get(i)[part].setVisible(place >= 0);
            }
        }
        panel.revalidate();
        return true;
    }
}
