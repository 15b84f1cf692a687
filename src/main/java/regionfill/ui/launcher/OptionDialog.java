package regionfill.ui.launcher;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.DialogListener;
import ij.gui.GenericDialog;
import ij.gui.MultiLineLabel;
import ij.plugin.filter.PlugInFilterRunner;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Font;
import java.awt.Frame;
import java.awt.Insets;
import java.awt.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.Vector;
import org.jspecify.annotations.Nullable;
import regionfill.ui.launcher.Widgets.Checkbox;
import regionfill.ui.launcher.Widgets.Choice;
import regionfill.ui.launcher.Widgets.Label;
import regionfill.ui.launcher.Widgets.Scrollbar;
import regionfill.ui.launcher.Widgets.TextArea;
import regionfill.ui.launcher.Widgets.TextField;

/**
 * ImageJ's GenericDialog as a macro meets it: never shown, and answered by the options. {@link HeadlessLoader} defines it
 * under that name, so its members are GenericDialog's, and it can have no inner classes or lambdas.
 */
@SuppressWarnings({"serial", "JdkObsolete"})
public class OptionDialog extends Container {
    protected Vector<TextField> numberField = new Vector<>();
    protected Vector<TextField> stringField = new Vector<>();
    protected Vector<Checkbox> checkbox = new Vector<>();
    protected Vector<Choice> choice = new Vector<>();

    private final Answers answers;
    private final List<Double> defaults = new ArrayList<>();
    private final List<String> defaultTexts = new ArrayList<>();
    private final List<Choice> radioGroups = new ArrayList<>();
    private final List<TextArea> areas = new ArrayList<>();
    private final Vector<Scrollbar> sliders = new Vector<>();
    private @Nullable DialogListener listener;
    private @Nullable Checkbox preview;
    private Component message = new Label("");
    private int numbersRead;
    private int stringsRead;
    private int boxesRead;
    private int choicesRead;
    private int groupsRead;
    private int areasRead;

    public OptionDialog(String title) {
        answers = new Answers(title);
    }

    public OptionDialog(String title, @Nullable Frame parent) {
        this(title);
    }

    private <W> void add(List<W> fields, W field, String label) {
        fields.add(field);
        answers.name(field, label);
    }

    public void addNumericField(String label, double value) {
        addNumericField(label, value, (int) value == value ? 0 : 3);
    }

    public void addNumericField(String label, double value, int digits) {
        String text = Double.isNaN(value) ? "" : IJ.d2s(value, Math.abs(digits));
        add(numberField, new TextField(text), label);
        defaults.add(value);
        defaultTexts.add(text);
    }

    public void addNumericField(String label, double value, int digits, int columns, String units) {
        addNumericField(label, value, digits);
    }

    public void addSlider(String label, double least, double most, double value) {
        addNumericField(label, Math.max(least, Math.min(most, value)));
        sliders.add(new Scrollbar());
    }

    public void addSlider(String label, double least, double most, double value, double step) {
        addSlider(label, least, most, value);
    }

    public void addStringField(String label, String text) {
        add(stringField, new TextField(text), label);
    }

    public void addStringField(String label, String text, int columns) {
        addStringField(label, text);
    }

    public void addDirectoryField(String label, String path) {
        addStringField(label, path);
    }

    public void addDirectoryField(String label, String path, int columns) {
        addStringField(label, path);
    }

    public void addFileField(String label, String path) {
        addStringField(label, path);
    }

    public void addFileField(String label, String path, int columns) {
        addStringField(label, path);
    }

    public void addCheckbox(String label, boolean state) {
        add(checkbox, new Checkbox(label, state), label);
    }

    public void addCheckboxGroup(int rows, int columns, String[] labels, boolean[] states) {
        for (int i = 0; i < Math.min(labels.length, rows * columns); i++) {
            if (labels[i] != null && !labels[i].isEmpty()) addCheckbox(labels[i], states[i]);
        }
    }

    public void addCheckboxGroup(int rows, int columns, String[] labels, boolean[] states, String[] headings) {
        addCheckboxGroup(rows, columns, labels, states);
    }

    public void addPreviewCheckbox(@Nullable PlugInFilterRunner runner) {
        preview = new Checkbox("Preview", false);
        checkbox.add(preview);
    }

    public void addPreviewCheckbox(@Nullable PlugInFilterRunner runner, String label) {
        addPreviewCheckbox(runner);
    }

    public void addChoice(String label, String[] items, @Nullable String chosen) {
        add(choice, new Choice(items, chosen), label);
    }

    public void addRadioButtonGroup(@Nullable String label, String[] items, int rows, int columns, String chosen) {
        add(
                radioGroups,
                new Choice(items, chosen),
                label == null || label.isEmpty() ? "rbg" + (radioGroups.size() + 1) : label);
    }

    public void addTextAreas(String first, @Nullable String second, int rows, int columns) {
        add(areas, new TextArea(first), "text1");
        if (second != null) add(areas, new TextArea(second), "text2");
    }

    public void addMessage(String text) {
        answers.tell(text);
        message = text.indexOf('\n') >= 0 ? new MultiLineLabel(text) : new Label(text);
    }

    public void addMessage(String text, Font font) {
        addMessage(text);
    }

    public void addMessage(String text, Font font, Color color) {
        addMessage(text);
    }

    public void addDialogListener(DialogListener added) {
        if (listener == null) listener = added;
    }

    /** The first listener reads the fields, as it does when the real dialog closes. */
    public void showDialog() {
        answers.options();
        resetCounters();
        if (listener != null) listener.dialogItemChanged(GenericDialog.class.cast(this), null);
        resetCounters();
    }

    public void resetCounters() {
        numbersRead = stringsRead = boxesRead = choicesRead = groupsRead = areasRead = 0;
    }

    public double getNextNumber() {
        int index = numbersRead++;
        TextField field = numberField.get(index);
        String text = answers.written(field, field.getText());
        return text.equals(defaultTexts.get(index)) ? defaults.get(index) : answers.number(field, text);
    }

    public double parseDouble(String text) {
        return Answers.parse(text);
    }

    public String getNextString() {
        if (stringField.isEmpty()) return "";
        TextField field = stringField.get(stringsRead++);
        return answers.string(field, field.getText());
    }

    public boolean getNextBoolean() {
        return !checkbox.isEmpty() && answers.flag(checkbox.get(boxesRead++));
    }

    public String getNextChoice() {
        Choice field = choice.get(choicesRead++);
        return answers.item(field, field.getText());
    }

    public int getNextChoiceIndex() {
        Choice field = choice.get(choicesRead++);
        int index = answers.index(field, field.items(), field.getText());
        if (index >= 0) field.select(index);
        return index;
    }

    public String getNextRadioButton() {
        Choice group = radioGroups.get(groupsRead++);
        return answers.written(group, group.getText());
    }

    public String getNextText() {
        TextArea area = areas.get(areasRead++);
        return answers.written(area, area.getText());
    }

    public boolean wasCanceled() {
        return false;
    }

    public boolean wasOKed() {
        return true;
    }

    public boolean invalidNumber() {
        return false;
    }

    public boolean isPreviewActive() {
        return false;
    }

    public @Nullable Vector<TextField> getNumericFields() {
        return orNull(numberField);
    }

    public @Nullable Vector<TextField> getStringFields() {
        return orNull(stringField);
    }

    public @Nullable Vector<Checkbox> getCheckboxes() {
        return orNull(checkbox);
    }

    public @Nullable Vector<Choice> getChoices() {
        return orNull(choice);
    }

    public @Nullable Vector<Scrollbar> getSliders() {
        return orNull(sliders);
    }

    private static <W> @Nullable Vector<W> orNull(Vector<W> fields) {
        return fields.isEmpty() ? null : fields;
    }

    public TextArea getTextArea1() {
        return areas.get(0);
    }

    public @Nullable TextArea getTextArea2() {
        return areas.size() > 1 ? areas.get(1) : null;
    }

    public @Nullable Checkbox getPreviewCheckbox() {
        return preview;
    }

    public Component getMessage() {
        return message;
    }

    public void setDefaultString(int index, String text) {}

    // The rest only shape a dialog that is seen.

    public void setInsets(int top, int left, int bottom) {}

    public void addToSameRow() {}

    public void addHelp(String url) {}

    public void addPanel(Panel panel) {}

    public void addPanel(Panel panel, int constraints, Insets insets) {}

    public void addImage(ImagePlus image) {}

    public void setOKLabel(String label) {}

    public void setCancelLabel(String label) {}

    public void setHelpLabel(String label) {}

    public void setSmartRecording(boolean smart) {}

    public void enableYesNoCancel() {}

    public void enableYesNoCancel(String yes, String no) {}

    public void hideCancelButton() {}

    public void centerDialog(boolean centre) {}

    public void previewRunning(boolean running) {}

    public void dispose() {}
}
