package regionfill.solve;

import java.util.concurrent.CancellationException;
import regionfill.color.Vectors;
import regionfill.control.Monitor;

/**
 * A sum of squared terms in one number at each pixel of a graph, and the numbers that make it least. A term ties a pixel
 * to a value, or to a neighbour. It is solved by conjugate gradients with a multigrid cycle, in time that follows the pixels.
 */
public final class LeastSquares {
    private final PixelGraph graph;
    private final double[] values;
    private final boolean[] known;
    private final Multigrid matrix;
    private final double[] pulls;

    /** @param values those of the known pixels, and a first guess of the others */
    public LeastSquares(PixelGraph graph, double[] values, boolean[] known) {
        this.graph = graph;
        this.values = values.clone();
        this.known = known;
        matrix = new Multigrid(graph);
        pulls = new double[graph.size];
    }

    /** Adds weight (x - target)^2. */
    public void tie(int pixel, double target, double weight) {
        if (known[pixel]) return;
        matrix.diagonal[pixel] += weight;
        pulls[pixel] += weight * (target - values[pixel]);
    }

    /** Adds weight (own x - theirs y - target)^2, for the neighbour y to the right or below, if there is one. */
    public void link(int pixel, int step, double own, double theirs, double target, double weight) {
        int other = graph.links[step][pixel];
        if (other == pixel) return;
        double miss = weight * (target - own * values[pixel] + theirs * values[other]);
        if (!known[pixel]) {
            matrix.diagonal[pixel] += weight * own * own;
            pulls[pixel] += own * miss;
        }
        if (!known[other]) {
            matrix.diagonal[other] += weight * theirs * theirs;
            pulls[other] -= theirs * miss;
        }
        if (!known[pixel] && !known[other]) matrix.couple(pixel, step, weight * own * theirs);
    }

    /** Asks all neighbours to be equal, which by itself gives a harmonic function. */
    public void smooth(double weight) {
        for (int pixel = 0; pixel < graph.size; pixel++) {
            link(pixel, PixelGraph.RIGHT, 1, 1, 0, weight);
            link(pixel, PixelGraph.DOWN, 1, 1, 0, weight);
        }
    }

    /** The numbers, to about a tolerance. What no term decides stays near its first guess. Call it once. */
    public double[] solve(double tolerance, Monitor monitor) {
        matrix.prepare();
        double[] change = new double[graph.size];
        double[] direction = new double[graph.size];
        double[] response = new double[graph.size];
        double before = Double.POSITIVE_INFINITY;
        // Conjugate gradients end after as many steps as there are unknowns, but for rounding.
        for (int step = 0; step <= 2 * graph.size; step++) {
            if (monitor.isCanceled()) throw new CancellationException();
            matrix.cycle(pulls, change);
            double now = Vectors.dot(pulls, change);
            if (!(now > 0)) break;
            double largest = turn(direction, change, now / before);
            matrix.multiply(direction, response);
            advance(direction, response, now / Vectors.dot(direction, response));
            if (largest <= tolerance) break;
            before = now;
        }
        return values;
    }

    /** Returns the largest change. */
    private static double turn(double[] direction, double[] change, double kept) {
        double largest = 0;
        for (int i = 0; i < change.length; i++) {
            direction[i] = change[i] + kept * direction[i];
            if (Math.abs(change[i]) > largest) largest = Math.abs(change[i]);
        }
        return largest;
    }

    private void advance(double[] direction, double[] response, double length) {
        for (int i = 0; i < values.length; i++) {
            values[i] += length * direction[i];
            pulls[i] -= length * response[i];
        }
    }
}
