package regionfill.spread.hill;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import regionfill.control.FillException;
import regionfill.pixels.Field;
import regionfill.pixels.Numbers;
import regionfill.pixels.Probe;
import regionfill.pixels.Statistics;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Domain;

/** The height below which a hill fill does not go: a number, or a share of the way up from the local background. */
public final class Floor {
    private static final int FIRST_RADIUS = 8;
    private static final int SAMPLES_ACROSS = 48;

    private final double amount;
    private final boolean relative;

    private Floor(double amount, boolean relative) {
        this.amount = amount;
        this.relative = relative;
    }

    public static Floor at(double height) {
        return new Floor(Numbers.notNaN("floor", height), false);
    }

    public static Floor relative(double share) {
        if (!(share >= 0 && share <= 1)) throw new FillException("A relative floor must be from 0% to 100%.");
        return new Floor(share, true);
    }

    boolean isRelative() {
        return relative;
    }

    /** Its height on a hill whose background and top are known. */
    public double between(double background, double top) {
        return relative ? Math.min(top, background + amount * (top - background)) : amount;
    }

    Floor turnedOver() {
        return relative ? this : at(0 - amount);
    }

    double height(Domain domain, Field terrain, double slack, long seed) {
        if (!relative) return amount;
        long summit = new Slopes(domain, terrain, slack).summit(seed);
        double top = new Probe(domain.grid, terrain).at(summit);
        double background = background(domain, terrain, slack, summit, top);
        return Double.isFinite(top) ? between(background, top) : top;
    }

    /** The lower quartile of the low ground, in a window that grows until it is three times as wide as the hill. */
    private static double background(Domain domain, Field terrain, double slack, long summit, double top) {
        for (int radius = FIRST_RADIUS; ; radius *= 2) {
            Box window = domain.around(summit, radius);
            double[] heights = sample(domain, terrain, window);
            if (heights.length == 0) return top;
            double halfWay = (top + Statistics.quantile(heights, 0.1)) / 2;
            boolean last = window.contains(domain.around(summit, 1 << 29));
            if (!last) {
                Domain near =
                        domain.within(domain.around(summit, radius / 3 + 1).and(domain.allowed));
                BitMask upperHalf = new Slopes(near, Hill.above(terrain, halfWay), slack).basin(summit);
                if (halfWay >= top || !domain.around(summit, radius / 3).contains(upperHalf.bounds())) continue;
            }
            double[] low =
                    Arrays.stream(heights).filter(height -> height < halfWay).toArray();
            return low.length == 0 ? Math.min(top, Statistics.quantile(heights, 0)) : Statistics.quantile(low, 0.25);
        }
    }

    private static double[] sample(Domain domain, Field terrain, Box window) {
        Probe probe = new Probe(domain.grid, terrain);
        DoubleStream.Builder heights = DoubleStream.builder();
        for (int z = window.minZ; z <= window.maxZ; z += 1 + (window.maxZ - window.minZ) / SAMPLES_ACROSS) {
            for (int y = window.minY; y <= window.maxY; y += 1 + (window.maxY - window.minY) / SAMPLES_ACROSS) {
                for (int x = window.minX; x <= window.maxX; x += 1 + (window.maxX - window.minX) / SAMPLES_ACROSS) {
                    heights.add(probe.at(domain.grid.pixel(x, y, z)));
                }
            }
        }
        return heights.build().filter(Double::isFinite).toArray();
    }

    String text(int offset) {
        if (relative) return BigDecimal.valueOf(amount).movePointRight(2).toPlainString() + "%";
        if (offset == 0) return Numbers.text(amount);
        return new BigDecimal(Numbers.text(amount))
                .subtract(BigDecimal.valueOf(offset))
                .toPlainString();
    }
}
