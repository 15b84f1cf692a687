package regionfill.ui.tool;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Insets;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.AbstractButton;
import javax.swing.BoxLayout;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;

/** One part of the window in Object mode, and the controls that such parts are made of. Use it on the event thread. */
abstract class Section {
    final JPanel panel = new JPanel();

    /** While the controls are set to match the objects, which is no choice of the user's. */
    private boolean following;

    Section() {
        panel.setLayout(new BoxLayout(panel, BoxLayout.Y_AXIS));
    }

    final void follow(ObjectsSnapshot snapshot) {
        following = true;
        try {
            show(snapshot);
        } finally {
            following = false;
        }
    }

    abstract void show(ObjectsSnapshot snapshot);

    final void byUser(Runnable reaction) {
        if (!following) reaction.run();
    }

    final JPanel row(Component... parts) {
        JPanel row = rowOf(parts);
        panel.add(row);
        return row;
    }

    /** It takes none of a column's spare height. */
    static JPanel rowOf(Component... parts) {
        JPanel row = new JPanel(new FlowLayout(FlowLayout.LEFT, 3, 1));
        for (Component part : parts) row.add(part);
        row.setAlignmentX(0);
        row.setMaximumSize(new Dimension(Short.MAX_VALUE, row.getPreferredSize().height));
        return row;
    }

    static <B extends AbstractButton> B named(B button, String tip) {
        button.setName(button.getText());
        button.setToolTipText(tip);
        button.setMargin(new Insets(1, button instanceof JCheckBox ? 1 : 5, 1, button instanceof JCheckBox ? 1 : 5));
        return button;
    }

    /** Its action runs at once, on the event thread. */
    static JButton button(String text, String tip, Runnable action) {
        JButton button = named(new JButton(text), tip);
        button.addActionListener(event -> action.run());
        return button;
    }

    /** Its step runs in turn, on the active image. */
    static JButton step(String text, String tip, Consumer<Outliner> step) {
        return button(text, tip, () -> Outliner.onActive(step));
    }

    /** A label that shows the user's text as it is, cut short at a width. */
    static JLabel label(String name, int width) {
        JLabel label = new JLabel(" ");
        label.putClientProperty("html.disable", true);
        label.setName(name);
        label.setPreferredSize(new Dimension(width, label.getPreferredSize().height));
        return label;
    }

    /** Each step of a slider's way is taken only if no later one is waiting. */
    final void onMove(JSlider slider, Supplier<BiConsumer<Outliner, Boolean>> move) {
        AtomicInteger moves = new AtomicInteger();
        slider.addChangeListener(event -> byUser(() -> {
            int own = moves.incrementAndGet();
            boolean settled = !slider.getValueIsAdjusting();
            BiConsumer<Outliner, Boolean> step = move.get();
            Outliner.onActive(outliner -> {
                if (settled || own == moves.get()) step.accept(outliner, settled);
            });
        }));
    }
}
