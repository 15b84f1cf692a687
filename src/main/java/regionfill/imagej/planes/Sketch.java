package regionfill.imagej.planes;

import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import regionfill.Paint;
import regionfill.Region;
import regionfill.pixels.LazyPlanes;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Strip;

/** A new image of the size of another, drawn a plane at a time. That of a virtual stack is virtual too. */
public final class Sketch {
    private final Planes planes;
    private final int bitDepth;
    private final boolean allSlices;
    private final boolean allFrames;
    private final int slices;

    /** By place in the new stack, from 0. Each gets a stack in which every plane is the one being drawn. */
    private final Map<Integer, List<Consumer<RandomAccessibleInterval<?>>>> strokes = new HashMap<>();

    public Sketch(Planes planes, int bitDepth, boolean allSlices, boolean allFrames) {
        this.planes = planes;
        this.bitDepth = bitDepth;
        this.allSlices = allSlices;
        this.allFrames = allFrames;
        slices = allSlices ? planes.image.getNSlices() : 1;
    }

    private int place(int frame, int z) {
        return (allFrames ? frame - 1 : 0) * slices + (allSlices ? z : 0);
    }

    private void add(int frame, int z, Consumer<RandomAccessibleInterval<?>> stroke) {
        strokes.computeIfAbsent(place(frame, z), place -> new ArrayList<>()).add(stroke);
    }

    public void fill(int frame, BitMask mask, int value) {
        for (Strip strip : mask.strips()) {
            add(frame, strip.z, pixels -> Raster.of(pixels).fill(strip, value));
        }
    }

    public void paint(int frame, Region region, Paint paint) {
        for (int z : region.paintedBits().planes().keySet()) {
            add(frame, z, pixels -> region.plane(z).paint(pixels, paint));
        }
    }

    private ImageProcessor draw(int place) {
        ImageProcessor plane = ImageStack.create(planes.image.getWidth(), planes.image.getHeight(), 1, bitDepth)
                .getProcessor(1);
        RandomAccessibleInterval<?> pixels = LazyPlanes.of(bitDepth, planes.size(), any -> plane.getPixels());
        strokes.getOrDefault(place, Collections.emptyList()).forEach(stroke -> stroke.accept(pixels));
        return plane;
    }

    public ImagePlus finish(String suffix) {
        int frames = allFrames ? planes.image.getNFrames() : 1;
        int count = slices * frames;
        ImageStack stack = count > 1 && planes.isVirtual()
                ? new DrawnStack(count)
                : new ImageStack(planes.image.getWidth(), planes.image.getHeight());
        for (int place = 0; !stack.isVirtual() && place < count; place++) stack.addSlice(draw(place));
        ImagePlus image = new ImagePlus(Copies.title(planes.image, suffix), stack);
        image.setCalibration(Copies.spatial(planes.image));
        image.setDimensions(1, slices, frames);
        image.setOpenAsHyperStack(slices > 1 && frames > 1);
        if (count > 1) image.setSliceWithoutUpdate(place(planes.frame, planes.slice - 1) + 1);
        return image;
    }

    /** A virtual stack that draws each plane when it is asked for, so that it needs only the region's bits. */
    private final class DrawnStack extends VirtualStack {
        private final int count;

        DrawnStack(int count) {
            super(planes.image.getWidth(), planes.image.getHeight(), null, null);
            this.count = count;
            setBitDepth(Sketch.this.bitDepth);
        }

        @Override
        public ImageProcessor getProcessor(int n) {
            ImageProcessor plane = draw(n - 1);
            if (getColorModel() != null) plane.setColorModel(getColorModel());
            return plane;
        }

        @Override
        public int getSize() {
            return count;
        }

        @Override
        public int size() {
            return count;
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
