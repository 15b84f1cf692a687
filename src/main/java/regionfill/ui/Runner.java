package regionfill.ui;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.StackWindow;
import ij.macro.Interpreter;
import ij.plugin.frame.Recorder;
import java.awt.GraphicsEnvironment;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import regionfill.command.Outcome;
import regionfill.command.option.OptionText;

/** Runs a command on this thread, shows its result, and tells the recorder. */
public final class Runner {
    private static int showing;
    private static boolean wasInverting;

    private Runner() {}

    public static Outcome run(Mode mode, @Nullable ImagePlus image, Map<String, String> options, boolean record) {
        Outcome outcome = mode.command(image, options).execute();

        if (record) record(outcome.arguments);

        ImagePlus result = outcome.image;
        if (result != null && !result.equals(image)) {
            show(result);
            if (record && Recorder.record && Recorder.scriptMode()) Recorder.recordString("imp = IJ.getImage();\n");
        }
        return outcome;
    }

    public static void record(String arguments) {
        recordLine("run(" + arguments + ");", "IJ.run(imp, " + arguments + ");");
    }

    public static void recordSelection(ImagePlus image) {
        String title = OptionText.quoted(image.getTitle());
        recordLine("selectImage(" + title + ");", "imp = WindowManager.getImage(" + title + ");");
    }

    /** Tells the recorder of a step, in the language that it is set to. */
    public static void recordLine(String macro, String script) {
        if (Recorder.record) Recorder.recordString((Recorder.scriptMode() ? script : macro) + "\n");
    }

    /** Runs, and puts what the user should know in the Log. A macro also gets what the fill chose there. */
    public static void runAndTell(Mode mode, @Nullable ImagePlus image, Map<String, String> options, boolean record) {
        Outcome outcome = run(mode, image, options, record);
        if (!outcome.choices.isEmpty() && (Caller.isScript() || IJ.getInstance() == null)) {
            IJ.log(outcome.choices.replaceAll("(?m)^", mode.title() + " chose: "));
        }
        outcome.warnings.forEach(IJ::log);
    }

    /** For a click or a stroke, whose one warning opens no window. Those of a whole time lapse still do. */
    public static Outcome runGesture(Mode mode, ImagePlus image, Map<String, String> options) {
        Outcome outcome = run(mode, image, options, true);
        List<String> warnings = outcome.warnings;
        if (warnings.size() > 1 || options.containsKey("stack")) warnings.forEach(IJ::log);
        else warnings.forEach(IJ::showStatus);
        return outcome;
    }

    /** Shows a new image as it is: with "Use inverting lookup table" set, ImageJ would invert its pixels and LUT. */
    public static void show(ImagePlus image) {
        if (GraphicsEnvironment.isHeadless() && !Interpreter.isBatchMode() && !IJ.isMacro()) {
            WindowManager.setTempCurrentImage(image);
            return;
        }
        countShowing(1);
        try {
            image.show();
            // ImageJ leaves the slider at the left, whichever slice a new window opens on.
            if (image.getWindow() instanceof StackWindow) ((StackWindow) image.getWindow()).updateSliceSelector();
        } finally {
            countShowing(-1);
        }
        if (image.getWindow() != null) WindowManager.setCurrentWindow(image.getWindow());
        if (WindowManager.getTempCurrentImage() != null) WindowManager.setTempCurrentImage(image);
    }

    /** Turns the preference off while any thread shows an image. Showing waits for the event thread, so no lock is held then. */
    private static synchronized void countShowing(int change) {
        showing += change;
        wasInverting |= Prefs.useInvertingLut;
        Prefs.useInvertingLut = showing == 0 && wasInverting;
        wasInverting &= showing > 0;
    }
}
