package regionfill.segment.track;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The links between two frames against a search of all that are possible. */
class AssignmentProperties {
    private static double best(List<Map<Integer, Double>> gains, int from, int taken) {
        if (from == gains.size()) return 0;
        double best = best(gains, from + 1, taken);
        for (Map.Entry<Integer, Double> link : gains.get(from).entrySet()) {
            if ((taken >> link.getKey() & 1) == 0) {
                best = Math.max(best, link.getValue() + best(gains, from + 1, taken | 1 << link.getKey()));
            }
        }
        return best;
    }

    @Property(tries = 200, seed = "4")
    void noOtherLinksGainMore(@ForAll long seed) {
        Random random = new Random(seed);
        int targets = random.nextInt(1, 7);
        List<Map<Integer, Double>> gains = Stream.generate(() -> IntStream.range(0, targets)
                        .filter(i -> random.nextBoolean())
                        .boxed()
                        .collect(Collectors.toMap(i -> i, i -> random.nextDouble(-1, 4))))
                .limit(random.nextInt(7))
                .toList();
        int[] links = Assignment.of(gains, targets);
        int[] made = Arrays.stream(links).filter(link -> link >= 0).toArray();
        assertEquals(made.length, Arrays.stream(made).distinct().count());
        assertEquals(
                best(gains, 0, 0),
                IntStream.range(0, links.length)
                        .filter(i -> links[i] >= 0)
                        .mapToDouble(i -> gains.get(i).get(links[i]))
                        .sum(),
                0.1);
    }
}
