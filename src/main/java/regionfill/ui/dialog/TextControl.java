package regionfill.ui.dialog;

import ij.io.OpenDialog;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JColorChooser;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.jspecify.annotations.Nullable;
import regionfill.color.Rgb;
import regionfill.command.option.NumberText;
import regionfill.command.option.Option;
import regionfill.control.FillException;
import regionfill.pixels.Numbers;

/** A text field, which may have a slider, a swatch or a button that picks from the image beside it. */
final class TextControl extends Control {
    private static final int SLIDER_STEPS = 1000;

    private final JTextField field = new JTextField(5);
    private final String key;
    private final boolean isName;
    private final List<Runnable> followers = new ArrayList<>();
    private boolean following;

    TextControl(Option option, Runnable changed) {
        key = option.key;
        isName = option.style.equals(Option.LAYER) || option.style.equals(Option.CLASS);
        holding(field, option);
        field.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                following = true;
                followers.forEach(Runnable::run);
                following = false;
                changed.run();
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                insertUpdate(event);
            }

            @Override
            public void changedUpdate(DocumentEvent event) {}
        });
    }

    @Override
    @Nullable
    String get() {
        String text = isName ? field.getText().trim() : field.getText().trim().replaceFirst("^\\[(.*)]$", "$1");
        return text.isEmpty() ? null : text;
    }

    @Override
    void set(@Nullable String text) {
        if (!Objects.equals(text, get())) field.setText(text == null ? "" : text);
    }

    /** A button with a list of names, since a new one can be typed too. */
    void addSuggestions(List<String> names) {
        if (names.isEmpty()) return;
        JPopupMenu menu = new JPopupMenu();
        for (String name : names) {
            JMenuItem item = menu.add("");
            item.putClientProperty("html.disable", true);
            item.setText(name);
            item.addActionListener(event -> set(name));
        }
        addButton("Choose", button -> menu.show(button, 0, button.getHeight()));
    }

    /** @param style one of an option's three for paths */
    void addBrowse(String style) {
        boolean toSave = style.equals(Option.SAVE);
        addButton("Browse", button -> {
            JFileChooser chooser = new JFileChooser(OpenDialog.getLastDirectory());
            if (style.equals(Option.FOLDER)) chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
            if (get() != null) chooser.setSelectedFile(new File(field.getText()));
            if ((toSave ? chooser.showSaveDialog(panel) : chooser.showOpenDialog(panel))
                    == JFileChooser.APPROVE_OPTION) {
                set(chooser.getSelectedFile().getPath());
            }
        });
    }

    private void addButton(String label, Consumer<JButton> action) {
        JButton button = new JButton(label);
        button.setName(key + " " + label.toLowerCase(Locale.ROOT));
        button.setMargin(new Insets(0, 6, 0, 6));
        button.addActionListener(event -> action.accept(button));
        panel.add(button, BorderLayout.EAST);
    }

    void addSlider(double min, double max, boolean whole) {
        JSlider slider = new JSlider(0, SLIDER_STEPS, 0);
        slider.setName(key + " slider");
        slider.setToolTipText(Numbers.text(min) + " to " + Numbers.text(max));
        slider.setPreferredSize(new Dimension(110, field.getPreferredSize().height));
        slider.addChangeListener(event -> {
            if (following || !slider.isShowing()) return;
            set(Controls.rounded(min + (max - min) * slider.getValue() / SLIDER_STEPS, whole));
        });
        followers.add(() -> {
            try {
                double number = NumberText.finite(key, field.getText());
                if (!slider.getValueIsAdjusting()) {
                    slider.setValue((int) Math.round((number - min) / (max - min) * SLIDER_STEPS));
                }
            } catch (FillException notYetANumber) {
                if (!slider.getValueIsAdjusting()) slider.setValue(0);
            }
        });
        panel.add(field, BorderLayout.WEST);
        panel.add(slider, BorderLayout.CENTER);
    }

    /** A swatch that opens a colour chooser, and a button after which a click in the image gives the colour. */
    void addColorButtons(ToIntFunction<String> colorOf, @Nullable Runnable pick) {
        JLabel swatch = new JLabel();
        swatch.setOpaque(true);
        swatch.setName(key + " swatch");
        swatch.setToolTipText("Choose a colour");
        swatch.setBorder(BorderFactory.createLineBorder(Color.GRAY));
        swatch.setPreferredSize(new Dimension(26, field.getPreferredSize().height));
        swatch.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
        swatch.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                Color chosen = JColorChooser.showDialog(panel, "Colour", swatch.getBackground());
                if (chosen != null) set(Rgb.text(chosen.getRGB()));
            }
        });
        Runnable follow = () -> {
            try {
                swatch.setBackground(new Color(colorOf.applyAsInt(field.getText())));
            } catch (FillException notYetAColor) {
                swatch.setBackground(panel.getBackground());
            }
        };
        followers.add(follow);
        follow.run();
        JPanel buttons = new JPanel(new BorderLayout(4, 0));
        buttons.add(swatch, BorderLayout.WEST);
        if (pick != null) {
            JButton button = new JButton("Pick");
            button.setName(key + " pick");
            button.setMargin(new Insets(0, 6, 0, 6));
            button.setToolTipText("Take it from the image, with the next click there");
            button.addActionListener(event -> pick.run());
            buttons.add(button, BorderLayout.EAST);
        }
        panel.add(buttons, BorderLayout.EAST);
    }
}
