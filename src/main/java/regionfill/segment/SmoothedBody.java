package regionfill.segment;

import java.util.DoubleSummaryStatistics;
import regionfill.color.Vectors;
import regionfill.pixels.Field;
import regionfill.pixels.Smoothed;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;
import regionfill.region.Pieces;
import regionfill.region.Voxel;

/**
 * In noise, each slice's outline wanders on its own. So a rough body is smoothed, and close to its surface the voxels have a say, pooled
 * along all three axes.
 */
public final class SmoothedBody {
    /** The sigmas that smooth the body and the picture, in radii, and how many of them a kernel reaches. */
    private static final double SHAPE_SIGMA = 0.25;

    private static final double PICTURE_SIGMA = 0.2;
    private static final double REACH = 2.5;

    /** In radii from the body: the shell that shows the ground. */
    private static final double SHELL_INSIDE = 0.2;

    private static final double SHELL_OUTSIDE = 0.5;

    /** The level of the smoothed body at its surface. It is under a half, since smoothing shrinks a ball. */
    private static final double SURFACE = 0.46;

    /** How far the picture can raise or lower that level. */
    private static final double PICTURE_SAYS = 0.25;

    /** A squared contrast of this share of the variances halves its say: a walled cell is as bright as its neighbours. */
    private static final double FAINT = 0.1;

    /** The picture's level at the surface, from the ground's 0 to the body's 1. */
    private static final double EDGE = 0.45;

    private static final double LOGITS_A_LEVEL = 8;

    private final Grid grid;
    private final Field shape;

    /** The picture, from the ground's 0 to the body's 1; and the same smoothed. */
    private final Field level;

    private final Field brightness;
    private final double say;

    private SmoothedBody(Domain open, Picture picture, BitMask rough, BitMask other) {
        grid = open.grid;
        double radius = ObjectTraits.sizeOf(rough);
        shape = smoothed(open, Field.of(rough).combine(Field.of(other), (a, b) -> (a + b) / 2), SHAPE_SIGMA * radius);
        BitMask shell = grown(open, rough, Math.max(1, SHELL_OUTSIDE * radius))
                .minus(grown(open, rough, SHELL_INSIDE * radius));
        ColorMoments body = new ColorMoments(picture, rough);
        ColorMoments ground = shell.isEmpty() ? body : new ColorMoments(picture, shell);
        double[] contrast = Vectors.minus(body.mean, ground.mean);
        double square = Vectors.dot(contrast, contrast);
        level = along(picture, ground.mean, Vectors.scaled(contrast, 1 / square));
        brightness = smoothed(open, level, PICTURE_SIGMA * radius);
        say = PICTURE_SAYS * square / (square + FAINT * (body.variance + ground.variance));
    }

    /** The mean of two outlines of one body. The first must have a voxel. */
    public static SmoothedBody of(Domain domain, Picture picture, BitMask rough, BitMask other, double spacing) {
        Domain open = new Domain(
                domain.grid, domain.neighbors, domain.grid.bounds(), domain.monitor, new Voxel(1, 1, spacing), false);
        return new SmoothedBody(open, picture, rough, other);
    }

    /** Without two skins. More would go on into a blurred edge, further than people draw it. */
    public static BitMask trimmed(Domain domain, Picture picture, BitMask rough, double spacing) {
        BitMask once = withoutSkin(domain, picture, rough, spacing);
        return once.size() == rough.size() ? rough : withoutSkin(domain, picture, once, spacing);
    }

    /** Without the spurs and the skin that noise adds to a body. It must have a voxel, and keeps one. */
    private static BitMask withoutSkin(Domain domain, Picture picture, BitMask body, double spacing) {
        SmoothedBody smoothed = of(domain, picture, body, body, spacing);
        BitMask within = smoothed.within(body);
        // Smoothing takes a tenth off even a true ball, so what comes off must look like ground.
        return within.isEmpty() || !smoothed.isGround(body.minus(within)) ? body : within;
    }

    private boolean isGround(BitMask voxels) {
        DoubleSummaryStatistics levels = new DoubleSummaryStatistics();
        double[] one = new double[1];
        voxels.forEachPixel(voxel -> {
            level.read(grid.x(voxel), grid.y(voxel), grid.z(voxel), 1, one, 0);
            if (Double.isFinite(one[0])) levels.accept(one[0]);
        });
        return levels.getCount() > 0 && levels.getAverage() < EDGE;
    }

    private BitMask within(BitMask body) {
        MaskBuilder kept = new MaskBuilder(grid);
        body.forEachPixel(voxel -> {
            if (logit(grid.x(voxel), grid.y(voxel), grid.z(voxel)) > 0) kept.add(voxel);
        });
        return Pieces.largest(kept.build());
    }

    private static BitMask grown(Domain domain, BitMask body, double distance) {
        return Dilation.grow(domain.quiet(), body, Ball.ofRadius(distance, domain.voxel, domain.neighbors.throughZ));
    }

    private static Field smoothed(Domain domain, Field field, double sigma) {
        return new Smoothed(domain, field, sigma, REACH * sigma);
    }

    private static Field along(Picture picture, double[] origin, double[] direction) {
        return (x, y, z, length, out, at) -> {
            double[][] row = new double[picture.channels][length];
            picture.read(x, y, z, length, row);
            for (int i = 0; i < length; i++) {
                out[at + i] = 0;
                for (int c = 0; c < row.length; c++) out[at + i] += (row[c][i] - origin[c]) * direction[c];
            }
        };
    }

    /** Above 0 in the body. Synchronized, since the smoothed fields keep what they work out. */
    public synchronized double logit(int x, int y, int z) {
        if (!grid.contains(x, y, z)) return -LOGITS_A_LEVEL;
        double[] levels = new double[2];
        shape.read(x, y, z, 1, levels, 0);
        if (levels[0] > SURFACE - PICTURE_SAYS) brightness.read(x, y, z, 1, levels, 1);
        double shift = say * Math.max(-1, Math.min(1, 2 * (levels[1] - EDGE)));
        return LOGITS_A_LEVEL * (levels[0] - SURFACE + (Double.isNaN(shift) ? 0 : shift));
    }
}
