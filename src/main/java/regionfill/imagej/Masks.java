package regionfill.imagej;

import ij.ImagePlus;
import ij.ImageStack;
import ij.Prefs;
import ij.VirtualStack;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import regionfill.Region;
import regionfill.control.FillException;
import regionfill.pixels.LazyPlanes;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Strip;

/** New images that show regions: a mask, or a label for each seed. */
public final class Masks {
    private static final int MOST_LABELS = 65535;

    private Masks() {}

    public static ImagePlus mask(Planes planes, Region region, boolean allSlices) {
        List<BitMask> only = Collections.singletonList(region.bits());
        ImagePlus mask = draw(planes, "mask", only, 8, allSlices);
        // As Create Mask does: the threshold is for Analyze Particles, and the LUT for Process > Binary.
        if (!Prefs.blackBackground) {
            mask.getProcessor().invertLut();
            if (mask.hasImageStack())
                mask.getImageStack().setColorModel(mask.getProcessor().getColorModel());
        }
        mask.getProcessor().setThreshold(255, 255, ImageProcessor.NO_LUT_UPDATE);
        return mask;
    }

    /** Where regions overlap, the earlier seed keeps the pixel. */
    public static ImagePlus labels(Planes planes, List<Region> regions, boolean allSlices) {
        if (regions.size() > MOST_LABELS) {
            throw new FillException(
                    "output=labels holds at most " + MOST_LABELS + " seeds, not " + regions.size() + ".");
        }
        ImagePlus labels =
                draw(planes, "labels", regions.stream().map(Region::bits).collect(Collectors.toList()), 16, allSlices);
        labels.setDisplayRange(0, regions.size());
        return labels;
    }

    private static ImagePlus draw(Planes planes, String suffix, List<BitMask> masks, int bitDepth, boolean allSlices) {
        int width = planes.image.getWidth();
        int height = planes.image.getHeight();
        Map<Integer, List<Consumer<Raster>>> strokes = new HashMap<>();
        for (int i = masks.size() - 1; i >= 0; i--) {
            int value = bitDepth == 8 ? 255 : i + 1;
            for (Strip strip : masks.get(i).strips()) {
                strokes.computeIfAbsent(strip.z, z -> new ArrayList<>()).add(plane -> plane.fill(strip, value));
            }
        }
        long[] size = planes.size();
        IntFunction<ImageProcessor> drawPlane = z -> {
            ImageProcessor plane = bitDepth == 8 ? new ByteProcessor(width, height) : new ShortProcessor(width, height);
            Raster pixels = Raster.of(LazyPlanes.of(bitDepth, size, any -> plane.getPixels()));
            strokes.getOrDefault(z, Collections.emptyList()).forEach(stroke -> stroke.accept(pixels));
            return plane;
        };
        int depth = allSlices ? (int) size[2] : 1;
        ImageStack stack = depth > 1 && planes.isVirtual()
                ? new DrawnStack(width, height, depth, bitDepth, drawPlane)
                : new ImageStack(width, height);
        for (int z = 0; !stack.isVirtual() && z < depth; z++) {
            stack.addSlice(drawPlane.apply(allSlices ? z : planes.slice - 1));
        }
        ImagePlus image = new ImagePlus(Copies.title(planes.image, suffix), stack);
        image.setCalibration(Copies.spatial(planes.image));
        if (depth > 1) image.setSliceWithoutUpdate(planes.slice);
        return image;
    }

    /** A virtual stack that draws each plane when it is asked for, so that it needs only the region's bits. */
    private static final class DrawnStack extends VirtualStack {
        private final int depth;
        private final IntFunction<ImageProcessor> drawPlane;

        DrawnStack(int width, int height, int depth, int bitDepth, IntFunction<ImageProcessor> drawPlane) {
            super(width, height, null, null);
            this.depth = depth;
            this.drawPlane = drawPlane;
            setBitDepth(bitDepth);
        }

        @Override
        public ImageProcessor getProcessor(int n) {
            ImageProcessor plane = drawPlane.apply(n - 1);
            if (getColorModel() != null) plane.setColorModel(getColorModel());
            return plane;
        }

        @Override
        public int getSize() {
            return depth;
        }

        @Override
        public int size() {
            return depth;
        }

        @Override
        public @Nullable String getSliceLabel(int n) {
            return null;
        }

        @Override
        public @Nullable String getFileName(int n) {
            return null;
        }
    }
}
