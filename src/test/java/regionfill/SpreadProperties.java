package regionfill;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.gui.Roi;
import ij.process.ByteProcessor;
import ij.process.FloodFiller;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgFactory;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.img.cell.CellImgFactory;
import net.imglib2.img.planar.PlanarImgFactory;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.integer.ShortType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.DoubleType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import regionfill.color.Rgb;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.testing.Threads;
import regionfill.testing.Volume;

/** Each rule against a plain breadth-first search. */
class SpreadProperties {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private static final Monitor THREE_THREADS = new Threads(3);

    private static RandomAccessibleInterval<?> ofAnyType(Volume volume) {
        return switch (volume.random.nextInt(7)) {
            case 0, 1 -> volume.scatter(127, 128, 0, 255, 126, 130).image(new UnsignedByteType());
            case 2 -> volume.scatter(32767, 32768, 0, 65535, 32770, 255).image(new UnsignedShortType());
            case 3 ->
                volume.scatter(0, -0.0, -1.5, 2, Double.NaN, INFINITY, -INFINITY, 0.25)
                        .image(new FloatType());
            case 4 ->
                volume.scatter(0x7f80ff, 0x807ffe, 0x7f8000, 0x0080ff, 0x7f83ff, 0)
                        .image(new ARGBType());
            case 5 -> volume.scatter(-1, 1, -32768, 32767, 2).image(new ShortType());
            default ->
                volume.scatter(1e300, Math.nextUp(1e300), 0, 1, Double.NaN).image(new DoubleType());
        };
    }

    private static boolean within(boolean rgb, double a, double b, double tolerance) {
        if (rgb) return Rgb.difference((int) a, (int) b) <= tolerance;
        return a == b || Math.abs(a - b) <= tolerance;
    }

    @Property(tries = 250, seed = "1")
    void flood(@ForAll long seed) {
        Volume volume = new Volume(seed);
        RandomAccessibleInterval<?> image = ofAnyType(volume);
        boolean rgb = image.getType() instanceof ARGBType;
        double tolerance = new double[] {0, 1, 2.5, 200}[volume.random.nextInt(4)];
        boolean stepwise = volume.random.nextBoolean();
        int start = volume.anyPixel();
        double[] pixels = volume.pixels;
        FloodFill fill = Fills.flood(image, volume.position(start))
                .connectivity(volume.connectivity)
                .tolerance(tolerance);
        volume.assertPixels(
                volume.breadthFirst(
                        start,
                        (from, to) -> Double.isNaN(pixels[start])
                                ? Double.isNaN(pixels[to])
                                : within(rgb, pixels[stepwise ? from : start], pixels[to], tolerance)),
                volume.bits((stepwise ? fill.compareNeighbors() : fill).find()));
    }

    @Property(tries = 120, seed = "2")
    void boundary(@ForAll long seed) {
        Volume volume = new Volume(seed);
        RandomAccessibleInterval<?> image = ofAnyType(volume);
        boolean rgb = image.getType() instanceof ARGBType;
        double wall = volume.pixels[volume.anyPixel()];
        int start = volume.anyPixel();
        if (Double.isNaN(wall)) return;
        IntPredicate open = i -> !Double.isNaN(volume.pixels[i]) && !within(rgb, volume.pixels[i], wall, 1);
        BoundaryFill fill = Fills.boundary(image, volume.position(start))
                .connectivity(volume.connectivity)
                .wall(wall, 1);
        if (open.test(start)) {
            volume.assertPixels(volume.breadthFirst(start, (from, to) -> open.test(to)), volume.bits(fill.find()));
        } else {
            assertThrows(FillException.class, fill::find);
        }
    }

    @Property(tries = 80, seed = "3")
    void anyKindOfImageInsideAnyWall(@ForAll long seed) {
        Volume volume = new Volume(seed).scatter(5, 6, 9);
        long[] size = {volume.width, volume.height, volume.depth};
        long[] min = {-70, 1L << 30, 3};
        UnsignedShortType type = new UnsignedShortType();
        RandomAccessibleInterval<UnsignedShortType> image = volume.copyInto(Views.translate(
                switch (volume.random.nextInt(3)) {
                    case 0 -> new PlanarImgFactory<>(type).create(size);
                    case 1 -> new CellImgFactory<>(type, 17).create(size);
                    default -> Views.permute(new ArrayImgFactory<>(type).create(size[1], size[0], size[2]), 0, 1);
                },
                min));
        int start = volume.anyPixel();
        byte[] wall = new byte[volume.width * volume.height];
        for (int i = 0; i < wall.length; i++) {
            wall[i] = (byte) (volume.random.nextInt(9) > 0 || i == start % wall.length ? 1 : 0);
        }
        Region region = Fills.flood(image, volume.x(start) + min[0], volume.y(start) + min[1], volume.z(start) + min[2])
                .withinMask(Views.translate(ArrayImgs.unsignedBytes(wall, size[0], size[1]), min[0], min[1]))
                .connectivity(volume.connectivity)
                .tolerance(1)
                .find();
        BitSet expected = volume.breadthFirst(
                start,
                (from, to) -> wall[to % wall.length] != 0 && Math.abs(volume.pixels[to] - volume.pixels[start]) <= 1);
        volume.assertPixels(expected, volume.bits(region, min));
        region.paint(image, Paint.solid(40000));
        expected.stream().forEach(i -> volume.pixels[i] = 40000);
        assertArrayEquals(volume.pixels, Volume.numbers(image));
    }

    @Property(tries = 120, seed = "4")
    void hill(@ForAll long seed) {
        Volume volume = new Volume(seed).hills(seed % 2 == 0 ? 6 : 200);
        int sign = volume.random.nextBoolean() ? 1 : -1;
        int start = volume.anyPixel();
        double floor = volume.pixels[start] - sign * volume.random.nextInt(90);
        double slack = volume.random.nextInt(3);
        HillFill fill = Fills.hill(volume.image(new FloatType()), volume.position(start))
                .connectivity(volume.connectivity)
                .floor(floor)
                .slack(slack);
        // A pixel is tried again whenever a path gets there with a higher lowest point.
        double[] best = new double[volume.pixels.length];
        Arrays.fill(best, -INFINITY);
        best[start] = sign * volume.pixels[start];
        BitSet expected = new BitSet();
        for (ArrayDeque<Integer> queue = new ArrayDeque<>(List.of(start)); !queue.isEmpty(); ) {
            int from = queue.remove();
            expected.set(from);
            for (int to : volume.neighbors(from, volume.connectivity)) {
                double height = sign * volume.pixels[to];
                if (height < sign * floor || height > best[from] + slack || Math.min(best[from], height) <= best[to]) {
                    continue;
                }
                best[to] = Math.min(best[from], height);
                queue.add(to);
            }
        }
        volume.assertPixels(expected, volume.bits((sign < 0 ? fill.dark() : fill).find()));
    }

    @Property(tries = 60, seed = "5")
    void tintKeepsEveryValue(@ForAll long seed) {
        Volume volume = new Volume(seed).hills(255);
        double[] pixels = volume.pixels;
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = Rgb.of((int) pixels[i], (int) (pixels[i] * 0.6) + volume.random.nextInt(4), 0);
        }
        int start = volume.anyPixel();
        int like = (int) (pixels[start] = 0xc87800);
        Img<ARGBType> image = volume.image(new ARGBType());
        BitSet expected = volume.breadthFirst(start, (from, to) -> {
            int color = (int) pixels[to];
            int value = Rgb.largest(color);
            return value > 0
                    && value <= Rgb.largest((int) pixels[from])
                    && Math.abs(Rgb.red(color) - Rgb.red(like) * value / 200.0) <= 2
                    && Math.abs(Rgb.green(color) - Rgb.green(like) * value / 200.0) <= 2;
        });
        Region region = Fills.tint(image, volume.position(start))
                .connectivity(volume.connectivity)
                .find();
        volume.assertPixels(expected, volume.bits(region));
        region.paint(image, Paint.tint(0x1040a0));
        double[] after = Volume.numbers(image);
        for (int i = 0; i < pixels.length; i++) {
            int value = Rgb.largest((int) pixels[i]);
            int tinted = Rgb.of((int) Math.round(16.0 * value / 160), (int) Math.round(64.0 * value / 160), value);
            assertEquals(expected.get(i) ? tinted : pixels[i], after[i]);
            assertEquals(value, Rgb.largest((int) after[i]));
        }
    }

    @Property(tries = 90, seed = "6")
    void softSpreads(@ForAll long seed, @ForAll SoftFill.Spread spread) {
        Volume volume =
                seed % 2 == 0 ? new Volume(seed).hills(200) : new Volume(seed).scatter(200, 0, 100, 99, 40, 150);
        double[] pixels = volume.pixels;
        int start = volume.anyPixel();
        pixels[start] = 200;
        IntToDoubleFunction capped = i -> Math.min(100, pixels[i]);
        BitSet expected = volume.breadthFirst(
                start,
                (from, to) -> pixels[to] > 0
                        && switch (spread) {
                            case ANY -> true;
                            case DOWNHILL -> pixels[to] <= pixels[from];
                            case EDGE ->
                                capped.applyAsDouble(to) <= capped.applyAsDouble(from)
                                        && volume.neighbors(to, volume.connectivity).stream()
                                                .allMatch(other ->
                                                        capped.applyAsDouble(other) <= capped.applyAsDouble(from));
                        });
        SoftFill fill = Fills.soft(volume.image(new UnsignedByteType()), volume.position(start))
                .backgrounds(0)
                .spread(spread);
        volume.assertPixels(
                expected, volume.bits(fill.connectivity(volume.connectivity).find()));
    }

    /** Ruled lines of any width, which meet and end anywhere, and often run along a tile's side. */
    @Property(tries = 200, seed = "8")
    void ruledLines(@ForAll long seed) {
        Volume volume = new Volume(seed);
        Random random = volume.random;
        double[] pixels = volume.pixels;
        Arrays.fill(pixels, 0);
        int start = volume.anyPixel();
        for (int line = 0, at = start; line < 40; line++) {
            boolean upright = line % 2 == 0;
            int step = (random.nextBoolean() ? 1 : -1) * (upright ? volume.width : 1);
            int thickness = upright ? 1 + random.nextInt(3) : 1;
            for (int left = random.nextInt(150); left > 0; left--) {
                at = Math.floorMod(at + step, pixels.length);
                Arrays.fill(pixels, at, Math.min(pixels.length, at + thickness), 1);
                if (!upright && (volume.x(at) + 1) % 64 < 2 && random.nextInt(3) == 0) break;
            }
        }
        pixels[start] = 1;
        Region region = Fills.flood(volume.image(new UnsignedByteType()), volume.position(start))
                .connectivity(volume.connectivity)
                .find();
        volume.assertPixels(volume.breadthFirst(start, (from, to) -> pixels[to] == 1), volume.bits(region));
    }

    /** Large enough to read ahead, share the work between threads, and be painted by them. */
    @Property(tries = 12, seed = "7")
    void exactFloodsEqualImageJs(@ForAll long seed, @ForAll boolean diagonal) {
        Random random = new Random(seed);
        ByteProcessor expected = new ByteProcessor(1100 + random.nextInt(4000), 700 + random.nextInt(500));
        double walls = (diagonal ? 0.55 : 0.38) * random.nextInt(3) / 2;
        for (int i = 0; i < expected.getPixelCount(); i++) expected.set(i, random.nextDouble() < walls ? 1 : 0);
        expected.fill(new Roi(500, 300, 40, 40));
        byte[] ours = (byte[]) expected.getPixelsCopy();
        Img<UnsignedByteType> image = ArrayImgs.unsignedBytes(ours, expected.getWidth(), expected.getHeight());
        Fills.flood(image, 510, 310)
                .connectivity(diagonal ? 8 : 4)
                .monitor(THREE_THREADS)
                .find()
                .paint(image, Paint.solid(7));
        expected.setValue(7);
        assertTrue(diagonal ? new FloodFiller(expected).fill8(510, 310) : new FloodFiller(expected).fill(510, 310));
        assertArrayEquals((byte[]) expected.getPixels(), ours);
    }
}
