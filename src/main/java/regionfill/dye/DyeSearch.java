package regionfill.dye;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import regionfill.color.DyeMixture;
import regionfill.color.MixingSpace;
import regionfill.color.Vectors;
import regionfill.pixels.Statistics;

/**
 * Finds the dyes of a picture by independent component analysis. With the right dyes, no amount is negative, and at most
 * edges only one amount changes. That holds even for a dye that is nowhere pure. Real dyes partly lie together, so the
 * usual colours of LUTs and stains are preferred unless the picture speaks clearly against them.
 */
final class DyeSearch {
    /** The colours of ImageJ's plain LUTs, each with its cost: the rarer, the more. */
    private static final double[][] USUAL_LIGHTS = {
        {1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {1, 0, 1, 0.1}, {0, 1, 1, 0.15}, {1, 1, 0, 0.25}, {1, 1, 1, 0.15}
    };

    /** Ruifrok and Johnston's absorbances of haematoxylin, two eosins and DAB; and grey. */
    private static final double[][] USUAL_STAINS = {
        {0.65, 0.70, 0.29, 0}, {0.07, 0.99, 0.11, 0}, {0.09, 0.95, 0.28, 0.02}, {0.27, 0.57, 0.78, 0}, {1, 1, 1, 0.4}
    };

    /** The cost of a dye grows by this much for each e-fold of its angle from a usual one, in units of the next. */
    private static final double UNUSUAL = 0.15;

    private static final double USUAL_ANGLE = 0.03;

    /** The share of a step that noise may put into any dye. */
    private static final double NOISE = 0.02;

    /** The share of a colour by which an amount may be negative, and the cost of more. */
    private static final double BELOW_ZERO = 0.02;

    private static final double NEGATIVE_COST = 150;

    /** A dye whose greatest amount is under this share of the strongest dye's is not there. */
    private static final double TRACE = 0.06;

    private static final double GREATEST = 0.999;

    /** A stain is clearly there from this amount, and leads from this share of all. A third must lead in this share of the picture. */
    private static final double CLEAR = 0.2;

    private static final double MUCH = 0.5;
    private static final double SOMEWHERE = 0.005;

    /** The absorbance of an amount of 1, unless the picture has more; and the most that a colour can name. */
    private static final double FULL_STAIN = 2;

    private static final double DENSEST_CHANNEL = 3.5;

    private static final int KEPT = 400;
    private static final double FIRST_MOVE = 0.3;
    private static final double LAST_MOVE = 0.004;
    private static final int MOST_ROUNDS = 60;

    private final MixingSpace space;
    private final List<double[]> sampled;
    private final double[][] usual;
    private final double[] usualCosts;

    /** Of unit length, as three rows of coordinates. */
    private final double[][] colors;

    private final double[][] steps;

    private DyeSearch(MixingSpace space, ColorSample.Points points) {
        this.space = space;
        double[][] table = space.absorbed ? USUAL_STAINS : USUAL_LIGHTS;
        usual = Arrays.stream(table).map(row -> unit(Arrays.copyOf(row, 3))).toArray(double[][]::new);
        usualCosts = Arrays.stream(table).mapToDouble(row -> row[3]).toArray();
        sampled = points.colors;
        colors = directions(points.colors);
        steps = directions(points.steps);
    }

    /** The colours of one, two or three dyes. */
    static int[] find(ColorSample sample, MixingSpace space) {
        DyeSearch search = new DyeSearch(space, sample.new Points(space));
        return search.present(search.bestBasis());
    }

    private boolean isUsual(double[] dye) {
        return angle(dye, usual[nearestUsual(dye)]) < 2 * USUAL_ANGLE;
    }

    private static double[] unit(double[] vector) {
        return Vectors.scaled(vector, 1 / (Vectors.length(vector) + Double.MIN_NORMAL));
    }

    private static double angle(double[] a, double[] b) {
        return Vectors.length(Vectors.minus(a, b));
    }

    /** Systematic resampling by squared length, so that strong edges count and the noise of the ground does not. */
    private static double[][] directions(List<double[]> vectors) {
        double total = 0;
        for (double[] vector : vectors) total += Vectors.dot(vector, vector);
        double[][] rows = new double[3][KEPT];
        double passed = 0;
        int kept = 0;
        for (double[] vector : vectors) {
            passed += Vectors.dot(vector, vector);
            for (; kept < KEPT && passed > (kept + 0.5) * total / KEPT; kept++) {
                for (int c = 0; c < 3; c++) rows[c][kept] = vector[c] / Vectors.length(vector);
            }
        }
        return rows;
    }

    /** Always three dyes. One that the picture lacks has no edges at all, which is how the count is found. */
    private double[][] bestBasis() {
        List<double[][]> trials = new ArrayList<>();
        for (int i = 0; i < usual.length; i++) {
            for (int j = 0; j < i; j++) {
                for (int k = 0; k < j; k++) trials.add(new double[][] {usual[k], usual[j], usual[i]});
            }
        }
        double[][] free = improved(cheapest(trials, this::misfit), this::misfit);
        for (int snapped = 0; snapped < 1 << 3; snapped++) {
            double[][] trial = free.clone();
            for (int i = 0; i < 3; i++) trial[i] = (snapped >> i & 1) == 0 ? free[i] : usual[nearestUsual(free[i])];
            trials.add(trial);
        }
        return improved(cheapest(trials, this::cost), this::cost);
    }

    private static double[][] cheapest(List<double[][]> trials, ToDoubleFunction<double[][]> cost) {
        double[] costs = trials.stream().mapToDouble(cost).toArray();
        int best = 0;
        for (int i = 1; i < costs.length; i++) best = costs[i] < costs[best] ? i : best;
        return trials.get(best);
    }

    /** A pattern search. Moves along the other dyes keep the plane that they span, which is the best known part. */
    private static double[][] improved(double[][] start, ToDoubleFunction<double[][]> cost) {
        double[][] best = start;
        double least = cost.applyAsDouble(best);
        double move = FIRST_MOVE;
        for (int round = 0; round < MOST_ROUNDS && move > LAST_MOVE; round++) {
            double before = least;
            for (int trial = 0; trial < 3 * 5 * 2; trial++) {
                int dye = trial / 10;
                int way = trial / 2 % 5;
                double[] along = way < 2 ? best[(dye + 1 + way) % 3] : USUAL_LIGHTS[way - 2];
                double[] moved = new double[3];
                for (int c = 0; c < 3; c++) {
                    moved[c] = Math.max(0, best[dye][c] + (trial % 2 == 0 ? move : -move) * along[c]);
                }
                double[][] basis = best.clone();
                basis[dye] = unit(moved);
                double now = cost.applyAsDouble(basis);
                if (now < least - 1e-4) {
                    least = now;
                    best = basis;
                }
            }
            if (least == before) move /= 2;
        }
        return best;
    }

    private int nearestUsual(double[] dye) {
        int best = 0;
        for (int i = 1; i < usual.length; i++) best = angle(dye, usual[i]) < angle(dye, usual[best]) ? i : best;
        return best;
    }

    private double cost(double[][] basis) {
        double cost = misfit(basis);
        for (double[] dye : basis) {
            int nearest = nearestUsual(dye);
            cost += usualCosts[nearest] + UNUSUAL * StrictMath.log1p(angle(dye, usual[nearest]) / USUAL_ANGLE);
        }
        return cost;
    }

    /** The negative log likelihood of the steps, if each dye's are sparse; and the cost of negative amounts. */
    private double misfit(double[][] basis) {
        double volume = Vectors.dot(basis[0], Vectors.cross(basis[1], basis[2]));
        if (Math.abs(volume) < 0.01) return Double.POSITIVE_INFINITY;
        double misfit = StrictMath.log(Math.abs(volume));
        for (int i = 0; i < 3; i++) {
            double[] dual = dual(basis, i);
            double noise = NOISE * Vectors.length(dual);
            double allowed = BELOW_ZERO * Vectors.length(dual);
            double roots = 0;
            double negative = 0;
            for (int n = 0; n < KEPT; n++) {
                double step = dual[0] * steps[0][n] + dual[1] * steps[1][n] + dual[2] * steps[2][n];
                roots += Math.sqrt(Math.abs(step) + noise);
                double below = -(dual[0] * colors[0][n] + dual[1] * colors[1][n] + dual[2] * colors[2][n]) - allowed;
                negative += below + Math.abs(below);
            }
            misfit += 2 * StrictMath.log(roots / KEPT) + NEGATIVE_COST * negative / 2 / KEPT;
        }
        return misfit;
    }

    /** The share of the sample in which each dye is clearly there, and much of all that is. */
    private double[] leads(double[][] basis) {
        double[][] duals = {dual(basis, 0), dual(basis, 1), dual(basis, 2)};
        double[] leads = new double[3];
        double[] amounts = new double[3];
        for (double[] color : sampled) {
            for (int i = 0; i < 3; i++) amounts[i] = Vectors.dot(duals[i], color);
            double all = Math.abs(amounts[0]) + Math.abs(amounts[1]) + Math.abs(amounts[2]);
            for (int i = 0; i < 3; i++) leads[i] += amounts[i] > Math.max(CLEAR, MUCH * all) ? 1.0 / sampled.size() : 0;
        }
        return leads;
    }

    /** The vector whose product with a colour is one dye's amount. */
    private static double[] dual(double[][] basis, int dye) {
        double[] normal = Vectors.cross(basis[(dye + 1) % 3], basis[(dye + 2) % 3]);
        return Vectors.scaled(normal, 1 / Vectors.dot(normal, basis[dye]));
    }

    /** The colours of the dyes that are really there. */
    private int[] present(double[][] basis) {
        double[] greatest = new double[3];
        double[] own = new double[3];
        for (int i = 0; i < 3; i++) {
            double[] dual = dual(basis, i);
            greatest[i] = Statistics.quantile(
                    sampled.stream()
                            .mapToDouble(color -> Vectors.dot(dual, color))
                            .toArray(),
                    GREATEST);
            own[i] = greatest[i] / Vectors.length(dual);
        }
        double strongest = Math.max(own[0], Math.max(own[1], own[2]));
        double[] leads = space.absorbed ? leads(basis) : new double[3];
        Integer[] order = {0, 1, 2};
        Arrays.sort(order, Comparator.<Integer>comparingDouble(i -> -leads[i]).thenComparingDouble(i -> -own[i]));
        List<double[]> kept = new ArrayList<>();
        for (int i : order) {
            // Real stains stray from Beer and Lambert's law, and what they stray by looks like one more.
            boolean stray = space.absorbed
                    && (kept.size() == 2 ? leads[i] < SOMEWHERE : leads[i] < SOMEWHERE / 2 && !isUsual(basis[i]));
            if (!kept.isEmpty() && (stray || own[i] <= TRACE * strongest)) continue;
            kept.add(atFullStrength(basis[i], greatest[i]));
            if (!DyeMixture.areDistinct(kept.toArray(new double[0][]))) kept.remove(kept.size() - 1);
        }
        return kept.stream().mapToInt(space::color).toArray();
    }

    private double[] atFullStrength(double[] dye, double greatest) {
        double largest = Math.max(dye[0], Math.max(dye[1], dye[2]));
        return Vectors.scaled(
                dye,
                space.absorbed ? Math.min(Math.max(FULL_STAIN, greatest), DENSEST_CHANNEL / largest) : 1 / largest);
    }
}
