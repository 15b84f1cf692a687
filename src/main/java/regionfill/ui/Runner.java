package regionfill.ui;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import ij.macro.Interpreter;
import ij.plugin.frame.Recorder;
import java.awt.GraphicsEnvironment;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import regionfill.command.FillCommand;
import regionfill.command.ImageCommand;

/** Runs a command on this thread, shows its result, and tells the recorder. */
public final class Runner {
    private Runner() {}

    public static ImageCommand run(Mode mode, @Nullable ImagePlus image, Map<String, String> options, boolean record) {
        ImageCommand command = mode.command(image, options);
        command.run();
        if (record && Recorder.record) {
            Recorder.recordString((Recorder.scriptMode() ? "IJ.run(imp, " : "run(") + command.arguments() + ");\n");
        }
        ImagePlus result = Objects.requireNonNull(command.result());
        if (!result.equals(image)) {
            show(result);
            if (record && Recorder.record && Recorder.scriptMode()) Recorder.recordString("imp = IJ.getImage();\n");
        }
        return command;
    }

    /** The same, and what the fill chose by itself goes to the Log. */
    public static void runAndLog(Mode mode, @Nullable ImagePlus image, Map<String, String> options, boolean record) {
        ImageCommand command = run(mode, image, options, record);
        String choices = command instanceof FillCommand ? ((FillCommand) command).choices() : "";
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
