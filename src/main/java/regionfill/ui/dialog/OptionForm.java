package regionfill.ui.dialog;

import ij.ImagePlus;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JToggleButton;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import regionfill.command.FillCommand;
import regionfill.command.PaintCommand;
import regionfill.command.option.Option;
import regionfill.ui.Mode;

/** A mode's options as a form: the few that matter, and the rest behind "More". */
public final class OptionForm {
    private static final int MORE_HEIGHT = 230;
    private static final int MAIN_WIDTH = 380;

    public final JPanel panel = new JPanel(new BorderLayout(0, 6));

    private final Mode mode;
    private final Map<String, Control> controls = new LinkedHashMap<>();
    private final Runnable changed;
    private Runnable relabel = () -> {};
    private boolean loading = true;

    /** @param pick hears the option whose Pick button was pressed; null for no such buttons */
    public OptionForm(
            Mode mode,
            @Nullable ImagePlus image,
            Collection<String> hidden,
            Runnable changed,
            @Nullable Consumer<Option> pick) {
        this.mode = mode;
        this.changed = changed;
        Controls factory = new Controls(mode, image);
        List<String> rest = new ArrayList<>();
        for (Option option : mode.options().values()) {
            if (hidden.contains(option.key)) continue;
            controls.put(
                    option.key,
                    factory.create(option, () -> edited(option.key), pick == null ? null : () -> pick.accept(option)));
            rest.add(option.key);
        }
        List<String> main =
                new ArrayList<>(mode.command(null, Collections.emptyMap()).mainKeys());
        main.retainAll(rest);
        rest.removeAll(main);
        // The mode's own options first, then those of every fill, then the paints.
        List<Class<?>> shared = Arrays.asList(FillCommand.class, PaintCommand.class);
        rest.sort(Comparator.comparingInt(
                key -> shared.indexOf(Objects.requireNonNull(mode.options().get(key)).declaredBy)));
        if (main.remove("y")) joinSeedFields();
        JPanel first = grid(main, 1);
        first.setPreferredSize(
                new Dimension(Math.max(MAIN_WIDTH, first.getPreferredSize().width), first.getPreferredSize().height));
        panel.add(first, BorderLayout.NORTH);
        if (!rest.isEmpty()) addMore(rest);
    }

    private void joinSeedFields() {
        JPanel y = Objects.requireNonNull(controls.get("y")).panel;
        y.add(new JLabel("  y"), BorderLayout.WEST);
        y.setPreferredSize(new Dimension(MAIN_WIDTH * 3 / 8, y.getPreferredSize().height));
        Objects.requireNonNull(controls.get("x")).panel.add(y, BorderLayout.EAST);
    }

    /** Colour and value exclude each other, so typing one clears the other. */
    private void edited(String key) {
        if (loading) return;
        String other = key.equals("color") ? "value" : key.equals("value") ? "color" : "";
        if (get(key) != null) set(other, null);
        relabel.run();
        changed.run();
    }

    private void addMore(List<String> keys) {
        JScrollPane more = new JScrollPane(
                grid(keys, 2),
                ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED,
                ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        Dimension full = more.getPreferredSize();
        more.setPreferredSize(new Dimension(full.width + 20, Math.min(MORE_HEIGHT, full.height)));
        more.getVerticalScrollBar().setUnitIncrement(16);
        more.setVisible(false);
        JToggleButton toggle = new JToggleButton();
        toggle.setName("more");
        toggle.addItemListener(event -> {
            more.setVisible(toggle.isSelected());
            SwingUtilities.getWindowAncestor(panel).pack();
        });
        // Remembered settings must not work unseen.
        relabel = () -> {
            List<String> inUse = new ArrayList<>(values().keySet());
            inUse.retainAll(keys);
            toggle.setText(
                    inUse.isEmpty()
                            ? "More"
                            : "More (set: " + String.join(", ", inUse.subList(0, Math.min(4, inUse.size())))
                                    + (inUse.size() > 4 ? ", ...)" : ")"));
        };
        JPanel row = new JPanel(new FlowLayout(FlowLayout.LEFT, 0, 0));
        row.add(toggle);
        panel.add(row, BorderLayout.CENTER);
        panel.add(more, BorderLayout.SOUTH);
    }

    private JPanel grid(List<String> keys, int columns) {
        JPanel grid = new JPanel(new GridBagLayout());
        GridBagConstraints cell = new GridBagConstraints();
        cell.insets = new Insets(2, 4, 2, 4);
        cell.fill = GridBagConstraints.HORIZONTAL;
        for (int i = 0; i < keys.size(); i++) {
            Option option = Objects.requireNonNull(mode.options().get(keys.get(i)));
            JPanel control = Objects.requireNonNull(controls.get(option.key)).panel;
            boolean labelsItself = control.getComponent(0) instanceof JCheckBox;
            cell.gridy = i / columns;
            cell.gridx = 2 * (i % columns);
            cell.weightx = 0;
            grid.add(new JLabel(labelsItself ? "" : option.label, SwingConstants.RIGHT), cell);
            cell.gridx++;
            cell.weightx = 1;
            grid.add(control, cell);
        }
        return grid;
    }

    public @Nullable String get(String key) {
        Control control = controls.get(key);
        return control == null ? null : control.get();
    }

    public void set(String key, @Nullable String text) {
        Control control = controls.get(key);
        if (control != null) control.set(text);
    }

    /** Shows these options, and the defaults of all others. */
    public void load(Map<String, String> options) {
        loading = true;
        mode.options().forEach((key, option) -> set(key, options.getOrDefault(key, option.byDefault)));
        loading = false;
        relabel.run();
        changed.run();
    }

    /** The options that differ from their defaults. */
    public Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        mode.options().forEach((key, option) -> {
            String text = get(key);
            if (text != null && !text.equals(option.byDefault)) values.put(key, text);
        });
        return values;
    }
}
