package regionfill.ui.tool;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.function.IntFunction;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;

/** A slider between its name and its number, which has a unit. */
final class Dial {
    final JPanel panel = new JPanel(new BorderLayout(4, 0));
    final JSlider slider;
    private final JLabel number;
    private IntFunction<String> text;

    /** @param text the number and unit for each position */
    Dial(String name, String label, String tip, int least, int most, int value, IntFunction<String> text) {
        this.text = text;
        slider = new JSlider(least, most, value);
        slider.setName(name);
        slider.setToolTipText(tip);
        number = Section.label(name + " number", 96);
        JLabel heading = Section.label(name + " label", 96);
        heading.setText(label);
        slider.addChangeListener(event -> showAs(this.text));
        showAs(text);
        panel.add(heading, BorderLayout.WEST);
        panel.add(slider, BorderLayout.CENTER);
        panel.add(number, BorderLayout.EAST);
        panel.setPreferredSize(new Dimension(FillWindow.WIDTH - 22, Math.max(20, slider.getPreferredSize().height)));
    }

    static Dial percent(String name, String label, String tip, int value) {
        return new Dial(name, label, tip, 0, 100, value, share -> share + "%");
    }

    void showAs(IntFunction<String> other) {
        text = other;
        number.setText(other.apply(slider.getValue()));
    }

    /** Unless the user is holding it. */
    void set(int value) {
        if (!slider.getValueIsAdjusting()) slider.setValue(value);
    }
}
