package regionfill.ui.dialog;

import ij.IJ;
import ij.gui.GUI;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.KeyEvent;
import java.io.File;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.WindowConstants;
import javax.swing.table.DefaultTableCellRenderer;
import org.jspecify.annotations.Nullable;
import regionfill.color.Wash;
import regionfill.ui.Mode;

/** The frame of every dialog: a line of help, the form, a message, and the buttons. It never blocks ImageJ. */
public final class Shell {

    public final JDialog window = new JDialog(IJ.getInstance());
    public final JButton ok = new JButton("OK");

    private final JPanel content = new JPanel(new BorderLayout(0, 8));
    private final JTextArea message = paragraph(3);
    private final JPanel buttons = new JPanel(new FlowLayout(FlowLayout.RIGHT, 5, 0));
    private final JPanel extras = new JPanel(new FlowLayout(FlowLayout.LEFT, 0, 0));
    private @Nullable JPanel form;

    public Shell(String title, JComponent heading, Supplier<Mode> mode, Runnable accept, Runnable reset) {
        window.setTitle(title);
        window.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        message.setName("message");
        addButton(new JButton("Help"), () -> Help.show(window, mode.get()));
        addButton(new JButton("Reset"), reset);
        addButton(new JButton("Cancel"), window::dispose);
        addButton(ok, accept);
        JPanel bottom = new JPanel(new BorderLayout(0, 6));
        // A long message scrolls, and leaves the form its room.
        JScrollPane messagePane = new JScrollPane(message);
        messagePane.setBorder(null);
        messagePane.setPreferredSize(message.getPreferredSize());
        bottom.add(messagePane, BorderLayout.NORTH);
        bottom.add(extras, BorderLayout.WEST);
        bottom.add(buttons, BorderLayout.EAST);
        content.setBorder(BorderFactory.createEmptyBorder(10, 10, 10, 10));
        content.add(heading, BorderLayout.NORTH);
        content.add(bottom, BorderLayout.SOUTH);
        window.setContentPane(content);
        window.getRootPane().setDefaultButton(ok);
        closeOnEscape(window);
    }

    static void closeOnEscape(JDialog dialog) {
        dialog.getRootPane()
                .registerKeyboardAction(
                        event -> dialog.dispose(),
                        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                        JComponent.WHEN_IN_FOCUSED_WINDOW);
    }

    /** Text that wraps. */
    public static JTextArea paragraph(int rows) {
        JTextArea text = new JTextArea(rows, 20);
        text.setEditable(false);
        text.setFocusable(false);
        text.setOpaque(false);
        text.setForeground(new JLabel().getForeground());
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.setFont(new JLabel().getFont().deriveFont(Font.PLAIN));
        return text;
    }

    private void addButton(JButton button, Runnable action) {
        button.setName(button.getText());
        button.addActionListener(event -> action.run());
        buttons.add(button);
    }

    public void addExtra(JComponent component) {
        extras.add(component);
    }

    public void setForm(OptionForm options) {
        if (form != null) content.remove(form);
        form = options.panel;
        content.add(form, BorderLayout.CENTER);
        usePlainFont(content);
        window.pack();
        // Text that wraps knows its height only once it has a width.
        options.fit();
    }

    /** Swing's own look is bold throughout, which ImageJ's is not. */
    public static void usePlainFont(Component component) {
        if (component.getFont() != null) component.setFont(component.getFont().deriveFont(Font.PLAIN));
        if (component instanceof Container) {
            Arrays.stream(((Container) component).getComponents()).forEach(Shell::usePlainFont);
        }
    }

    public static void enable(Component part, boolean enabled) {
        if (part.isEnabled() == enabled) return;
        part.setEnabled(enabled);
        if (part instanceof Container) {
            for (Component inner : ((Container) part).getComponents()) enable(inner, enabled);
        }
    }

    /** Cells that show the user's text as it is, even if it looks like HTML. */
    public static DefaultTableCellRenderer plainCells() {
        DefaultTableCellRenderer cells = new DefaultTableCellRenderer();
        cells.putClientProperty("html.disable", true);
        return cells;
    }

    /** Asks, if the file is there already. */
    public static boolean mayWrite(@Nullable Component owner, File file) {
        return !file.exists()
                || JOptionPane.showConfirmDialog(
                                owner,
                                "The file " + file.getName() + " exists already. Replace it?",
                                "Replace the file?",
                                JOptionPane.YES_NO_OPTION)
                        == JOptionPane.YES_OPTION;
    }

    /** A red that can be read on a light look, and on a dark one. */
    public static Color errorColor() {
        return new Color(Wash.oklab(new JPanel().getBackground().getRGB())[0] > 0.6 ? 0xb00020 : 0xffb0a8);
    }

    public void say(boolean fine, String text) {
        message.setForeground(fine ? new JLabel().getForeground() : errorColor());
        message.setText(text);
        message.setCaretPosition(0);
    }

    /** Shows the dialog beside another window, as far as the screen allows. */
    public void showBeside(@Nullable Window neighbor) {
        showBeside(window, neighbor);
    }

    public static void showBeside(Window window, @Nullable Window neighbor) {
        window.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                keepOnScreen(window, GUI.getMaxWindowBounds(window.getLocation()), window.getLocation());
            }
        });
        if (neighbor == null) {
            window.setLocationRelativeTo(null);
        } else {
            Rectangle screen = GUI.getMaxWindowBounds(neighbor.getLocation());
            int right = neighbor.getX() + neighbor.getWidth() + 8;
            int roomRight = screen.x + screen.width - right;
            boolean onRight = roomRight >= Math.min(window.getWidth(), neighbor.getX() - screen.x);
            keepOnScreen(
                    window,
                    screen,
                    new Point(onRight ? right : neighbor.getX() - window.getWidth() - 8, neighbor.getY()));
        }
        keepOffToolbar(window);
        window.setVisible(true);
    }

    /** Below ImageJ's own window, or else beside it, if there is room. */
    private static void keepOffToolbar(Window window) {
        Rectangle toolbar =
                IJ.getInstance() == null ? new Rectangle() : IJ.getInstance().getBounds();
        Rectangle own = window.getBounds();
        if (!own.intersects(toolbar)) return;
        Stream.of(
                        new Point(own.x, toolbar.y + toolbar.height),
                        new Point(toolbar.x + toolbar.width, own.y),
                        new Point(toolbar.x - own.width, own.y),
                        new Point(own.x, toolbar.y - own.height))
                .filter(corner ->
                        GUI.getMaxWindowBounds(own.getLocation()).contains(new Rectangle(corner, own.getSize())))
                .findFirst()
                .ifPresent(window::setLocation);
    }

    private static void keepOnScreen(Window window, Rectangle screen, Point wanted) {
        window.setLocation(
                Math.max(screen.x, Math.min(wanted.x, screen.x + screen.width - window.getWidth())),
                Math.max(screen.y, Math.min(wanted.y, screen.y + screen.height - window.getHeight())));
    }
}
