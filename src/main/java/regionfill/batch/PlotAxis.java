package regionfill.batch;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;

/** A linear axis whose ends and ticks are round numbers. */
final class PlotAxis {
    private static final int TICKS = 5;
    private final BigDecimal step;
    private final long first;
    private final long last;
    /** The places of its ends in the picture. */
    private final double from;

    private final double to;

    /** It starts at 0 unless that would waste most of it. */
    PlotAxis(double least, double most, boolean whole, double from, double to) {
        double low = (least > 0 && least <= most / 2) || least == most ? Math.min(0, least) : least;
        double span = most > low ? most - low : Math.max(1, Math.abs(low));
        int exponent = (int) Math.floor(Math.log10(Math.max(whole ? 1 : 0, span / TICKS)));
        double rough = span / TICKS / Math.pow(10, exponent);
        step = BigDecimal.valueOf(rough > 5 ? 10 : rough > 2 ? 5 : rough > 1 ? 2 : 1)
                .scaleByPowerOfTen(exponent);
        first = (long) Math.floor(low / step.doubleValue());
        last = Math.max(first + 1, (long) Math.ceil(most / step.doubleValue()));
        this.from = from;
        this.to = to;
    }

    int place(double value) {
        return (int) Math.round(
                from + (to - from) * (value / step.doubleValue() - (double) first) / (double) (last - first));
    }

    /** Their texts, by their places. */
    Map<Integer, String> ticks() {
        Map<Integer, String> ticks = new LinkedHashMap<>();
        for (long i = first; i <= last; i++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(i));
            ticks.put(place(value.doubleValue()), value.stripTrailingZeros().toPlainString());
        }
        return ticks;
    }
}
