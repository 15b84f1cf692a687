package regionfill.imagej.document;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.gui.RoiListener;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import regionfill.control.Monitor;
import regionfill.objects.Layer;
import regionfill.objects.ObjectSet;
import regionfill.recipe.Document;
import regionfill.recipe.Recipe;

/**
 * The owner of one image's document. The overlay and the image's properties hold it, so that ImageJ shows and saves it. They are read again only when
 * ImageJ or a macro has changed them, and only what a step has changed is written. It lives as long as its image, and is safe for any thread.
 */
public final class ImageDocument {
    private static final String PROPERTY = "regionfill.document";
    private static final List<Consumer<ImagePlus>> LISTENERS = new CopyOnWriteArrayList<>();

    static {
        // A corner can be dragged without any change in a ROI's bounds.
        Roi.addRoiListener((image, change) -> {
            Object owner = image == null || change != RoiListener.MODIFIED ? null : image.getProperty(PROPERTY);
            if (owner instanceof ImageDocument) ((ImageDocument) owner).stamp = null;
        });
    }

    final ImagePlus image;

    /** The RoiSet that its objects were read from, and go back to. */
    public final ObjectsHome home;

    final SaveGuard saves;
    private final PictureGuard picture;
    private final DocumentNotes notes = new DocumentNotes();
    private @Nullable Document document;

    /** How the overlay and the notes were when the document was read or written. */
    private volatile @Nullable OverlayStamp stamp;

    private ImageDocument(ImagePlus image) {
        this.image = image;
        home = new ObjectsHome(image);
        saves = new SaveGuard(image);
        picture = new PictureGuard(image);
    }

    public static ImageDocument of(ImagePlus image) {
        synchronized (LISTENERS) {
            Object owner = image.getProperty(PROPERTY);
            if (owner instanceof ImageDocument && ((ImageDocument) owner).image.equals(image)) {
                return (ImageDocument) owner;
            }
            ImageDocument fresh = new ImageDocument(image);
            image.setProperty(PROPERTY, fresh);
            return fresh;
        }
    }

    /** Hears, on the thread that made it, of each change by a step or an undo. */
    public static void onChange(Consumer<ImagePlus> listener) {
        LISTENERS.add(listener);
    }

    /**
     * The document as it is now.
     *
     * @throws FillException if its objects are of a later release, or no longer lie on their pixels
     */
    public synchronized Document document() {
        Document now = wherever();
        picture.requireFit();
        return now;
    }

    public ObjectSet objects() {
        return document().objects;
    }

    /** The same wherever its objects lie, so that they can still be saved. */
    public synchronized Document wherever() {
        ViewsGuard.mend();
        saves.look();
        OverlayStamp now = new OverlayStamp(image);
        if (picture.inspect(!now.matches(stamp))) now = new OverlayStamp(image);
        if (document != null && now.matches(stamp)) return document;
        Document read = notes.read(
                DocumentNotes.of(image),
                OverlayObjects.parse(now.rois, image),
                image.getTitle(),
                image.getNFrames(),
                image.getOverlay() != null);
        document = read;
        stamp = now;
        saves.watch(now.rois.length > 0);
        return read;
    }

    /** Whether ImageJ has changed the overlay since it was last read. */
    public boolean isOutOfDate() {
        return !new OverlayStamp(image).matches(stamp);
    }

    /** Brings the image from one document to another that was made from it, wholly or not at all. The property fill.objects counts one layer. */
    public void commit(Document before, Document after, String counted, Monitor monitor) {
        OverlayObjects change = new OverlayObjects(before.objects, after.objects, image, monitor);
        synchronized (this) {
            ViewsGuard.mend();
            OverlayStamp old = new OverlayStamp(image);
            boolean wasCurrent = before.equals(document) && old.matches(stamp);
            if (change.write(old.rois)) {
                ViewsGuard.written(image);
                image.changes = true;
                picture.settle();
                saves.watch(true);
            }
            notes.write(before, after, image);
            image.setProp(
                    DocumentNotes.COUNT,
                    Integer.toString(after.objects.layer(counted).count()));
            Optional<ObjectSet> stored = wasCurrent ? change.asStored() : Optional.empty();
            document = stored.map(after::with).orElse(null);
            stamp = stored.isPresent() ? new OverlayStamp(image) : null;
        }
        announce();
    }

    /** Gives it another recipe, and leaves its objects as they are. Returns the document that results. */
    public Document adopt(Recipe recipe, Map<String, String> bases) {
        Document after;
        synchronized (this) {
            Document before = wherever();
            after = new Document(before.objects, recipe, bases);
            notes.write(before, after, image);
            document = after;
            stamp = new OverlayStamp(image);
        }
        announce();
        return after;
    }

    /** Puts a file's objects and notes in the place of the image's, but for the record of inpainting. */
    public void replace(ObjectsFile file) {
        List<Roi> now = Arrays.stream(Overlays.roisOf(image))
                .filter(roi -> !ObjectRoi.isObject(roi) || ObjectRoi.isInpainted(roi))
                .collect(Collectors.toList());
        // What cannot be read is refused before anything is changed.
        ObjectSet opened = file.documentOn(image).objects;
        for (Roi roi : file.rois) {
            if (ObjectRoi.isObject(roi)) new ObjectRoi(roi, image).prepareForOverlay(image);
        }
        now.addAll(file.rois);
        if (now.isEmpty()) {
            image.setOverlay(null);
        } else {
            Overlays.replace(image, now);
        }
        DocumentNotes.KEYS.forEach(key -> image.setProp(key, file.notes.get(key)));
        if (file.notes.containsKey(FalseColors.KEY)) image.setProp(FalseColors.KEY, file.notes.get(FalseColors.KEY));
        image.setProp(
                DocumentNotes.COUNT,
                Integer.toString(opened.layers().stream().mapToInt(Layer::count).sum()));
        settle();
    }

    /** Some of its layers as a RoiSet, with what they know of their picture. */
    public synchronized ObjectsFile export(Document whole, Collection<Layer> layers) {
        return ObjectsFile.of(whole, layers, image, picture.fingerprint());
    }

    /** Makes a change of the overlay that keeps the objects on their pixels, if they were. */
    void rearrange(Runnable change) {
        boolean fitted;
        synchronized (this) {
            picture.inspect(true);
            fitted = picture.fits();
        }
        change.run();
        if (fitted) {
            settle();
        } else {
            announce();
        }
    }

    private void settle() {
        synchronized (this) {
            picture.settle();
            saves.watch(true);
        }
        announce();
    }

    private void announce() {
        LISTENERS.forEach(listener -> listener.accept(image));
    }
}
