package regionfill.ui;

import ij.IJ;
import ij.macro.Interpreter;
import regionfill.control.FillException;
import regionfill.imagej.files.ImageSource;

/**
 * Steps that a macro may survive, since the macro language cannot catch an error. Each returns nothing, or what went wrong:
 *
 * <pre>fault = call("regionfill.ui.Batch.open", path);</pre>
 */
public final class Batch {
    private Batch() {}

    /** Opens an image, which becomes the current one. */
    public static String open(String path) {
        try {
            ImageSource.only(path).show();
            return "";
        } catch (FillException e) {
            return String.valueOf(e.getMessage());
        }
    }

    /** As the macro function {@code run}. Esc still stops the macro. */
    public static String run(String command, String options) {
        Interpreter attempt = new Interpreter();
        attempt.setIgnoreErrors(true);
        attempt.run("run(\"" + command + "\", getArgument());", options);
        String fault = attempt.getErrorMessage();
        if (IJ.escapePressed()) Interpreter.abort();
        return fault == null ? "" : fault;
    }
}
