package regionfill.command.output;

import ij.gui.ImageRoi;
import ij.gui.Roi;
import ij.process.ColorProcessor;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import regionfill.Paint;
import regionfill.Region;
import regionfill.command.request.Result;
import regionfill.command.request.Site;
import regionfill.control.Monitor;
import regionfill.imagej.color.Painting;
import regionfill.imagej.color.TypedPaint;
import regionfill.imagej.document.Selections;
import regionfill.imagej.planes.Planes;
import regionfill.objects.ImageObject;
import regionfill.region.BitMask;
import regionfill.region.Box;

/** A region's part of the current slice, as ROIs to draw over the image. */
public final class Previews {
    /** An outline with more tiles than this takes long to trace and to draw, so paint shows the region instead. */
    private static final int MOST_OUTLINED_TILES = 1024;

    private static final int HIGHLIGHT = 0xffff00;

    private Previews() {}

    /** Each region's outline by itself, where they are known apart. */
    public static List<Roi> outlines(Result result) {
        Site site = result.site;
        int z = site.planes.slice - 1;
        if (result.all.plane(z).bits().tileCount() > MOST_OUTLINED_TILES) {
            TypedPaint wash = new TypedPaint(Paint.solid(HIGHLIGHT).opacity(0.4), true);
            return painted(
                    site.planes,
                    new Painting(site.planes, Collections.singletonMap(result.all, wash), "rgb", site.monitor));
        }
        return outlines(result.numbered.isEmpty() ? Collections.singleton(result.all) : result.numbered.values(), site);
    }

    public static List<Roi> outlines(Collection<Region> regions, Site site) {
        List<Roi> rois = new ArrayList<>();
        for (Region part : regions) {
            rois.addAll(Selections.trace(part.plane(site.planes.slice - 1).bits(), site.monitor)
                    .values());
        }
        rois.forEach(roi -> roi.setStrokeColor(new Color(HIGHLIGHT)));
        return rois;
    }

    /** Objects in the plane on view: those with a class in its colour. */
    public static List<Roi> outlines(List<ImageObject> objects, Planes planes, Monitor monitor) {
        List<Roi> rois = new ArrayList<>();
        for (ImageObject object : objects) {
            if (object.frame != planes.frame) continue;
            for (Roi roi : Selections.trace(
                            object.mask().and(planes.grid().bounds().plane(planes.slice - 1)), monitor)
                    .values()) {
                roi.setStrokeColor(
                        new Color(object.category.isNone() || object.category.isExample() ? HIGHLIGHT : object.color));
                roi.setUnscalableStrokeWidth(2);
                rois.add(roi);
            }
        }
        return rois;
    }

    static List<Roi> painted(Planes planes, Painting painting) {
        BitMask painted = painting.touchedInSlice();
        Box box = painted.bounds();
        if (box.isEmpty()) return Collections.emptyList();
        Rectangle area = new Rectangle(box.minX, box.minY, box.width(), box.height());
        ColorProcessor look = painting.preview(area);
        if (!planes.image.isThreshold()) return Collections.singletonList(new ImageRoi(area.x, area.y, look));
        // The picture has none of the threshold's red, which must stay on view beside the paint.
        BufferedImage paint = new BufferedImage(area.width, area.height, BufferedImage.TYPE_INT_ARGB);
        painted.forEachRun((x, y, z, length) -> {
            for (int i = x - area.x; i < x - area.x + length; i++) {
                paint.setRGB(i, y - area.y, 0xff000000 | look.get(i, y - area.y));
            }
        });
        return Collections.singletonList(new ImageRoi(area.x, area.y, paint));
    }
}
