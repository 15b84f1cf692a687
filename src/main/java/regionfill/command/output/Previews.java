package regionfill.command.output;

import ij.gui.ImageRoi;
import ij.gui.Roi;
import java.awt.Color;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import regionfill.Paint;
import regionfill.Region;
import regionfill.command.request.Result;
import regionfill.command.request.Site;
import regionfill.imagej.Coat;
import regionfill.imagej.Painting;
import regionfill.imagej.Planes;
import regionfill.imagej.Selections;
import regionfill.region.Box;

/** A region's part of the current slice, as ROIs to draw over the image. */
public final class Previews {
    /** An outline with more tiles than this takes long to trace and to draw, so paint shows the region instead. */
    private static final int MOST_OUTLINED_TILES = 1024;

    private static final int HIGHLIGHT = 0xffff00;

    private Previews() {}

    /** Each region's outline by itself, where they are known apart. */
    public static List<Roi> outlines(Result result) {
        Site site = result.request.site;
        int z = site.planes.slice - 1;
        if (result.all.plane(z).bits().tileCount() > MOST_OUTLINED_TILES) {
            Coat wash = new Coat(Paint.solid(HIGHLIGHT).opacity(0.4), true);
            return painted(
                    site.planes,
                    result.all,
                    new Painting(site.planes, Collections.singletonMap(result.all, wash), "rgb", site.monitor));
        }
        List<Roi> rois = new ArrayList<>();
        for (Region part : result.numbered.isEmpty() ? Collections.singleton(result.all) : result.numbered.values()) {
            rois.addAll(Selections.trace(part.plane(z).bits(), site.monitor).values());
        }
        rois.forEach(roi -> roi.setStrokeColor(new Color(HIGHLIGHT)));
        return rois;
    }

    static List<Roi> painted(Planes planes, Region region, Painting painting) {

        Box box = region.plane(planes.slice - 1).paintedBits().bounds();
        if (box.isEmpty()) return Collections.emptyList();
        Rectangle area = new Rectangle(box.minX, box.minY, box.width(), box.height());
        return Collections.singletonList(new ImageRoi(area.x, area.y, painting.preview(area)));
    }
}
