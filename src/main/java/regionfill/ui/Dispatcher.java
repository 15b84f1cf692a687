package regionfill.ui;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.frame.Recorder;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.util.Collections;
import java.util.Locale;
import regionfill.command.option.OptionText;
import regionfill.imagej.document.ImageDocument;
import regionfill.imagej.document.SaveGuard;
import regionfill.ui.dialog.FillDialog;
import regionfill.ui.samples.Samples;
import regionfill.ui.tool.FillTool;
import regionfill.ui.tool.FolderDialog;

/** Sends a menu entry to its dialog, or straight to its command when a macro calls it. */
final class Dispatcher {
    private static final String SAMPLE = "sample:";

    private Dispatcher() {}

    static void dispatch(String entry) {

        String text = Caller.options();
        SaveGuard.listen();
        Errors.reporting(() -> {
            if (entry.startsWith(SAMPLE)) {
                Runner.show(Samples.open(entry.substring(SAMPLE.length())));
            } else if (entry.equals("tutorial")) {
                Runner.show(Samples.tutorialFolder());
            } else if (entry.equals("tool")) {
                FillTool.select(OptionText.split(text));
            } else {
                command(Mode.valueOf(entry.toUpperCase(Locale.ROOT)), text);
            }
        });
    }

    private static void command(Mode mode, String text) {
        // We record the line ourselves, once the fill has worked and its options are all known.
        boolean recording = Recorder.record && Recorder.getCommand() != null;
        if (recording) Recorder.disableCommandRecording();
        ImagePlus image = WindowManager.getCurrentImage();
        boolean asks = !mode.options().isEmpty() && !Caller.isScript() && !GraphicsEnvironment.isHeadless();
        if (asks && mode == Mode.FOLDER) {
            FillTool.later(() -> FolderDialog.openFor(image));
        } else if (asks && mode == Mode.RESULTS) {
            FolderDialog.open(mode, Collections.emptyMap());
        } else if (mode == Mode.RESULTS && IJ.getInstance() != null) {
            EventQueue.invokeLater(FolderDialog.reopening(OptionText.split(text), recording));
        } else if (!asks || image == null) {
            // Options that reach a command which takes none were meant for the script that calls it.
            Runner.runAndTell(mode, image, OptionText.split(mode.options().isEmpty() ? "" : text), recording);
        } else {
            if (mode == Mode.FALSE_COLOR && ImageDocument.of(image).objects().isEmpty()) {
                FillTool.select(Collections.singletonMap("mode", "object"));
                IJ.showStatus("Choose a colour and click the objects, then press False Colour");
                return;
            }
            EventQueue.invokeLater(() -> FillDialog.open(mode, image));
        }
    }
}
