package regionfill.ui.launcher;

import java.awt.Component;
import java.awt.event.ActionListener;
import java.awt.event.AdjustmentListener;
import java.awt.event.ItemListener;
import java.awt.event.TextListener;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@link HeadlessLoader} gives ImageJ for AWT's widgets of the same names. They hold a value, and nobody ever
 * touches them, so no listener is told. A method that is missing here stops the macro.
 */
@SuppressWarnings("serial")
public final class Widgets {
    private Widgets() {}

    /** Anything with a text. */
    public static class Widget extends Component {
        private String text;

        Widget(@Nullable String text) {
            this.text = text == null ? "" : text;
        }

        public String getText() {
            return text;
        }

        public void setText(@Nullable String newText) {
            text = newText == null ? "" : newText;
        }

        public String getLabel() {
            return text;
        }

        public void setLabel(String label) {
            setText(label);
        }

        public void setEditable(boolean editable) {}

        public void selectAll() {}

        public void addActionListener(ActionListener listener) {}

        public void addAdjustmentListener(AdjustmentListener listener) {}

        public void addItemListener(ItemListener listener) {}

        public void addTextListener(TextListener listener) {}
    }

    /** A line of text. */
    public static class TextField extends Widget {
        public TextField(@Nullable String text) {
            super(text);
        }
    }

    /** Several lines. */
    public static class TextArea extends Widget {
        public TextArea(String text) {
            super(text);
        }
    }

    /** A message. */
    public static class Label extends Widget {
        public Label(String text) {
            super(text);
        }
    }

    /** Never pressed. */
    public static class Button extends Widget {
        public Button(String text) {
            super(text);
        }
    }

    /** Its value is in the text field beside it. */
    public static class Scrollbar extends Widget {
        public Scrollbar() {
            super("");
        }
    }

    /** A label, and whether it is ticked. */
    public static class Checkbox extends Widget {
        private boolean state;

        public Checkbox(String label, boolean state) {
            super(label);
            this.state = state;
        }

        public boolean getState() {
            return state;
        }

        public void setState(boolean newState) {
            state = newState;
        }
    }

    /** Its text is the item that is chosen. */
    public static class Choice extends Widget {
        private final List<String> items;

        public Choice(String[] items, @Nullable String chosen) {
            super(Arrays.asList(items).contains(chosen) ? chosen : items.length > 0 ? items[0] : "");
            this.items = Arrays.asList(items.clone());
        }

        public List<String> items() {
            return items;
        }

        public void select(@Nullable String item) {
            if (items.contains(item)) setText(item);
        }

        public void select(int index) {
            setText(items.get(index));
        }

        public String getSelectedItem() {
            return getText();
        }

        public int getSelectedIndex() {
            return items.indexOf(getText());
        }

        public int getItemCount() {
            return items.size();
        }
    }
}
