package regionfill.ui;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.Opener;
import ij.macro.Interpreter;
import java.io.File;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Steps that a macro may survive, since the macro language cannot catch an error. Each returns nothing, or what went wrong:
 *
 * <pre>fault = call("regionfill.ui.Batch.open", path);</pre>
 */
public final class Batch {
    private static final String TOO_LARGE = "There is not enough memory to open it.";

    private Batch() {}

    /** Opens an image, which becomes the current one. */
    public static String open(String path) {
        File file = new File(path);
        if (!file.isFile()) return "There is no such file." + FileNames.hint(path);
        ImagePlus image;
        IJ.getErrorMessage(); // Forgets an earlier one.
        IJ.redirectErrorMessages(true);
        try {
            image = new Opener().openImage(path);
        } catch (RuntimeException | OutOfMemoryError e) {
            return e instanceof OutOfMemoryError || ranOutOfMemory() ? TOO_LARGE : "ImageJ cannot open it: " + e + ".";
        } finally {
            IJ.redirectErrorMessages(false);
        }
        if (ranOutOfMemory()) return TOO_LARGE;
        if (image == null || image.getProcessor() == null) return "ImageJ cannot open it.";
        if (isCutShort(image, file)) return "The file is cut short.";
        image.show();
        return "";
    }

    /** ImageJ catches that itself, and then cancels the macro or gives the slices that it has read. */
    private static boolean ranOutOfMemory() {
        return "out of memory".equals(IJ.getErrorMessage());
    }

    /** ImageJ opens such a TIFF without a word, with zeros for the pixels that are missing, or with fewer slices. */
    private static boolean isCutShort(ImagePlus image, File file) {
        FileInfo origin = image.getOriginalFileInfo();
        if (origin == null
                || origin.fileFormat != FileInfo.TIFF
                || !file.getName().equals(origin.fileName)) return false;
        FileInfo[] planes = Opener.getTiffFileInfo(file.getPath());
        if (planes == null) return true;
        return Arrays.stream(planes)
                .anyMatch(plane -> plane.nImages > image.getStackSize() || endOf(plane) > file.length());
    }

    private static long endOf(FileInfo plane) {
        if (plane.stripOffsets == null || plane.stripLengths == null) return 0;
        return IntStream.range(0, Math.min(plane.stripOffsets.length, plane.stripLengths.length))
                .mapToLong(i -> Integer.toUnsignedLong(plane.stripOffsets[i])
                        + Integer.toUnsignedLong(plane.stripLengths[i]) * plane.nImages)
                .max()
                .orElse(0);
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
