package regionfill.matte;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import regionfill.pixels.Field;
import regionfill.pixels.FloatPatch;
import regionfill.pixels.Format;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Dilation;
import regionfill.region.Domain;

/** An object and its surroundings in blocks of pixels. The outline of a large one is further off than a narrow band can see. */
final class ReducedPicture {
    /** The least width and thickness, in blocks, that an object is reduced to. */
    private static final double WIDTH = 100;

    private static final double THICKNESS = 10;

    /** In blocks. */
    private static final int MARGIN = 12;

    final Domain plane;
    final Raster picture;
    final BitMask outline;
    private final Box box;
    private final int factor;

    /** @param factor the side of a block */
    ReducedPicture(Domain whole, Raster source, BitMask object, int factor) {
        this.factor = factor;
        box = object.bounds().expand(MARGIN * factor, 0).intersect(whole.grid.bounds());
        Format format = source.format;
        float[] pixels = reduced(source, format);
        picture = Raster.of(
                format.rgb
                        ? ArrayImgs.argbs(
                                IntStream.range(0, pixels.length)
                                        .map(i -> (int) pixels[i])
                                        .toArray(),
                                across(),
                                down())
                        : ArrayImgs.floats(pixels, across(), down()));
        plane = Domain.of(picture.grid, whole.monitor).withDiagonals(true);
        Field shares = Raster.of(ArrayImgs.floats(reduced(Field.of(object), Format.FLOAT), across(), down()));
        outline = shares.atLeast(plane, 0.5, picture.grid.bounds());
    }

    /** The side of the blocks for an object: 1 if it is too small or too thin to be reduced. */
    static int factorFor(Domain plane, BitMask object) {
        double most = Math.sqrt((double) object.size()) / WIDTH;
        return most < 2
                ? 1
                : (int) Math.max(
                        1, Math.min(most, Dilation.thickness(plane, object, THICKNESS * most) / THICKNESS + 1e-9));
    }

    private int across() {
        return (box.width() + factor - 1) / factor;
    }

    private int down() {
        return (box.height() + factor - 1) / factor;
    }

    /** The mean along the middle row of each block, which shows an edge well enough for a fraction of the work. */
    private float[] reduced(Field field, Format format) {
        float[] blocks = new float[across() * down()];
        double[] mean = new double[format.channels()];
        for (int row = 0; row < down(); row++) {
            int y = Math.min(box.maxY, box.minY + row * factor + factor / 2);
            float[] line = FloatPatch.of(field, new Box(box.minX, y, box.minZ, box.maxX, y, box.minZ)).values;
            for (int left = 0; left < line.length; left += factor) {
                int count = Math.min(factor, line.length - left);
                Arrays.fill(mean, 0);
                for (int i = 0; i < count * mean.length; i++) {
                    mean[i % mean.length] += format.channel(line[left + i / mean.length], i % mean.length) / count;
                }
                blocks[row * across() + left / factor] = (float) (format.rgb ? format.join(mean) : mean[0]);
            }
        }
        return blocks;
    }

    /** The pixels of the whole picture where some shares of the blocks, interpolated, are over a half. */
    BitMask enlarged(Domain whole, Field shares) {
        FloatPatch blocks = FloatPatch.of(shares, picture.grid.bounds());
        double[] ways = IntStream.range(0, box.width())
                .mapToDouble(x -> (x + 0.5) / factor + 0.5)
                .toArray();
        int[] lefts = Arrays.stream(ways).mapToInt(column -> (int) column).toArray();
        Arrays.setAll(ways, x -> ways[x] - lefts[x]);
        Field smooth = (x, y, z, length, out, at) -> {
            double row = (double) (y - box.minY - factor / 2) / factor;
            int upper = (int) Math.floor(row);
            double[] line = new double[blocks.width + 2];
            Arrays.setAll(
                    line,
                    i -> Format.FLOAT.blend(
                            blocks.nearest(i - 1, upper), blocks.nearest(i - 1, upper + 1), row - upper));
            for (int i = 0; i < length; i++) {
                int left = lefts[x + i - box.minX];
                out[at + i] = line[left] + ways[x + i - box.minX] * (line[left + 1] - line[left]);
            }
        };
        return smooth.atLeast(whole, 0.5, box);
    }
}
