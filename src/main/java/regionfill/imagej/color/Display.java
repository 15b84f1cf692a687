package regionfill.imagej.color;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import ij.process.ShortProcessor;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import regionfill.color.Rgb;
import regionfill.imagej.planes.Copies;
import regionfill.imagej.planes.OnView;
import regionfill.imagej.planes.Planes;

/**
 * Turns stored pixels into the colours on the screen: through the display range and LUT, with a composite's visible
 * channels merged. A threshold's red is no part of the picture. The sums are ImageJ's own, on processors of ours.
 */
public final class Display {
    private final Planes planes;
    private final int width;
    private final int height;

    /** The channels on view, from 1, with their LUTs. */
    final Map<Integer, LUT> shown = new LinkedHashMap<>();

    /** How a composite joins the levels of red, of green and of blue. */
    private final IntBinaryOperator rule;

    public Display(Planes planes) {
        this.planes = planes;
        ImagePlus image = planes.image;
        width = image.getWidth();
        height = image.getHeight();
        boolean merged = planes.isMerged();
        for (int channel = 1; !planes.format.rgb && channel <= image.getNChannels(); channel++) {
            boolean visible =
                    merged ? ((CompositeImage) image).getActiveChannels()[channel - 1] : channel == planes.channel;
            if (visible) shown.put(channel, lutOf(image, channel));
        }
        String property = merged ? image.getProp("CompositeProjection") : null;
        String projection = property == null ? "" : property.toLowerCase(Locale.ROOT);
        rule = projection.contains("max")
                ? Math::max
                : projection.contains("min")
                        ? Math::min
                        : projection.contains("invert")
                                ? (a, b) -> Math.max(0, a + b - 255)
                                : (a, b) -> Math.min(255, a + b);
    }

    static LUT lutOf(ImagePlus image, int channel) {
        if (!image.isComposite()) return image.getProcessor().getLut();
        LUT own = (LUT) ((CompositeImage) image).getChannelLut(channel).clone();
        ImageProcessor shown = image.getProcessor();
        // A window draws the current channel by its processor, which commands change without telling the channel's LUT.
        if (image.getWindow() != null && channel == OnView.channel(image)) {
            own.min = shown.getMin();
            own.max = shown.getMax();
        }
        if (image.getCompositeMode() != IJ.GRAYSCALE) return own;
        return new LUT(shown.isColorLut() ? Luts.model(Luts.greys()) : shown.getLut(), own.min, own.max);
    }

    /** Whether it shows one channel, in greys. */
    public boolean isGrey() {
        return shown.size() == 1
                && Arrays.stream(Luts.entries(shown.values().iterator().next())).allMatch(Rgb::isGrey);
    }

    /** Whether both show one channel, in one LUT. */
    public boolean hasColorsOf(Display other) {
        return shown.size() == 1
                && other.shown.size() == 1
                && Arrays.equals(
                        Luts.entries(shown.values().iterator().next()),
                        Luts.entries(other.shown.values().iterator().next()));
    }

    /** The stored numbers at the two ends of the channel's LUT. */
    public double[] range() {
        LUT lut = lutOf(planes.image, planes.channel);
        return new double[] {lut.min, lut.max};
    }

    /** The colours of plane z, in a new array. */
    public int[] render(int z) {
        return planes.format.rgb
                ? ((int[]) planes.pixels(z)).clone()
                : merge(width, height, channel -> planes.pixelsAt(planes.index(channel, z)));
    }

    /** The same for a rectangle, which is all that a preview needs, and with other pixels there in some channels. */
    int[] render(int z, Map<Integer, Object> replaced, Rectangle area) {
        Rectangle all = new Rectangle(width, height);
        IntFunction<Object> whole = channel -> planes.pixelsAt(planes.index(channel, z));
        IntFunction<Object> part = channel ->
                replaced.containsKey(channel) ? replaced.get(channel) : Copies.part(whole.apply(channel), all, area);
        if (planes.format.rgb) return (int[]) part.apply(planes.channel);
        if (shown.values().stream().noneMatch(lut -> lut.min == 0 && lut.max == 0)) {
            return merge(area.width, area.height, part);
        }
        // A range of 0 to 0 is measured on all that is drawn.
        int[] colors = merge(width, height, channel -> {
            ImageProcessor plane = Planes.processor(width, height, Copies.of(whole.apply(channel)));
            plane.insert(Planes.processor(area.width, area.height, part.apply(channel)), area.x, area.y);
            return plane.getPixels();
        });
        return (int[]) Copies.part(colors, all, area);
    }

    /** The colour that a stored number has by itself. */
    public int colorOf(double pixel) {
        if (planes.format.rgb) return (int) pixel;
        ImageProcessor one = planes.image.getProcessor().createProcessor(1, 1);
        one.setf(0, (float) pixel);
        return colors(1, 1, one.getPixels(), lutOf(planes.image, planes.channel))[0] & 0xffffff;
    }

    private int[] merge(int columns, int rows, IntFunction<Object> pixelsOfChannel) {
        int[] merged = null;
        for (Map.Entry<Integer, LUT> channel : shown.entrySet()) {
            int[] colors = colors(columns, rows, pixelsOfChannel.apply(channel.getKey()), channel.getValue());
            if (merged == null) {
                merged = colors;
            } else {
                for (int i = 0; i < merged.length; i++) merged[i] = 0xff000000 | merged(merged[i], colors[i]);
            }
        }
        return merged != null ? merged : new int[columns * rows];
    }

    /** Two channels' colours as one. */
    int merged(int first, int second) {
        return Rgb.of(
                rule.applyAsInt(Rgb.red(first), Rgb.red(second)),
                rule.applyAsInt(Rgb.green(first), Rgb.green(second)),
                rule.applyAsInt(Rgb.blue(first), Rgb.blue(second)));
    }

    /** For each number of 8 or 16 bits, the entry of a LUT that shows it. */
    static int[] entries(int bitDepth, LUT lut) {
        ImageProcessor ramp = bitDepth == 8 ? new ByteProcessor(1 << 8, 1) : new ShortProcessor(1 << 16, 1);
        for (int i = 0; i < ramp.getWidth(); i++) ramp.set(i, i);
        return Arrays.stream(colors(
                        ramp.getWidth(), 1, ramp.getPixels(), new LUT(Luts.model(Luts.greys()), lut.min, lut.max)))
                .map(Rgb::blue)
                .toArray();
    }

    static int[] colors(int columns, int rows, Object pixels, LUT lut) {
        ImageProcessor plane = Planes.processor(columns, rows, pixels);

        plane.setColorModel(Luts.model(Luts.entries(lut)));
        // ImageJ takes a range of 0 to 0 as an order to measure one, which on 8 bits it never does.
        if (lut.min != 0 || lut.max != 0) plane.setMinAndMax(lut.min, lut.max);
        int[] colors = new int[columns * rows];
        plane.updateComposite(colors, ImageProcessor.SET_FIRST_CHANNEL);
        for (int i = 0; i < colors.length; i++) colors[i] |= 0xff000000;
        return colors;
    }
}
