package regionfill.matte;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import regionfill.control.Monitor;
import regionfill.pixels.Field;
import regionfill.pixels.Format;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.TileSource;
import regionfill.solve.LeastSquares;
import regionfill.solve.PixelGraph;

/**
 * Brings a patch to the levels of the image round it, by Poisson editing (Perez, Gangnet and Blake 2003): the difference
 * at its rim is spread harmonically through it. Another exposure also has another contrast, which is matched first.
 */
public final class Seam {
    /** The image is read so far beyond the patch. */
    public static final int MARGIN = 12;

    /** Contrast is compared in second differences over this distance, which are blind to uneven light. */
    private static final int LAG = 3;

    /** With a lower correlation the two do not show the same detail, and say nothing of the contrast. */
    private static final double SAME_DETAIL = 0.5;

    private static final int FEWEST_SAMPLES = 30;

    /** As a share of the differences at the rim. */
    private static final double TOLERANCE = 1e-5;

    private Seam() {}

    /**
     * The source's pixels at the image's levels.
     *
     * @param patch in one plane
     * @param shown where the source has pixels
     */
    static Field mended(Domain plane, Raster image, Field source, BitMask patch, TileSource shown) {
        Format format = image.format;
        BitMask near = SoftEdge.grown(plane, patch, MARGIN).and(shown).or(patch);
        BitMask unknown = GraphColors.finite(patch, source, format);
        PixelGraph graph = PixelGraph.of(
                GraphColors.finite(GraphColors.finite(near, source, format).minus(patch), image, format)
                        .or(unknown));
        double[] inside = graph.read(Field.of(patch));
        boolean[] known = new boolean[graph.size];
        for (int pixel = 0; pixel < graph.size; pixel++) known[pixel] = inside[pixel] == 0;
        double[] theirs = graph.read(source);
        double[] ours = graph.read(image);
        double[][] mended = new double[format.channels()][];
        for (int c = 0; c < mended.length; c++) {
            int channel = c;
            mended[c] = mended(
                    graph,
                    known,
                    Arrays.stream(theirs)
                            .map(pixel -> format.channel(pixel, channel))
                            .toArray(),
                    Arrays.stream(ours)
                            .map(pixel -> format.channel(pixel, channel))
                            .toArray(),
                    plane.monitor);
        }
        double[] color = new double[mended.length];
        for (int pixel = 0; pixel < graph.size; pixel++) {
            for (int c = 0; c < color.length; c++) color[c] = mended[c][pixel];
            theirs[pixel] = format.join(color);
        }
        return graph.over(source, theirs);
    }

    private static double[] mended(
            PixelGraph graph, boolean[] known, double[] source, double[] image, Monitor monitor) {
        double gain = gain(graph, known, source, image);
        double[] offsets = new double[graph.size];
        Arrays.setAll(offsets, pixel -> image[pixel] - gain * source[pixel]);
        // A patch with no rim, such as the whole image, takes the mean level of what it covers.
        boolean rimmed = IntStream.range(0, graph.size).anyMatch(pixel -> known[pixel]);
        DoubleSummaryStatistics rim = IntStream.range(0, graph.size)
                .filter(pixel -> known[pixel] || !rimmed)
                .mapToDouble(pixel -> offsets[pixel])
                .filter(Double::isFinite)
                .summaryStatistics();
        Arrays.setAll(offsets, pixel -> known[pixel] ? offsets[pixel] : rim.getAverage());
        LeastSquares membrane = new LeastSquares(graph, offsets, known);
        membrane.smooth(1);
        double[] mended = membrane.solve(
                TOLERANCE * Math.max(0, rim.getMax() - rim.getMin()) + Math.ulp((float) rim.getAverage()), monitor);
        Arrays.setAll(mended, pixel -> mended[pixel] + gain * source[pixel]);
        return mended;
    }

    /** The image's contrast over the source's, round the patch. */
    private static double gain(PixelGraph graph, boolean[] known, double[] source, double[] image) {
        double sources = 0;
        double images = 0;
        double products = 0;
        int count = 0;
        for (int pixel = 0; pixel < graph.size; pixel++) {
            for (int way = PixelGraph.RIGHT; known[pixel] && way <= PixelGraph.DOWN; way++) {
                int middle = along(graph, known, way, pixel);
                int end = middle < 0 ? -1 : along(graph, known, way, middle);
                if (end < 0) continue;
                double theirs = source[pixel] - 2 * source[middle] + source[end];
                double ours = image[pixel] - 2 * image[middle] + image[end];
                sources += theirs * theirs;
                images += ours * ours;
                products += theirs * ours;
                count++;
            }
        }
        boolean alike = count >= FEWEST_SAMPLES && products > SAME_DETAIL * Math.sqrt(sources * images);
        return alike ? Math.sqrt(images / sources) : 1;
    }

    /** The known pixel that lies the lag further on, or -1. */
    private static int along(PixelGraph graph, boolean[] known, int way, int from) {
        int pixel = from;
        for (int step = 0; step < LAG; step++) {
            int next = graph.links[way][pixel];
            if (next == pixel || !known[next]) return -1;
            pixel = next;
        }
        return pixel;
    }
}
