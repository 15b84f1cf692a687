package regionfill.ui.tool;

import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JLabel;
import regionfill.color.Rgb;
import regionfill.imagej.document.ImageDocument;
import regionfill.objects.Colors;
import regionfill.ui.Mode;
import regionfill.ui.Runner;
import regionfill.ui.dialog.FillDialog;
import regionfill.ui.dialog.Relevance;
import regionfill.ui.dialog.Settings;

/** The ways out: a file, labels, the ROI Manager, a coloured copy, and a whole folder. */
final class SaveSection extends Section {
    private final NameList rest = new NameList("rest", "The colour of all that is no object", "as it is", 82);

    SaveSection() {
        List<String> colors = new ArrayList<>(Colors.DISTINCT.keySet());
        colors.add(0, "");
        rest.show(colors, "");
        row(
                step(
                        "Save",
                        "Saves all layers as a RoiSet. To keep them in the image, save that as a TIFF",
                        SaveSection::save),
                step("Labels", "Makes an image with one number an object", outliner -> convert(outliner, "labels")),
                step("ROI Manager", "Copies the objects to the ROI Manager", outliner -> convert(outliner, "manager")),
                step(
                        "Process Folder...",
                        "Does the steps that you have taken here to every image of a folder",
                        outliner -> FolderDialog.openFor(outliner.image)));
        row(
                button(
                        "False Colour",
                        "Makes a copy in which each object has its colour, and keeps its shading",
                        this::falseColor),
                new JLabel(" The rest"),
                rest.box,
                step(
                        "Save Recipe...",
                        "Keeps the steps that you have taken here as a file, for other images",
                        outliner -> EventQueue.invokeLater(() -> FillDialog.open(Mode.SAVE_RECIPE, outliner.image))));
    }

    /** Objects that came from the image's own RoiSet go back to it with no question. */
    private static void save(Outliner outliner) {
        String origin = ImageDocument.of(outliner.image).home.ownPath();
        if (origin == null) {
            EventQueue.invokeLater(() -> FillDialog.open(Mode.SAVE, outliner.image));
        } else {
            Runner.runAndTell(Mode.SAVE, outliner.image, Collections.singletonMap("file", origin), true);
            ObjectsWindow.say("The objects are saved in " + origin + ".");
        }
    }

    private static void convert(Outliner outliner, String output) {
        Map<String, String> options = new LinkedHashMap<>();
        options.put("output", output);
        if (outliner.image.getNFrames() > 1) options.put("stack", "");
        outliner.deliver(Mode.OBJECTS, options);
    }

    private void falseColor() {
        Integer color = Colors.DISTINCT.get(rest.chosen());
        Outliner.onActive(outliner -> {
            Map<String, String> options = Relevance.applying(
                    Mode.FALSE_COLOR, outliner.image, Settings.load(Mode.FALSE_COLOR.id(), Mode.FALSE_COLOR));
            options.putIfAbsent("paint", "colorize");
            options.remove("rest");
            if (color != null) options.put("rest", Rgb.text(color));
            outliner.deliver(Mode.FALSE_COLOR, options);
        });
    }

    @Override
    void show(ObjectsSnapshot snapshot) {
        // Nothing here depends on the objects.
    }
}
