package regionfill.imagej.overlay;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

/** The objects in an image's overlay at one moment. They are read once, and only what has changed is written back. */
public final class StoredObjects {
    public final ImagePlus image;
    public final ObjectSet set;

    final List<ObjectRoi> parts = new ArrayList<>();

    private StoredObjects(ImagePlus image) {
        this.image = image;
        for (Roi roi : roisOf(image)) {
            if (ObjectRoi.isObject(roi)) parts.add(new ObjectRoi(roi, image));
        }
        set = LayerNotes.read(image, parse(Planes.onView(image).grid()));
    }

    /**
     * Reads an image's overlay.
     *
     * @throws FillException if they are of a later release, or no longer lie on their pixels */
    public static StoredObjects read(ImagePlus image) {
        StoredObjects stored = readAsTheyAre(image);
        Anchor.check(stored);
        SaveGuard.watch(image, !stored.parts.isEmpty());
        return stored;
    }

    /** Wherever they lie, so that they can still be saved. */
    public static StoredObjects readAsTheyAre(ImagePlus image) {
        ViewsGuard.mend();
        Anchor.followPlanes(image);
        return new StoredObjects(image);
    }

    static Roi[] roisOf(ImagePlus image) {
        Overlay overlay = image.getOverlay();
        // Another thread may be changing the list.
        return overlay == null
                ? new Roi[0]
                : Arrays.stream(overlay.toArray()).filter(Objects::nonNull).toArray(Roi[]::new);
    }

    private ObjectSet parse(Grid grid) {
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
                            part.opacity());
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

    /** Brings the overlay to a set that was made from this one, wholly or not at all. The property fill.objects counts one layer. */
    public void write(ObjectSet changed, String counted, Monitor monitor) {
        if (!new HashSet<>(set.layer(Layer.INPAINTED).all())
                .equals(new HashSet<>(changed.layer(Layer.INPAINTED).all()))) {
            throw new FillException("The layer \"" + Layer.INPAINTED
                    + "\" is the record of the pixels that were made up, and only inpainting changes it.");
        }
        IdentityHashMap<Roi, List<Roi>> replaced = new IdentityHashMap<>();
        List<Roi> added = new ArrayList<>();
        Set<String> names = new TreeSet<>(set.names());
        names.addAll(changed.names());
        for (String name : names) {
            if (!set.layer(name).equals(changed.layer(name))) {
                difference(set.layer(name), changed.layer(name), replaced, added, monitor);
            }
        }
        if (!replaced.isEmpty() || !added.isEmpty()) {
            List<Roi> now = new ArrayList<>();
            Roi[] present = roisOf(image);
            for (Roi roi : present) now.addAll(replaced.getOrDefault(roi, Collections.singletonList(roi)));
            if (Arrays.stream(present).filter(replaced::containsKey).count() < replaced.size()) {
                throw new FillException("Something else changed the overlay of \"" + image.getTitle()
                        + "\" meanwhile, so nothing was done.");
            }
            now.addAll(added);
            Selections.replaceOverlay(image, now);
            image.changes = true;
            Anchor.drop(image);
            SaveGuard.watch(image, !changed.isEmpty() || InpaintRecord.exists(image));
        }
        LayerNotes.write(image, changed);
        image.setProp("fill.objects", Integer.toString(changed.layer(counted).count()));
    }

    private void difference(Layer before, Layer after, Map<Roi, List<Roi>> replaced, List<Roi> added, Monitor monitor) {
        int untouched = replaced.size() + added.size();
        for (ImageObject object : before.all()) {
            if (object.equals(after.get(object.frame, object.number))) continue;
            for (ObjectRoi part : partsOf(object)) replaced.put(part.roi, Collections.emptyList());
        }
        Set<Roi> removed = Collections.newSetFromMap(new IdentityHashMap<>());
        removed.addAll(replaced.keySet());
        List<ImageObject> loose = new ArrayList<>();
        for (ImageObject object : after.all()) {
            if (!object.equals(before.get(object.frame, object.number))) {
                if (monitor.isCanceled()) throw new CancellationException();
                added.addAll(roisFor(object, after.name));
                continue;
            }
            if (object.provenance.equals(Provenance.LOOSE)) loose.add(object);
            // A ROI that showed in every frame stays in those that did not change.
            for (ObjectRoi part : partsOf(object)) {
                if (part.frame == 0 && removed.contains(part.roi)) {
                    added.add(part.copyAs(object, after.name, object.frame, image));
                }
            }
        }
        if (replaced.size() + added.size() == untouched) return;
        // The user's own ROIs keep the numbers that they have had so far.
        for (ImageObject object : loose) {
            for (ObjectRoi part : partsOf(object)) {
                replaced.computeIfAbsent(
                        part.roi, any -> Collections.singletonList(part.copyAs(object, after.name, part.frame, image)));
            }
        }
    }

    private List<Roi> roisFor(ImageObject object, String layer) {
        List<Roi> own = new ArrayList<>();
        for (ObjectRoi part : partsOf(object)) own.add(part.copyAs(object, layer, object.frame, image));
        if (own.isEmpty()) {
            Selections.trace(object.mask(), Monitor.NONE)
                    .forEach((z, outline) -> own.add(ObjectRoi.of(outline, z, object, layer, image)));
        }
        return own;
    }

    /** Copies of an object's ROIs in a slice, from 1, to be drawn. */
    public static List<Roi> outline(ImageObject object, int slice) {
        return partsOf(object).stream()
                .filter(part -> part.slice == 0 || part.slice == slice)
                .map(part -> (Roi) part.roi.clone())
                .collect(Collectors.toList());
    }

    /** Copies of the ROIs of some layers in all slices and frames, named and unfilled as for the ROI Manager. */
    public List<Roi> export(Collection<Layer> layers) {
        List<Roi> copies = new ArrayList<>();
        Set<ObjectRoi> done = new HashSet<>();
        for (Layer layer : layers) {
            for (ImageObject object : layer.all()) {
                partsOf(object).stream()
                        .filter(done::add)
                        .sorted(Comparator.comparingInt(part -> part.slice))
                        .forEach(part -> {
                            Roi copy = part.copyAs(object, layer.name, part.frame, image);
                            copy.setName(ObjectNames.of(layer.name, object.number, object.category));
                            copy.setFillColor(null);
                            copies.add(copy);
                        });
            }
        }
        return copies;
    }

    /** Puts ROIs in the place of all the objects, but for the record of inpainting. Those that were {@linkplain #export exported} get their fill again. */
    public static void replaceAll(ImagePlus image, List<Roi> objects) {
        List<Roi> now = Arrays.stream(roisOf(image))
                .filter(roi -> !ObjectRoi.isObject(roi) || ObjectRoi.isInpainted(roi))
                .collect(Collectors.toList());
        for (Roi roi : objects) {
            if (ObjectRoi.isObject(roi)) new ObjectRoi(roi, image).fillIfOurs();
        }
        now.addAll(objects);
        if (now.isEmpty()) image.setOverlay(null);
        else Selections.replaceOverlay(image, now);
        image.setProp(LayerNotes.KEY, null);
        Anchor.drop(image);
    }

    /** Says that the overlay lies right as it is now, as after an undo. */
    public static void settle(ImagePlus image) {
        Anchor.drop(image);
    }
}
