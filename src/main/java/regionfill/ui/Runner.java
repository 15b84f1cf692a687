package regionfill.ui;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import ij.macro.Interpreter;
import ij.plugin.frame.Recorder;
import java.awt.GraphicsEnvironment;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import regionfill.command.Outcome;

/** Runs a command on this thread, shows its result, and tells the recorder. */
public final class Runner {
    private Runner() {}

    public static Outcome run(Mode mode, @Nullable ImagePlus image, Map<String, String> options, boolean record) {
        Outcome outcome = mode.command(image, options).execute();
        if (record) record(outcome.arguments);

        ImagePlus result = outcome.image;
        if (!result.equals(image)) {
            show(result);
            if (record && Recorder.record && Recorder.scriptMode()) Recorder.recordString("imp = IJ.getImage();\n");
        }
        return outcome;
    }

    public static void record(String arguments) {
        if (Recorder.record) {
            Recorder.recordString((Recorder.scriptMode() ? "IJ.run(imp, " : "run(") + arguments + ");\n");
        }
    }

    /** Runs, and tells what the user should know. A macro gets its warnings and what the fill chose in the Log; a person gets no window that they did not ask for. */
    public static void runAndTell(Mode mode, @Nullable ImagePlus image, Map<String, String> options, boolean record) {
        Outcome outcome = run(mode, image, options, record);
        if (Caller.isScript() || IJ.getInstance() == null) {
            if (!outcome.choices.isEmpty()) IJ.log(outcome.choices.replaceAll("(?m)^", mode.title() + " chose: "));
            outcome.warnings.forEach(IJ::log);
        } else if (!outcome.warnings.isEmpty()) {
            int more = outcome.warnings.size() - 1;
            IJ.showStatus(outcome.warnings.get(0) + (more > 0 ? " (" + more + " more)" : ""));
        }
    }

    /** Shows a new image as it is: with "Use inverting lookup table" set, ImageJ would invert its pixels and LUT. */
    public static void show(ImagePlus image) {
        if (GraphicsEnvironment.isHeadless() && !Interpreter.isBatchMode() && !IJ.isMacro()) {
            WindowManager.setTempCurrentImage(image);
            return;
        }
        synchronized (Runner.class) {
            boolean inverting = Prefs.useInvertingLut;
            Prefs.useInvertingLut = false;
            try {
                image.show();
            } finally {
                Prefs.useInvertingLut = inverting;
            }
        }
        if (image.getWindow() != null) WindowManager.setCurrentWindow(image.getWindow());
        if (WindowManager.getTempCurrentImage() != null) WindowManager.setTempCurrentImage(image);
    }
}
