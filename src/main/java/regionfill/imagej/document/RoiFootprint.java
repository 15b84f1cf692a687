package regionfill.imagej.document;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import regionfill.objects.Footprint;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;

/** An object's ROIs in one frame. They are turned into pixels only when those are asked for. */
final class RoiFootprint implements Footprint {
    final List<ObjectRoi> parts = new ArrayList<>(1);
    private final Grid grid;
    private Box bounds = Box.EMPTY;
    private volatile @Nullable BitMask mask;

    RoiFootprint(Grid grid) {
        this.grid = grid;
    }

    /** Only while the overlay is being read. */
    void add(ObjectRoi part) {
        parts.add(part);
        bounds = bounds.union(boxOf(part));
    }

    private Box boxOf(ObjectRoi part) {
        Rectangle area = part.bounds;
        return new Box(
                        area.x,
                        area.y,
                        Math.max(0, part.slice - 1),
                        area.x + area.width - 1,
                        area.y + area.height - 1,
                        (part.slice == 0 ? grid.depth : part.slice) - 1)
                .intersect(grid.bounds());
    }

    @Override
    public Box bounds() {
        return bounds;
    }

    @Override
    public BitMask mask() {
        BitMask known = mask;
        if (known == null) {
            MaskBuilder pixels = new MaskBuilder(grid);
            for (ObjectRoi part : parts) Selections.addTo(pixels, part.roi, boxOf(part));
            known = pixels.build();
            mask = known;
        }
        return known;
    }
}
