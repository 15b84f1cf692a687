package regionfill.ui.tool;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageWindow;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.Insets;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.BoxLayout;
import javax.swing.ButtonGroup;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JColorChooser;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JToggleButton;
import javax.swing.Timer;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;
import regionfill.ObjectFill;
import regionfill.color.Rgb;
import regionfill.command.option.OptionText;
import regionfill.objects.Colors;
import regionfill.objects.Layer;
import regionfill.ui.Mode;
import regionfill.ui.dialog.LayerNames;
import regionfill.ui.dialog.Relevance;
import regionfill.ui.dialog.Settings;
import regionfill.ui.dialog.Shell;

/** The small window beside the image in Object mode: all the rest, colours, and the ways out. Use it on the event thread. */
final class ObjectPanel {
    private static final String NEW_LAYER = "New layer...";

    private static final int SWATCH = 22;
    private static final int TITLE_WIDTH = 280;

    /** ImageJ does not announce that another image has become the active one. */
    private static final int WATCH_MILLIS = 150;

    private static @Nullable ObjectPanel shown;
    private static volatile OptionalInt pen = OptionalInt.empty();

    private static volatile String layer = Layer.USUAL_NAME;

    private final JComboBox<String> layers = new JComboBox<>();
    private final JDialog window = new JDialog(IJ.getInstance(), "Objects");
    private final JLabel title = new JLabel("No image is open");
    private final JLabel count = new JLabel("No objects yet");
    private final JSlider likeness = new JSlider(0, 100, ObjectFill.USUAL_LIKENESS);
    private final JCheckBox sameColor = new JCheckBox("Change all of its colour");
    private final JCheckBox deep = new JCheckBox("3D");
    private final JCheckBox eachChannel = new JCheckBox("Each channel");
    private final ButtonGroup swatches = new ButtonGroup();
    private final AtomicInteger moves = new AtomicInteger();
    private final Timer watch = new Timer(WATCH_MILLIS, event -> followImage());

    /** The ID of the image that the window describes, or 0. */
    private int described;

    /** While the list of layers is filled, which is no choice of the user's. */
    private boolean listing;

    private ObjectPanel() {
        JPanel content = new JPanel();
        content.setLayout(new BoxLayout(content, BoxLayout.Y_AXIS));
        content.setBorder(BorderFactory.createEmptyBorder(4, 4, 4, 4));
        content.add(
                row(
                        new JLabel(
                                "<html><b>Click</b>: a new object, or choose one<br><b>Shift-click</b>: include, or merge. <b>Alt-click</b>: exclude"
                                        + "<br><b>Shift-drag</b>: brush. <b>Alt-drag</b>: eraser<br><b>Delete</b>: remove here; with <b>Shift</b>, from here on<br><b>Esc</b>: let go. <b>Ctrl+Z</b>: back. Ctrl does for Alt</html>")));
        content.add(row(title));
        content.add(row(new JLabel("Layer"), layers));
        content.add(row(count, deep));
        content.add(row(
                button("Find Similar", outliner -> outliner.similar.start(likeness.getValue())),
                new JLabel("More"),
                likeness,
                new JLabel("Fewer")));
        content.add(colors());
        content.add(row(sameColor, button("Delete", this::delete)));
        content.add(row(
                button(
                        "Measure",
                        outliner -> outliner.run(
                                Mode.MEASURE, OptionText.split(eachChannel.isSelected() ? "eachchannel" : ""))),
                eachChannel));
        content.add(row(
                button("Labels", outliner -> convert(outliner, "labels")),
                button("ROI Manager", outliner -> convert(outliner, "manager")),
                button(
                        "False Colour",
                        outliner -> outliner.run(
                                Mode.FALSE_COLOR,
                                Relevance.applying(
                                        Mode.FALSE_COLOR,
                                        outliner.image,
                                        Settings.load(Mode.FALSE_COLOR.id(), Mode.FALSE_COLOR))))));
        wire();
        window.setContentPane(content);
        Shell.usePlainFont(content);
        // The keys stay with the image.
        window.setFocusableWindowState(false);
        window.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        window.pack();
        watch.start();
    }

    private void wire() {
        likeness.setName("likeness");
        likeness.setToolTipText("How like the examples an object must be");
        likeness.setPreferredSize(new Dimension(110, likeness.getPreferredSize().height));
        likeness.addChangeListener(event -> {
            int move = moves.incrementAndGet();
            int value = likeness.getValue();
            boolean settled = !likeness.getValueIsAdjusting();
            onImage(outliner -> {
                if (settled || move == moves.get()) outliner.similar.change(value, settled);
            });
        });
        layers.setName("layer");
        layers.setPrototypeDisplayValue("A layer with a long name");
        ((JComponent) layers.getRenderer()).putClientProperty("html.disable", true);
        layers.addActionListener(event -> chooseLayer());
        title.setName("image");
        // A long title is cut short, and not pushed out of the window.
        title.setPreferredSize(new Dimension(TITLE_WIDTH, title.getPreferredSize().height));
        count.setName("count");
        sameColor.setName("same colour");
        eachChannel.setName("each channel");
        deep.setName("3d");
        deep.setToolTipText("One object through the slices of a stack");
        deep.addActionListener(event -> {
            Map<String, String> settings = Settings.loadForTool(Mode.OBJECT);
            settings.put("connectivity", deep.isSelected() ? "6" : "4");
            Settings.saveForTool(Mode.OBJECT, settings);
        });
    }

    private void chooseLayer() {
        if (listing) return;
        boolean isNew = layers.getSelectedIndex() == layers.getItemCount() - 1;
        String name = isNew
                ? JOptionPane.showInputDialog(
                        IJ.getInstance(),
                        "The new layer's name, such as nuclei:",
                        "New layer",
                        JOptionPane.PLAIN_MESSAGE)
                : layers.getItemAt(layers.getSelectedIndex());
        // In its turn, so that clicks that are still waiting go to the layer that they were made in.
        FillTool.later(() -> {
            if (name != null && !name.trim().isEmpty()) layer = isNew ? name.trim() : name;
            EventQueue.invokeLater(this::describe);
        });
        if (onView() != null) Outliner.of(Objects.requireNonNull(onView())).letGo();
    }

    private void listLayers(@Nullable ImagePlus image) {
        SortedSet<String> names = new TreeSet<>(LayerNames.of(image, false));
        Collections.addAll(names, layer, Layer.USUAL_NAME);
        List<String> items = Stream.concat(names.stream(), Stream.of(NEW_LAYER)).collect(Collectors.toList());
        listing = true;
        if (!items.equals(IntStream.range(0, layers.getItemCount())
                .mapToObj(layers::getItemAt)
                .collect(Collectors.toList()))) {
            layers.removeAllItems();
            items.forEach(layers::addItem);
        }
        if (!layers.isPopupVisible()) layers.setSelectedIndex(items.indexOf(layer));
        listing = false;
    }

    /** The layer that the tool works on. */
    static String layer() {
        return layer;
    }

    static void nameLayer(Map<String, String> options) {
        if (!layer.equals(Layer.USUAL_NAME)) options.put("layer", layer);
    }

    static boolean isDeep() {
        return Arrays.asList("6", "26")
                .contains(Settings.loadForTool(Mode.OBJECT).get("connectivity"));
    }

    private void delete(Outliner outliner) {
        Map<String, String> place = new LinkedHashMap<>();
        FillTool.pinPlane(place, outliner.image);
        outliner.delete(place, false, sameColor.isSelected());
    }

    /** The colour of new objects, unless each is to have its own. */
    static OptionalInt pen() {
        return pen;
    }

    static void open() {
        if (shown == null || !shown.window.isDisplayable()) {
            pen = OptionalInt.empty();
            layer = Layer.USUAL_NAME;
            shown = new ObjectPanel();
            ImagePlus image = WindowManager.getCurrentImage();
            Shell.showBeside(shown.window, image != null ? image.getWindow() : IJ.getInstance());
        }
        shown.describe();
        shown.window.toFront();
        if (WindowManager.getCurrentImage() != null) onImage(outliner -> {});
    }

    static void close() {
        if (shown != null) shown.window.dispose();
        shown = null;
        pen = OptionalInt.empty();
    }

    /** Says what an image's objects are now. It is shown if that is the active image. */
    static void tell(ImagePlus image, String summary) {
        if (shown != null && shown.described == image.getID()) shown.describe(image, summary);
    }

    private static @Nullable ImagePlus onView() {
        ImageWindow front = WindowManager.getCurrentWindow();
        return front == null || front.isClosed() ? null : front.getImagePlus();
    }

    /** The buttons work on the active image, so the window must never describe another. */
    private void followImage() {
        if (!window.isDisplayable()) watch.stop();
        ImagePlus image = onView();
        if (described != (image == null ? 0 : image.getID())) describe();
    }

    private void describe() {
        ImagePlus image = onView();
        describe(image, image == null ? "" : Outliner.summary(image));
    }

    private void describe(@Nullable ImagePlus image, String summary) {
        described = image == null ? 0 : image.getID();
        title.setText(image == null ? "No image is open" : "In " + image.getTitle() + ":");
        count.setText(summary);
        listLayers(image);
        deep.setSelected(isDeep());
        deep.setVisible(image != null && image.getNSlices() > 1);
        eachChannel.setVisible(image != null && (image.getNChannels() > 1 || image.getBitDepth() == 24));
    }

    private static JPanel row(JComponent... parts) {
        JPanel row = new JPanel(new FlowLayout(FlowLayout.LEFT, 4, 3));
        for (JComponent part : parts) row.add(part);
        return row;
    }

    private static JButton button(String text, Consumer<Outliner> step) {
        JButton button = new JButton(text);
        button.setName(text);
        button.setMargin(new Insets(2, 8, 2, 8));
        button.addActionListener(event -> onImage(step));
        return button;
    }

    private static void onImage(Consumer<Outliner> step) {
        ImagePlus image = WindowManager.getCurrentImage();
        if (image == null) {
            IJ.showStatus("There is no image open");
            return;
        }
        IJ.resetEscape();
        Outliner outliner = Outliner.of(image);
        outliner.later(() -> step.accept(outliner));
    }

    private static void convert(Outliner outliner, String output) {
        Map<String, String> options = new LinkedHashMap<>();
        options.put("output", output);
        if (outliner.image.getNFrames() > 1) options.put("stack", "");
        outliner.run(Mode.OBJECTS, options);
    }

    private JPanel colors() {
        JPanel row = row(swatch("Own", "Each new object gets a colour of its own", OptionalInt::empty));
        ((JToggleButton) row.getComponent(0)).setSelected(true);
        for (Map.Entry<String, Integer> named : Colors.DISTINCT.entrySet()) {
            int color = named.getValue();
            JToggleButton swatch = swatch(
                    "",
                    "Makes new objects " + named.getKey() + ", and one that you have clicked to choose it",
                    () -> OptionalInt.of(color));
            BufferedImage patch = new BufferedImage(SWATCH - 8, SWATCH - 8, BufferedImage.TYPE_INT_RGB);
            Arrays.fill(((DataBufferInt) patch.getRaster().getDataBuffer()).getData(), color);
            swatch.setIcon(new ImageIcon(patch));
            swatch.setName(Rgb.text(color));
            swatch.setPreferredSize(new Dimension(SWATCH, SWATCH));
            row.add(swatch);
        }
        row.add(swatch("...", "Another colour", () -> {
            Color chosen = JColorChooser.showDialog(window, "Colour", new Color(pen.orElse(Colors.ofNumber(1))));
            return chosen == null ? OptionalInt.empty() : OptionalInt.of(chosen.getRGB() & 0xffffff);
        }));
        return row;
    }

    private JToggleButton swatch(String text, String tip, Supplier<OptionalInt> choice) {
        JToggleButton swatch = new JToggleButton(text);
        swatch.setName(text);
        swatch.setToolTipText(tip);
        swatch.setMargin(new Insets(1, 4, 1, 4));
        swatches.add(swatch);
        swatch.addActionListener(event -> {
            OptionalInt color = choice.get();
            boolean all = sameColor.isSelected();
            // In its turn, so that clicks that are still waiting keep the colour that they were made with.
            FillTool.later(() -> pen = color);
            color.ifPresent(rgb -> onImage(outliner -> outliner.recolor(rgb, all)));
        });
        return swatch;
    }
}
