package regionfill.segment.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Grid;

class FragmentPenaltyTest {
    private static final Grid GRID = new Grid(100, 100, 40);
    private static final double SIZE = 11;

    private static Match block(int x, int z, int side, int slices) {
        Box box = new Box(x, 10, z, x + side - 1, 9 + side, z + slices - 1);
        return new Match(BitMask.of(GRID, box, box), 80);
    }

    @ParameterizedTest
    @CsvSource({"5, 10, 10, 80", "5, 10, 1, 8", "5, 5, 2, 4", "0, 5, 2, 80"})
    void aWholeBodyFarSmallerThanTheOthersIsDoubted(int z, int side, int slices, double likeness) {
        List<Match> bodies = List.of(block(5, 5, 20, 20), block(50, z, side, slices));
        List<Match> judged = FragmentPenalty.doubted(bodies, SIZE, GRID.bounds());
        assertEquals(80, judged.get(0).likeness);
        assertEquals(likeness, judged.get(1).likeness, 1e-9);
    }

    @Test
    void aClumpIsNoMeasureOfTheOthers() {
        List<Match> bodies = List.of(block(2, 2, 60, 35), block(70, 5, 20, 10));
        assertEquals(80, FragmentPenalty.doubted(bodies, SIZE, GRID.bounds()).get(1).likeness);
    }
}
