package regionfill.ui.tool;

import ij.IJ;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import javax.swing.ButtonGroup;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JColorChooser;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import regionfill.color.Rgb;
import regionfill.objects.Colors;
import regionfill.objects.Layer;

/** The layer, class and colour of new objects. */
final class LayerSection extends Section {
    private static final int SWATCH = 19;

    private final NameList layers =
            new NameList("layer", "Objects of different layers may overlap, as a nucleus and its cell do", "", 92);
    private final NameList classes =
            new NameList("class", "The class of the objects that you make from now on", "(none)", 82);
    private final ButtonGroup swatches = new ButtonGroup();
    private final JLabel colorName = label("colour", 66);

    LayerSection() {
        layers.box.addActionListener(event -> byUser(() -> useLayer(layers.chosen())));
        classes.box.addActionListener(event -> byUser(() -> useClass(classes.chosen())));
        JButton newLayer = button(
                "New", "Starts another layer", () -> ask("layer", "nuclei").ifPresent(LayerSection::useLayer));
        JButton newClass = button(
                "New", "Starts another class", () -> ask("class", "positive").ifPresent(LayerSection::useClass));
        newLayer.setName("new layer");
        newClass.setName("new class");
        row(new JLabel("Layer"), layers.box, newLayer, new JLabel(" Class"), classes.box, newClass);
        JPanel colors = row(
                new JLabel("Colour"), swatch("Mixed", "Each new object gets a colour of its own", OptionalInt::empty));
        ((JToggleButton) colors.getComponent(1)).setSelected(true);
        Colors.DISTINCT.forEach((name, color) -> colors.add(swatch(name, color)));
        colors.add(swatch("...", "Another colour", () -> {
            Color chosen =
                    JColorChooser.showDialog(panel, "Colour", new Color(WindowChoices.pen.orElse(Colors.ofNumber(1))));
            return chosen == null ? OptionalInt.empty() : OptionalInt.of(chosen.getRGB() & 0xffffff);
        }));
        colors.add(colorName);
    }

    private static Optional<String> ask(String what, String example) {
        return Optional.ofNullable(JOptionPane.showInputDialog(
                        IJ.getInstance(),
                        "The new " + what + "'s name, such as " + example + ":",
                        "New " + what,
                        JOptionPane.PLAIN_MESSAGE))
                .map(String::trim)
                .filter(name -> !name.isEmpty());
    }

    private static void useLayer(String name) {
        Outliner.onActive(outliner -> {
            WindowChoices.useLayer(name);
            outliner.choose(Collections.emptySet());
            outliner.review.end();
        });
    }

    private static void useClass(String name) {
        Outliner.onActive(outliner -> WindowChoices.className = name);
    }

    private JToggleButton swatch(String name, int color) {
        JToggleButton swatch = swatch(
                "", "Makes new objects " + name + ", and those that you have chosen", () -> OptionalInt.of(color));
        BufferedImage patch = new BufferedImage(SWATCH - 6, SWATCH - 6, BufferedImage.TYPE_INT_RGB);
        Arrays.fill(((DataBufferInt) patch.getRaster().getDataBuffer()).getData(), color);
        swatch.setIcon(new ImageIcon(patch));
        swatch.setName(name);
        swatch.setPreferredSize(new Dimension(SWATCH, SWATCH));
        return swatch;
    }

    private JToggleButton swatch(String text, String tip, Supplier<OptionalInt> choice) {
        JToggleButton swatch = named(new JToggleButton(text), tip);
        swatches.add(swatch);
        swatch.addActionListener(event -> {
            OptionalInt color = choice.get();
            colorName.setText(!color.isPresent() ? "" : text.isEmpty() ? swatch.getName() : Rgb.text(color.getAsInt()));
            Outliner.onActive(outliner -> {
                WindowChoices.pen = color;
                color.ifPresent(outliner.mending::recolor);
            });
        });
        return swatch;
    }

    @Override
    void show(ObjectsSnapshot snapshot) {
        SortedSet<String> names = new TreeSet<>(snapshot.set.names());
        Collections.addAll(names, WindowChoices.layer, Layer.USUAL_NAME);
        layers.show(names, WindowChoices.layer);
        SortedSet<String> known = snapshot.layer.classes();
        Collections.addAll(known, "", WindowChoices.className);
        classes.show(known, WindowChoices.className);
    }
}
