package regionfill.imagej.files;

import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.io.FileInfo;
import ij.io.Opener;
import ij.measure.Calibration;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;

/** Opens the files that ImageJ reads rightly, and notices the faults that it passes over. */
final class ImageJOpener {
    static final String TOO_LARGE = "There is not enough memory to open it.";

    private ImageJOpener() {}

    /** The image is not shown. A fault is a sentence about "it". */
    static ImagePlus open(File file) {
        ImagePlus image;
        boolean ranOutOfMemory = false;
        IJ.getErrorMessage(); // Forgets an earlier one.
        IJ.redirectErrorMessages(true);
        Object macro = swapCallingMacro(null);
        // Under a global scale, ImageJ drops the file's own.
        Calibration global = ImagePlus.getStaticGlobalCalibration();
        if (global != null) new ImagePlus().setGlobalCalibration(null);
        try {
            image = new Opener().openImage(file.getPath());
            ranOutOfMemory = ranOutOfMemory();
        } catch (RuntimeException | OutOfMemoryError e) {
            ranOutOfMemory = e instanceof OutOfMemoryError || ranOutOfMemory();
            throw new FillException(ranOutOfMemory ? TOO_LARGE : "ImageJ cannot open it: " + e + ".");
        } finally {
            IJ.redirectErrorMessages(false);
            if (global != null) new ImagePlus().setGlobalCalibration(global);
            if (macro != null) swapCallingMacro(macro);
            // Running out of memory sets ImageJ's flag for stopping a macro, which only another command clears.
            if (ranOutOfMemory) set(Macro.class, "abort", false);
        }
        if (ranOutOfMemory) throw new FillException(TOO_LARGE);
        if (image == null || image.getProcessor() == null) throw new FillException("ImageJ cannot open it.");
        if (isCutShort(image, file) || isCutJpeg(file)) throw new FillException("The file is cut short.");
        return image;
    }

    /** While a macro's run is under way, ImageJ ends that macro at any error, redirected or not. */
    private static @Nullable Object swapCallingMacro(@Nullable Object macro) {
        return set(IJ.class, "macroInterpreter", macro);
    }

    /** Sets a static field that ImageJ offers no way to, and returns what it was; null if this ImageJ lacks it. */
    private static @Nullable Object set(Class<?> owner, String name, @Nullable Object value) {
        try {
            java.lang.reflect.Field field = owner.getDeclaredField(name);
            field.setAccessible(true);
            Object before = field.get(null);
            field.set(null, value);
            return before;
        } catch (ReflectiveOperationException absent) {
            return null;
        }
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
                || !file.getName().equals(origin.fileName)) {
            return false;
        }
        FileInfo[] planes = Opener.getTiffFileInfo(file.getPath());
        if (planes == null) return true;
        return Arrays.stream(planes)
                .anyMatch(plane -> plane.nImages > image.getStackSize() || endOf(plane) > file.length());
    }

    /** Java fills the rest of such a picture with grey. A whole one has its end marker after its first scan begins. */
    private static boolean isCutJpeg(File file) {
        if (new Opener().getFileType(file.getPath()) != Opener.JPEG) return false;
        try {
            String bytes = new String(Files.readAllBytes(file.toPath()), StandardCharsets.ISO_8859_1);
            int scan = bytes.indexOf("\u00ff\u00da", endOfHeaders(bytes));
            return scan < 0 || bytes.indexOf("\u00ff\u00d9", scan) < 0;
        } catch (IOException e) {
            throw new FillException("It cannot be read: " + e.getMessage() + ".");
        }
    }

    /** Past the segments of a JPEG that hold metadata, and in it a whole thumbnail. */
    private static int endOfHeaders(String bytes) {
        int at = 2;
        while (at + 4 <= bytes.length() && bytes.charAt(at) == 0xff && bytes.charAt(at + 1) >= 0xe0) {
            at += 2 + (bytes.charAt(at + 2) << 8 | bytes.charAt(at + 3));
        }
        return at;
    }

    private static long endOf(FileInfo plane) {
        if (plane.stripOffsets == null || plane.stripLengths == null) return 0;
        return IntStream.range(0, Math.min(plane.stripOffsets.length, plane.stripLengths.length))
                .mapToLong(i -> Integer.toUnsignedLong(plane.stripOffsets[i])
                        + Integer.toUnsignedLong(plane.stripLengths[i]) * plane.nImages)
                .max()
                .orElse(0);
    }
}
