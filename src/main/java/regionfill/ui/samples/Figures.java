package regionfill.ui.samples;

import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import regionfill.Fills;
import regionfill.Paint;
import regionfill.Shape;
import regionfill.color.Palette;
import regionfill.color.Rgb;
import regionfill.imagej.color.Luts;

/** Anti-aliased drawings. */
final class Figures {
    private static final int RED = 0xd62728;
    private static final int GREEN = 0x2ca02c;
    private static final int INK = 0x000000;

    private final ColorProcessor page = new ColorProcessor(Samples.WIDTH, Samples.HEIGHT);
    private final RandomAccessibleInterval<?> pixels =
            ArrayImgs.argbs((int[]) page.getPixels(), Samples.WIDTH, Samples.HEIGHT);

    private Figures() {
        Arrays.fill((int[]) page.getPixels(), 0xffffffff);
    }

    /** A chart in red and green, a shaded ball, and a disc across three backgrounds. */
    static ImageProcessor figure() {
        Figures figure = new Figures();
        double[] heights = {70, 110, 140, 95};
        for (int bar = 0; bar < heights.length; bar++) {
            double left = 24.4 + 33 * bar;
            figure.box(left - 1.6, 210.3 - heights[bar] - 1.6, left + 24.6, 211, INK);
            figure.box(left, 210.3 - heights[bar], left + 23, 210, bar % 2 == 0 ? RED : GREEN);
        }
        figure.box(14, 20, 16, 212, INK);
        figure.box(14, 210, 160, 212, INK);
        figure.box(180, 128, 245, 228, 0xffd94d);
        figure.box(245, 128, 310, 178, 0x202840);
        figure.fill(Shape.ellipse(245, 178, 38.3, 34.6), Paint.solid(RED));
        figure.fill(Shape.ellipse(245, 64, 52, 52), Paint.solid(INK));
        figure.fill(Shape.ellipse(245, 64, 50, 50), Paint.of((x, y, z, length, row) -> {
            for (int i = 0; i < length; i++) {
                int value = (int) Math.round(250 - 2.6 * Math.hypot((double) (x + i - 230), (double) (y - 48)));
                row[i] = Rgb.of(Math.round(value * 0.2f), Math.round(value * 0.6f), value);
            }
        }));
        return figure.page;
    }

    /** Rings and a disc as a GIF would hold them: 8 bits and a colour table, with entries to spare. */
    static ImageProcessor palette() {
        Figures figure = new Figures();
        figure.box(160, 0, 320, 240, 0xffe9a8);
        figure.fill(Shape.ellipse(160, 120, 92.5, 70.2), Paint.solid(GREEN));
        figure.fill(Shape.ellipse(120, 110, 26, 26), Paint.solid(0xffffff));
        figure.fill(Shape.ellipse(200, 132, 18, 18), Paint.solid(0xffe9a8));
        int[] colors = Arrays.stream((int[]) figure.page.getPixels())
                .map(color -> color & 0xffffff)
                .toArray();
        int[] flat = {0xffffff, 0xffe9a8, GREEN};
        int[] edges = Palette.extend(flat, Arrays.stream(colors).distinct().toArray(), 125);
        int[] table =
                IntStream.concat(Arrays.stream(flat), Arrays.stream(edges)).toArray();
        ByteProcessor indexed = new ByteProcessor(Samples.WIDTH, Samples.HEIGHT);
        for (int i = 0; i < colors.length; i++) indexed.set(i, Palette.nearest(table, colors[i]));
        indexed.setColorModel(Luts.model(table));
        return indexed;
    }

    private void box(double left, double top, double right, double bottom, int color) {
        fill(Shape.polygon(left, top, right, top, right, bottom, left, bottom), Paint.solid(color));
    }

    private void fill(Shape shape, Paint paint) {
        Fills.shape(pixels, shape).antialias().find().paint(pixels, paint);
    }
}
