package regionfill.ui.dialog;

import java.awt.BorderLayout;
import java.util.Map;
import java.util.Objects;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import regionfill.command.option.Option;

/** The widgets for one option. Its value is the option's macro text, or null if the option is not given. */
abstract class Control {
    final JPanel panel = new JPanel(new BorderLayout(4, 0));

    abstract @Nullable String get();

    abstract void set(@Nullable String text);

    /** A tick box, for a flag that is off unless it is given. */
    static Control flag(Option option, Runnable changed) {
        JCheckBox box = new JCheckBox(option.label);
        box.addItemListener(event -> changed.run());
        return new Control() {
            @Override
            @Nullable
            String get() {
                return box.isSelected() ? "" : null;
            }

            @Override
            void set(@Nullable String text) {
                box.setSelected(text != null && !text.equals("false"));
            }
        }.holding(box, option);
    }

    /** A list. Each entry's label maps to its text, which is null for the entry that leaves the option out. */
    static Control choice(Option option, Map<String, @Nullable String> entries, Runnable changed) {
        JComboBox<String> list = new JComboBox<>(entries.keySet().toArray(new String[0]));
        list.setPrototypeDisplayValue("in 3D, at corners too");
        list.addActionListener(event -> changed.run());
        return new Control() {
            @Override
            @Nullable
            String get() {
                return entries.get(list.getItemAt(list.getSelectedIndex()));
            }

            @Override
            void set(@Nullable String text) {
                entries.forEach((label, value) -> {
                    if (Objects.equals(value, text)) list.setSelectedItem(label);
                });
            }
        }.holding(list, option);
    }

    final Control holding(JComponent widget, Option option) {
        widget.setName(option.key);
        widget.setToolTipText(option.key + ": " + option.description);
        panel.add(widget, BorderLayout.CENTER);
        return this;
    }
}
