package regionfill.imagej.files;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileInfo;
import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.io.File;
import java.nio.ByteBuffer;
import java.util.function.IntToDoubleFunction;

/** What kind of number a file stores, and the plane of ImageJ's that holds it unchanged. */
final class SampleType {
    final int bits;
    final boolean signed;
    final boolean floating;

    SampleType(int bits, boolean signed, boolean floating) {
        this.bits = bits;
        this.signed = signed;
        this.floating = floating;
    }

    /** Signed whole numbers of up to 16 bits go into ImageJ's signed 16-bit type. */
    boolean isShifted() {
        return signed && !floating && bits <= 16;
    }

    /** A sample as a number, from its bits. */
    double value(long stored) {
        if (floating) return bits == 64 ? Double.longBitsToDouble(stored) : Float.intBitsToFloat((int) stored);
        return (double) (signed ? stored << (64 - bits) >> (64 - bits) : stored << (64 - bits) >>> (64 - bits));
    }

    /** Reads the sample of an index from whole bytes. */
    double value(ByteBuffer samples, int index) {
        if (bits <= 8) return value(samples.get(index));
        if (bits <= 16) return value(samples.getShort(2 * index));
        return value(bits <= 32 ? samples.getInt(4 * index) : samples.getLong(8 * index));
    }

    ImageProcessor plane(int width, int height, IntToDoubleFunction values) {
        ImageProcessor plane = floating || bits > 16
                ? new FloatProcessor(width, height)
                : signed || bits > 8 ? new ShortProcessor(width, height) : new ByteProcessor(width, height);
        double shift = isShifted() ? 32768 : 0;
        for (int i = 0; i < width * height; i++) plane.setf(i, (float) (values.applyAsDouble(i) + shift));
        return plane;
    }

    /** Makes an image of planes in ImageJ's order, which knows its file. */
    ImagePlus image(File file, ImageProcessor[] planes, int channels, int slices) {
        ImageStack stack = new ImageStack(planes[0].getWidth(), planes[0].getHeight());
        for (ImageProcessor plane : planes) stack.addSlice(plane);
        ImagePlus image = new ImagePlus(file.getName(), stack);
        image.setDimensions(channels, slices, planes.length / channels / slices);
        image.setOpenAsHyperStack(channels > 1 || image.getNFrames() > 1);
        if (channels > 1 && image.getBitDepth() != 24) image = new CompositeImage(image, IJ.COLOR);
        image.setIgnoreGlobalCalibration(true);
        if (isShifted()) image.getLocalCalibration().setSigned16BitCalibration();
        FileInfo origin = new FileInfo();
        origin.directory = file.getAbsoluteFile().getParent() + File.separator;
        origin.fileName = file.getName();
        image.setFileInfo(origin);
        return image;
    }
}
