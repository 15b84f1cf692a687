package regionfill.command;

import ij.gui.ImageRoi;
import ij.gui.Roi;
import java.awt.Color;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import regionfill.Paint;
import regionfill.Region;
import regionfill.control.Internal;
import regionfill.imagej.Coat;
import regionfill.imagej.Painting;
import regionfill.imagej.Selections;
import regionfill.region.Box;

/** What a fill would do in the current slice, as ROIs to draw over the image. */
@Internal
public final class Preview {
    /** An outline with more tiles than this takes long to trace and to draw, so paint shows the region instead. */
    private static final int MOST_OUTLINED_TILES = 1024;

    private static final int HIGHLIGHT = 0xffff00;

    public final List<Roi> rois = new ArrayList<>();
    public final String summary;

    Preview(Job job, Region region, @Nullable Painting painting) {
        int z = job.planes.slice - 1;
        Region inSlice = region.plane(z);
        Box box = inSlice.paintedBits().bounds();
        summary = Delivery.summary(region.size(), region.bits().bounds());
        if (box.isEmpty()) return;
        Painting shown = painting;
        if (shown == null && inSlice.bits().tileCount() > MOST_OUTLINED_TILES) {
            shown = new Painting(
                    job.planes, region, new Coat(Paint.solid(HIGHLIGHT).opacity(0.4), true), "rgb", job.monitor);
        }
        if (shown != null) {
            Rectangle area = new Rectangle(box.minX, box.minY, box.maxX - box.minX + 1, box.maxY - box.minY + 1);
            rois.add(new ImageRoi(area.x, area.y, shown.preview(area)));
        } else {
            rois.addAll(Selections.trace(inSlice.bits(), job.monitor).values());
            rois.forEach(roi -> roi.setStrokeColor(new Color(HIGHLIGHT)));
        }
    }
}
