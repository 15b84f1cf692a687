package regionfill;

import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import regionfill.control.Internal;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Domain;
import regionfill.region.TileSource;

/** Finds all of an image that lies inside the wall: a way to make a region of a mask, an interval or a plane. */
public final class WholeFill extends Fill<WholeFill> {
    private Box planes;
    private Box box;
    private TileSource chosen;

    WholeFill(Interval image) {
        super(image);
        box = placement.grid.bounds();
        chosen = box;
        planes = placement.grid.bounds();
    }

    /** Takes one plane of a 3D image. */
    public WholeFill plane(long z) {
        planes = placement.plane(z);
        return this;
    }

    /** Takes the pixels where a mask is not 0. It is no wall: the region may grow beyond it. */
    public WholeFill where(RandomAccessibleInterval<? extends RealType<?>> mask) {
        chosen = placement.nonZero(mask);
        box = placement.box(mask);
        return this;
    }

    /** A region of given pixels, which is refined inside this fill's wall. Not part of the stable API. */
    @Internal
    public Region of(BitMask pixels) {
        Domain domain = domain();
        return new Region(placement, domain, pixels.and(domain.allowed));
    }

    @Override
    public Region find() {
        Domain domain = domain();
        return new Region(
                placement, domain, BitMask.of(placement.grid, chosen.and(domain.allowed), box.intersect(planes)));
    }
}
