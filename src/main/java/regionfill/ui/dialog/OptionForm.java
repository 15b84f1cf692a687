package regionfill.ui.dialog;

import ij.ImagePlus;
import ij.gui.GUI;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Window;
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
import javax.swing.Box;
import javax.swing.BoxLayout;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JToggleButton;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import regionfill.command.FillCommand;
import regionfill.command.PaintCommand;
import regionfill.command.option.Option;
import regionfill.region.Neighborhood;
import regionfill.ui.Mode;

/** A mode's options as a form: the few that matter, and the rest behind "More". Those that do not apply are hidden. */
public final class OptionForm {
    private static final int LEAST_HEIGHT = 120;
    private static final int MAIN_WIDTH = 380;

    public final JPanel panel = new JPanel(new BorderLayout(0, 6));

    private final Mode mode;
    private final @Nullable ImagePlus image;
    private final Map<String, Control> controls = new LinkedHashMap<>();
    private final Runnable changed;
    private final OptionGrid main;
    private final OptionGrid rest;
    private final JScrollPane more;
    private final JToggleButton toggle = new JToggleButton();
    private final JCheckBox deep = new JCheckBox("3D");
    private boolean loading = true;

    /** @param pick hears the option whose Pick button was pressed; null for no such buttons */
    public OptionForm(
            Mode mode,
            @Nullable ImagePlus image,
            Collection<String> hidden,
            Runnable changed,
            @Nullable Consumer<Option> pick) {
        this.mode = mode;
        this.image = image;
        this.changed = changed;
        Controls factory = new Controls(mode, image);
        for (Option option : mode.options().values()) {
            if (hidden.contains(option.key)) continue;
            controls.put(
                    option.key,
                    factory.create(option, () -> edited(option.key), pick == null ? null : () -> pick.accept(option)));
        }
        List<String> first =
                new ArrayList<>(mode.command(null, Collections.emptyMap()).mainKeys());
        first.retainAll(controls.keySet());
        List<String> others = new ArrayList<>(controls.keySet());
        others.removeAll(first);
        others.remove("measure");
        // The mode's own options first, then those of every fill, then the paints.
        List<Class<?>> shared = Arrays.asList(FillCommand.class, PaintCommand.class);
        others.sort(Comparator.comparingInt(
                key -> shared.indexOf(Objects.requireNonNull(mode.options().get(key)).declaredBy)));
        if (first.remove("y")) joinSeedFields();
        main = new OptionGrid(mode, controls, first, 1);
        rest = new OptionGrid(mode, controls, others, 2);
        more = new JScrollPane(
                rest.panel,
                ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED,
                ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        more.getVerticalScrollBar().setUnitIncrement(16);
        more.setVisible(false);
        JPanel top = new JPanel(new BorderLayout());
        top.add(main.panel, BorderLayout.CENTER);
        top.add(Box.createHorizontalStrut(MAIN_WIDTH), BorderLayout.SOUTH);
        panel.add(top, BorderLayout.NORTH);
        if (!others.isEmpty()) panel.add(switches(), BorderLayout.CENTER);
        toggle.setText("More");
        panel.add(more, BorderLayout.SOUTH);
    }

    private void joinSeedFields() {
        JPanel y = Objects.requireNonNull(controls.get("y")).panel;
        y.add(new JLabel("  y"), BorderLayout.WEST);
        y.setPreferredSize(new Dimension(MAIN_WIDTH * 3 / 8, y.getPreferredSize().height));
        Objects.requireNonNull(controls.get("x")).panel.add(y, BorderLayout.EAST);
    }

    /** Measure and 3D, which most jobs need, and the way to all the rest. */
    private JPanel switches() {
        JPanel row = new JPanel();
        row.setLayout(new BoxLayout(row, BoxLayout.X_AXIS));
        Control measure = controls.get("measure");
        if (measure != null) {
            measure.panel.setMaximumSize(measure.panel.getPreferredSize());
            row.add(measure.panel);
        }
        deep.setName("3d");
        deep.setToolTipText("Goes through the slices: connectivity=6, or 26 with diagonal neighbours");
        deep.addActionListener(event -> {
            boolean diagonal = Neighborhood.withSize(connectivity()).diagonal;
            set(
                    "connectivity",
                    Integer.toString(
                            Neighborhood.of(diagonal, deep.isSelected()).size()));
        });
        if (controls.containsKey("connectivity") && (image == null || image.getNSlices() > 1)) row.add(deep);
        toggle.setName("more");
        toggle.addItemListener(event -> {
            more.setVisible(toggle.isSelected());
            fit();
        });
        row.add(Box.createHorizontalGlue());
        row.add(toggle);
        return row;
    }

    private int connectivity() {
        String text = get("connectivity");
        return text == null ? 4 : Integer.parseInt(text);
    }

    /** Colour and value exclude each other, so typing one clears the other. */
    private void edited(String key) {
        if (loading) return;
        String other = key.equals("color") ? "value" : key.equals("value") ? "color" : "";
        if (get(key) != null) set(other, null);
        refresh();
    }

    private void refresh() {
        Relevance relevance = new Relevance(mode, image, typed());
        boolean moved = main.show(relevance::isShown);
        moved |= rest.show(relevance::isShown);
        controls.forEach((key, control) -> Shell.enable(control.panel, !relevance.isOverridden(key)));
        deep.setSelected(Neighborhood.withSize(connectivity()).throughZ);
        List<String> inUse = setUnderMore();
        inUse.replaceAll(key -> Objects.requireNonNull(mode.options().get(key)).label);
        toggle.setText(
                inUse.isEmpty()
                        ? "More"
                        : "More (set: " + inUse.get(0)
                                + (inUse.size() > 1 ? " and " + (inUse.size() - 1) + " more)" : ")"));
        toggle.setToolTipText(inUse.isEmpty() ? null : String.join(", ", inUse));
        deep.setVisible(relevance.isShown("connectivity"));
        if (moved) fit();
        changed.run();
    }

    private List<String> setUnderMore() {
        List<String> inUse = new ArrayList<>(values().keySet());
        inUse.retainAll(rest.keys);
        inUse.removeAll(Arrays.asList(
                "x",
                "y",
                "seeds",
                "at",
                "marks",
                "channel",
                "slice",
                "frame",
                deep.isSelected() ? "connectivity" : ""));
        return inUse;
    }

    void fit() {
        Dimension full = rest.panel.getPreferredSize();
        more.setPreferredSize(new Dimension(full.width + 24, full.height + 4));
        Window window = SwingUtilities.getWindowAncestor(panel);
        if (window == null) return;
        // It scrolls only where the screen is too low for it.
        more.invalidate();
        int excess = window.getPreferredSize().height - GUI.getMaxWindowBounds(window.getLocation()).height;
        if (excess > 0) {
            more.setPreferredSize(new Dimension(full.width + 24, Math.max(LEAST_HEIGHT, full.height + 4 - excess)));
        }
        more.invalidate();
        window.pack();
    }

    boolean offers(String key) {
        return controls.containsKey(key);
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
        refresh();
        // No setting may work unseen.
        if (!setUnderMore().isEmpty()) toggle.setSelected(true);
    }

    /** The options that differ from their defaults, whether they apply or not. These are what is remembered. */
    public Map<String, String> typed() {
        Map<String, String> typed = new LinkedHashMap<>();
        mode.options().forEach((key, option) -> {
            String text = get(key);
            if (text != null && !text.equals(option.byDefault)) typed.put(key, text);
        });
        return typed;
    }

    /** Those of them that apply. */
    public Map<String, String> values() {
        return Relevance.applying(mode, image, typed());
    }
}
