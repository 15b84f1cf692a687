package regionfill.accuracy;

import ij.ImagePlus;
import ij.gui.Plot;
import ij.process.ColorProcessor;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import regionfill.color.Rgb;
import regionfill.pixels.Format;
import regionfill.testing.Macros;

/** A plot with real fonts, drawn twice: with one series in its old colour, and in the new. */
public record Chart(Style style, Color old, Color wanted) {
    /** Who draws it, and how the text is smoothed. */
    public enum Style {
        IMAGEJ,
        GREY,
        SUBPIXEL
    }

    /** The error for each edge pixel, and the pixels of other things that were changed. */
    public record Score(double perEdgePixel, int edgePixels, int strays, ColorProcessor result) {}

    private static final List<Color> OLD_COLORS =
            List.of(new Color(0xd62728), Color.RED, new Color(0x1f77b4), Color.BLUE);

    private static final int WIDTH = 560;
    private static final int HEIGHT = 380;

    /** One near the series' own, and one far from it. */
    private List<Color> others() {
        return List.of(
                new Color(
                        Math.abs(old.getRed() - 20), old.getGreen() + (old.getGreen() < 200 ? 40 : -40), old.getBlue()),
                new Color(0x2c, 0xa0, 0x2c));
    }

    /** Four colours of the series, each clicked in a marker and on a stroke. */
    public static List<Score> trials(Style style) {
        return OLD_COLORS.stream()
                .map(old -> new Chart(style, old, new Color(0x7a30c8)))
                .flatMap(chart -> Stream.of(chart.recolor(false), chart.recolor(true)))
                .toList();
    }

    private static double curve(double x, int series) {
        return 0.6 + 0.25 * Math.sin(x * (5 + 2 * series) + series);
    }

    public ColorProcessor draw(Color color) {
        return style == Style.IMAGEJ ? plot(color) : java2d(color);
    }

    private ColorProcessor plot(Color color) {
        Plot plot = new Plot("plot", "Time (s)", "Signal");
        plot.setFrameSize(WIDTH - 90, HEIGHT - 60);
        plot.setLimits(0, 1, 0, 1);
        double[] x = IntStream.range(0, 40).mapToDouble(i -> i / 39.0).toArray();
        List<Color> colors = List.of(others().get(0), color, others().get(1));
        for (int series = 0; series < 3; series++) {
            int number = series;
            plot.setColor(colors.get(series));
            plot.setLineWidth(series == 1 ? 1 : 2);
            plot.add("line", x, Arrays.stream(x).map(at -> curve(at, number)).toArray());
            plot.setLineWidth(1);
            plot.add(
                    series == 1 ? "circle" : "triangle",
                    x,
                    Arrays.stream(x).map(at -> curve(at, number + 3) - 0.15).toArray());
            plot.addLabel(0.03 + 0.33 * series, 0.07, "Series " + series + " (wild type)");
            plot.setColor(Color.BLACK, colors.get(series));
            plot.add("separated bar", new double[] {0.1 + 0.3 * series, 0.2 + 0.3 * series}, new double[] {0.15, 0.1});
        }
        return (ColorProcessor) plot.getProcessor().convertToRGB().duplicate();
    }

    private ColorProcessor java2d(Color color) {
        BufferedImage picture = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = picture.createGraphics();
        pen.fillRect(0, 0, WIDTH, HEIGHT);
        pen.setColor(new Color(0xdddddd));
        for (int at = 40; at < WIDTH; at += 40) {
            pen.drawLine(at, 30, at, HEIGHT - 30);
            pen.drawLine(40, at, WIDTH - 20, at);
        }
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.setRenderingHint(
                RenderingHints.KEY_TEXT_ANTIALIASING,
                style == Style.GREY
                        ? RenderingHints.VALUE_TEXT_ANTIALIAS_ON
                        : RenderingHints.VALUE_TEXT_ANTIALIAS_LCD_HRGB);
        pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 11));
        pen.setColor(Color.BLACK);
        pen.draw(new Rectangle2D.Double(40, 30, WIDTH - 60, HEIGHT - 60));
        for (int at = 40; at < WIDTH - 40; at += 80) pen.drawString(at + " ms", at, HEIGHT - 12);
        List<Color> colors = List.of(others().get(0), color, others().get(1));
        for (int series = 0; series < 3; series++) drawSeries(pen, series, colors.get(series));
        return new ColorProcessor(picture);
    }

    private static void drawSeries(Graphics2D pen, int series, Color color) {
        pen.setColor(color);
        pen.drawString("Series " + series + " (wild type)", 50 + 160 * series, 20);
        pen.drawString("n = 24, p < 0.01", 55 + 160 * series, 45);
        for (int kind = 0; kind < 2; kind++) {
            Path2D line = new Path2D.Double();
            for (int i = 0; i <= 100; i++) {
                double y = HEIGHT * (1.05 - curve(i / 100.0, series + 3 * kind));
                if (i == 0) line.moveTo(40, y);
                line.lineTo(40 + 5 * i, y);
                if (kind == 0 && i % 10 == 5) pen.fill(new Ellipse2D.Double(37.3 + 5 * i, y + 9.4, 5.5, 5.5));
            }
            pen.setStroke(
                    kind == 0
                            ? new BasicStroke(1.6f)
                            : new BasicStroke(
                                    0.7f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0));
            pen.draw(line);
        }
        Rectangle2D bar =
                new Rectangle2D.Double(70.3 + 150 * series, HEIGHT - 75.6 + 8 * series, 50.4, 45.6 - 8 * series);
        pen.fill(bar);
        pen.setColor(Color.BLACK);
        pen.setStroke(new BasicStroke(1.2f));
        pen.draw(bar);
    }

    /** Clicks once: in the series' bar, or on a pixel of a stroke that is at least half of its colour. */
    public Score recolor(boolean onStroke) {
        ColorProcessor before = draw(old);
        ColorProcessor after = draw(wanted);
        int[] own = IntStream.range(0, before.getPixelCount())
                .filter(i -> before.get(i) != after.get(i))
                .toArray();
        IntPredicate isPure = i -> (before.get(i) & 0xffffff) == (old.getRGB() & 0xffffff);
        int width = before.getWidth();
        int[] places = Arrays.stream(own)
                .filter(
                        onStroke && style == Style.IMAGEJ
                                ? i -> i / width > 60 && isPure.test(i)
                                : onStroke
                                        ? i -> i / width > 90
                                                && Math.abs(share(before.get(i)) - 0.7) < 0.15
                                                && share(after.get(i), wanted) > 0.55
                                        : isPure)
                .toArray();
        int seed = places[onStroke ? 0 : places.length - 4 * 60];
        ColorProcessor result = (ColorProcessor) before.duplicate();
        Macros.fill(
                "Soft",
                "x=" + seed % width + " y=" + seed / width + " everywhere color=" + Rgb.text(wanted.getRGB()),
                new ImagePlus("plot", result));
        int edges = (int) Arrays.stream(own).filter(isPure.negate()).count();
        double error = IntStream.range(0, before.getPixelCount())
                .map(i -> Rgb.difference(result.get(i), after.get(i)))
                .sum();
        // A pixel of another thing is one that does not even border on the series.
        Set<Integer> near = Arrays.stream(own)
                .flatMap(i -> IntStream.range(0, 9).map(k -> i + (k / 3 - 1) * width + k % 3 - 1))
                .boxed()
                .collect(Collectors.toSet());
        int strays = (int) IntStream.range(0, before.getPixelCount())
                .filter(i -> !near.contains(i) && result.get(i) != before.get(i))
                .count();
        return new Score(error / edges, edges, strays, result);
    }

    private double share(int pixel) {
        return share(pixel, old);
    }

    /** Of a colour in a pixel that is a mix of it and white; otherwise 0. */
    private static double share(int pixel, Color color) {
        double share = (double) Rgb.difference(pixel, 0xffffff) / Rgb.difference(color.getRGB(), 0xffffff);
        return Rgb.difference((int) Format.RGB.blend(0xffffff, color.getRGB() & 0xffffff, share), pixel) <= 1
                ? share
                : 0;
    }
}
