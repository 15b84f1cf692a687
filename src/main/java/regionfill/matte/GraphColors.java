package regionfill.matte;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import regionfill.pixels.Field;
import regionfill.pixels.Format;
import regionfill.region.BitMask;
import regionfill.solve.PixelGraph;

/** A picture's channels at the pixels of a graph, in levels: 255 of them span its values there. */
final class GraphColors {
    /** The variance that rounding to whole levels leaves in the difference of two pixels. */
    static final double ROUNDING = 1 / 6.0;

    final PixelGraph graph;

    /** By channel and pixel. */
    final double[][] channels;

    /** One level, and level 0, in the picture's own numbers. */
    final double level;

    final double lowest;

    /** The graph must hold only pixels that are finite. */
    GraphColors(PixelGraph graph, Field picture, Format format) {
        this.graph = graph;
        double[] pixels = graph.read(picture);
        DoubleSummaryStatistics range = format.rgb
                ? new DoubleSummaryStatistics()
                : Arrays.stream(pixels).summaryStatistics();
        lowest = range.getCount() == 0 ? 0 : range.getMin();
        level = range.getMax() > lowest ? (range.getMax() - lowest) / 255 : 1;
        channels = new double[format.channels()][graph.size];
        for (int c = 0; c < channels.length; c++) {
            for (int i = 0; i < pixels.length; i++) channels[c][i] = (format.channel(pixels[i], c) - lowest) / level;
        }
    }

    /** The pixels of a mask that hold a finite number. */
    static BitMask finite(BitMask mask, Field picture, Format format) {
        return format.integer ? mask : mask.and(picture.where(mask.grid, Double::isFinite));
    }

    /** Writes a pixel's colour less another's. */
    void difference(int pixel, int other, double[] out) {
        for (int c = 0; c < channels.length; c++) out[c] = channels[c][pixel] - channels[c][other];
    }

    /** How neighbours differ, where both are among some pixels. */
    Covariance grain(boolean[] among) {
        Covariance grain = new Covariance();
        double[] step = new double[3];
        for (int pixel = 0; pixel < graph.size; pixel++) {
            for (int way = PixelGraph.RIGHT; among[pixel] && way <= PixelGraph.DOWN; way++) {
                int other = graph.links[way][pixel];
                if (other == pixel || !among[other]) continue;
                difference(pixel, other, step);
                grain.add(step);
            }
        }
        return grain.floored(ROUNDING);
    }
}
