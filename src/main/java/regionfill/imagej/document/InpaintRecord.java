package regionfill.imagej.document;

import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import regionfill.control.Monitor;
import regionfill.imagej.planes.Planes;
import regionfill.objects.Category;
import regionfill.objects.Footprint;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.Provenance;
import regionfill.region.BitMask;

/** The pixels of an image that were made up. They are objects of a layer that only grows, and that is drawn only on request. */
public final class InpaintRecord {
    private static final int COLOR = 0x00e0ff;

    private InpaintRecord() {}

    private static List<ObjectRoi> parts(ImagePlus image) {
        return Arrays.stream(Overlays.roisOf(image))
                .filter(ObjectRoi::isInpainted)
                .map(roi -> new ObjectRoi(roi, image))
                .collect(Collectors.toList());
    }

    public static boolean exists(ImagePlus image) {
        return Arrays.stream(Overlays.roisOf(image)).anyMatch(ObjectRoi::isInpainted);
    }

    /** Those of one frame, in all its slices. */
    public static BitMask pixels(Planes planes) {
        RoiFootprint all = new RoiFootprint(planes.grid());
        parts(planes.image).stream()
                .filter(part -> part.frame == 0 || part.frame == planes.frame)
                .forEach(all::add);
        return all.mask();
    }

    /** The ROIs that add some pixels, by frame, to an image's record. */
    public static List<Roi> additions(ImagePlus image, Map<Integer, BitMask> madeUp) {
        Layer record = ImageDocument.of(image).objects().layer(Layer.INPAINTED);
        int number = record.nextNumber();
        List<Roi> rois = new ArrayList<>();
        madeUp.forEach((frame, pixels) -> {
            BitMask fresh = pixels.minus(record.wall(frame, Collections.emptySet()));
            ImageObject object =
                    new ImageObject(number, frame, Footprint.of(fresh), Provenance.PERSON, Category.NONE, COLOR, 1);
            Selections.trace(fresh, Monitor.NONE)
                    .forEach((z, outline) -> rois.add(ObjectRoi.of(outline, z, object, Layer.INPAINTED, image)));
        });
        boolean shown = isShown(image);
        rois.forEach(roi -> draw(roi, shown));
        return rois;
    }

    /** Adds them to the image that they were made for, or to its copy. */
    public static void add(ImagePlus image, List<Roi> additions) {
        ImageDocument.of(image).rearrange(() -> Overlays.add(image, additions));
    }

    public static boolean isShown(ImagePlus image) {
        return Arrays.stream(Overlays.roisOf(image))
                .anyMatch(roi -> ObjectRoi.isInpainted(roi)
                        && (roi.getFillColor() == null || roi.getFillColor().getAlpha() > 0));
    }

    /** Only the look changes, so this is no step to undo. */
    public static void show(ImagePlus image, boolean shown) {
        parts(image).forEach(part -> draw(part.roi, shown));
        if (shown && image.getHideOverlay()) image.setHideOverlay(false);
        image.draw();
    }

    /** A hidden overlay is not saved, so the marks are made wholly transparent instead. */
    private static void draw(Roi roi, boolean shown) {
        roi.setFillColor(new Color(COLOR | (shown ? 0x80000000 : 0), true));
        roi.setStrokeColor(new Color(COLOR | (shown ? 0xff000000 : 0), true));
    }
}
