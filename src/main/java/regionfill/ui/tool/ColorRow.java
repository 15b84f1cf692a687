package regionfill.ui.tool;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.Icon;
import javax.swing.ImageIcon;
import javax.swing.JColorChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import regionfill.objects.Colors;

/** A row of the colours that colour-blind readers can tell apart, and a button for any other. */
final class ColorRow {
    private static final int SIDE = 23;

    final JPanel panel = new JPanel(new FlowLayout(FlowLayout.LEFT, 2, 0));
    private final Map<OptionalInt, JToggleButton> buttons = new HashMap<>();
    private final JToggleButton other = Section.named(new JToggleButton("Other..."), "Any other colour");
    private OptionalInt current = OptionalInt.empty();

    /**
     * @param prefix goes before each button's name
     * @param none the text of a button for no colour, or nothing
     */
    ColorRow(String label, String prefix, String none, Consumer<OptionalInt> chosen) {
        JLabel heading = Section.label(prefix + "colour", 60);
        heading.setText(label);
        panel.add(heading);
        if (!none.isEmpty()) add(Section.named(new JToggleButton(none), "No one colour"), OptionalInt.empty(), chosen);
        Colors.DISTINCT.forEach((name, color) -> {
            JToggleButton swatch = Section.named(new JToggleButton(patch(color)), name);
            swatch.setName(prefix + name);
            swatch.setPreferredSize(new Dimension(SIDE, SIDE));
            swatch.setBorder(BorderFactory.createEmptyBorder());
            // The look's own mark of a pressed button would be hidden by the patch.
            swatch.addItemListener(event -> swatch.setBorder(
                    swatch.isSelected()
                            ? BorderFactory.createLineBorder(heading.getForeground(), 2)
                            : BorderFactory.createEmptyBorder()));
            add(swatch, OptionalInt.of(color), chosen);
        });
        other.addActionListener(event -> {
            Color picked = JColorChooser.showDialog(panel, "Colour", new Color(current.orElse(Colors.FIRST)));
            show(picked == null ? current : OptionalInt.of(picked.getRGB() & 0xffffff));
            if (picked != null) chosen.accept(current);
        });
        panel.add(other);
    }

    private void add(JToggleButton button, OptionalInt color, Consumer<OptionalInt> chosen) {
        button.addActionListener(event -> {
            show(color);
            chosen.accept(color);
        });
        buttons.put(color, button);
        panel.add(button);
    }

    private static Icon patch(int color) {
        BufferedImage patch = new BufferedImage(SIDE - 8, SIDE - 8, BufferedImage.TYPE_INT_RGB);
        Arrays.fill(((DataBufferInt) patch.getRaster().getDataBuffer()).getData(), color);
        return new ImageIcon(patch);
    }

    void show(OptionalInt color) {
        boolean isOther = color.isPresent() && !buttons.containsKey(color);
        if (!color.equals(current) || isOther != (other.getIcon() != null)) {
            other.setIcon(isOther ? patch(color.getAsInt()) : null);
        }
        current = color;
        buttons.forEach((own, button) -> button.setSelected(own.equals(color)));
        other.setSelected(isOther);
    }
}
