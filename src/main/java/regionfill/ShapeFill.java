package regionfill;

import net.imglib2.Interval;
import regionfill.control.FillException;
import regionfill.pixels.Field;
import regionfill.pixels.SparseField;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Domain;
import regionfill.region.MaskBuilder;
import regionfill.region.Tiles;
import regionfill.shape.Outline;

/**
 * Finds the pixels whose centres lie in a shape, so that polygons which share an edge neither overlap nor leave a gap.
 * Only the visible part of the shape costs time.
 */
public final class ShapeFill extends Fill<ShapeFill> {
    private final Outline outline;
    private boolean antialias;
    private boolean inclusive;
    private Box planes;

    ShapeFill(Interval image, Shape shape) {
        super(image);
        outline = shape.outline.moved((double) -placement.min(0), (double) -placement.min(1));
        planes = placement.grid.bounds();
    }

    /** Paints each pixel by the share of its area that the shape covers. */
    public ShapeFill antialias() {
        antialias = true;
        return this;
    }

    /** Takes coordinates as the names of pixels, and fills both rounded ends of each span. */
    public ShapeFill inclusive() {
        inclusive = true;
        return this;
    }

    /** Fills one plane of a 3D image. */
    public ShapeFill plane(long z) {
        planes = placement.plane(z);
        return this;
    }

    @Override
    public Region find() {
        if (antialias && inclusive) throw new FillException("antialias and inclusive cannot be used together.");
        Domain domain = domain();
        MaskBuilder inside = new MaskBuilder(placement.grid);
        if (inclusive) {
            outline.scanInclusive(domain, inside::addRun);
        } else {
            outline.scan(domain, inside::addRun);
        }
        BitMask mask = inPlanes(inside.build(), domain);
        if (!antialias) return new Region(placement, domain, mask);
        MaskBuilder touched = new MaskBuilder(placement.grid);
        SparseField shares = new SparseField(placement.grid, Field.of(placement.grid.bounds()));
        outline.cover(domain, touched::addRun, (x, y, share) -> {
            touched.addRun(x, y, 0, 1);
            shares.set(x, y, 0, share);
        });
        BitMask support = inPlanes(touched.build(), domain);
        Field flat = (x, y, z, length, out, at) -> shares.read(x, y, 0, length, out, at);
        return new Region(
                placement, domain, mask, support, () -> Field.of(support).combine(flat, (in, share) -> in * share));
    }

    private BitMask inPlanes(BitMask flat, Domain domain) {
        MaskBuilder all = new MaskBuilder(placement.grid);
        flat.forEachTile((x, y, unused, rows) -> {
            for (int z = planes.minZ; z <= planes.maxZ; z++) {
                all.addTile(x, y, z, Tiles.and(rows, domain.allowed.tile(x, y, z)));
            }
        });
        return all.build();
    }
}
