package regionfill;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import org.junit.jupiter.api.Test;
import regionfill.control.FillException;
import regionfill.control.Monitor;

/** Many seeds are shared between threads, which must not show. */
class ManySeedsTest {
    private static final Monitor FOUR_THREADS = new Monitor() {
        @Override
        public boolean isCanceled() {
            return false;
        }

        @Override
        public int threads() {
            return 4;
        }
    };

    private final Img<UnsignedByteType> image = ArrayImgs.unsignedBytes(200, 200);

    ManySeedsTest() {
        Random random = new Random(1);
        image.forEach(pixel -> pixel.set(random.nextInt(256)));
    }

    @Test
    void eachRegionIsThatOfItsSeedAlone() {
        List<Function<Integer, SeededFill<?>>> modes = List.of(
                x -> Fills.flood(image, x, 99).tolerance(70),
                x -> Fills.hill(image, x, 99).smooth(1.5).slack(4),
                x -> Fills.boundary(image, x, 99).wallRange(300, 300));
        for (Function<Integer, SeededFill<?>> mode : modes) {
            SeededFill<?> all = mode.apply(0).monitor(FOUR_THREADS);
            for (int x = 1; x < 60; x++) all.seed(x, 99);
            List<Region> found = all.findEach();
            for (int x = 0; x < 60; x++) {
                assertEquals(0, found.get(x).changeTo(mode.apply(x).find()).size());
            }
        }
    }

    @Test
    void theFirstBadSeedIsNamed() {
        FloodFill fill = Fills.flood(image, 0, 0).range(0, 254).monitor(FOUR_THREADS);
        for (int x = 1; x < 100; x++) {
            image.getAt(x, 0).set(x < 50 ? 0 : 255);
            fill.seed(x, 0);
        }
        image.getAt(0, 0).set(0);
        assertEquals(
                "The seed at x=50 y=0 lies outside the range to fill.",
                assertThrows(FillException.class, fill::findEach).getMessage());
    }
}
