package regionfill.imagej.planes;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Measurements;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ImageStatistics;
import ij.process.IntProcessor;
import ij.process.ShortProcessor;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import regionfill.color.Rgb;
import regionfill.control.FillException;
import regionfill.imagej.color.Display;
import regionfill.imagej.color.Luts;
import regionfill.pixels.Format;
import regionfill.pixels.LazyPlanes;
import regionfill.pixels.Numbers;
import regionfill.pixels.Raster;
import regionfill.region.Grid;

/** One channel and frame of an image, as a stack through z, and the slice that a fill starts in. Nothing is copied. */
public final class Planes {
    /** ImageJ stores a signed 16-bit number plus this. */
    private static final int SIGNED_OFFSET = 32768;

    /** A 3D fill looks at a plane and those beside it, and a rule may look one further. */
    private static final int PLANES_CACHED = 5;

    /** A LUT in order, such as Fire or HiLo, has at most so many steps of over so many levels. */
    private static final int MOST_JUMPS = 2;

    private static final int JUMP = 48;

    public final ImagePlus image;

    /** These count from 1, as in ImageJ. */
    public final int channel;

    public final int slice;
    public final int frame;
    public final Format format;

    /** Whether the position was named, and not just taken from the view. */
    public final boolean chosen;

    /** By stored number, the calibrated one, if that is what users give; otherwise null. */
    private float @Nullable [] table;

    private final @Nullable ImageStack stack;
    private final int shownIndex;
    private final Object shownPixels;
    private final int[] dimensions;

    public Planes(ImagePlus image, @Nullable Integer channel, @Nullable Integer slice, @Nullable Integer frame) {
        ImageProcessor shown = image.getProcessor();
        if (shown == null) throw new FillException("The image \"" + image.getTitle() + "\" has been closed.");
        if (shown instanceof IntProcessor) {
            throw new FillException("32-bit integer images cannot be filled: convert to 32-bit first.");
        }
        this.image = image;
        chosen = channel != null || slice != null || frame != null;
        dimensions = image.getDimensions();
        this.channel = position("channel", channel, OnView.channel(image), dimensions[2]);
        this.slice = position("slice", slice, OnView.slice(image), dimensions[3]);
        this.frame = position("frame", frame, OnView.frame(image), dimensions[4]);
        stack = image.hasImageStack() ? image.getImageStack() : null;
        shownIndex = image.getCurrentSlice();
        shownPixels = shown.getPixels();
        format = Format.of(stored().getType());
    }

    /** The channel, slice and frame on view. */
    public static Planes onView(ImagePlus image) {
        return new Planes(image, null, null, null);
    }

    private static int position(String key, @Nullable Integer given, int current, int count) {
        return given == null ? Math.max(1, Math.min(current, count)) : (int) Numbers.between(key, given, 1, count);
    }

    public long[] size() {
        return new long[] {dimensions[0], dimensions[1], dimensions[3]};
    }

    public Grid grid() {
        return new Grid(dimensions[0], dimensions[1], dimensions[3]);
    }

    /** The place in ImageJ's stack of a channel's plane z, which counts from 0. */
    public int index(int ofChannel, int z) {
        return ((frame - 1) * dimensions[3] + z) * dimensions[2] + ofChannel;
    }

    /** The pixels of any plane of the whole stack. A virtual stack loads them. */
    public Object pixelsAt(int index) {
        if (stack == null || index == shownIndex) return shownPixels;
        Object pixels = stack.isVirtual() ? loaded(stack, index) : stack.getPixels(index);
        if (pixels == null
                || pixels.getClass() != shownPixels.getClass()
                || Array.getLength(pixels) < dimensions[0] * dimensions[1]) {
            throw new FillException("Plane " + index + " of \"" + image.getTitle() + "\" could not be read.");
        }
        return pixels;
    }

    private static @Nullable Object loaded(ImageStack virtual, int index) {
        ImageProcessor plane = virtual.getProcessor(index);
        return plane == null ? null : plane.getPixels();
    }

    public Object pixels(int z) {
        return pixelsAt(index(channel, z));
    }

    /** A processor of our own over plane z. */
    public ImageProcessor processor(int z) {
        return processor(dimensions[0], dimensions[1], pixels(z));
    }

    public static ImageProcessor processor(int width, int height, Object pixels) {
        if (pixels instanceof byte[]) return new ByteProcessor(width, height, (byte[]) pixels);
        if (pixels instanceof short[]) return new ShortProcessor(width, height, (short[]) pixels, null);
        if (pixels instanceof int[]) return new ColorProcessor(width, height, (int[]) pixels);
        return new FloatProcessor(width, height, (float[]) pixels);
    }

    /** The stored numbers. Writing to them changes the image. */
    public RandomAccessibleInterval<?> stored() {
        if (isVirtual()) return LazyPlanes.of(image.getBitDepth(), size(), new PlaneCache(PLANES_CACHED, this::pixels));
        return LazyPlanes.of(image.getBitDepth(), size(), this::pixels);
    }

    /** The picture as displayed, in RGB, for reading. */
    public RandomAccessibleInterval<?> displayed() {
        if (format.rgb) return stored();
        Display display = new Display(this);
        return LazyPlanes.of(24, size(), new PlaneCache(PLANES_CACHED, display::render));
    }

    public boolean isVirtual() {
        return stack != null && stack.isVirtual();
    }

    /**
     * Whether edits to these planes would last. Fiji shows an image in memory as a virtual stack that hands out its own
     * arrays; a stack that only remembers its last plane is told apart by asking for another in between.
     */
    public boolean keepsEdits(Collection<Integer> zs) {
        if (stack == null || !stack.isVirtual()) return true;
        Map<Integer, Object> arrays = new LinkedHashMap<>();
        for (int z : zs) {
            int index = index(channel, z);
            Object array = pixelsAt(index);
            boolean shared = stack.size() > 1 && loaded(stack, index % stack.size() + 1) == array;
            if (shared || loaded(stack, index) != array) return false;
            arrays.put(index, array);
        }
        return arrays.entrySet().stream().allMatch(plane -> loaded(stack, plane.getKey()) == plane.getValue());
    }

    /** Whether several channels are shown at once. */
    public boolean isMerged() {
        return image.getCompositeMode() == IJ.COMPOSITE && image.getNChannels() > 1;
    }

    /** Whether this is an 8-bit image whose LUT holds colours, and not a channel of a composite. */
    public boolean hasPalette() {
        return image.getBitDepth() == 8
                && !image.isComposite()
                && image.getProcessor().isColorLut();
    }

    /** Whether the LUT's entries are in no order, as a GIF's are, so that the numbers say nothing and the colours all. */
    public boolean hasUnorderedPalette() {
        if (!hasPalette()) return false;
        int[] entries = Luts.of(image);
        return IntStream.range(1, entries.length)
                        .filter(i -> Rgb.difference(entries[i - 1], entries[i]) > JUMP)
                        .count()
                > MOST_JUMPS;
    }

    /** The distance between slices, in pixels. */
    public double sliceSpacing() {
        Units voxel = new Units(image);
        return voxel.depth() / Math.sqrt(voxel.width() * voxel.height());
    }

    /** Whether a function, other than the one that makes 16 bits signed, gives the pixels' values. */
    public boolean hasValueCalibration() {
        return format.integer && !format.rgb && image.getCalibration().calibrated() && offset() == 0;
    }

    /** The same planes, for a user whose numbers are calibrated ones. */
    public Planes calibrated() {
        Planes same = chosen ? new Planes(image, channel, slice, frame) : Planes.onView(image);
        if (hasValueCalibration()) same.table = image.getCalibration().getCTable();
        return same;
    }

    public Planes in(int otherChannel, int otherSlice, int otherFrame) {
        Planes other = new Planes(image, otherChannel, otherSlice, otherFrame);
        other.table = table;
        return other;
    }

    public boolean isCalibrated() {
        return table != null;
    }

    /** The numbers as users give them, but for the {@link #offset}. For reading. */
    public RandomAccessibleInterval<?> numbers() {
        float[] values = table;
        return values == null
                ? stored()
                : derived(32, plane -> {
                    float[] numbers = new float[plane.getPixelCount()];
                    for (int i = 0; i < numbers.length; i++) numbers[i] = values[plane.get(i)];
                    return numbers;
                });
    }

    /** What a network is to look at: the numbers, or the greys or colours that they only stand for. For reading. */
    public RandomAccessibleInterval<?> seen(boolean asNumbers) {
        Optional<int[]> greys = GreyTable.of(image);
        if (greys.isPresent()) {
            return derived(
                    image.getBitDepth(),
                    plane -> GreyTable.applied(greys.get(), plane).getPixels());
        }
        return hasUnorderedPalette() ? displayed() : asNumbers ? numbers() : stored();
    }

    /** Red, green or blue, from 1, of an RGB image. For reading. */
    public RandomAccessibleInterval<?> component(int number) {
        return derived(8, plane -> ((ColorProcessor) plane).getChannel(number));
    }

    private RandomAccessibleInterval<?> derived(int bitDepth, Function<ImageProcessor, Object> pixels) {
        return LazyPlanes.of(bitDepth, size(), new PlaneCache(PLANES_CACHED, z -> pixels.apply(processor(z))));
    }

    /** A stored pixel as users know it. */
    public double number(double pixel) {
        return table == null ? pixel - offset() : Double.parseDouble(Float.toString(table[(int) pixel]));
    }

    /** Whether the pixels from one stored number to another are just those whose values lie between theirs. */
    public boolean keepsOrder(int first, int last) {
        float[] values = table;
        if (values == null) return true;
        float low = Math.min(values[first], values[last]);
        float high = Math.max(values[first], values[last]);
        return IntStream.range(0, values.length)
                .allMatch(
                        pixel -> (pixel >= first && pixel <= last) == (values[pixel] >= low && values[pixel] <= high));
    }

    /** A difference between numbers as users know them, as one between stored pixels: on average, if the function is curved. */
    public double storedDifference(double difference) {
        return table == null
                ? difference
                : difference * (table.length - 1) / Math.abs(table[table.length - 1] - table[0]);
    }

    private double nearest(String key, double number, float[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            if (!(Math.abs(values[best] - number) <= Math.abs(values[i] - number))) best = i;
        }
        double step = Math.abs(values[best] - values[best == 0 ? 1 : best - 1]);
        if (Math.abs(values[best] - number) <= step) return best;
        throw new FillException(key + "=" + Numbers.text(number) + " does not fit \"" + image.getTitle()
                + "\", which holds calibrated values from " + Numbers.text(number(0)) + " to "
                + Numbers.text(number(values.length - 1.0)) + ".");
    }

    /** What must be added to a number as users know it to give the stored one. */
    public int offset() {
        return image.getBitDepth() == 16 && image.getLocalCalibration().isSigned16Bit() ? SIGNED_OFFSET : 0;
    }

    /** A user's number as a pixel; on RGB, a grey. One that the type cannot hold is an error that names the key. */
    public double pixel(String key, double number) {
        if (table != null) return nearest(key, number, table);
        double stored = number + offset();
        boolean fits = format.integer
                ? stored == format.fit(stored)
                : !Double.isFinite(stored) || Math.abs(stored) <= format.max;
        if (fits) return format.rgb ? Rgb.grey((int) stored) : format.exact(key + "=", stored);
        String holds = format.integer
                ? "whole numbers from " + Numbers.text(format.min - offset()) + " to "
                        + Numbers.text(format.max - offset())
                : "32-bit numbers";
        throw new FillException(key + "=" + Numbers.text(number) + " does not fit \"" + image.getTitle()
                + "\", which holds " + holds + ".");
    }

    /** Pixel (x, y) of the slice. */
    public double at(RandomAccessibleInterval<?> pixels, int x, int y) {
        Raster raster = Raster.of(pixels);
        return raster.at(raster.grid.pixel(x, y, slice - 1));
    }

    public String sizeText() {
        return dimensions[0] + " x " + dimensions[1] + (dimensions[3] > 1 ? " x " + dimensions[3] : "");
    }

    public String placeText() {
        return dimensions[4] == 1 ? "slice " + slice : "frame " + frame + (dimensions[3] > 1 ? ", slice " + slice : "");
    }

    /** The lowest and highest stored number in the slice. */
    public double[] extremes() {
        ImageStatistics statistics = ImageStatistics.getStatistics(processor(slice - 1), Measurements.MIN_MAX, null);
        return new double[] {statistics.min, statistics.max};
    }
}
