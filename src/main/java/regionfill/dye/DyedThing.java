package regionfill.dye;

import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import regionfill.pixels.Field;
import regionfill.pixels.FloatPatch;
import regionfill.pixels.Statistics;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.Pieces;
import regionfill.region.Strip;
import regionfill.segment.Picture;
import regionfill.segment.Specimen;
import regionfill.segment.click.ClickPoints;
import regionfill.segment.click.ClickedObjects;
import regionfill.spread.Holes;
import regionfill.spread.Spreader;

/** What a seed lies on, in the amounts of one dye: a compact object, a network, or nothing. */
final class DyedThing {
    /** An outline takes a piece of its blob that lies within this share of its radius. One that reaches further is a neighbour. */
    private static final double SLIVER = 0.5;

    private static final double WIDEST_SLIVER = 40;
    private static final double RING = 4;

    final Dye dye;

    /** How far it stands above its ground, as the eye sees it. */
    final double contrast;

    /** In the seed's plane; empty for a network. */
    final BitMask outline;

    private final Domain domain;
    private final long seed;
    private final @Nullable RidgeNetwork network;
    private final double halfWay;

    DyedThing(Domain domain, Dye dye, long seed) {
        this.domain = domain;
        this.dye = dye;
        this.seed = seed;
        network = RidgeNetwork.at(domain, dye.amounts(), seed);
        outline = network != null ? BitMask.of(domain.grid) : picked(domain.inPlane(), 1);
        if (outline.isEmpty()) {
            contrast = network == null ? 0 : network.contrast * dye.strength();
            halfWay = Double.NaN;
            return;
        }
        double inside = quantile(outline, 0.5);
        double ground = quantile(grown(grown(outline)).minus(outline), 0.25);
        contrast = (inside - ground) * dye.strength();
        halfWay = (inside + ground) / 2;
    }

    /** 1 for a click in the middle of a compact object, and 0 at its edge or on a network. */
    double centrality() {
        if (outline.isEmpty()) return 0;
        double[] middle = outline.centroid();
        double off = Math.hypot(middle[0] - domain.grid.x(seed), middle[1] - domain.grid.y(seed));
        return Math.max(0, 1 - off / Math.sqrt((double) outline.size() / Math.PI));
    }

    private BitMask grown(BitMask mask) {
        return Dilation.grow(domain.inPlane(), mask, Ball.ofRadius(RING / 2, false));
    }

    private BitMask picked(Domain within, double spacing) {
        Specimen specimen = new Specimen(domain.grid, domain.grid.z(seed), spacing);
        return new ClickedObjects(within, specimen, Picture.grey(domain.grid, dye.amounts()))
                .pick(new ClickPoints(seed))
                .mask;
    }

    /** 0 for an empty mask. */
    private double quantile(BitMask mask, double share) {
        if (mask.isEmpty()) return 0;
        double[] row = new double[Strip.MOST_PIXELS];
        int every = (int) (mask.size() / 4096) | 1;
        DoubleStream.Builder sample = DoubleStream.builder();
        Field amounts = dye.amounts();
        mask.forEachRun((x, y, z, length) -> {
            amounts.read(x, y, z, length, row, 0);
            for (int i = 0; i < length; i += every) sample.add(row[i]);
        });
        return Statistics.quantile(sample.build().toArray(), share);
    }

    /** @param spacing the distance between slices, in pixels */
    BitMask body(double spacing) {
        if (network != null) return network.follow(domain, dye.amounts());
        if (outline.isEmpty()) return outline;
        BitMask object = domain.neighbors.throughZ ? picked(domain, spacing) : completed();
        return object.or(Holes.of(domain.inPlane(), object, Long.MAX_VALUE));
    }

    /** A sliver that the outline leaves out would stay as a crescent of the old colour. */
    private BitMask completed() {
        if (!(contrast > 0)) return outline;
        Grid grid = domain.grid;
        Box room = outline.bounds()
                .expand((int) (RING + Math.sqrt((double) outline.size())), 0)
                .intersect(grid.bounds());
        FloatPatch smooth = FloatPatch.of(dye.amounts(), room).blurred(1);
        BitMask blob =
                Spreader.flood(domain, BitMask.of(grid, smooth.where(grid, value -> value > halfWay), room), outline);
        double radius = Math.sqrt((double) outline.size() / Math.PI);
        BitMask near =
                Dilation.grow(domain, outline, Ball.ofRadius(Math.min(WIDEST_SLIVER, 1 + SLIVER * radius), false));
        BitMask whole = outline;
        for (BitMask piece : Pieces.of(blob.minus(outline))) {
            if (piece.minus(near).isEmpty()) whole = whole.or(piece);
        }
        return whole;
    }
}
