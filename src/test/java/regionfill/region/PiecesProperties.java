package regionfill.region;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.imglib2.img.array.ArrayImgs;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import regionfill.pixels.Raster;

/** The pieces of a mask against a plain flood. */
class PiecesProperties {
    @Property(tries = 60, seed = "3")
    void eachPieceIsWhatAFloodFromItReaches(@ForAll long seed) {
        Random random = new Random(seed);
        Grid grid = Raster.gridOf(ArrayImgs.bytes(random.nextInt(1, 140), random.nextInt(1, 70), random.nextInt(1, 3)));
        double density = random.nextDouble(0.05, 0.6);
        Set<Long> left = new HashSet<>();
        BitMask.of(grid, grid.bounds(), grid.bounds()).forEachPixel(pixel -> {
            if (random.nextDouble() < density) left.add(pixel);
        });
        BitMask mask = BitMask.of(grid, left.stream().mapToLong(pixel -> pixel).toArray());
        for (BitMask piece : Pieces.of(mask)) {
            Deque<Long> open = new ArrayDeque<>(List.of(Middles.of(piece)));
            assertTrue(left.remove(open.peek()));
            long size = 0;
            for (; !open.isEmpty(); size++) {
                long pixel = open.remove();
                assertTrue(piece.contains(pixel));
                for (int i = 0; i < 27; i++) {
                    long next = grid.offset(pixel, i % 3 - 1, i / 3 % 3 - 1, i / 9 - 1);
                    if ((i / 9 == 1 || i % 9 == 4) && left.remove(next)) open.add(next);
                }
            }
            assertEquals(piece.size(), size);
        }
        assertEquals(Set.of(), left);
    }
}
