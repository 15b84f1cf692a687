package regionfill.imagej;

import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.Color;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.region.BitMask;
import regionfill.region.Grid;

/** Changes to an image's objects, which reach the overlay together or not at all. */
public final class ObjectEdit {
    /** An object's fill lets this much of the image through at full opacity, since the pixels are what is judged. */
    private static final double TRANSLUCENCY = 0.75;

    private final Monitor monitor;
    private final Set<Roi> removed = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Roi> added = new ArrayList<>();

    /** ROIs of the user's whose number another object has taken. */
    private final Set<Roi> renumbered = Collections.newSetFromMap(new IdentityHashMap<>());

    /** For a removed ROI that showed in every frame, those that are to keep it. */
    private final IdentityHashMap<Roi, BitSet> framesLeft = new IdentityHashMap<>();

    public ObjectEdit(Monitor monitor) {
        this.monitor = monitor;
    }

    /** Takes an object out of the layer's frame, or of all. */
    public void remove(ObjectLayer layer, Set<Integer> numbers, boolean inAllFrames) {
        for (ObjectRoi object : layer.all) {
            if (!numbers.contains(object.number)) continue;
            if (inAllFrames) removed.add(object.roi);
            else removeFromFrame(object, layer.planes);
        }
    }

    private void removeFromFrame(ObjectRoi object, Planes planes) {
        if (!object.isIn(planes.frame)) return;
        removed.add(object.roi);
        if (object.frame == 0) {
            framesLeft
                    .computeIfAbsent(object.roi, any -> allFrames(planes.image))
                    .clear(planes.frame);
        }
    }

    /**
     * Takes out of the layer's frame the objects that labels of the same numbers replace. A ROI of the user's has its number only by
     * chance, so it stays unless that label covers most of it.
     */
    public void makeRoomFor(Map<Integer, BitMask> labels, ObjectLayer layer) {
        if (labels.isEmpty()) return;
        Grid grid = labels.values().iterator().next().grid;
        BitMask labelled = BitMask.union(grid, labels.values());
        for (ObjectRoi object : layer.all) {
            if (!object.isIn(layer.planes.frame)) continue;
            BitMask label = labels.get(object.number);
            if (label != null && (object.numbered || isMostlyIn(object.mask(grid), label))) {
                removeFromFrame(object, layer.planes);
            } else if (!object.mask(grid).and(labelled).isEmpty()) {
                throw new FillException("The labels overlap object " + object.number
                        + ", which they do not replace: delete it, or remove the overlay.");
            } else if (label != null) {
                renumbered.add(object.roi);
            }
        }
    }

    private static boolean isMostlyIn(BitMask pixels, BitMask label) {
        return 2 * pixels.and(label).size() > pixels.size();
    }

    private static BitSet allFrames(ImagePlus image) {
        BitSet frames = new BitSet();
        frames.set(1, image.getNFrames() + 1);
        return frames;
    }

    /** The opacity is from 0 to 1. */
    public void add(
            Planes planes,
            int number,
            BitMask pixels,
            int color,
            double opacity,
            List<long[]> included,
            List<long[]> excluded) {
        Selections.trace(pixels, monitor).forEach((z, roi) -> {
            Selections.place(roi, planes, z, false);
            roi.setName(ObjectRoi.NAME + number);
            paint(roi, color, (int) Math.round(255 * opacity * (1 - TRANSLUCENCY)));
            if (!included.isEmpty()) roi.setProperty(ObjectRoi.INCLUDED_KEY, text(included));
            if (!excluded.isEmpty()) roi.setProperty(ObjectRoi.EXCLUDED_KEY, text(excluded));
            added.add(ObjectRoi.withNumber(roi, number));
        });
    }

    /** In all frames. */
    public void recolor(ObjectLayer layer, Set<Integer> numbers, int color) {
        for (ObjectRoi object : layer.all) {
            if (!numbers.contains(object.number)) continue;
            Roi copy = numberedCopy(object);
            paint(
                    copy,
                    color,
                    copy.getFillColor() != null
                            ? copy.getFillColor().getAlpha()
                            : (int) Math.round(255 * (1 - TRANSLUCENCY)));
            removed.add(object.roi);
            added.add(copy);
        }
    }

    private static void paint(Roi roi, int color, int alpha) {
        roi.setFillColor(new Color(color | alpha << 24, true));
        roi.setStrokeColor(new Color(color));
    }

    private static String text(List<long[]> points) {
        return points.stream().map(at -> at[0] + " " + at[1] + " " + at[2]).collect(Collectors.joining(";"));
    }

    private static Roi numberedCopy(ObjectRoi object) {
        return ObjectRoi.withNumber(object.copy(), object.number);
    }

    /** Applies the changes as an undo step of their own. */
    public void commit(ObjectLayer layer) {
        try (Edit edit = new Edit(layer.planes.image)) {
            apply(layer);
            edit.commit();
        }
    }

    /** Makes the changes. The layer holds the objects as they were, in any frame. */
    public void apply(ObjectLayer layer) {
        ImagePlus image = layer.planes.image;
        if (!removed.isEmpty() || !added.isEmpty()) {
            // The user's own ROIs keep the numbers that they have had so far.
            IdentityHashMap<Roi, Roi> adopted = new IdentityHashMap<>();
            layer.all.stream()
                    .filter(object -> !object.numbered && !renumbered.contains(object.roi))
                    .forEach(object -> adopted.put(object.roi, numberedCopy(object)));
            List<Roi> rois = new ArrayList<>();
            for (Roi roi :
                    image.getOverlay() == null ? new Roi[0] : image.getOverlay().toArray()) {
                if (!removed.contains(roi)) rois.add(adopted.getOrDefault(roi, roi));
            }
            for (ObjectRoi object : layer.all) rois.addAll(copiesForFramesLeft(object, layer.planes));
            rois.addAll(added);
            Selections.replaceOverlay(image, rois);
            image.changes = true;
        }
        image.setProp("fill.objects", Integer.toString(new ObjectLayer(layer.planes).count()));
    }

    private List<Roi> copiesForFramesLeft(ObjectRoi object, Planes planes) {
        List<Roi> copies = new ArrayList<>();
        int z = planes.image.getNSlices() > 1 ? object.slice - 1 : 0;
        framesLeft.getOrDefault(object.roi, new BitSet()).stream().forEach(frame -> {
            Roi copy = renumbered.contains(object.roi) ? object.copy() : numberedCopy(object);
            Selections.place(copy, planes.in(planes.channel, planes.slice, frame), z, false);
            copies.add(copy);
        });
        return copies;
    }
}
