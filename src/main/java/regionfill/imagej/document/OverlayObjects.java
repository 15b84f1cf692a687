package regionfill.imagej.document;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.imagej.planes.Planes;
import regionfill.objects.Channels;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.ObjectSet;
import regionfill.objects.Provenance;
import regionfill.region.Grid;

/** Objects as ROIs. It reads them from a list, and works out the fewest changes that bring an overlay from one set of objects to the next. */
final class OverlayObjects {
    private final ImagePlus image;
    private final ObjectSet after;
    private final IdentityHashMap<Roi, List<Roi>> replaced = new IdentityHashMap<>();
    private final List<Roi> added = new ArrayList<>();

    /** By layer, the objects that the added ROIs stand for. */
    private final Map<String, List<ImageObject>> rewritten = new HashMap<>();

    /** Whether objects that did not change get other ROIs too. */
    private boolean touchesOthers;

    OverlayObjects(ObjectSet before, ObjectSet after, ImagePlus image, Monitor monitor) {
        this.image = image;
        this.after = after;
        Layer record = before.layer(Layer.INPAINTED);
        if (!record.changedFrom(after.layer(Layer.INPAINTED)).isEmpty()
                || !after.layer(Layer.INPAINTED).changedFrom(record).isEmpty()) {
            throw new FillException("The layer \"" + Layer.INPAINTED
                    + "\" is the record of the pixels that were made up, and only inpainting changes it.");
        }
        Set<String> names = new TreeSet<>(before.names());
        names.addAll(after.names());
        for (String name : names) {
            if (!before.layer(name).equals(after.layer(name))) compare(before.layer(name), after.layer(name), monitor);
        }
    }

    static ObjectSet parse(Roi[] rois, ImagePlus image) {
        List<ObjectRoi> parts = Arrays.stream(rois)
                .filter(ObjectRoi::isObject)
                .map(roi -> new ObjectRoi(roi, image))
                .collect(Collectors.toList());
        Grid grid = Planes.onView(image).grid();
        int next = parts.stream()
                        .filter(part -> part.layer.equals(Layer.USUAL_NAME))
                        .mapToInt(part -> part.number)
                        .max()
                        .orElse(0)
                + 1;
        Map<String, Map<Long, ImageObject>> layers = new HashMap<>();
        Map<String, Channels> channels = new HashMap<>();
        int frames = image.getNFrames();
        for (ObjectRoi part : parts) {
            int number = part.number > 0 ? part.number : next++;
            Map<Long, ImageObject> objects = layers.computeIfAbsent(part.layer, any -> new LinkedHashMap<>());
            for (int frame = Math.max(1, part.frame); frame <= (part.frame == 0 ? frames : part.frame); frame++) {
                long key = (long) number * frames + frame;
                ImageObject object = objects.get(key);
                if (object == null) {
                    object = new ImageObject(
                                    number,
                                    frame,
                                    new RoiFootprint(grid),
                                    part.provenance(channels),
                                    part.category(),
                                    part.color(number),
                                    part.opacity())
                            .daughterOf(part.mother());
                    objects.put(key, object);
                }
                ((RoiFootprint) object.footprint).add(part);
            }
        }
        ObjectSet all = new ObjectSet(grid);
        for (Map.Entry<String, Map<Long, ImageObject>> layer : layers.entrySet()) {
            all = all.with(new Layer(layer.getKey(), grid).with(layer.getValue().values()));
        }
        return all;
    }

    static List<ObjectRoi> partsOf(ImageObject object) {
        return object.footprint instanceof RoiFootprint
                ? ((RoiFootprint) object.footprint).parts
                : Collections.emptyList();
    }

    private void compare(Layer before, Layer now, Monitor monitor) {
        List<ImageObject> gone = before.changedFrom(now);
        List<ImageObject> come = now.changedFrom(before);
        if (gone.isEmpty() && come.isEmpty()) return;
        boolean inEveryFrame = false;
        for (ImageObject object : gone) {
            for (ObjectRoi part : partsOf(object)) {
                replaced.put(part.roi, Collections.emptyList());
                inEveryFrame |= part.frame == 0 && image.getNFrames() > 1;
            }
        }
        for (ImageObject object : come) {
            if (monitor.isCanceled()) throw new CancellationException();
            added.addAll(roisFor(object, now.name, image));
        }
        rewritten.put(now.name, come);
        Set<Roi> removed = Collections.newSetFromMap(new IdentityHashMap<>());
        removed.addAll(replaced.keySet());
        for (ImageObject object : now.all()) {
            boolean isLoose = object.provenance.equals(Provenance.LOOSE);
            if ((!isLoose && !inEveryFrame) || !object.equals(before.get(object.frame, object.number))) continue;
            touchesOthers = true;
            for (ObjectRoi part : partsOf(object)) {
                // A ROI that showed in every frame stays in those that did not change, and the user's own keep the
                // numbers that they have had so far.
                if (removed.contains(part.roi)) {
                    added.add(part.copyAs(object, now.name, object.frame, image));
                } else if (isLoose) {
                    replaced.computeIfAbsent(
                            part.roi,
                            any -> Collections.singletonList(part.copyAs(object, now.name, part.frame, image)));
                }
            }
        }
    }

    static List<Roi> roisFor(ImageObject object, String layer, ImagePlus image) {
        List<Roi> own = new ArrayList<>();
        for (ObjectRoi part : partsOf(object)) own.add(part.copyAs(object, layer, object.frame, image));
        if (own.isEmpty()) {
            Selections.trace(object.mask(), Monitor.NONE)
                    .forEach((z, outline) -> own.add(ObjectRoi.of(outline, z, object, layer, image)));
        }
        return own;
    }

    /** Changes the overlay, which has these ROIs now. Returns whether there was anything to change. */
    boolean write(Roi[] present) {
        if (replaced.isEmpty() && added.isEmpty()) return false;
        List<Roi> now = new ArrayList<>(present.length + added.size());
        int found = 0;
        for (Roi roi : present) {
            List<Roi> instead = replaced.get(roi);
            if (instead == null) {
                now.add(roi);
            } else {
                now.addAll(instead);
                found++;
            }
        }
        if (found < replaced.size()) {
            throw new FillException("Something else changed the overlay of \"" + image.getTitle()
                    + "\" meanwhile, so nothing was done.");
        }
        now.addAll(added);
        Overlays.replace(image, now);
        return true;
    }

    /** What reading the whole overlay would give now, if that follows from the added ROIs alone. */
    Optional<ObjectSet> asStored() {
        if (touchesOthers) return Optional.empty();
        ObjectSet read = parse(added.toArray(new Roi[0]), image);
        ObjectSet stored = after.with(after.layer(Layer.USUAL_NAME));
        for (Map.Entry<String, List<ImageObject>> own : rewritten.entrySet()) {
            Layer fresh = read.layer(own.getKey());
            if (fresh.all().size() != own.getValue().size()) return Optional.empty();
            if (!fresh.isEmpty()) stored = stored.with(after.layer(own.getKey()).with(fresh.all()));
        }
        return Optional.of(stored);
    }
}
