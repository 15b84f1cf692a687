package regionfill.dye;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import regionfill.color.MixingSpace;
import regionfill.color.Rgb;
import regionfill.color.Vectors;
import regionfill.pixels.Raster;
import regionfill.pixels.Statistics;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.TileSource;

/**
 * Small squares of one plane, spread over all of it and more densely round a seed. Each is read as four blocks, whose
 * means are free of most noise, and of JPEG's coarser grid for colour.
 */
final class ColorSample {
    private static final int BLOCK = 4;
    private static final int SQUARES_ACROSS = 48;

    /** The squares round the seed, which show a dye that is too rare for the others to meet. */
    private static final int NEAR_ACROSS = 16;

    /** Glass is the brightest but for this share of the blocks, and a camera's black level the darkest. */
    private static final double EXTREME = 0.003;

    /** Keeps the noise of dark pixels from counting as colour. */
    private static final double DIM = 0.08;

    /** The least brightness of a pale ground. A dark one has under half of it. */
    private static final double PALE = 0.4;

    /** Nothing is much brighter than glass. */
    private static final double GLASS = 0.7;

    /** Below this level, stray light and a camera's black level bend a stain's colour. */
    private static final double DENSE = 20;

    /** The ground is among this share of the blocks that have the least colour. */
    private static final double GREYEST = 0.05;

    /** A picture with fewer blocks than this that show anything is judged by all of them. */
    private static final int FEWEST_BLOCKS = 128;

    /** A selection with this share of the plane is a panel, and is judged alone. A smaller one may hold no ground. */
    private static final double PANEL = 0.15;

    private final TileSource specimen;
    private final int block;

    /** Every block that was read, and those of the squares that show the specimen. */
    private final List<int[]> all = new ArrayList<>();

    private final List<int[]> read = new ArrayList<>();

    /** Even blocks that are not a white page. Where a picture's glass was smoothed, they are all that shows it. */
    private final List<int[]> blank = new ArrayList<>();

    /** Block by block, each square's four in reading order. */
    private final int[][] blocks;

    private final double[][] means;

    ColorSample(Raster image, Domain domain, long seed) {
        Grid grid = image.grid;
        Box plane = grid.bounds().plane(grid.z(seed));
        boolean isPanel = BitMask.of(grid, domain.allowed, plane).size() >= PANEL * grid.width * grid.height;
        specimen = isPanel ? domain.allowed : plane;
        block = Math.max(1, Math.min(BLOCK, Math.min(grid.width, grid.height) / 8));
        readSquares(image, plane, SQUARES_ACROSS);
        readSquares(image, grid.around(seed, NEAR_ACROSS * block / 2), NEAR_ACROSS);
        blocks = (read.size() >= FEWEST_BLOCKS ? read : all).toArray(new int[0][]);
        means = means(blocks, MixingSpace.LIGHTS);
    }

    private void readSquares(Raster image, Box box, int most) {
        int across = Math.max(1, Math.min(most, box.width() / block));
        int down = Math.max(1, Math.min(most, box.height() / block));
        int side = 2 * block;
        double[] row = new double[side];
        for (int square = 0; square < across * down; square++) {
            int left = box.minX + (int) ((long) (square % across) * Math.max(0, box.width() - side + 1) / across);
            int top = box.minY + (int) ((long) (square / across) * Math.max(0, box.height() - side + 1) / down);
            int length = Math.min(side, box.maxX + 1 - left);
            int[][] four = new int[4][block * block];
            for (int y = 0; y < side; y++) {
                image.read(left, Math.min(box.maxY, top + y), box.minZ, length, row, 0);
                for (int x = 0; x < side; x++) {
                    four[y / block * 2 + x / block][y % block * block + x % block] = (int) row[Math.min(x, length - 1)];
                }
            }
            Collections.addAll(all, four);
            // A margin, a data bar or the corner of a turned picture is exactly even, and says nothing of the ground.
            boolean even = Arrays.stream(four).anyMatch(pixels -> pixels.length > 1 && isEven(pixels));
            if (!specimen.contains(left, top, box.minZ)) continue;
            if (!even) Collections.addAll(read, four);
            if (isEven(four[0]) && Rgb.smallest(four[0][0]) < 255) blank.add(four[0]);
        }
    }

    private static boolean isEven(int[] pixels) {
        for (int pixel : pixels) {
            if (pixel != pixels[0]) return false;
        }
        return true;
    }

    private static double[][] means(int[][] blocks, MixingSpace space) {
        double[][] sums = new double[blocks.length][3];
        for (int i = 0; i < sums.length; i++) {
            for (int pixel : blocks[i]) {
                for (int c = 0; c < 3; c++) sums[i][c] += space.coordinate(c, Rgb.channel(pixel, c));
            }
            for (int c = 0; c < 3; c++) sums[i][c] /= blocks[i].length;
        }
        return sums;
    }

    private static double[] quantiles(double[][] points, double share) {
        double[] found = new double[3];
        Arrays.setAll(
                found,
                c -> Statistics.quantile(
                        Arrays.stream(points).mapToDouble(point -> point[c]).toArray(), share));
        return found;
    }

    /**
     * Whether the dyes absorb: whether the coloured places are darker than the greyest ones, which are the ground. In a grey
     * picture, a stain is what is darker than a pale ground.
     */
    boolean isAbsorbed(int clicked) {
        double greyest = Statistics.quantile(
                Arrays.stream(means).mapToDouble(ColorSample::colorfulness).toArray(), GREYEST);
        double ground = Statistics.median(Arrays.stream(means)
                .filter(color -> colorfulness(color) <= greyest)
                .mapToDouble(ColorSample::brightness)
                .toArray());
        double votes = Arrays.stream(means)
                .mapToDouble(color -> Math.pow(colorfulness(color), 2) * Math.signum(brightness(color) - ground))
                .sum();
        // Lights of opposite colours add up to grey, which may then be greyer than their black ground.
        long dark =
                Arrays.stream(means).filter(color -> largest(color) < PALE / 2).count();
        long pale =
                Arrays.stream(means).filter(color -> brightness(color) >= PALE).count();
        double brightest = Statistics.quantile(
                Arrays.stream(means).mapToDouble(ColorSample::brightness).toArray(), 1 - EXTREME);
        return ground >= Math.max(PALE, GLASS * brightest)
                && pale > dark
                && (votes == 0 ? Rgb.largest(clicked) / 255.0 < ground : votes < 0);
    }

    private static double largest(double[] color) {
        return Math.max(color[0], Math.max(color[1], color[2]));
    }

    private static double colorfulness(double[] color) {
        return (largest(color) - Math.min(color[0], Math.min(color[1], color[2]))) / (largest(color) + DIM);
    }

    private static double brightness(double[] color) {
        return (color[0] + color[1] + color[2]) / 3;
    }

    /**
     * The space of stains on this picture's glass. Where even the palest blocks are tinted, they may hold some stain, and
     * the glass is taken to be brighter, as far as single pixels bear that out.
     */
    MixingSpace stainSpace() {
        int[][] seen = Stream.concat(Arrays.stream(blocks), blank.stream()).toArray(int[][]::new);
        int palest = MixingSpace.LIGHTS.color(quantiles(means(seen, MixingSpace.LIGHTS), 1 - EXTREME));
        int glass = 0;
        for (int c = 0; c < 3; c++) {
            int[] counts = new int[256];
            for (int[] pixels : seen) {
                for (int pixel : pixels) counts[Rgb.channel(pixel, c)]++;
            }
            int level = 255;
            for (int above = counts[level]; above <= EXTREME * seen.length; above += counts[level]) level--;
            glass = glass << 8 | Math.min(level, Rgb.largest(palest) + Rgb.chroma(palest));
        }
        return MixingSpace.stainsOn(glass);
    }

    /** The sample in a space: the blocks' colours above the ground, and the steps from each block to those beside it. */
    final class Points {
        final List<double[]> colors = new ArrayList<>();
        final List<double[]> steps = new ArrayList<>();

        Points(MixingSpace space) {
            double[][] points = space.absorbed ? means(blocks, space) : means;
            double[] ground = new double[3];
            if (!space.absorbed) {
                Arrays.fill(
                        ground, Arrays.stream(quantiles(points, EXTREME)).min().orElse(0));
            }
            // Clipping bends a mix away from its dyes. In a picture that is mostly clipped, it is all that there is.
            boolean[] usable = new boolean[points.length];
            int count = 0;
            for (int i = 0; i < points.length; i++) {
                usable[i] = !isClipped(blocks[i], space);
                count += usable[i] ? 1 : 0;
            }
            if (4 * count < points.length) Arrays.fill(usable, true);
            for (int i = 0; i < points.length; i++) {
                if (!usable[i]) continue;
                colors.add(Vectors.minus(points[i], ground));
                if (i % 2 == 0 && usable[i + 1]) steps.add(Vectors.minus(points[i + 1], points[i]));
                if (i % 4 < 2 && usable[i + 2]) steps.add(Vectors.minus(points[i + 2], points[i]));
            }
        }

        private boolean isClipped(int[] pixels, MixingSpace space) {
            for (int pixel : pixels) {
                if (space.absorbed ? Rgb.smallest(pixel) < DENSE : space.isClipped(Rgb.largest(pixel))) return true;
            }
            return false;
        }
    }
}
