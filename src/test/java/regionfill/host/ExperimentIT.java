package regionfill.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.plugin.filter.RankFilters;
import ij.process.Blitter;
import ij.process.ImageProcessor;
import ij.text.TextWindow;
import java.awt.AWTException;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import regionfill.accuracy.SharedImages;
import regionfill.imagej.measure.Csv;
import regionfill.objects.Filter;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.region.Middles;
import regionfill.testing.Macros;
import regionfill.testing.Processes;
import regionfill.testing.Stored;

/** From the first click to the plot, on real micrographs and with the real pointer. Each click, key and word is an action. */
@Tag("slow")
@Tag("window")
class ExperimentIT {
    private static final int MOST_ACTIONS = 35;
    private static final int NUCLEI = 2;
    private static final int TUBULIN = 1;

    @TempDir
    Path folder;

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

    private void save(String name, ImagePlus field) {
        folder.resolve(name).toFile().getParentFile().mkdirs();
        IJ.saveAsTiff(field, folder.resolve(name).toString());
    }

    private static ImageProcessor cropped(ImageProcessor plane, int left) {
        plane.setRoi(left, 0, plane.getWidth() - left, plane.getHeight());
        return plane.crop();
    }

    private void begin(String name) {
        image = IJ.openImage(folder.resolve(name).toString());
        Desk.beginWith(image);
        hand.actions++;
    }

    private void click(int... xy) {
        for (int i = 0; i < xy.length; i += 2) hand.click(image, xy[i], xy[i + 1]);
    }

    /** With the slider under the image. */
    private void show(int channel) {
        image.setPosition(channel, 1, 1);
        hand.actions++;
    }

    private static JDialog results() {
        Desk.await(
                "the end of the run",
                () -> Arrays.stream(Window.getWindows())
                        .anyMatch(window -> window.isShowing()
                                && window instanceof JDialog dialog
                                && dialog.getTitle().startsWith("Folder: ")));
        return Desk.window(JDialog.class, "Folder: ");
    }

    /** Runs the folder, and holds its rows to those of the window and of the launcher. */
    private void process(String job, String first) throws Exception {
        hand.use("Measure");
        double[] areas = ResultsTable.getResultsTable().getColumn("Area");
        Desk.screenshot("experiment-" + job, image.getWindow(), Desk.window(JDialog.class, "Fill Tool"));
        hand.use("Process Folder...");
        JDialog dialog = Desk.window(JDialog.class, "Process Folder");
        assertTrue(Desk.find(dialog, "steps", JTextArea.class).getText().contains("1. Objects were found in channel"));
        Desk.enter(dialog, "input", folder.toString());
        Desk.screenshot("experiment-" + job + "-steps", dialog);
        hand.useIn("Process Folder", "OK");
        Desk.screenshot("experiment-" + job + "-list", results());
        // The folder's button, the folder, its OK; and Show Page.
        hand.actions += 4;
        System.out.printf("%s: %d actions%n", job, hand.actions);
        assertTrue(hand.actions <= MOST_ACTIONS, hand.actions + " actions");
        List<List<String>> rows =
                Csv.read(folder.resolve("objects/measurements.csv").toFile());
        assertArrayEquals(
                areas,
                rows.stream()
                        .filter(row -> row.get(1).equals(first))
                        .mapToDouble(
                                row -> Double.parseDouble(row.get(rows.get(0).indexOf("Area"))))
                        .toArray());
        Path page = Path.of("target", "screenshots", "experiment-" + job);
        try (Stream<Path> files = Files.walk(folder.resolve("objects"))) {
            for (Path file : files.filter(path -> path.toString().matches(".*(html|jpg|csv)"))
                    .toList()) {
                Path copy = page.resolve(folder.resolve("objects").relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private void assertTheLauncherAgrees(Path elsewhere) throws Exception {
        Path macro = Files.writeString(
                elsewhere.resolve("m.ijm"),
                Macros.call(
                        "Process Folder...",
                        "input=[" + folder + "] output=[" + elsewhere.resolve("out") + "] recipe=["
                                + folder.resolve("objects/analysis.recipe") + "]"));
        assertEquals("", Processes.java(elsewhere, "-jar", Processes.JAR, macro).err());
        assertEquals(
                Files.readAllLines(folder.resolve("objects/measurements.csv")),
                Files.readAllLines(elsewhere.resolve("out/measurements.csv")));
    }

    private double mean(String condition, String column) {
        return Csv.read(folder.resolve("objects/conditions.csv").toFile()).stream()
                .filter(row -> row.get(0).equals(condition)
                        && row.get(2).isEmpty()
                        && row.get(3).equals(column))
                .mapToDouble(row -> Double.parseDouble(row.get(6)))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void fociInNucleiOfTwoClasses(@TempDir Path elsewhere) throws Exception {
        for (int n = 0; n < 6; n++) {
            ImagePlus field = SharedImages.open("xyc_nuclei_foci.tif");
            // The treatment takes the foci from the right half of the field.
            ImageProcessor foci = field.getStack().getProcessor(2);
            ImageProcessor ground = foci.duplicate();
            new RankFilters().rank(ground, 12, RankFilters.MEDIAN);
            ground.add(30);
            if (n >= 3) foci.copyBits(cropped(ground, 500), 500, 0, Blitter.MIN);
            for (int channel = 1; channel <= 2; channel++) {
                if (n % 3 == 1) field.getStack().getProcessor(channel).flipHorizontal();
                if (n % 3 == 2) field.getStack().getProcessor(channel).flipVertical();
            }
            save((n < 3 ? "control/" : "treated/") + n + ".tif", field);
        }
        begin("control/0.tif");
        hand.create("class", "round");
        click(190, 506, 452, 381);
        hand.create("class", "long");
        click(375, 750, 875, 370);
        hand.use("Find Similar");
        hand.use("Classify");
        hand.create("layer", "foci");
        show(2);
        click(262, 518, 394, 357, 495, 352);
        hand.pick("within", "Objects");
        hand.use("Find Similar");
        hand.pick("layer", "Objects");
        process("foci", "control/0.tif");
        assertTrue(mean("treated", "Inner count") < 0.75 * mean("control", "Inner count"));
        assertTheLauncherAgrees(elsewhere);
    }

    @Test
    void theRatioAndACorrectionOnTheNextDay(@TempDir Path elsewhere) throws Exception {
        for (int n = 0; n < 6; n++) {
            ImagePlus field = SharedImages.open("xyc_8bit__tub_h2b_cecog_battery.tif");
            field.setStack(
                    field.getStack().crop(n % 3 == 2 ? 200 : 0, new int[] {520, 130, 420}[n % 3], 0, 640, 520, 2),
                    2,
                    1,
                    1);
            // The treatment brings tubulin into the nuclei.
            if (n >= 3) {
                field.getStack()
                        .getProcessor(TUBULIN)
                        .copyBits(field.getStack().getProcessor(NUCLEI), 0, 0, Blitter.ADD);
            }
            save((n < 3 ? "control/" : "treated/") + n + ".tif", field);
        }
        begin("control/0.tif");
        show(NUCLEI);
        click(462, 102, 200, 275, 452, 198);
        hand.use("Find Similar");
        show(TUBULIN);
        hand.use("Cells Around");
        hand.use("Edge");
        process("ratio", "control/0.tif");
        assertTrue(mean("treated", "Ratio") > 1.2 * mean("control", "Ratio"));
        assertTheLauncherAgrees(elsewhere);

        tidy();
        IJ.doCommand("Open Results...");
        Desk.enter(Desk.window(JDialog.class, "Open Results"), "folder", folder.toString());
        hand.useIn("Open Results", "OK");
        String name = (String) Desk.find(results(), "files", JTable.class).getValueAt(0, 0);
        hand.useIn("Folder: ", "Open to Mend");
        Desk.await(
                "its objects",
                () -> WindowManager.getCurrentImage() != null
                        && Stored.of(WindowManager.getCurrentImage(), "cells", 1)
                                        .count()
                                > 0);
        image = WindowManager.getCurrentImage();
        int gone = Stored.of(image, "cells", 1).numbers().iterator().next();
        IJ.run(image, "Edit Objects...", "delete objects=" + gone);
        int nuclei = Stored.of(image).count();
        Desk.await(
                "the window's count",
                () -> Desk.find(Desk.window(JDialog.class, "Fill Tool"), "count", JLabel.class)
                        .getText()
                        .startsWith(nuclei + " objects"));
        hand.use("Save");
        hand.useIn("Folder: ", "Run Again...");
        hand.useIn("Process Folder", "OK");
        Desk.await(
                "the new results",
                () -> assertDoesNotThrow(
                        () -> Files.exists(folder.resolve("objects/" + name + "-RoiSet-earlier1.zip"))));
        results();
        List<String> cells = Csv.read(folder.resolve("objects/measurements.csv").toFile()).stream()
                .filter(row -> row.get(1).equals(name))
                .map(row -> row.get(2))
                .toList();
        assertTrue(cells.size() > 20 && !cells.contains(Integer.toString(gone)), cells.toString());
        hand.useIn("Folder: ", "Show Table");
        Desk.await("the table", () -> ResultsTable.getResultsTable("measurements.csv") != null);
        assertEquals("control", ResultsTable.getResultsTable("measurements.csv").getStringValue("Condition", 0));
        ((TextWindow) WindowManager.getWindow("measurements.csv")).close(false);
    }

    @Test
    void divisionsAreKeptAndMendedInTheWindow() throws Exception {
        save("m.tif", SharedImages.open("xyt_mitocheck.tif"));
        image = IJ.openImage(folder.resolve("m.tif").toString());
        Desk.beginWith(image);
        hand.use("Through time");
        click(62, 100, 90, 101, 125, 53);
        hand.use("Find Similar");
        Layer tracks = Stored.of(image).layer();
        System.out.println(IJ.getLog());
        Pattern.compile("(?:object|into|and) (\\d+)")
                .matcher(IJ.getLog())
                .results()
                .forEach(named -> tracks.existing("object", Integer.parseInt(named.group(1))));
        List<ImageObject> daughters =
                Filter.ALL.inFrames(30, 30).and(object -> object.mother != 0).in(tracks);
        assertEquals(
                3,
                daughters.stream().mapToInt(object -> object.mother).distinct().count());
        ImageObject daughter = daughters.get(0);
        for (String button : List.of("Set Mother", "Join Tracks")) {
            image.setPosition(1, 1, 30);
            long middle = Middles.of(daughter.mask());
            hand.click(image, tracks.grid.x(middle), tracks.grid.y(middle));
            hand.use(button);
            image.setPosition(1, 1, 1);
            click(62, 100);
            assertEquals(
                    button.equals("Set Mother") ? List.of(daughter.number, 1) : List.of(1, 0),
                    Stream.of(Stored.of(image, 30)
                                    .layer()
                                    .get(
                                            30,
                                            Stored.of(image, 30)
                                                    .numberAt(tracks.grid.x(middle), tracks.grid.y(middle), 0)))
                            .flatMap(now -> Stream.of(now.number, now.mother))
                            .toList());
        }
        hand.type(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
        hand.use("Measure");
        Desk.screenshot("experiment-movie", image.getWindow(), Desk.window(JDialog.class, "Fill Tool"));
        assertTrue(ResultsTable.getResultsTable().columnExists("Mother"));
    }
}
