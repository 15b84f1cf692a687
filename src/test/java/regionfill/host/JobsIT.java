package regionfill.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageWindow;
import ij.measure.ResultsTable;
import ij.plugin.frame.RoiManager;
import java.awt.AWTException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JDialog;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import regionfill.accuracy.LabelledSets;
import regionfill.accuracy.SharedImages;
import regionfill.accuracy.Square;
import regionfill.accuracy.Truth;
import regionfill.pixels.Statistics;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.testing.Stored;

/** Whole jobs on real micrographs, with the real pointer. Each click, drag, key and word is an action, and so is choosing the tool. */
@Tag("slow")
@Tag("window")
class JobsIT {
    private Hand hand;
    private ImagePlus image;

    @BeforeEach
    void start() throws AWTException {
        assumeTrue(SharedImages.present(), SharedImages.ABSENT);
        assumeTrue(LabelledSets.present(), LabelledSets.ABSENT);
        Desk.start();
        hand = new Hand();
    }

    @AfterEach
    void tidy() {
        if (IJ.getInstance() != null) IJ.run("Select Fill Tool", "mode=flood");
        Desk.tidy();
    }

    private void begin(ImagePlus opened) {
        image = opened;
        Desk.beginWith(image);
        hand.actions++;
    }

    private void click(int... xy) {
        for (int i = 0; i < xy.length; i += 2) hand.click(image, xy[i], xy[i + 1]);
    }

    /** With the slider under the image. */
    private void show(int channel, int slice) {
        image.setPosition(channel, slice, 1);
        hand.actions++;
    }

    private ResultsTable measure(String job, int mostActions) throws Exception {
        Desk.screenshot("job-" + job, image.getWindow(), Desk.window(JDialog.class, "Fill Tool"));
        hand.use("Measure");
        ResultsTable rows = ResultsTable.getResultsTable();
        System.out.printf("%s: %d rows in %d actions; %s%n", job, rows.size(), hand.actions, rows.getColumnHeadings());
        assertTrue(hand.actions <= mostActions, hand.actions + " actions");
        return rows;
    }

    private static void assertF1(String job, double least, double f1) {
        System.out.printf("%s: F1 %.3f%n", job, f1);
        assertTrue(f1 >= least, job + ": " + f1);
    }

    @Test
    void aFieldOfNuclei(@TempDir Path folder) throws Exception {
        begin(SharedImages.open("dsb_nuclei.tif"));
        Truth truth = new Truth(image, SharedImages.open("dsb_nuclei_mask.tif"));
        Mender user = new Mender(hand, truth);
        truth.sample(3, 100, 1).forEach(user::click);
        hand.use("Find Similar");
        assertF1("nuclei, unmended", 0.87, user.f1());
        int count = measure("nuclei", 7).size();
        hand.use("ROI Manager");
        hand.use("Labels");
        String labels = folder.resolve("labels.tif").toString();
        IJ.saveAsTiff(WindowManager.getImage("dsb_nuclei-labels"), labels);
        assertEquals(count, RoiManager.getInstance().getCount());
        assertEquals(user.f1(), truth.f1(List.copyOf(new Truth(image, IJ.openImage(labels)).objects.values())));
    }

    @Test
    void cellsInPhaseContrastAreLearnedAndTheNextImageDone() throws Exception {
        List<Truth> fields = LabelledSets.images("phase_cells");
        begin(fields.get(0).image);
        Square square = Square.of(fields.get(0), 15);
        Box box = square.area().bounds();
        hand.use("Mark Area");
        hand.drag(image, box.minX, box.minY, box.maxX, box.maxY);
        hand.use("Draw");
        Mender user = new Mender(hand, fields.get(0));
        square.examples().forEach(user::draw);
        hand.use("Learn");
        Desk.screenshot("job-phase-first", image.getWindow(), Desk.window(JDialog.class, "Fill Tool"));
        assertF1("phase, the first image", 0.8, user.f1());
        ImageWindow.setNextLocation(120, 130);
        image = Desk.show(fields.get(1).image);
        Desk.awaitToolOn(image);
        // File > Open, the file, and its button.
        hand.actions += 3;
        hand.use("Use model");
        user = new Mender(hand, fields.get(1));
        assertF1("phase, the next image", 0.8, user.f1());
        Desk.screenshot("job-phase-next", image.getWindow(), Desk.window(JDialog.class, "Fill Tool"));
        measure("phase", 60);
    }

    @Test
    void theRatioOfNucleusToCytoplasm() throws Exception {
        begin(SharedImages.open("xyc_8bit__membranes_nuclei.tif"));
        show(2, 1);
        click(175, 92, 330, 186, 77, 129);
        hand.use("Find Similar");
        show(1, 1);
        hand.use("Cells Around");
        hand.use("Edge");
        show(2, 1);
        ResultsTable rows = measure("ratio", 20);
        assertTrue(rows.size() >= 10 && Statistics.median(rows.getColumn("Ratio")) > 3);
        image.setRoi(Stored.of(image, "cells", 1)
                .outline((int) rows.getValue("Object", 0))
                .get(0));
        assertEquals(image.getStatistics().mean, rows.getValue("Mean", 0), 1e-9);
    }

    @Test
    void fociInEachNucleus() throws Exception {
        begin(SharedImages.open("xyc_nuclei_foci.tif"));
        click(190, 506, 452, 381, 375, 750);
        hand.use("Find Similar");
        hand.create("layer", "foci");
        show(2, 1);
        click(262, 518, 394, 357, 495, 352);
        hand.pick("within", "Objects");
        hand.use("Find Similar");
        hand.pick("layer", "Objects");
        ResultsTable rows = measure("foci", 20);
        assertTrue(rows.size() >= 7 && rows.size() <= 8, rows.size() + " nuclei");
        assertEquals(
                Stored.of(image, "foci", 1).count(),
                Arrays.stream(rows.getColumn("Inner count")).sum());
    }

    @Test
    void brownAndBlueNuclei() throws Exception {
        begin(SharedImages.open("ihc.png"));
        hand.create("class", "blue");
        click(317, 291, 356, 292, 297, 251);
        hand.create("class", "brown");
        click(308, 368, 344, 361, 367, 254);
        hand.use("Find Similar");
        hand.use("Classify");
        int count = measure("classes", 20).size();
        double[] counts = ResultsTable.getResultsTable("Object Summary").getColumn("Count");
        assertTrue(
                counts.length == 2 && counts[0] + counts[1] == count && Math.min(counts[0], counts[1]) > 10,
                Arrays.toString(counts));
    }

    @Test
    void theNucleiOfAStackWithVolumes() throws Exception {
        Truth truth = LabelledSets.stack("ovule");
        begin(truth.image);
        hand.use("3D");
        for (BitMask example : truth.sample(3, 500, 1)) {
            long[] at = truth.innermost(example);
            show(1, (int) at[2] + 1);
            hand.click(image, at[0], at[1]);
        }
        hand.use("Find Similar");
        assertTrue(measure("stack", 15).columnExists("Volume"));
        assertF1("stack", 0.85, truth.f1(Stored.of(image).masks()));
    }

    @Test
    void threeNucleiThroughTime() throws Exception {
        begin(SharedImages.open("xyt_mitocheck.tif"));
        // The file has no frame interval: Image > Properties, its field, the number, and OK.
        IJ.run(image, "Properties...", "frame=[30 min]");
        hand.actions += 4;
        hand.use("Through time");
        click(62, 100, 90, 101, 125, 53);
        ResultsTable rows = measure("time", 11);
        Map<Double, double[]> last = new HashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            double[] now = {rows.getValue("BX", row), rows.getValue("BY", row), rows.getValue("Frame", row)};
            double[] before = last.put(rows.getValue("Object", row), now);
            assertEquals(30 * (now[2] - 1), rows.getValue("Time", row));
            assertTrue(
                    before == null || Math.hypot(now[0] - before[0], now[1] - before[1]) < 15, "a jump in row " + row);
        }
        System.out.println(
                "time: " + last.values().stream().map(Arrays::toString).toList() + IJ.getLog());
        assertEquals(3, last.size());
    }
}
