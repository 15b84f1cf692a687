package regionfill.matte;

import java.util.Arrays;
import regionfill.pixels.Field;
import regionfill.pixels.Raster;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.solve.PixelGraph;
import regionfill.spread.Spreader;

/**
 * An object's share of each pixel round its outline, in one plane. The first estimate only takes the outline as a hint.
 * It shows where the edge lies and how blurred it is, and the next takes that sharp shape under that blur as its prior,
 * which keeps the textures of both sides out of the shares.
 */
public final class SoftEdge {
    /** The edge is first looked for within so many pixels of the outline. */
    private static final double BAND = 5;

    /** The outline moves by no more than this share of the object's thickness. */
    private static final double PLAY = 0.25;

    /** A blurred edge ends at so many times its sigma. */
    private static final double SIGMAS = 2.5;

    private static final double WIDEST_SIGMA = 8;

    /** The sigma that an outline is taken to have where the picture shows no edge. */
    private static final double USUAL_SIGMA = 1;

    /** How far the blurred shape may be off: its slope, as a share of that; and its value, in the middle and in the tails. */
    private static final double SLOPE_DOUBT = 0.15;

    private static final double MIDDLE_DOUBT = 0.3;
    private static final double TAIL_DOUBT = 0.01;

    /** A process fades out within so many pixels of where it stands out. */
    private static final double SKIRT = 2.3;

    private static final int MOST_ESTIMATES = 4;

    /** A smaller share changes no pixel by half a level. */
    public static final double FAINTEST = 0.002;

    /** The pixels that are mostly the object's, or of its processes; and all that hold any of it. */
    public final BitMask mask;

    public final BitMask support;
    public final Field shares;

    private SoftEdge(BitMask mask, BitMask support, Field shares) {
        this.mask = mask;
        this.support = support;
        this.shares = shares;
    }

    /** Of an object, with its thin processes. They are cut at some pixels. */
    public static SoftEdge ofObject(Domain domain, Raster picture, BitMask rough, BitMask cuts) {
        Domain plane = domain.inPlane().withDiagonals(true).within(domain.grid.bounds());
        BitMask outline = snapped(plane, picture, rough);
        Contrast contrast = Contrast.across(plane, picture, outline);
        if (!contrast.isEdge()) return blurred(plane, outline);
        Processes found = Processes.of(plane, picture, outline, contrast.inside, cuts);
        return of(plane, picture, found.body, found.mask);
    }

    /** The outline of a large object, moved to the edge that a reduced picture shows. */
    private static BitMask snapped(Domain plane, Raster picture, BitMask outline) {
        int factor = ReducedPicture.factorFor(plane, outline);
        if (factor == 1) return outline;
        ReducedPicture small = new ReducedPicture(plane, picture, outline, factor);
        return Contrast.across(small.plane, small.picture, small.outline).isEdge()
                ? small.enlarged(
                        plane, of(small.plane, small.picture, small.outline, BitMask.of(small.plane.grid)).shares)
                : outline;
    }

    /** Of a selection. One that follows no edge in the picture is meant as it is drawn. */
    public static SoftEdge ofSelection(Domain domain, Raster picture, BitMask outline) {
        Domain plane = domain.inPlane().withDiagonals(true).within(domain.grid.bounds());
        return Contrast.across(plane, picture, outline).isEdge()
                ? of(plane, picture, outline, BitMask.of(plane.grid))
                : new SoftEdge(outline, outline, Field.of(outline));
    }

    /** An object that has its ground's colours, such as a cell in phase contrast, is known only by its outline. */
    private static SoftEdge blurred(Domain plane, BitMask outline) {
        Ball reach = Ball.ofRadius(SIGMAS * USUAL_SIGMA, false);
        BitMask core = Dilation.shrink(plane, outline, reach);
        BitMask support = Dilation.grow(plane, outline, reach);
        PixelGraph graph = PixelGraph.of(support.minus(core));
        double[] shares = graph.blurred(graph.read(Field.of(outline)), USUAL_SIGMA * USUAL_SIGMA);
        return new SoftEdge(outline, support, graph.over(Field.of(core), shares));
    }

    private static SoftEdge of(Domain plane, Raster picture, BitMask outline, BitMask processes) {
        BitMask hairy = grown(plane, processes, SKIRT);
        double band = BAND;
        double play = Math.max(1, Math.min(band, PLAY * Dilation.thickness(plane, outline, 4 * band)));
        BitMask least = core(plane, outline, play);
        BitMask most = grown(plane, outline, play).or(hairy);
        BitMask body = outline;
        Field known = Field.of(outline);
        double sigma = USUAL_SIGMA;
        for (int estimate = 1; ; estimate++) {
            Trimap trimap = new Trimap(plane, picture, grown(plane, body, band).or(hairy), core(plane, body, band));
            PixelGraph graph = trimap.graph;
            double[] loose = graph.read(Field.of(hairy));
            double[] prior = graph.blurred(graph.read(Field.of(body)), sigma * sigma);
            double[] shares = estimate == 1 ? first(trimap, prior) : next(trimap, graph.read(known), prior, loose);
            known = graph.over(Field.of(trimap.core), shares);
            double[] calm = graph.blurred(shares, 0.25);
            body = Spreader.flood(
                    plane, graph.where(plane.grid, i -> calm[i] > 0.5).and(most).or(least), least);
            sigma = blurOf(graph, graph.read(Field.of(body)), shares, loose);
            double needed = Math.max(2, SIGMAS * sigma + 0.5);
            if (estimate == MOST_ESTIMATES || (estimate > 1 && needed < band + 0.5)) {
                BitMask support =
                        graph.where(plane.grid, i -> shares[i] > FAINTEST).or(trimap.core);
                return new SoftEdge(body.or(processes.and(support)), support, known);
            }
            band = needed;
        }
    }

    private static double[] first(Trimap trimap, double[] prior) {
        double[] doubts = new double[prior.length];
        Arrays.fill(doubts, 1);
        return trimap.shares(prior, prior, null, doubts);
    }

    /** @param loose 1 near a process, whose shape the prior does not know */
    private static double[] next(Trimap trimap, double[] guess, double[] prior, double[] loose) {
        double[] slopeDoubts = trimap.energyOf(guess);
        Arrays.setAll(slopeDoubts, i -> slopeDoubts[i] * (loose[i] > 0 ? 1 : SLOPE_DOUBT * SLOPE_DOUBT));
        double[] doubts = trimap.graph.blurred(prior, 0.5);
        Arrays.setAll(
                doubts,
                i -> loose[i] > 0
                        ? 1
                        : TAIL_DOUBT + 2 * MIDDLE_DOUBT * Math.sqrt(Math.abs(doubts[i] * (1 - doubts[i]))));
        return trimap.shares(guess, prior, slopeDoubts, doubts);
    }

    /** The sigma under which a shape comes nearest to some shares, away from the processes. */
    private static double blurOf(PixelGraph graph, double[] shape, double[] shares, double[] loose) {
        double[] blurred = shape;
        double least = Double.POSITIVE_INFINITY;
        double variance = 0;
        while (variance < WIDEST_SIGMA * WIDEST_SIGMA) {
            double step = 0.15 + variance / 3;
            blurred = graph.blurred(blurred, step);
            double misfit = 0;
            for (int i = 0; i < shape.length; i++) {
                misfit += (1 - loose[i]) * (blurred[i] - shares[i]) * (blurred[i] - shares[i]);
            }
            if (!(misfit < least)) break;
            least = misfit;
            variance += step;
        }
        return Math.sqrt(variance);
    }

    static BitMask grown(Domain plane, BitMask mask, double distance) {
        return Dilation.grow(plane, mask, Ball.ofRadius(distance, false));
    }

    /** All that lies so deep inside; and of a piece that is too thin for that, its innermost pixels. */
    static BitMask core(Domain plane, BitMask body, double depth) {
        BitMask core = Dilation.shrink(plane, body, Ball.ofRadius(depth + 1, false));
        BitMask thick = Spreader.flood(plane, body, core);
        BitMask deep = depth < 1 ? thick : Dilation.shrink(plane, thick, Ball.ofRadius(depth, false));
        BitMask thin = body.minus(thick);
        return thin.isEmpty() ? deep : deep.or(depth < 1 ? thin : core(plane, thin, depth - 1));
    }
}
