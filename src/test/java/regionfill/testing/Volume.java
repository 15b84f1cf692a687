package regionfill.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgFactory;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;
import regionfill.Region;

/** A seeded random image held as plain numbers, with the plain searches that judge the fast ones. */
public final class Volume {
    public final int width;
    public final int height;
    public final int depth;
    public final int connectivity;
    public final double[] pixels;
    public final Random random;

    /** Sizes are no multiple of a word or a tile, but for a few that are exactly one. */
    public Volume(long seed) {
        random = new Random(seed);
        connectivity = new int[] {4, 8, 6, 26}[random.nextInt(4)];
        depth = connectivity % 4 == 0 ? 1 + random.nextInt(2) : 1 + random.nextInt(5);
        width = side(depth > 2 ? 140 : 300);
        height = side(depth > 2 ? 80 : 200);
        pixels = new double[width * height * depth];
    }

    private int side(int most) {
        return random.nextInt(8) == 0 ? new int[] {1, 63, 64, 65, 128}[random.nextInt(5)] : 1 + random.nextInt(most);
    }

    /** Fills it with blocks of random size, mostly of the first value, and then specks. */
    public Volume scatter(double... values) {
        int block = new int[] {1, 1, 3, 20, 90}[random.nextInt(5)];
        double commonest = 0.3 + 0.6 * random.nextDouble();
        double specks = random.nextBoolean() ? 0 : 0.02;
        long salt = random.nextLong();
        for (int i = 0; i < pixels.length; i++) {
            SplittableRandom cell =
                    new SplittableRandom(salt + x(i) / block + 1000L * (y(i) / block) + 1_000_000L * (z(i) / 2));
            pixels[i] = cell.nextDouble() < commonest ? values[0] : values[cell.nextInt(values.length)];
            if (random.nextDouble() < specks) pixels[i] = values[random.nextInt(values.length)];
        }
        return this;
    }

    /** Fills it with rolling hills in whole steps from 0 to {@code top}, with plateaus. */
    public Volume hills(int top) {
        double scale = 3 + 40 * random.nextDouble();
        double roughness = random.nextBoolean() ? 0 : 1.5;
        for (int i = 0; i < pixels.length; i++) {
            double wave = Math.sin(x(i) / scale + z(i)) * Math.cos(y(i) / scale);
            pixels[i] =
                    Math.max(0, Math.min(top, Math.round(top * (0.5 + 0.7 * wave) + roughness * random.nextDouble())));
        }
        return this;
    }

    public int x(int i) {
        return i % width;
    }

    public int y(int i) {
        return i / width % height;
    }

    public int z(int i) {
        return i / width / height;
    }

    public long[] position(int i) {
        return new long[] {x(i), y(i), z(i)};
    }

    public int anyPixel() {
        return random.nextInt(pixels.length);
    }

    public boolean throughZ() {
        return connectivity % 4 != 0 && depth > 1;
    }

    public <T extends NativeType<T>> Img<T> image(T type) {
        return copyInto(new ArrayImgFactory<>(type).create(width, height, depth));
    }

    public <T, I extends RandomAccessibleInterval<T>> I copyInto(I image) {
        int i = 0;
        for (Object pixel : Views.flatIterable(image)) {
            if (pixel instanceof ARGBType color) {
                color.set((int) pixels[i++] | (random.nextBoolean() ? 0xff000000 : 0));
            } else {
                ((RealType<?>) pixel).setReal(pixels[i++]);
            }
        }
        return image;
    }

    public static double[] numbers(RandomAccessibleInterval<?> image) {
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (Object pixel : Views.flatIterable(image)) {
            numbers.add(
                    pixel instanceof ARGBType color ? color.get() & 0xffffff : ((RealType<?>) pixel).getRealDouble());
        }
        return numbers.build().toArray();
    }

    public List<Integer> neighbors(int i, int count) {
        List<Integer> found = new ArrayList<>();
        int reachZ = count % 4 == 0 ? 0 : 1;
        for (int dz = -reachZ; dz <= reachZ; dz++) {
            for (int dy = -1; dy <= 1; dy++) {
                for (int dx = -1; dx <= 1; dx++) {
                    int axes = Math.abs(dx) + Math.abs(dy) + Math.abs(dz);
                    int other = offset(i, dx, dy, dz);
                    if (other >= 0 && (axes == 1 || (axes > 1 && count > 6))) found.add(other);
                }
            }
        }
        return found;
    }

    public int offset(int i, int dx, int dy, int dz) {
        int x = x(i) + dx;
        int y = y(i) + dy;
        int z = z(i) + dz;
        return x < 0 || y < 0 || z < 0 || x >= width || y >= height || z >= depth ? -1 : (z * height + y) * width + x;
    }

    public BitSet breadthFirst(int seed, BiPredicate<Integer, Integer> mayStep) {
        BitSet reached = new BitSet();
        ArrayDeque<Integer> queue = new ArrayDeque<>(List.of(seed));
        reached.set(seed);
        while (!queue.isEmpty()) {
            int from = queue.remove();
            for (int to : neighbors(from, connectivity)) {
                if (reached.get(to) || !mayStep.test(from, to)) continue;
                reached.set(to);
                queue.add(to);
            }
        }
        return reached;
    }

    public BitSet bits(Region region, long... min) {
        long[] origin = Arrays.copyOf(min, 3);
        BitSet bits = new BitSet();
        region.forEachSpan((x, y, z, length) -> {
            int start = (int) (((z - origin[2]) * height + y - origin[1]) * width + x - origin[0]);
            bits.set(start, start + length);
        });
        assertEquals(bits.cardinality(), region.size());
        return bits;
    }

    /** Compares without printing thousands of pixels. */
    public void assertPixels(BitSet expected, BitSet actual) {
        BitSet wrong = (BitSet) expected.clone();
        wrong.xor(actual);
        assertTrue(
                wrong.isEmpty(),
                () -> wrong.cardinality() + " wrong pixels in " + width + " x " + height + " x " + depth + " with "
                        + connectivity + " neighbours, first at " + Arrays.toString(position(wrong.nextSetBit(0))));
    }
}
