package regionfill.segment.search;

import java.util.Arrays;
import regionfill.pixels.Statistics;
import regionfill.region.Box;
import regionfill.segment.Picture;

/** What surrounds a specimen and is no part of it: the frame that registration or stitching leaves, and NaN. */
public final class Padding {
    private Padding() {}

    /** With NaN for a frame: one level along a whole side, far outside all other levels, that the middle of the picture lacks. */
    static Picture removed(Picture picture, int z) {
        Box all = picture.grid.bounds().plane(z);
        for (Box side : Arrays.asList(
                new Box(0, 0, z, all.maxX, 0, z),
                new Box(0, all.maxY, z, all.maxX, all.maxY, z),
                new Box(0, 0, z, 0, all.maxY, z),
                new Box(all.maxX, 0, z, all.maxX, all.maxY, z))) {
            double[] edge = picture.sample(side);
            double level = edge[0];
            if (!Arrays.stream(edge).allMatch(value -> value == level)) continue;
            double[] middle = picture.sample(all.expand(-Math.min(all.width(), all.height()) / 3, 0));
            double[] rest = Arrays.stream(picture.sample(all))
                    .filter(value -> value != level && Double.isFinite(value))
                    .toArray();
            if (rest.length == 0
                    || 50
                                    * Arrays.stream(middle)
                                            .filter(value -> value == level)
                                            .count()
                            > middle.length) {
                continue;
            }
            double low = Statistics.quantile(rest, 0.02);
            double high = Statistics.quantile(rest, 0.98);
            if (high > low && Math.max(low - level, level - high) > high - low) {
                return picture.replacing(level, Double.NaN);
            }
        }
        return picture;
    }

    /** With a dark ground for NaN, if that is most of the plane. */
    public static Picture onDarkGroundIfSparse(Picture picture, int z) {
        double[] sample = picture.sample(picture.grid.bounds().plane(z));
        return 2 * Arrays.stream(sample).filter(Double::isNaN).count() > sample.length
                ? onDarkGround(picture, z)
                : picture;
    }

    /** With a dark ground for NaN, where that is what the objects lie on, as in a ratio image. */
    static Picture onDarkGround(Picture picture, int z) {
        double[] numbers = Arrays.stream(picture.sample(picture.grid.bounds().plane(z)))
                .filter(Double::isFinite)
                .toArray();
        if (numbers.length == 0) return picture.replacing(Double.NaN, 0);
        double low = Statistics.quantile(numbers, 0.02);
        return picture.replacing(Double.NaN, low - Math.max(1, 3 * (Statistics.quantile(numbers, 0.98) - low)));
    }
}
