package regionfill.region;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.Test;
import regionfill.Fills;
import regionfill.Region;

class SpareTilesTest {
    @Test
    void twoSearchesAtOnceNeverShareAnArray() {
        try (SpareTiles first = SpareTiles.borrow();
                SpareTiles second = SpareTiles.borrow()) {
            long[] full = first.copy(Tiles.FULL);
            second.copy(Tiles.EMPTY);
            assertArrayEquals(Tiles.FULL, full);
        }
    }

    @Test
    void aRegionOutlivesTheNextSearch() {
        byte[] pixels = new byte[900 * 900];
        for (int at = 0; at < pixels.length; at++) pixels[at] = (byte) (at % 3 == 0 && at / 900 % 3 == 0 ? 1 : 0);
        var image = ArrayImgs.unsignedBytes(pixels, 900, 900);
        Region ground = Fills.flood(image, 1, 0).find();
        Fills.flood(image, 0, 0).connectivity(8).find();
        for (int at = 0; at < pixels.length; at++) assertEquals(pixels[at] == 0, ground.contains(at % 900, at / 900));
    }
}
