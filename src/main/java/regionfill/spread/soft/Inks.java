package regionfill.spread.soft;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import regionfill.color.Vectors;

/**
 * The colours of outlines too thin to show a flat patch. Of all the edge colours that lie on one line from the
 * foreground, the farthest is the purest, wherever along the edge it turns up.
 */
final class Inks {
    private static final int MOST_INKS = 64;

    private final List<double[]> inks = new ArrayList<>();
    private final double slop;

    Inks(Collection<double[]> unexplained, double slop) {
        this.slop = slop;
        List<double[]> colors = new ArrayList<>(unexplained);
        colors.sort(Comparator.comparingDouble(color -> -Vectors.length(color)));
        for (double[] color : colors) {
            if (inks.size() < MOST_INKS && Double.isNaN(share(color))) inks.add(color);
        }
    }

    /** The foreground's share in a mix with the ink that fits it best, or NaN if none does. */
    double share(double[] color) {
        double share = Double.NaN;
        double least = slop;
        for (double[] ink : inks) {
            double rest = Math.max(0, Math.min(1, Swatches.backgroundShare(color, ink)));
            double misfit = Swatches.misfit(color, ink, rest);
            if (misfit <= least) {
                least = misfit;
                share = (1 - rest) * Vectors.length(ink) <= slop / 2 ? 0 : 1 - rest;
            }
        }
        return share;
    }
}
