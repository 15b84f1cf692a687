package regionfill.ui.tool;

import java.awt.EventQueue;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import regionfill.imagej.document.ImageDocument;
import regionfill.ui.Mode;
import regionfill.ui.Runner;
import regionfill.ui.dialog.FillDialog;

/** The ways out: a file, labels, the ROI Manager, and a whole folder. */
final class SaveSection extends Section {
    SaveSection() {
        row(
                step(
                        "Save",
                        "Saves all layers as a RoiSet. To keep them in the image, save that as a TIFF",
                        SaveSection::save),
                step("Labels", "Makes an image with one number an object", outliner -> convert(outliner, "labels")),
                step("ROI Manager", "Copies the objects to the ROI Manager", outliner -> convert(outliner, "manager")));
        row(
                step(
                        "Process Folder...",
                        "Does the steps that you have taken here to every image of a folder",
                        outliner -> FolderDialog.openFor(outliner.image)),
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
            FillWindow.say("The objects are saved in " + origin + ".");
        }
    }

    private static void convert(Outliner outliner, String output) {
        Map<String, String> options = new LinkedHashMap<>();
        options.put("output", output);
        if (outliner.image.getNFrames() > 1) options.put("stack", "");
        outliner.deliver(Mode.OBJECTS, options);
    }

    @Override
    void show(ObjectsSnapshot snapshot) {
        // Nothing here depends on the objects.
    }
}
