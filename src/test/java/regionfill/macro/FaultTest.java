package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ByteProcessor;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import regionfill.Fills;
import regionfill.control.Monitor;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;
import regionfill.ui.Mode;

/** After any fault the image is wholly filled or wholly unchanged, and unlocked. */
class FaultTest {
    private static final String FLOOD = Macros.call("Flood Fill...", "x=0 y=0 value=1");

    /** A stack that misbehaves when its third plane is asked for, the given number of times over. */
    private static ImagePlus stackThat(Runnable fault, int onRequest) {
        AtomicInteger requests = new AtomicInteger();
        ImageStack stack = new ImageStack(70, 70) {
            @Override
            public Object getPixels(int n) {
                if (n == 3 && requests.incrementAndGet() == onRequest) fault.run();
                return super.getPixels(n);
            }
        };
        for (int z = 0; z < 4; z++) stack.addSlice(new ByteProcessor(70, 70));
        return new ImagePlus("faulty", stack);
    }

    private static Set<Integer> valuesOf(ImagePlus image) {
        Set<Integer> values = new TreeSet<>();
        for (int z = 0; z < 4; z++) {
            for (byte pixel : (byte[]) image.getStack().getImageArray()[z]) values.add((int) pixel);
        }
        return values;
    }

    /** The fault strikes ever later: in the search, the undo copy, the painting, and after it. */
    @ParameterizedTest
    @CsvSource({
        "memory, value=2",
        "memory, value=4 opacity=50",
        "memory, value=2 feather=1",
        "escape, value=2",
        "escape, value=2 feather=1"
    })
    void whereverAFaultStrikes(String kind, String paint) {
        Runnable fault = kind.equals("escape")
                ? () -> IJ.setKeyDown(KeyEvent.VK_ESCAPE)
                : () -> {
                    throw new OutOfMemoryError();
                };
        Set<Set<Integer>> outcomes = new HashSet<>();
        for (int request = 1; request < 3000; request += 1 + request / 3) {
            ImagePlus image = stackThat(fault, request);
            String error = Macros.attempt(Macros.call("Flood Fill...", "x=0 y=0 connectivity=6 " + paint), image)
                    .error();
            IJ.resetEscape();
            assertEquals(Set.of(error == null ? 2 : 0), valuesOf(image), "at request " + request + ": " + error);
            assertTrue(error == null || error.contains(kind.equals("escape") ? "stopped" : "not enough memory"), error);
            assertFalse(image.isLocked());
            outcomes.add(valuesOf(image));
        }
        assertEquals(2, outcomes.size());
    }

    @Test
    void longWorkReportsItsProgress() {
        List<Double> shares = new ArrayList<>();
        Fills.flood(ArrayImgs.unsignedBytes(4000, 4000), 0, 0)
                .monitor(new Monitor() {
                    @Override
                    public boolean isCanceled() {
                        return false;
                    }

                    @Override
                    public void progress(long done, long total) {
                        shares.add((double) done / total);
                    }
                })
                .find();
        assertTrue(shares.size() > 1 && shares.stream().allMatch(share -> share > 0 && share <= 1), shares.toString());
    }

    @Test
    void noImage() {
        Macros.refused(FLOOD, "no image");
    }

    @Test
    void aLockedImageStaysLocked() {
        ImagePlus image = Pictures.of("8", "0");
        image.lock();
        assertTrue(Macros.attempt(FLOOD, image).error().contains("locked"));
        assertTrue(image.isLocked());
        assertEquals("0", Pictures.text(image));
    }

    @Test
    void fillsOnDifferentImagesRunAtOnce() {
        IntStream.range(0, 40).parallel().forEach(value -> {
            ImagePlus image = IJ.createImage("own", "8-bit black", 700 + value, 900, 1);
            Mode.FLOOD
                    .command(image, Map.of("x", "0", "y", "0", "value", "" + value))
                    .run();
            assertEquals(image.getWidth() * 900, image.getProcessor().getHistogram()[value]);
            Mode.UNDO.command(image, Map.of()).run();
            assertEquals(0, image.getStatistics().max);
        });
    }
}
