package regionfill.segment.track;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Pairs off two sets for the greatest summed gain, by Bertsekas's auction (1979). Either may be left single, which gains nothing. */
final class Assignment {
    /** The sum falls short of the best by less than this for each pair. */
    static final double PRECISION = 0.002;

    private Assignment() {}

    /**
     * For each of the first set, its partner or -1.
     *
     * @param gains for each of the first set, the gain by each partner that it may have
     */
    static int[] of(List<Map<Integer, Double>> gains, int partners) {
        double[] prices = new double[partners];
        int[] owners = new int[partners];
        int[] chosen = new int[gains.size()];
        Arrays.fill(owners, -1);
        Deque<Integer> waiting =
                IntStream.range(0, chosen.length).boxed().collect(Collectors.toCollection(ArrayDeque::new));
        while (!waiting.isEmpty()) {
            int bidder = waiting.remove();
            double best = 0;
            double second = 0;
            chosen[bidder] = -1;
            for (Map.Entry<Integer, Double> offer : gains.get(bidder).entrySet()) {
                double worth = offer.getValue() - prices[offer.getKey()];
                second = Math.max(second, Math.min(best, worth));
                if (worth <= best) continue;
                best = worth;
                chosen[bidder] = offer.getKey();
            }
            if (chosen[bidder] < 0) continue;
            prices[chosen[bidder]] += best - second + PRECISION;
            if (owners[chosen[bidder]] >= 0) waiting.add(owners[chosen[bidder]]);
            owners[chosen[bidder]] = bidder;
        }
        return chosen;
    }
}
