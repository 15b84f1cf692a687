package regionfill.ui;

import ij.IJ;
import ij.macro.Interpreter;
import java.awt.HeadlessException;
import java.util.concurrent.CancellationException;
import regionfill.control.FillException;

/** Tells the user what went wrong, in the way that stops a macro. An exception from a plugin would not. */
public final class Errors {
    private Errors() {}

    public static void report(String sentence) {
        try {
            IJ.error("Region Fill", sentence);
        } catch (HeadlessException noDialog) {
            // The macro is stopped by now, but nobody has seen why.
            throw new FillException(sentence);
        }
    }

    /** Runs a command's work, and reports bad input or Esc. */
    public static void reporting(Runnable work) {
        try {
            work.run();
        } catch (FillException e) {
            report(String.valueOf(e.getMessage()));
        } catch (CancellationException e) {
            IJ.showStatus("The fill was stopped, and the image is unchanged");
            if (Interpreter.getInstance() != null && Caller.isScript()) {
                report("The fill was stopped, and the image is unchanged.");
            }
        }
    }
}
