package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.ImagePlus;
import ij.gui.ImageRoi;
import ij.process.ImageProcessor;
import java.util.Random;
import net.imglib2.img.array.ArrayImgs;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import regionfill.Fills;
import regionfill.Paint;
import regionfill.command.option.OptionText;
import regionfill.control.Monitor;
import regionfill.pixels.Range;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.testing.Pictures;
import regionfill.testing.Threads;
import regionfill.ui.Mode;

/** Inpainting of ragged holes in volumes of any shape, and its shortcuts against the plain way. */
class InpaintProperties {
    private static float[] inpainted(float[] pixels, long[] size, int threads, Paint paint) {
        var image = ArrayImgs.floats(pixels.clone(), size);
        Raster raster = Raster.of(image);
        Fills.whole(image)
                .connectivity(6)
                .monitor(new Threads(threads))
                .of(BitMask.of(raster.grid, raster.select(Range.NAN), raster.grid.bounds()))
                .paint(image, paint);
        return image.update(null).getCurrentStorageArray();
    }

    @Property(tries = 25, seed = "1")
    void everyHoleIsFilledAlikeOnAnyThreadsAndNothingElseChanges(@ForAll long seed) {
        Random random = new Random(seed);
        long[] size = {1 + random.nextInt(70), 1 + random.nextInt(50), random.nextBoolean() ? 1 : 1 + random.nextInt(12)
        };
        float[] pixels = new float[(int) (size[0] * size[1] * size[2])];
        double holes = random.nextDouble();
        int run = 1 + random.nextInt(400);
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = new Random(seed + i / run * 7919L).doubles(2).toArray()[1] < holes
                    ? Float.NaN
                    : 100 + 20 * random.nextFloat();
        }
        pixels[random.nextInt(pixels.length)] = 110;
        Paint paint = random.nextBoolean() ? Paint.inpaint() : Paint.inpaintWithGrain(seed);
        float[] result = inpainted(pixels, size, 1, paint);
        assertArrayEquals(result, inpainted(pixels, size, 3, paint));
        for (int i = 0; i < pixels.length; i++) {
            assertEquals(Float.isNaN(pixels[i]) ? 110 : pixels[i], result[i], Float.isNaN(pixels[i]) ? 60 : 0);
        }
    }

    @Property(tries = 6, seed = "1")
    void aPreviewOfAPartIsWhatTheWholeImageGets(@ForAll long seed) {
        Random random = new Random(seed);
        ImagePlus image =
                InpaintTest.drawn(1300, 8, (x, y) -> 100 + 60 * Math.sin(x / 9 + y / 14) + random.nextInt(20));
        if (random.nextBoolean()) image.setProcessor(image.getProcessor().convertToRGB());
        int x = random.nextInt(1260);
        String stroke = "grain path=[" + x + " 300 " + (x + 30) + " 310] brush=" + (3 + random.nextInt(18));
        ImageRoi preview = (ImageRoi) Mode.INPAINT
                .command(image, OptionText.split(stroke))
                .rehearse(Monitor.NONE)
                .preview(false)
                .get(0);
        ImageProcessor result = Pictures.look(InpaintTest.inpaint(stroke, image));
        result.setRoi(preview.getBounds());
        assertEquals(Pictures.text(result.crop()), Pictures.text(preview.getProcessor()));
    }
}
