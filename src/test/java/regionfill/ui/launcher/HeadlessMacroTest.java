package regionfill.ui.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadlessMacroTest {
    /** Java's own choice is a largest heap of sixteen times the first. The sizes are in MB. */
    @ParameterizedTest
    @CsvSource({
        "Flood Fill, 380, 6080, true",
        "Boundary Fill, 32, 512, true",
        "Hill Fill, 380, 6080, false",
        "Flood Fill, 380, 600, false",
        "Flood Fill, 1024, 3072, false"
    })
    void theWarmUpLeavesATightHeapAlone(String command, long firstHeap, long largestHeap, boolean expected) {
        assertEquals(expected, HeadlessMacro.warmsUp("run('" + command + "...');", firstHeap << 20, largestHeap << 20));
    }
}
