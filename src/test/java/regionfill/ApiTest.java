package regionfill;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.gui.Roi;
import ij.process.ByteProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import net.imglib2.FinalInterval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.img.basictypeaccess.ByteAccess;
import net.imglib2.type.logic.BitType;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.integer.IntType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import regionfill.control.FillException;
import regionfill.pixels.LazyPlanes;
import regionfill.testing.Volume;

/** The Java API's promises: size, laziness, and all or nothing. */
class ApiTest {
    @Test
    void countsBeyondTwoToThe31() {
        byte[] plane = new byte[1024 * 1024];
        plane[5] = 1;
        Region region = Fills.flood(LazyPlanes.of(8, new long[] {1024, 1024, 2100}, z -> plane), 0, 0, 0)
                .connectivity(6)
                .find();
        assertEquals(2100L * (plane.length - 1), region.size());
        assertTrue(Intervals.equals(new FinalInterval(1024, 1024, 2100), region.bounds()));
        assertTrue(region.contains(1023, 1023, 2099));
    }

    /** More tiles than keep their gates, so that the fill comes back to some that it has forgotten. */
    @Test
    void aLongWayRoundALargeImage() {
        ByteProcessor plane = new ByteProcessor(64, 64);
        plane.setValue(1);
        plane.fill(new Roi(30, 0, 1, 64));
        byte[] split = (byte[]) plane.getPixels();
        int depth = 40_000;
        byte[] open = new byte[64 * 64];
        RandomAccessibleInterval<?> image =
                LazyPlanes.of(8, new long[] {64, 64, depth}, z -> z == depth - 1 ? open : split);
        assertEquals(
                64L * 63 * depth + 64,
                Fills.flood(image, 0, 0, 0).connectivity(6).find().size());
    }

    @Test
    void aLazyImageIsReadOnlyNearTheRegion() {
        long[] farthest = {0};
        RandomAccessibleInterval<UnsignedByteType> image = Views.interval(
                new net.imglib2.position.FunctionRandomAccessible<>(
                        3,
                        (position, pixel) -> {
                            long[] at = position.positionAsLongArray();
                            long distance =
                                    Arrays.stream(at).map(Math::abs).max().orElseThrow();
                            farthest[0] = Math.max(farthest[0], distance);
                            pixel.set(distance <= 10 ? 200 : 0);
                        },
                        UnsignedByteType::new),
                Intervals.createMinMax(-500_000, -500_000, -500_000, 500_000, 500_000, 500_000));
        assertEquals(
                21 * 21 * 21,
                Fills.flood(image, 0, 0, 0).connectivity(26).find().size());
        assertEquals(21 * 21, Fills.hill(image, 0, 0, 0).auto().find().size());
        assertTrue(farthest[0] < 500, "read out to " + farthest[0]);
    }

    @Test
    void bitImages() {
        Img<BitType> image = ArrayImgs.bits(70, 3);
        image.getAt(66, 1).set(true);
        Region region = Fills.flood(image, 0, 0).find();
        assertEquals(209, region.size());
        assertFalse(region.asImage().getAt(66, 1).get());
        region.paint(image, Paint.solid(1));
        assertEquals(210, Arrays.stream(Volume.numbers(image)).sum());
    }

    @Test
    void aCallersPaintGetsWholeSpans() {
        Img<IntType> image = ArrayImgs.ints(new int[] {0, 0, 0, 9, 0, 9, 0, 0}, 4, 2);
        List<String> spans = new ArrayList<>();
        Fills.flood(image, 0, 0).find().paint(image, Paint.of((x, y, z, length, pixels) -> {
            spans.add(x + "," + y + "+" + length);
            for (int i = 0; i < length; i++) pixels[i] -= x + i + 0.6;
        }));
        assertEquals(List.of("0,0+3", "0,1+1", "2,1+2"), spans);
        assertArrayEquals(new double[] {-1, -2, -3, 9, -1, 9, -3, -4}, Volume.numbers(image));
    }

    @Test
    void aFailedOrCanceledPaintLeavesTheImageAlone() {
        Img<UnsignedByteType> image = ArrayImgs.unsignedBytes(10, 300);
        AtomicBoolean canceled = new AtomicBoolean();
        Region region = Fills.flood(image, 0, 0).monitor(canceled::get).find();
        assertThrows(
                FillException.class, () -> region.paint(image, Paint.of((x, y, z, length, pixels) -> pixels[0] = y)));
        assertThrows(
                OutOfMemoryError.class,
                () -> region.paint(image, Paint.of((x, y, z, length, pixels) -> {
                    pixels[0] = 1;
                    if (y == 200) throw new OutOfMemoryError();
                })));
        assertThrows(
                CancellationException.class,
                () -> region.paint(image, Paint.of((x, y, z, length, pixels) -> {
                    pixels[0] = 1;
                    canceled.set(y > 100);
                })));
        assertThrows(CancellationException.class, () -> region.paint(image, Paint.solid(1)));
        assertArrayEquals(new double[3000], Volume.numbers(image));
    }

    @Test
    void alphaIsKept() {
        int[] pixels = {0x00102030, 0x80102030};
        Img<ARGBType> image = ArrayImgs.argbs(pixels, 2, 1);
        Fills.flood(image, 0, 0).find().paint(image, Paint.solid(0xffabcdef));
        assertArrayEquals(new int[] {0x00abcdef, 0x80abcdef}, pixels);
    }

    @Test
    void badInput() {
        Img<UnsignedByteType> image = ArrayImgs.unsignedBytes(4, 4);
        Region all = Fills.whole(image).find();
        assertThrows(FillException.class, () -> Fills.flood(image, 4, 0));
        assertThrows(FillException.class, () -> Fills.flood(image, 0, 0, 0));
        assertThrows(FillException.class, () -> Fills.flood(Views.translate(image, 1L << 33, 0), 1L << 33, 0));
        assertThrows(FillException.class, () -> Fills.flood(ArrayImgs.unsignedBytes(2, 2, 2, 2), 0, 0, 0, 0));
        assertThrows(
                FillException.class,
                () -> Fills.flood(ArrayImgs.longs(new long[] {1L << 60}, 1, 1), 0, 0)
                        .find());
        assertThrows(FillException.class, () -> all.paint(image, Paint.solid(256)));
        assertThrows(FillException.class, () -> all.paint(image, Paint.tint(0xff0000)));
        assertThrows(FillException.class, () -> all.paint(ArrayImgs.unsignedBytes(4, 5), Paint.solid(1)));
    }

    @Test
    void anAccessThatIsNoArrayTakesTheSlowPath() {
        byte[] pixels = {1, 1, 2, 1, 2, 1};
        ByteAccess access = new ByteAccess() {
            @Override
            public byte getValue(int index) {
                return pixels[index];
            }

            @Override
            public void setValue(int index, byte value) {
                pixels[index] = value;
            }
        };
        RandomAccessibleInterval<UnsignedByteType> image = ArrayImgs.unsignedBytes(access, 3, 2);
        assertEquals(3, Fills.flood(Views.permute(image, 0, 1), 0, 0).find().size());
        Fills.flood(image, 0, 0).find().paint(image, Paint.solid(7));
        assertArrayEquals(new byte[] {7, 7, 2, 7, 2, 1}, pixels);
    }
}
