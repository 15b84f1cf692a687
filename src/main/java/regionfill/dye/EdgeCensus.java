package regionfill.dye;

import java.util.stream.IntStream;
import regionfill.color.Rgb;
import regionfill.pixels.FloatPatch;
import regionfill.pixels.Raster;
import regionfill.pixels.Statistics;
import regionfill.region.Box;

/**
 * How sharp the structure round a seed is. In a drawing, all that stands out from the noise is an edge of a pixel or two. A
 * microscope blurs every edge, and a specimen has texture too.
 */
final class EdgeCensus {
    /** The second is tried if the first holds nothing but noise. */
    private static final int[] RADII = {96, 320};

    private static final int CELL = 8;

    /** An edge's contrast is taken within this distance, and its steepness over two pixels. */
    private static final int REACH = 5;

    /** A cell has structure if it has so many times a calm cell's, and this share of the strongest. */
    private static final double ABOVE_CALM = 3;

    private static final double OF_STRONG = 0.15;

    /** In a drawing, the strongest cells have at least so many times the structure of the calm ones. */
    private static final double CLEAR = 6;

    /** In levels: the calm cells of a drawing have no more structure than this, which is noise of about 8. */
    private static final double NOISIEST = 4;

    /** In levels: less structure than this is rounding. */
    private static final double LEAST = 0.5;

    /** This share of the structure may be softer, as shading is. */
    private static final double SOFTEST = 0.3;

    private EdgeCensus() {}

    /** The share of its contrast that all but the softest structure covers in two pixels; 0 if none stands clear of the rest. */
    static double sharpness(Raster image, long seed) {
        for (int radius : RADII) {
            Box box = image.grid.around(seed, radius);
            double sharpness = sharpness(FloatPatch.of(image, box));
            if (!Double.isNaN(sharpness)) return sharpness;
            if (box.contains(image.grid.around(seed, RADII[1]))) break;
        }
        return 0;
    }

    /** NaN if there is nothing but noise. */
    private static double sharpness(FloatPatch colors) {
        int across = (colors.width + CELL - 1) / CELL;
        double[] structure = new double[across * ((colors.height + CELL - 1) / CELL)];
        int[] places = new int[structure.length];
        FloatPatch[] shown = new FloatPatch[structure.length];
        for (int c = 0; c < 3; c++) {
            FloatPatch channel = new FloatPatch(colors.box);
            for (int at = 0; at < colors.values.length; at++) {
                channel.values[at] = Rgb.channel((int) colors.values[at], c);
            }
            FloatPatch fine = channel.blurred(1);
            FloatPatch coarse = fine.blurred(2);
            for (int y = 0, at = 0; y < colors.height; y++) {
                for (int x = 0; x < colors.width; x++, at++) {
                    int cell = y / CELL * across + x / CELL;
                    double band = Math.abs(fine.values[at] - coarse.values[at]);
                    if (band <= structure[cell]) continue;
                    structure[cell] = band;
                    places[cell] = at;
                    shown[cell] = channel;
                }
            }
        }
        double calm = Math.max(LEAST, Statistics.quantile(structure, 0.2));
        double strong = Statistics.quantile(structure, 0.99);
        if (calm > NOISIEST) return 0;
        if (strong < CLEAR * calm) return strong > CLEAR * NOISIEST / 2 ? 0 : Double.NaN;
        double least = Math.max(ABOVE_CALM * calm, OF_STRONG * strong);
        return Statistics.quantile(
                IntStream.range(0, structure.length)
                        .filter(cell -> structure[cell] > least)
                        .mapToDouble(cell ->
                                sharpness(shown[cell], places[cell] % colors.width, places[cell] / colors.width))
                        .toArray(),
                SOFTEST);
    }

    private static double sharpness(FloatPatch channel, int column, int row) {
        double steepest = 0;
        double least = 255;
        double most = 0;
        for (int y = row - REACH; y <= row + REACH; y++) {
            for (int x = column - REACH; x <= column + REACH; x++) {
                least = Math.min(least, channel.nearest(x, y));
                most = Math.max(most, channel.nearest(x, y));
                double dx = channel.nearest(x + 1, y) - channel.nearest(x - 1, y);
                double dy = channel.nearest(x, y + 1) - channel.nearest(x, y - 1);
                steepest = Math.max(steepest, dx * dx + dy * dy);
            }
        }
        return Math.sqrt(steepest) / Math.max(1, most - least);
    }
}
