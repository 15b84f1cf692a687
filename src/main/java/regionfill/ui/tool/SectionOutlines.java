package regionfill.ui.tool;

import ij.ImagePlus;
import ij.Prefs;
import ij.gui.Roi;
import ij.plugin.Orthogonal_Views;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import regionfill.control.Monitor;
import regionfill.imagej.document.Selections;
import regionfill.imagej.planes.OnView;
import regionfill.imagej.undo.UndoHistory;
import regionfill.objects.ImageObject;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;
import regionfill.ui.dialog.Previewer;

/** Draws the objects' outlines in ImageJ's Orthogonal Views, which show no overlay. Use it on the event thread. */
final class SectionOutlines {
    private final List<Previewer> shown = new ArrayList<>();
    private List<Object> drawnFor = Collections.emptyList();

    void clear() {
        shown.forEach(Previewer::clear);
        shown.clear();
        drawnFor = Collections.emptyList();
    }

    /** ImageJ does not announce that the crosshair has moved. */
    void follow(boolean wanted) {
        Orthogonal_Views views = Orthogonal_Views.getInstance();
        ImagePlus image = Orthogonal_Views.getImage();
        if (!wanted
                || views == null
                || image == null
                || views.getXZImage().getCanvas() == null
                || views.getYZImage().getCanvas() == null) {
            clear();
            return;
        }
        if (FillTool.isBusy()
                || image.isLockedByAnotherThread()
                || stateOf(views, image).equals(drawnFor)) return;
        clear();
        int[] cross = views.getCrossLoc();
        ObjectsSnapshot snapshot = new ObjectsSnapshot(Outliner.of(image));
        List<ImageObject> objects = snapshot.layer.in(snapshot.frame);
        draw(
                views.getXZImage(),
                objects,
                new Box(0, cross[1], 0, image.getWidth() - 1, cross[1], image.getNSlices() - 1),
                true);
        draw(
                views.getYZImage(),
                objects,
                new Box(cross[0], 0, 0, cross[0], image.getHeight() - 1, image.getNSlices() - 1),
                false);
        drawnFor = stateOf(views, image);
    }

    /** Any command takes the outlines off, and they must then be drawn again. */
    private static List<Object> stateOf(Orthogonal_Views views, ImagePlus image) {
        return Arrays.asList(
                Arrays.toString(views.getCrossLoc()),
                OnView.frame(image),
                WindowChoices.layer,
                Objects.hashCode(UndoHistory.lastStep(image)),
                views.getXZImage().getCanvas().getShowAllList() == null,
                views.getYZImage().getCanvas().getShowAllList() == null);
    }

    /** A view has z along one side, stretched by the slices' spacing. */
    private void draw(ImagePlus view, List<ImageObject> objects, Box section, boolean alongX) {
        int length = alongX ? section.width() : section.height();
        boolean zRunsDown = alongX || Prefs.rotateYZ;
        boolean isFlipped = alongX && Prefs.flipXZ;
        Grid flat = zRunsDown ? new Grid(length, section.depth(), 1) : new Grid(section.depth(), length, 1);
        List<Roi> outlines = new ArrayList<>();
        for (ImageObject object : objects) {
            if (object.footprint.bounds().intersect(section).isEmpty()) continue;
            BitMask cut = object.mask().and(section);
            MaskBuilder pixels = new MaskBuilder(flat);
            cut.forEachPixel(voxel -> {
                int along = alongX ? cut.grid.x(voxel) : cut.grid.y(voxel);
                int z = isFlipped ? section.maxZ - cut.grid.z(voxel) : cut.grid.z(voxel);
                pixels.add(zRunsDown ? flat.pixel(along, z, 0) : flat.pixel(z, along, 0));
            });
            for (Roi roi : Selections.trace(pixels.build(), Monitor.NONE).values()) {
                Roi scaled = ij.plugin.RoiScaler.scale(
                        roi, (double) view.getWidth() / flat.width, (double) view.getHeight() / flat.height, false);
                outlines.add(Marks.stroked(scaled, new Color(object.color), 1));
            }
        }
        Previewer marks = new Previewer(view);
        marks.show(outlines);
        shown.add(marks);
    }
}
