package regionfill;

import java.util.HashMap;
import java.util.Map;
import net.imglib2.RandomAccessibleInterval;
import regionfill.control.FillException;
import regionfill.matte.SoftEdge;
import regionfill.pixels.Field;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.MaskUnion;

/**
 * Works out an object's soft edge from its outline, with its hairs and thin processes. The region that it finds paints each
 * pixel by the object's share of it, and is what a {@link MatteFill} lays into another image. Each plane is done by itself.
 *
 * <pre>{@code
 * Region cell = Fills.cutOut(source, Fills.object(source, 90, 165).find()).find();
 * }</pre>
 */
public final class CutOut {
    private final Raster picture;
    private final Region outline;
    private final Placement placement;
    private final MaskUnion cuts;
    private boolean drawn;

    CutOut(RandomAccessibleInterval<?> image, Region outline) {
        placement = new Placement(image);
        placement.requireSame(outline.interval(), "The outline");
        picture = Raster.of(image);
        this.outline = outline;
        cuts = new MaskUnion(placement.grid);
    }

    /** Cuts any process that passes this pixel. */
    public CutOut exclude(long... position) {
        long pixel = placement.pixel(position);
        if (pixel < 0) throw new FillException("The point to exclude is outside the image.");
        cuts.add(BitMask.of(placement.grid, pixel));
        return this;
    }

    /** Says that a person drew the outline. It then gets no processes, and stays hard unless it follows an edge in the picture. */
    public CutOut drawn() {
        drawn = true;
        return this;
    }

    /** Finds the region. */
    public Region find() {
        Domain domain = outline.domain();
        BitMask allCuts = cuts.mask();
        MaskUnion mask = new MaskUnion(placement.grid);
        MaskUnion support = new MaskUnion(placement.grid);
        Map<Integer, Field> shares = new HashMap<>();
        outline.bits().planes().forEach((z, inPlane) -> {
            SoftEdge edge = drawn
                    ? SoftEdge.ofSelection(domain, picture, inPlane)
                    : SoftEdge.ofObject(
                            domain,
                            picture,
                            inPlane,
                            allCuts.and(placement.grid.bounds().plane(z)));
            mask.add(edge.mask);
            support.add(edge.support);
            shares.put(z, edge.shares);
        });
        return outline.with(mask.mask().and(domain.allowed)).softened(support.mask(), Field.ofPlanes(shares));
    }
}
