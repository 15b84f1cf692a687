package regionfill.segment.learn;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;
import regionfill.network.Example;
import regionfill.network.SearchNetwork;
import regionfill.network.Tensor;

/** Learning must ask of the network what its training asked. */
class TargetsTest {
    @Test
    void drawnLabelsGetTheTargetsThatTheTrainerGave() {
        Example example = new Example();
        Tensor targets = Targets.of(example.labels, example.width, example.height);
        for (int c = 0; c < SearchNetwork.OUTPUTS; c++) {
            assertArrayEquals(example.targets.channels[c], targets.channels[c], 0.005f, "output " + c);
        }
    }
}
