package regionfill.host;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.gui.PointRoi;
import javax.swing.JDialog;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;

/** The conditions that Fiji sets up, made in a plain ImageJ; and the parts of ImageJ that need a window. */
@Tag("window")
class FijiTrapsIT {
    @BeforeEach
    void start() {
        Desk.start();
    }

    @AfterEach
    void tidy() {
        Desk.tidy();
    }

    private static void onThread(Runnable work) throws InterruptedException {
        Thread thread = new Thread(work);
        thread.start();
        thread.join();
    }

    @Test
    void theSearchBarOpensTheDialogOnAThreadThatOnceRanAMacro() throws Exception {
        ImagePlus image = Desk.show(Pictures.of("8", "1 2"));
        image.setRoi(new PointRoi(0, 0));
        onThread(() -> {
            IJ.run("Flood Fill...", "output=none");
            IJ.runPlugIn("regionfill.ui.MenuEntry", "flood");
        });
        Desk.window(JDialog.class, "Flood Fill:");
        assertEquals("1 2", Pictures.text(image));
    }

    @Test
    void aScriptsOwnOptionsDoNotStopUndoFill() throws Exception {
        ImagePlus image = Desk.show(Pictures.of("8", "1 2"));
        onThread(() -> {
            IJ.run("Flood Fill...", "x=0 y=0 value=5");
            Macro.setOptions("size=50");
            IJ.runPlugIn("regionfill.ui.MenuEntry", "undo");
        });
        assertEquals("1 2", Pictures.text(image));
    }

    @Test
    void rowsMixInTheResultsWindow() {
        Desk.show(Pictures.of("8", "1 2"));
        String fill = Macros.call("Flood Fill...", "x=0 y=0 measure output=none");
        assertEquals(
                "4",
                IJ.runMacro(
                        "run('Clear Results');" + fill + fill + "run('Measure');" + fill + "return '' + nResults;"));
        assertEquals(4, IJ.getTextPanel().getLineCount());
        IJ.runMacro("close('Results');");
    }

    @Test
    void theRoiManagerMeasuresTheSliceThatWasFilled() {
        Desk.show(Pictures.of("8", "1 2 | 30 40"));
        assertEquals(
                "30",
                IJ.runMacro(
                        "setBatchMode(true);" + Macros.call("Flood Fill...", "x=0 y=0 slice=2 output=selection")
                                + "roiManager('add'); roiManager('measure'); mean = getResult('Mean'); close('Results'); return '' + mean;"));
    }

    @Test
    void controlZTakesBackAFilterThatCameLater() {
        ImagePlus image = Desk.show(Pictures.of("8", "1 2"));
        IJ.run("Flood Fill...", "x=0 y=0 value=5");
        IJ.doCommand("Invert");
        Desk.await("the filter", () -> Pictures.text(image).equals("250 253") && !image.isLocked());

        IJ.doCommand("Undo");
        Desk.await("the filter to go", () -> Pictures.text(image).equals("5 2"));
    }
}
