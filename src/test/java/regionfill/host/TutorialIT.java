package regionfill.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static regionfill.testing.TutorialFields.AREA;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageWindow;
import ij.measure.ResultsTable;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.swing.JDialog;
import javax.swing.JTable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import regionfill.imagej.files.ImageFiles;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Middles;
import regionfill.testing.Stored;
import regionfill.testing.TutorialFields;

/** Follows docs/tutorial.md with the real pointer, checks what it says, and takes its pictures. As a program, it writes them into the folder given. */
@Tag("slow")
@Tag("window")
public class TutorialIT {

    private Hand hand;
    private Film film;
    private ImagePlus image;

    public static void main(String[] arguments) throws Exception {
        try {
            new TutorialIT().follow(Path.of(arguments[0], "tutorial"));
            FillsIT.shootInto(Path.of(arguments[0], "fills"));
        } catch (AssertionError stale) {
            stale.printStackTrace();
            System.exit(1);
        }
        System.exit(0);
    }

    @Test
    void theTutorialIsTrueAndHasItsPictures() throws Exception {
        Path pictures = Path.of("target", "screenshots", "tutorial");
        follow(pictures);
        try (Stream<Path> taken = Files.list(pictures)) {
            assertEquals(
                    taken.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".jpg"))
                            .sorted()
                            .toList(),
                    Pattern.compile("\\(tutorial/(.*?)\\)")
                            .matcher(Files.readString(Path.of("docs", "tutorial.md")))
                            .results()
                            .map(link -> link.group(1))
                            .toList());
        }
    }

    private void follow(Path pictures) throws Exception {
        Desk.start();
        hand = new Hand();
        film = new Film(pictures);
        ImageWindow.setNextLocation(120, 130);
        IJ.run("Tutorial Folder");
        image = IJ.getImage();
        Desk.beginWith(image);
        learn();
        folder();
        film.saveAnimation("learning");
        IJ.run("Select Fill Tool", "mode=flood");
        Desk.tidy();
    }

    private void shoot(String name, String caption) throws Exception {
        film.shoot(name, caption, image.getWindow(), Desk.window(JDialog.class, "Fill Tool"));
    }

    private List<BitMask> objects(boolean grainy) {
        return Stored.of(image).masks().stream()
                .filter(mask -> TutorialFields.isGrainy(image, mask) == grainy)
                .toList();
    }

    private void click(BitMask mask) {
        long middle = Middles.of(mask);
        hand.click(image, mask.grid.x(middle), mask.grid.y(middle));
    }

    private void learn() throws Exception {
        hand.click(image, 241, 178);
        hand.click(image, 53, 265);
        hand.click(image, 96, 154);
        shoot("1-click", "Click a few objects");
        hand.use("Find Similar");
        shoot("2-find", "Find Similar also takes the grainy ones");
        int healthy = objects(false).size();
        int dying = objects(true).size();
        hand.turnTo(Desk.find(Desk.window(JDialog.class, "Fill Tool"), "list", JTable.class));
        hand.type(KeyEvent.VK_N);
        shoot("3-check", null);
        hand.use("Mark Area");
        hand.drag(image, AREA.x, AREA.y, AREA.x + AREA.width, AREA.y + AREA.height);
        for (BitMask mask : objects(true)) {
            Box box = mask.bounds();
            if (!AREA.intersects(box.minX, box.minY, box.width(), box.height())) continue;
            click(mask);
            hand.type(KeyEvent.VK_DELETE);
        }
        shoot("4-mend", "Delete those in one corner");
        int left = objects(true).size();
        hand.use("Learn");
        shoot("5-learn", "Learn, and the others go too");
        String counts = healthy + " healthy, " + dying + " dying, " + left + " left; then "
                + objects(false).size() + " and " + objects(true).size();
        System.out.println("Tutorial: " + counts);
        assertTrue(
                left >= 4 && 3 * objects(true).size() <= left && objects(false).size() >= 0.9 * healthy, counts);
        hand.use("Edge");
        hand.use("Measure");
        assertEquals(Stored.of(image).count(), ResultsTable.getResultsTable().size());
        Desk.onEventThread(() -> ResultsTable.getResultsWindow()
                .setBounds(image.getWindow().getX() + image.getWindow().getWidth() + 8, 130, 560, 400));
        film.shoot("6-measure", null, image.getWindow(), ResultsTable.getResultsWindow());
        Desk.onEventThread(() -> ResultsTable.getResultsWindow().close(false));
    }

    private void folder() throws Exception {
        int before = hand.actions;
        hand.use("Process Folder...");
        JDialog dialog = Desk.window(JDialog.class, "Process Folder");

        film.shoot("7-folder", null, dialog);
        hand.useIn("Process Folder", "OK");
        JDialog files = Desk.window(JDialog.class, "Folder:");
        JTable list = Desk.find(files, "files", JTable.class);
        Desk.await("the files", () -> list.getRowCount() == 6);
        assertEquals("field4.tif", list.getValueAt(0, 0));
        film.shoot("8-check", null, files);
        hand.useIn("Folder:", "Open to Mend");
        Desk.await(
                "the odd image",
                () -> WindowManager.getCurrentImage() != null
                        && WindowManager.getCurrentImage().getTitle().equals("field4.tif"));
        System.out.println("A folder, and its worst image: " + (hand.actions - before) + " actions");
        image = IJ.getImage();
        Desk.awaitToolOn(image);
        int found = Stored.of(image).count();
        assertEquals(list.getValueAt(0, 1), String.valueOf(found));
        Desk.onEventThread(image.getWindow()::toFront);
        click(objects(false).get(0));
        hand.type(KeyEvent.VK_DELETE);
        hand.use("Save");
        hand.useIn("Folder:", "Run Again...");
        hand.useIn("Process Folder", "OK");
        Desk.await("the end of the first list", () -> !files.isDisplayable());
        Desk.window(JDialog.class, "Folder:");
        Path results = ImageFiles.fileOf(image).orElseThrow().toPath().resolveSibling("objects");
        assertTrue(Files.readString(results.resolve("summary.csv")).contains("field4.tif," + (found - 1) + ","));
        hand.useIn("Folder:", "Show Table");
        Desk.await(
                "the table",
                () -> Arrays.stream(WindowManager.getNonImageTitles()).anyMatch(title -> title.endsWith(".csv")));
        System.out.println("The page: " + results.resolve("index.html"));
    }
}
