package regionfill.spread.figure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubpixelsTest {
    private static final double[] STEM = {0, 0, 0, 0, 1.0 / 3, 2.0 / 3, 1, 2.0 / 3, 1.0 / 3, 0, 0, 0, 0, 0, 0};

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void aStemIsWholeWhicheverChannelIsHidden(int hidden) {
        double[] row = STEM.clone();
        for (int at = hidden; at < row.length; at += 3) row[at] = Double.NaN;
        assertArrayEquals(STEM, Subpixels.completed(row), 0.03);
    }

    @Test
    void twoHiddenChannelsLieBetweenTheThird() {
        double none = Double.NaN;
        assertArrayEquals(
                new double[] {0, 0, 0.3, 0.6, 0.9, 0.6, 0.3, 0, 0},
                Subpixels.completed(new double[] {none, 0, none, none, 0.9, none, none, 0, none}),
                1e-9);
    }
}
