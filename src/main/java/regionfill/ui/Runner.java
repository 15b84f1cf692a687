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
        if (record && Recorder.record) {
            Recorder.recordString((Recorder.scriptMode() ? "IJ.run(imp, " : "run(") + outcome.arguments + ");\n");
        }
        ImagePlus result = outcome.image;
        if (!result.equals(image)) {
            show(result);
            if (record && Recorder.record && Recorder.scriptMode()) Recorder.recordString("imp = IJ.getImage();\n");
        }
        return outcome;
    }

    /** The same, and what the fill chose by itself goes to the Log. */
    public static void runAndLog(Mode mode, @Nullable ImagePlus image, Map<String, String> options, boolean record) {
        String choices = run(mode, image, options, record).choices;

        if (!choices.isEmpty()) IJ.log(choices.replaceAll("(?m)^", mode.title() + " chose: "));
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
