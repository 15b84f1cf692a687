package regionfill.imagej.files;

import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileInfo;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Brings an image into the form of a plain grey TIFF, where its file only stores the same greys in another way. */
public final class PlainPixels {
    private PlainPixels() {}

    /** Whether its file stores white as 0, and not because someone inverted the LUT in ImageJ. */
    public static boolean isWhiteZero(ImagePlus image) {
        FileInfo origin = image.getOriginalFileInfo();
        return origin != null
                && origin.whiteIsZero
                && image.isInvertedLut()
                && !String.valueOf(origin.description).startsWith("ImageJ=");
    }

    /** Makes black 0, as in other files. */
    public static void turnWhiteZero(ImagePlus image) {
        if (!isWhiteZero(image) || image.getBitDepth() > 16) return;
        int white = (1 << image.getBitDepth()) - 1;
        int[] table =
                IntStream.rangeClosed(0, white).map(level -> white - level).toArray();
        replace(image, plane -> {
            plane.applyTable(table);
            return plane;
        });
    }

    /** Takes the greys out of RGB, and out of a palette whose numbers are not the greys themselves. */
    public static void toGrey(ImagePlus image) {
        if (image.getBitDepth() == 24 && planes(image).allMatch(ImageProcessor::isGrayscale)) {
            replace(image, plane -> ((ColorProcessor) plane).getChannel(1, null));
        }
        greysOfPalette(image)
                .ifPresent(table -> replace(image, plane -> {
                    plane.applyTable(table);
                    return plane;
                }));
    }

    /** By stored number, the grey; or nothing, if the image has a ramp or colours. */
    public static Optional<int[]> greysOfPalette(ImagePlus image) {
        if (image.getBitDepth() != 8 || image.isComposite()) return Optional.empty();
        java.awt.image.ColorModel palette = image.getProcessor().getColorModel();
        int[] greys = IntStream.range(0, 256).map(palette::getRed).toArray();
        if (IntStream.range(0, 256).allMatch(i -> greys[i] == i)
                || IntStream.range(0, 256).allMatch(i -> greys[i] == 255 - i)) return Optional.empty();
        // A palette's spare entries may hold anything.
        boolean grey = planes(image).allMatch(plane -> {
            int[] counts = plane.getHistogram();
            return IntStream.range(0, 256)
                    .allMatch(
                            i -> counts[i] == 0 || (palette.getGreen(i) == greys[i] && palette.getBlue(i) == greys[i]));
        });
        // HiLo and its like only mark the ends of a ramp.
        boolean rising = IntStream.range(2, 255).allMatch(i -> greys[i] == i);
        return grey && !rising ? Optional.of(greys) : Optional.empty();
    }

    /** Makes three channels of RGB, as Bio-Formats' importer does. */
    public static void toChannels(ImagePlus image) {
        if (image.getBitDepth() != 24 || image.getNChannels() > 1) return;
        ImageStack stack = new ImageStack(image.getWidth(), image.getHeight());
        planes(image)
                .forEach(plane -> IntStream.rangeClosed(1, 3)
                        .forEach(c -> stack.addSlice(((ColorProcessor) plane).getChannel(c, null))));
        image.setStack(stack, 3, image.getNSlices(), image.getNFrames());
    }

    private static Stream<ImageProcessor> planes(ImagePlus image) {
        ImageStack stack = image.getStack();
        return IntStream.rangeClosed(1, stack.size()).mapToObj(stack::getProcessor);
    }

    private static void replace(ImagePlus image, UnaryOperator<ImageProcessor> change) {
        ImageStack stack = new ImageStack(image.getWidth(), image.getHeight());
        planes(image).forEach(plane -> stack.addSlice(null, change.apply(plane).getPixels()));
        image.setStack(stack, image.getNChannels(), image.getNSlices(), image.getNFrames());
        image.getProcessor().setColorModel(null);
        image.resetDisplayRange();
    }
}
