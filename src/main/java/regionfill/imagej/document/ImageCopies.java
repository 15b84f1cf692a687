package regionfill.imagej.document;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.util.concurrent.CancellationException;
import regionfill.control.Monitor;
import regionfill.imagej.color.Display;
import regionfill.imagej.planes.Copies;
import regionfill.imagej.planes.Planes;

/** Whole copies of an image, as it is stored or as it is displayed, with its calibration, labels and overlay. */
public final class ImageCopies {
    private ImageCopies() {}

    public static Planes stored(Planes planes, Monitor monitor) {
        ImagePlus source = planes.image;
        ImagePlus copy = assemble(
                source,
                "fill",
                source.getNChannels(),
                monitor,
                (channel, z, frame) -> Copies.of(planes.pixelsAt(source.getStackIndex(channel, z + 1, frame))));
        if (source.isComposite()) {
            CompositeImage composite = new CompositeImage(copy, source.getCompositeMode());
            composite.copyLuts(source);
            boolean[] active = ((CompositeImage) source).getActiveChannels();
            System.arraycopy(active, 0, composite.getActiveChannels(), 0, active.length);
            copy = composite;
        } else if (!planes.format.rgb) {
            ImageProcessor shown = source.getProcessor();
            copy.getProcessor().setColorModel(shown.getColorModel());
            if (copy.hasImageStack()) copy.getImageStack().setColorModel(shown.getColorModel());
            copy.getProcessor().setMinAndMax(shown.getMin(), shown.getMax());
        }
        return positioned(copy, planes.channel, planes);
    }

    /** A composite's channels become one picture, unless they are shown one at a time. */
    public static Planes displayed(Planes planes, Monitor monitor) {
        ImagePlus source = planes.image;
        boolean merged = source.getCompositeMode() == IJ.COMPOSITE;
        ImagePlus copy = assemble(
                source,
                "fill",
                merged ? 1 : source.getNChannels(),
                monitor,
                (channel, z, frame) -> new Display(new Planes(source, channel, null, frame)).render(z));
        copy.setCalibration(Copies.spatial(source));
        return positioned(copy, merged ? 1 : planes.channel, planes);
    }

    /** Makes the pixels of one plane; z counts from 0, the others from 1. */
    public interface PlaneMaker {
        Object make(int channel, int z, int frame);
    }

    public static ImagePlus assemble(ImagePlus source, String suffix, int channels, Monitor monitor, PlaneMaker maker) {
        int slices = source.getNSlices();
        int count = channels * slices * source.getNFrames();
        ImageStack stack = new ImageStack(source.getWidth(), source.getHeight());
        for (int i = 0; i < count; i++) {
            if (monitor.isCanceled()) throw new CancellationException();
            monitor.progress(i, count);
            int channel = i % channels + 1;
            int z = i / channels % slices;
            int frame = i / channels / slices + 1;
            String label = source.hasImageStack()
                    ? source.getImageStack().getSliceLabel(source.getStackIndex(channel, z + 1, frame))
                    : source.getProp("Slice_Label");
            stack.addSlice(label, maker.make(channel, z, frame));
        }
        ImagePlus copy = source.createImagePlus();
        copy.setStack(Copies.title(source, suffix), stack);
        copy.setDimensions(channels, slices, source.getNFrames());
        copy.setOpenAsHyperStack((source.isHyperStack() && channels > 1) || copy.getNDimensions() > 3);
        copy.setCalibration(source.getCalibration());
        if (source.getOverlay() != null) copy.setOverlay(source.getOverlay().duplicate());
        if (source.getOverlay() != null && channels < source.getNChannels()) {
            for (Roi roi : copy.getOverlay()) dropChannel(roi, source, copy);
        }
        return copy;
    }

    /** A plain stack knows a ROI's place only by its index. */
    private static void dropChannel(Roi roi, ImagePlus source, ImagePlus copy) {
        int[] place = roi.hasHyperStackPosition() || roi.getPosition() <= 0 || roi.getPosition() > source.getStackSize()
                ? new int[] {0, roi.getZPosition(), roi.getTPosition()}
                : source.convertIndexToPosition(roi.getPosition());
        if (copy.getNDimensions() > 3) {
            roi.setPosition(0, place[1], place[2]);
        } else {
            roi.setPosition(copy.getNSlices() > 1 ? place[1] : copy.getNFrames() > 1 ? place[2] : 0);
        }
    }

    private static Planes positioned(ImagePlus copy, int channel, Planes like) {
        copy.setPositionWithoutUpdate(channel, like.slice, like.frame);
        copySelection(like.image, copy);
        return new Planes(copy, channel, like.slice, like.frame);
    }

    /** The selection goes on being a wall in the copy. */
    public static void copySelection(ImagePlus source, ImagePlus copy) {
        if (source.getRoi() == null) return;
        Roi selection = (Roi) source.getRoi().clone();
        if (copy.getNChannels() < source.getNChannels()) dropChannel(selection, source, copy);
        copy.setRoi(selection, false);
    }
}
