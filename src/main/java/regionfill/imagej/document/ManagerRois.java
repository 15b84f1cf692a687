package regionfill.imagej.document;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.macro.Interpreter;
import ij.plugin.frame.RoiManager;
import java.awt.Color;
import java.awt.GraphicsEnvironment;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import regionfill.control.FillException;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;

/** ROIs in the ROI Manager. It needs a display. */
public final class ManagerRois {
    /** Says which image, layer, frame and object a ROI is a copy of. */
    private static final String SOURCE_KEY = "regionfill.source";

    /** Image IDs start afresh with ImageJ. */
    private static final String RUN = Long.toString(System.currentTimeMillis(), Character.MAX_RADIX);

    private ManagerRois() {}

    public static void requireDisplay() {
        if (GraphicsEnvironment.isHeadless()) {
            throw new FillException("There is no ROI Manager without a display: use output=objects.");
        }
    }

    private static RoiManager manager() {
        // A macro in batch mode has a hidden one of its own, unless one is open.
        RoiManager manager =
                RoiManager.getInstance() != null ? RoiManager.getInstance() : Interpreter.getBatchModeRoiManager();
        return manager != null ? manager : RoiManager.getRoiManager();
    }

    public static void add(List<Roi> rois) {
        RoiManager manager = manager();
        for (Roi roi : rois) manager.add(roi, -1);
    }

    /** Makes an outline a copy of an object, which comes back from the ROI Manager as that object. */
    public static void describe(Roi outline, ImageObject object, String layer, ImagePlus image) {
        ObjectRoi.describing(outline, object, layer).setStrokeColor(new Color(object.color));
        outline.setProperty(SOURCE_KEY, source(image, layer, object.frame) + object.number);
    }

    public static String nameOf(ImageObject object, String layer) {
        return ObjectNames.of(layer, object.number, object.category);
    }

    private static String source(ImagePlus image, String layer, int frame) {
        return RUN + " " + image.getID() + " " + ObjectNames.escaped(layer) + "/" + frame + "/";
    }

    /** Removes the earlier copies of a frame's objects: those of some numbers, and those that the layer no longer has. */
    public static void removeCopies(ImagePlus image, Layer layer, int frame, Set<Integer> numbers) {
        RoiManager manager = manager();
        String prefix = source(image, layer.name, frame);
        Roi[] rois = manager.getRoisAsArray();
        List<Roi> kept = Arrays.stream(rois)
                .filter(roi -> !String.valueOf(roi.getProperty(SOURCE_KEY)).startsWith(prefix)
                        || (!numbers.contains(ObjectRoi.numberOf(roi))
                                && layer.get(frame, ObjectRoi.numberOf(roi)) != null))
                .collect(Collectors.toList());
        if (kept.size() == rois.length) return;
        // Its own delete asks questions, and takes the selected ROIs.
        manager.reset();
        add(kept);
    }
}
