package regionfill.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.gui.ImageWindow;
import ij.measure.ResultsTable;
import java.awt.AWTException;
import java.awt.EventQueue;
import java.util.Arrays;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import regionfill.accuracy.SharedImages;
import regionfill.pixels.Statistics;
import regionfill.testing.Stored;
import regionfill.ui.Mode;

/** Ratios, foci and classes on real micrographs, with the real pointer and dialogs. */
class AnswersIT {
    private Hand hand;
    private ImagePlus image;

    @BeforeEach
    void start() throws AWTException {
        assumeTrue(SharedImages.present(), SharedImages.ABSENT);
        Desk.start();
        hand = new Hand();
    }

    @AfterEach
    void tidy() {
        if (IJ.getInstance() != null) IJ.run("Select Fill Tool", "mode=flood");
        Desk.tidy();
    }

    private void open(String name) {
        ImageWindow.setNextLocation(320, 130);
        image = Desk.show(SharedImages.open(name));
        Prefs.set("regionfill.tool", null);
        IJ.run("Select Fill Tool");
        IJ.wait(300);
    }

    private void findSimilar(String layer, int channel, int... xy) {
        image.setC(channel);
        JComboBox<?> layers = Desk.find(Desk.window(JDialog.class, "Objects"), "layer", JComboBox.class);
        EventQueue.invokeLater(() -> layers.setSelectedItem("New layer..."));
        JDialog question = Desk.window(JDialog.class, "New layer");
        Desk.enter(question, "OptionPane.textField", layer);
        Desk.onEventThread(question.getRootPane().getDefaultButton()::doClick);
        Desk.await("the layer", () -> layer.equals(layers.getSelectedItem()));
        for (int i = 0; i < xy.length; i += 2) hand.click(image, xy[i], xy[i + 1]);
        hand.use("Find Similar");
    }

    private void dialog(Mode mode, String... keysAndValues) throws Exception {
        JDialog dialog = Desk.dialog(mode);
        for (int i = 0; i < keysAndValues.length; i += 2) Desk.enter(dialog, keysAndValues[i], keysAndValues[i + 1]);
        IJ.wait(500);
        Desk.screenshot("answers-" + mode.id(), dialog);
        assertTrue(Desk.recorded(() -> Desk.press(dialog, "OK")).contains(mode.title()));
        Desk.await("the command's end", () -> !image.isLocked());
    }

    private ResultsTable rows(String name, String layer) throws Exception {
        ResultsTable rows = ResultsTable.getResultsTable();
        Desk.await("the rows", () -> rows.size() == Stored.of(image, layer, 1).count());
        Desk.onEventThread(() -> ResultsTable.getResultsWindow().setBounds(0, 560, 1300, 200));
        Desk.screenshot(
                "answers-" + name,
                Desk.window(JDialog.class, "Objects"),
                image.getWindow(),
                ResultsTable.getResultsWindow());
        IJ.saveAs(image.flatten(), "png", "target/screenshots/answers-" + name + "-flat.png");
        return rows;
    }

    @Test
    void theRatioOfNucleusToCytoplasm() throws Exception {
        open("xyc_8bit__membranes_nuclei.tif");
        findSimilar("nuclei", 2, 175, 92, 330, 186, 77, 129);
        image.setC(1);
        dialog(Mode.OBJECT, "around", "nuclei", "layer", "cells");
        dialog(Mode.EDIT, "layer", "cells", "border", "true", "delete", "true");
        image.setC(2);
        dialog(Mode.MEASURE, "layer", "cells", "inner", "nuclei");
        ResultsTable rows = rows("ratio", "cells");
        assertTrue(rows.size() >= 10 && Statistics.median(rows.getColumn("Ratio")) > 3);
        image.setRoi(Stored.of(image, "cells", 1)
                .outline((int) rows.getValue("Object", 0))
                .get(0));
        assertEquals(image.getStatistics().mean, rows.getValue("Mean", 0), 1e-9);
    }

    @Test
    void fociInEachNucleus() throws Exception {
        open("xyc_nuclei_foci.tif");
        findSimilar("nuclei", 1, 190, 506, 452, 381, 375, 750);
        image.setC(2);
        IJ.run(image, "Object Fill...", "seeds=[262 518; 394 357; 921 363; 495 352] similar within=nuclei layer=foci");
        dialog(Mode.MEASURE, "layer", "nuclei", "inner", "foci");
        ResultsTable rows = rows("foci", "nuclei");
        assertTrue(rows.size() >= 7 && rows.size() <= 8, rows.size() + " nuclei");
        assertEquals(
                Stored.of(image, "foci", 1).count(),
                Arrays.stream(rows.getColumn("Inner count")).sum());
    }

    @Test
    void brownAndBlueNuclei() throws Exception {
        open("ihc.png");
        findSimilar("Objects", 1, 317, 291, 356, 292, 297, 251, 308, 368, 344, 361, 367, 254);
        dialog(Mode.EDIT, "objects", "1 2 3", "class", "blue");
        IJ.run(image, "Edit Objects...", "objects=[4 5 6] class=brown");
        dialog(Mode.CLASSIFY);
        dialog(Mode.MEASURE, "summary", "true");
        int count = rows("classes", "Objects").size();
        double[] counts = ResultsTable.getResultsTable("Object Summary").getColumn("Count");
        assertTrue(
                counts.length == 2 && counts[0] + counts[1] == count && Math.min(counts[0], counts[1]) > 10,
                Arrays.toString(counts));
    }
}
