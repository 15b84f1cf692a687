package regionfill.imagej.planes;

import ij.ImagePlus;
import ij.io.FileInfo;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import regionfill.color.Rgb;
import regionfill.imagej.color.Luts;

/** The greys of an 8-bit or 16-bit picture whose file stores them in another way: with white as 0, or as a palette. */
public final class GreyTable {
    private GreyTable() {}

    /** By stored number, the grey that a plain TIFF would hold; or nothing, if the numbers are the measurements. */
    public static Optional<int[]> of(ImagePlus image) {
        if (image.isComposite() || image.getBitDepth() > 16) return Optional.empty();
        FileInfo origin = image.getOriginalFileInfo();
        // In a file that ImageJ wrote, an ordered LUT is only a way of showing the numbers.
        boolean isForeign =
                origin != null && !String.valueOf(origin.description).startsWith("ImageJ=");
        if (isForeign && origin != null && origin.whiteIsZero && image.isInvertedLut()) {
            int white = (1 << image.getBitDepth()) - 1;
            return Optional.of(
                    IntStream.rangeClosed(0, white).map(level -> white - level).toArray());
        }
        if (image.getBitDepth() != 8) return Optional.empty();
        int[] entries = Luts.of(image);
        // The ends are passed over, since HiLo and its like only mark those.
        int turns = 0;
        for (int i = 3; i < 255; i++) {
            if ((Rgb.green(entries[i]) - Rgb.green(entries[i - 1]))
                            * (Rgb.green(entries[i - 1]) - Rgb.green(entries[i - 2]))
                    < 0) {
                turns++;
            }
        }
        boolean isRamp = IntStream.range(1, 255).allMatch(i -> entries[i] == Rgb.grey(i))
                || IntStream.range(1, 255).allMatch(i -> entries[i] == Rgb.grey(255 - i));
        if (isRamp
                || (!isForeign && turns == 0)
                || Arrays.stream(entries).filter(Rgb::isGrey).distinct().count() < 3) {
            return Optional.empty();
        }
        // A palette's spare entries may hold anything.
        int[] counts = Planes.onView(image).processor(OnView.slice(image) - 1).getHistogram();
        return IntStream.range(0, 256).allMatch(i -> counts[i] == 0 || Rgb.isGrey(entries[i]))
                ? Optional.of(Arrays.stream(entries).map(Rgb::green).toArray())
                : Optional.empty();
    }

    /** A copy of a plane, in those greys. */
    public static ImageProcessor applied(int[] table, ImageProcessor plane) {
        ImageProcessor copy = plane.duplicate();
        copy.applyTable(table);
        return copy;
    }
}
