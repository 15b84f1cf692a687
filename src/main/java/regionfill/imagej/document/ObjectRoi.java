package regionfill.imagej.document;

import ij.ImagePlus;
import ij.gui.ImageRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.gui.TextRoi;
import ij.io.RoiDecoder;
import ij.io.RoiEncoder;
import java.awt.Color;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.objects.Category;
import regionfill.objects.Channels;
import regionfill.objects.Colors;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.Provenance;

/** An area ROI of the overlay as one slice of an object. docs/objects.md describes how it is stored. */
final class ObjectRoi {
    /** Of the properties below. An object with a later one is refused, and not misread. */
    private static final int VERSION = 2;

    private static final String VERSION_KEY = "regionfill.version";
    private static final String NUMBER_KEY = "regionfill.object";
    private static final String LAYER_KEY = "regionfill.layer";
    private static final String CLASS_KEY = "regionfill.class";
    private static final String CLASSIFIED_KEY = "regionfill.classified";
    private static final String GUESS_KEY = "regionfill.guess";
    private static final String DERIVED_KEY = "regionfill.derived";
    private static final String MOTHER_KEY = "regionfill.mother";

    /** Where QuPath looks for the class of a ROI that it imports. */
    private static final String QUPATH_CLASS_KEY = "qupath.object.classification";

    private static final String CHANNELS_KEY = "regionfill.channels";
    private static final String INCLUDED_KEY = "regionfill.include";
    private static final String EXCLUDED_KEY = "regionfill.exclude";

    /** Areas of ImageJ's own, and our outlines of a selection or of the objects themselves. */
    private static final Set<String> NO_OBJECTS = new HashSet<>(
            Arrays.asList("|SB|", "|CB|", "|GRID|", ViewsGuard.CROSSHAIR, Selections.SELECTION, Selections.PAINT));

    /** An object's fill lets this much of the image through at full opacity, since the pixels are what is judged. */
    private static final double TRANSLUCENCY = 0.75;

    final Roi roi;
    final Rectangle bounds;

    /** 0 for a ROI that the user put there. It gets one when its layer is next changed. */
    final int number;

    final String layer;

    /** From 1; or 0 for a ROI that shows in all. */
    final int slice;

    final int frame;
    private final @Nullable Matcher name;

    ObjectRoi(Roi roi, ImagePlus image) {
        this.roi = roi;
        bounds = roi.getBounds();
        String stored = roi.getProperty(NUMBER_KEY);
        if (stored != null && whole(roi.getProperty(VERSION_KEY)) > VERSION) {
            throw new FillException("The objects of \"" + image.getTitle()
                    + "\" were made by a later release of Region Fill: update it.");
        }
        name = stored == null ? nameIfTransformed(roi) : null;
        number = Math.max(0, whole(name != null ? name.group(1) : stored));
        String ownLayer = name != null ? name.group(2) : number > 0 ? roi.getProperty(LAYER_KEY) : null;
        layer = ownLayer == null ? Layer.USUAL_NAME : ObjectNames.unescaped(ownLayer);
        RoiPlace place = new RoiPlace(roi, image);
        slice = place.slice;
        frame = place.frame;
        if (number > 0 && roi.getPosition() > 0 && image.getNDimensions() > 3) {
            throw misplaced(image, "were made in a plain stack, and may lie in other planes of this hyperstack");
        }
        if (name != null && slice + frame == 0 && image.getNSlices() * image.getNFrames() > 1) {
            throw misplaced(image, "lost their slices and frames when ImageJ scaled or turned the hyperstack");
        }
    }

    private static FillException misplaced(ImagePlus image, String cause) {
        return new FillException("The objects of \"" + image.getTitle() + "\" " + cause
                + ": remove the overlay, and bring them over as a label image.");
    }

    /** It changes if a script gives the ROI another number or version in place. */
    static int stampOf(Roi roi) {
        return 31 * Objects.hashCode(roi.getProperty(NUMBER_KEY)) + Objects.hashCode(roi.getProperty(VERSION_KEY));
    }

    /** The number that a ROI holds, or 0. */
    static int numberOf(Roi roi) {
        Matcher parts = nameIfTransformed(roi);
        return whole(parts != null ? parts.group(1) : roi.getProperty(NUMBER_KEY));
    }

    /** What tells a ROI from the others of its plane, also after ImageJ has copied it. */
    static String identity(Roi roi) {
        return numberOf(roi) + " " + roi.getProperty(LAYER_KEY) + " "
                + (roi.getName() != null ? roi.getName() : roi.getBounds());
    }

    static boolean wasTransformed(Roi roi) {
        return roi.getPropertyCount() == 0 && nameIfTransformed(roi) != null;
    }

    /** When ImageJ scales or turns an object, it drops the properties and keeps the name, and the one colour of fill and stroke. */
    private static @Nullable Matcher nameIfTransformed(Roi roi) {
        boolean likeOurs = roi.getProperty(NUMBER_KEY) == null
                && roi.getFillColor() != null
                && roi.getStrokeColor() != null
                && ((roi.getFillColor().getRGB() ^ roi.getStrokeColor().getRGB()) & 0xffffff) == 0;
        return likeOurs ? ObjectNames.parse(roi.getName()) : null;
    }

    private static int whole(@Nullable String text) {
        try {
            return text == null ? 0 : Integer.parseInt(text);
        } catch (NumberFormatException damaged) {
            return 0;
        }
    }

    /** Text, pictures, bars, the grid and crosshairs are areas too, but no objects. */
    static boolean isObject(Roi roi) {
        return roi.isArea()
                && !(roi instanceof TextRoi)
                && !(roi instanceof ImageRoi)
                && !roi.isCursor()
                && !NO_OBJECTS.contains(roi.getName())
                && !ViewsGuard.isCrosshair(roi);
    }

    static String layerOf(Roi roi) {
        Matcher parts = nameIfTransformed(roi);
        String stored = parts != null ? parts.group(2) : roi.getProperty(LAYER_KEY);
        return stored == null ? Layer.USUAL_NAME : ObjectNames.unescaped(stored);
    }

    static boolean isInpainted(Roi roi) {
        return layerOf(roi).equals(Layer.INPAINTED);
    }

    Category category() {
        if (name != null) {
            return name.group(3) == null
                    ? Category.NONE
                    : Category.of(
                            ObjectNames.unescaped(name.group(3)),
                            name.group(4).isEmpty() ? Category.Origin.PERSON : Category.Origin.GUESS);
        }
        String how = text(CLASSIFIED_KEY);
        if (number == 0 || how.equals("never")) return number == 0 ? Category.NONE : Category.WITHHELD;
        return Category.of(
                ObjectNames.unescaped(text(CLASS_KEY)),
                how.isEmpty()
                        ? Category.Origin.PERSON
                        : how.equals("rule") ? Category.Origin.RULE : Category.Origin.GUESS);
    }

    int mother() {
        return Math.max(0, whole(roi.getProperty(MOTHER_KEY)));
    }

    /** @param known the channels that have been read so far, by their text */
    Provenance provenance(Map<String, Channels> known) {
        if (number == 0) return Provenance.LOOSE;
        String guess = roi.getProperty(GUESS_KEY);
        return new Provenance(
                        guess == null ? Double.NaN : whole(guess),
                        known.computeIfAbsent(text(CHANNELS_KEY), Channels::parse),
                        text(INCLUDED_KEY),
                        text(EXCLUDED_KEY))
                .asDerived(roi.getProperty(DERIVED_KEY) != null);
    }

    private String text(String key) {
        return Objects.toString(roi.getProperty(key), "");
    }

    int color(int ofNumber) {
        Color own = roi.getStrokeColor() != null ? roi.getStrokeColor() : roi.getFillColor();
        return own != null ? own.getRGB() & 0xffffff : Colors.ofNumber(ofNumber);
    }

    double opacity() {
        return roi.getFillColor() == null ? 1 : Math.min(1, roi.getFillColor().getAlpha() / (255 * (1 - TRANSLUCENCY)));
    }

    /** A copy that stands for an object, in a frame or with 0 in all, and whose position needs no name and no guess. */
    Roi copyAs(ImageObject object, String inLayer, int inFrame, ImagePlus image) {
        boolean tooLong = roi instanceof PolygonRoi && ((PolygonRoi) roi).getNCoordinates() > Tracer.MOST_CORNERS;
        // A clone shares its properties with the ROI, and so with its copies in other images.
        Roi copy = tooLong
                ? new ShapeRoi(roi)
                : number == 0 && roi.getProperties() == null
                        ? (Roi) roi.clone()
                        : RoiDecoder.openFromByteArray(RoiEncoder.saveAsByteArray(roi));
        if (tooLong || object.color != color(object.number)) paint(copy, object.color, object.opacity);
        if (tooLong || (number > 0 && ObjectNames.parse(roi.getName()) != null)) {
            copy.setName(ObjectNames.of(inLayer, object.number, object.category));
        }
        // One in a plane that the image lacks must not be moved into one that it has.
        if (slice <= image.getNSlices()) {
            RoiPlace.set(copy, image, 0, image.getNSlices() == 1 && inFrame > 0 ? 1 : slice, inFrame);
        }
        return describing(copy, object, inLayer);
    }

    /** Makes one of our own copies fit for a RoiSet: named, unfilled, and in a frame that other programs do not take for a slice. */
    static Roi forExport(Roi copy, ImageObject object, String layer, ImagePlus image) {
        copy.setName(ObjectNames.of(layer, object.number, object.category));
        copy.setFillColor(null);
        if (image.getNFrames() == image.getStackSize() && copy.getPosition() > 0 && image.getNFrames() > 1) {
            copy.setPosition(0, 0, copy.getPosition());
        }
        return copy;
    }

    /** The way back. */
    void prepareForOverlay(ImagePlus image) {
        if (number > 0 && roi.getFillColor() == null) paint(roi, color(number), 1);
        if (number > 0 && frame > 0 && image.getNFrames() == image.getStackSize()) {
            RoiPlace.set(roi, image, 0, 1, frame);
        }
    }

    /** A new ROI for one slice of an object, from 0. */
    static Roi of(Roi outline, int z, ImageObject object, String layer, ImagePlus image) {
        RoiPlace.set(outline, image, 0, z + 1, object.frame);
        outline.setName(ObjectNames.of(layer, object.number, object.category));
        paint(outline, object.color, object.opacity);
        return describing(outline, object, layer);
    }

    private static void paint(Roi roi, int color, double opacity) {
        roi.setFillColor(new Color(color | (int) Math.round(255 * opacity * (1 - TRANSLUCENCY)) << 24, true));
        roi.setStrokeColor(new Color(color));
    }

    /** An empty text removes a property. */
    static Roi describing(Roi roi, ImageObject object, String layer) {
        boolean usual = layer.equals(Layer.USUAL_NAME);
        Provenance origin = object.provenance;
        roi.setProperty(VERSION_KEY, Integer.toString(VERSION));
        roi.setProperty(NUMBER_KEY, Integer.toString(object.number));
        roi.setProperty(LAYER_KEY, usual ? "" : ObjectNames.escaped(layer));
        roi.setProperty(CLASS_KEY, ObjectNames.escaped(object.category.name));
        Category category = object.category;
        roi.setProperty(
                CLASSIFIED_KEY,
                category.isByPerson()
                        ? (category.isNone() ? "never" : "")
                        : category.isNone() ? "" : category.isExample() ? "rule" : "true");
        roi.setProperty(QUPATH_CLASS_KEY, ObjectNames.escaped(category.name));
        roi.setProperty(DERIVED_KEY, origin.derived ? "true" : "");
        roi.setProperty(MOTHER_KEY, object.mother == 0 ? "" : Integer.toString(object.mother));
        roi.setProperty(GUESS_KEY, origin.isGuess() ? Integer.toString((int) origin.sureness) : "");
        roi.setProperty(CHANNELS_KEY, origin.channels.toString());
        roi.setProperty(INCLUDED_KEY, origin.included);
        roi.setProperty(EXCLUDED_KEY, origin.excluded);
        return roi;
    }
}
