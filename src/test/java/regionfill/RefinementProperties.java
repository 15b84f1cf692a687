package regionfill;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.gui.Roi;
import ij.process.ByteProcessor;
import java.awt.Polygon;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.real.DoubleType;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import regionfill.control.Monitor;
import regionfill.imagej.document.Selections;
import regionfill.testing.Volume;

/** Refinements and paints against plain versions. */
class RefinementProperties {
    private static Region ones(Volume volume) {
        Img<UnsignedByteType> mask = volume.image(new UnsignedByteType());
        return Fills.whole(mask).connectivity(volume.connectivity).where(mask).find();
    }

    @Property(tries = 60, seed = "11")
    void growAndShrink(@ForAll long seed) {
        Volume volume = new Volume(seed).scatter(seed % 2 == 0 ? 0 : 1, 0, 1);
        double distance =
                (volume.random.nextInt(volume.throughZ() ? 12 : 24) + 2) / 4.0 * (volume.random.nextBoolean() ? 1 : -1);
        int reach = (int) Math.abs(distance);
        int sought = distance > 0 ? 1 : 0;
        BitSet expected = new BitSet();
        for (int i = 0; i < volume.pixels.length; i++) {
            boolean near = false;
            for (int dz = volume.throughZ() ? -reach : 0; !near && dz <= (volume.throughZ() ? reach : 0); dz++) {
                for (int dy = -reach; dy <= reach; dy++) {
                    for (int dx = -reach; dx <= reach; dx++) {
                        int other =
                                dx * dx + dy * dy + dz * dz <= distance * distance ? volume.offset(i, dx, dy, dz) : -1;
                        near |= other >= 0 && volume.pixels[other] == sought;
                    }
                }
            }
            expected.set(i, near == distance > 0);
        }
        volume.assertPixels(expected, volume.bits(ones(volume).grow(distance)));
    }

    @Property(tries = 25, seed = "12")
    void growingFurtherThanATile(@ForAll long seed) {
        Volume volume = new Volume(seed);
        int[] points = {volume.anyPixel(), volume.anyPixel()};
        for (int point : points) volume.pixels[point] = 1;
        double distance = 50 + volume.random.nextInt(50);
        BitSet expected = new BitSet();
        for (int i = 0; i < volume.pixels.length; i++) {
            for (int point : points) {
                int dz = volume.z(i) - volume.z(point);
                double squared = Math.pow(volume.x(i) - volume.x(point), 2)
                        + Math.pow(volume.y(i) - volume.y(point), 2)
                        + dz * dz;
                if (squared <= distance * distance && (dz == 0 || volume.throughZ())) expected.set(i);
            }
        }
        volume.assertPixels(expected, volume.bits(ones(volume).grow(distance)));
    }

    @Property(tries = 60, seed = "13")
    void holes(@ForAll long seed) {
        Volume volume = new Volume(seed).scatter(1, 0);
        BitSet outside = new BitSet();
        ArrayDeque<Integer> queue = new ArrayDeque<>();
        int faces = volume.throughZ() ? 6 : 4;
        IntStream.range(0, volume.pixels.length)
                .filter(i -> volume.neighbors(i, faces).size() < faces)
                .forEach(queue::add);
        while (!queue.isEmpty()) {
            int i = queue.remove();
            if (volume.pixels[i] == 1 || outside.get(i)) continue;
            outside.set(i);
            queue.addAll(volume.neighbors(i, faces));
        }
        outside.flip(0, volume.pixels.length);
        volume.assertPixels(outside, volume.bits(ones(volume).fillHoles()));
    }

    @Property(tries = 15, seed = "14")
    void featherIsAGaussianOfTheMask(@ForAll long seed) {
        Volume volume = new Volume(seed).scatter(0, 1);
        Img<DoubleType> canvas = ArrayImgs.doubles(volume.width, volume.height, volume.depth);
        ones(volume).feather(2).paint(canvas, Paint.solid(1));
        double[] painted = Volume.numbers(canvas);
        for (int i = 0; i < painted.length; i += 7) {
            double sum = 0;
            double weights = 0;
            for (int tap = 0; tap < 125; tap++) {
                int[] offset = {tap % 5 - 2, tap / 5 % 5 - 2, tap / 25 - 2};
                int other =
                        offset[2] == 0 || volume.throughZ() ? volume.offset(i, offset[0], offset[1], offset[2]) : -1;
                double weight = other < 0
                        ? 0
                        : Math.exp(-0.5 * Arrays.stream(offset).map(d -> d * d).sum());
                sum += other < 0 ? 0 : weight * volume.pixels[other];
                weights += weight;
            }
            assertEquals(sum / weights, painted[i], 1e-9);
        }
    }

    @Property(tries = 40, seed = "15")
    void aPatternIsTheSameFromAnySeed(@ForAll long seed) {
        Volume volume = new Volume(seed).scatter(0, 1);
        int first = volume.anyPixel();
        BitSet region = volume.breadthFirst(first, (from, to) -> volume.pixels[to] == volume.pixels[first]);
        Paint hatch = Paint.solid(9).through(Stencil.random(0.4, seed).or(Stencil.diagonal(7, 2)));
        List<double[]> results = new ArrayList<>();
        for (int start : new int[] {first, region.nextSetBit(0), region.length() - 1}) {
            Img<UnsignedByteType> image = volume.image(new UnsignedByteType());
            Fills.flood(image, volume.position(start))
                    .connectivity(volume.connectivity)
                    .find()
                    .paint(image, hatch);
            results.add(Volume.numbers(image));
            assertArrayEquals(results.get(0), Volume.numbers(image));
        }
        for (int i = 0; i < volume.pixels.length; i++) {
            if (!region.get(i)) assertEquals(volume.pixels[i], results.get(0)[i]);
            if (region.get(i) && Math.floorMod(volume.x(i) - volume.y(i), 7) < 2) assertEquals(9, results.get(0)[i]);
        }
    }

    @Property(tries = 60, seed = "16")
    void selectionToMaskToSelectionLosesNothing(@ForAll long seed) {
        Volume volume = new Volume(seed).scatter(1, 0);
        Region region = ones(volume).plane(0);
        Roi traced = Selections.trace(region.bits(), Monitor.NONE).get(0);
        if (traced == null) {
            assertEquals(0, region.size());
            return;
        }
        Region back = Fills.whole(volume.image(new UnsignedByteType()))
                .plane(0)
                .where(Selections.mask(traced))
                .find();
        volume.assertPixels(volume.bits(region), volume.bits(back));
        assertEquals(
                traced.getBounds(),
                Selections.trace(back.bits(), Monitor.NONE).get(0).getBounds());
    }

    /** A triangle in a larger room, with one opening in its wall. */
    @Property(tries = 150, seed = "17")
    void closingAGapKeepsCornersAndMargins(@ForAll long seed) {
        Random random = new Random(seed);
        int gap = 1 + random.nextInt(9);
        ByteProcessor image = new ByteProcessor(200, 170);
        image.setValue(1);
        image.setLineWidth(2);
        image.drawPolygon(new Polygon(
                new int[] {20, 180, 20 + random.nextInt(160)}, new int[] {140, 140, 20 + random.nextInt(60)}, 3));
        Img<UnsignedByteType> pixels = ArrayImgs.unsignedBytes((byte[]) image.getPixels(), 200, 170);
        Region closed = Fills.flood(pixels, 100, 130).find();
        image.setValue(0);
        image.fill(new Roi(80, 137, gap, 7));
        List<long[]> seeds = new ArrayList<>();
        closed.forEachSpan((x, y, z, length) -> seeds.add(new long[] {x + random.nextInt(length), y}));
        Region found = Fills.flood(pixels, seeds.get(random.nextInt(seeds.size())))
                .gap(gap)
                .find();
        assertEquals(found.size(), found.union(closed).size(), "every pixel of the room");
        assertTrue(found.size() <= closed.size() + 2L * gap, "at most the opening besides");
        if (gap > 1) {
            assertTrue(Fills.flood(pixels, 100, 130).gap(gap - 1).find().touchesEdge(), "a wider opening stays open");
        }
    }

    /** The corridor next door is narrower than the larger gaps, and the opening lies in a corner. */
    @ParameterizedTest
    @ValueSource(ints = {3, 9, 20})
    void aWiderGapNeitherLeaksNorLosesACorner(int gap) {
        ByteProcessor image = new ByteProcessor(60, 60);
        image.add(1);
        image.setValue(0);
        for (Roi open : List.of(new Roi(2, 2, 40, 40), new Roi(42, 2, 1, 2), new Roi(43, 0, 8, 60))) image.fill(open);
        Region room = Fills.flood(ArrayImgs.unsignedBytes((byte[]) image.getPixels(), 60, 60), 20, 20)
                .gap(gap)
                .find();
        assertEquals(1601, room.size(), 1);
        assertTrue(room.contains(41, 2));
    }

    @Test
    void aGapClosesThroughZ() {
        Img<UnsignedByteType> image = ArrayImgs.unsignedBytes(20, 20, 21);
        Views.hyperSlice(image, 2, 10).forEach(pixel -> pixel.set(1));
        Views.interval(image, Intervals.createMinSize(8, 8, 10, 3, 3, 1)).forEach(pixel -> pixel.set(0));
        assertEquals(
                8009, Fills.flood(image, 0, 0, 0).connectivity(6).gap(1).find().size());
        assertEquals(
                4009, Fills.flood(image, 0, 0, 0).connectivity(6).gap(3).find().size());
    }
}
