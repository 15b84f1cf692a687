package regionfill.imagej;

import ij.ImagePlus;
import ij.gui.ImageRoi;
import ij.gui.Roi;
import ij.gui.TextRoi;
import ij.io.RoiDecoder;
import ij.io.RoiEncoder;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Rectangle;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;

/** An area ROI of the overlay as one slice of an object. docs/objects.md describes how it is stored. */
final class ObjectRoi {
    /** Of the properties below. An object with a later one is refused, and not misread. */
    private static final int VERSION = 1;

    /** Before the number. */
    static final String NAME = "Object ";

    private static final Pattern OWN_NAME = Pattern.compile(NAME + "\\d{1,9}");
    private static final String VERSION_KEY = "regionfill.version";
    private static final String NUMBER_KEY = "regionfill.object";
    static final String INCLUDED_KEY = "regionfill.include";
    static final String EXCLUDED_KEY = "regionfill.exclude";

    final Roi roi;
    final Rectangle bounds;

    /** Whether the number is stored. A ROI that the user put there gets one when the objects are next changed. */
    final boolean numbered;

    int number;

    /** From 1; or 0 for a ROI that shows in all. */
    final int slice;

    final int frame;
    private final boolean inHyperstack;

    ObjectRoi(Roi roi, ImagePlus image) {
        this.roi = roi;
        bounds = roi.getBounds();
        String stored = roi.getProperty(NUMBER_KEY);
        if (stored != null && whole(roi.getProperty(VERSION_KEY)) > VERSION) {
            throw new FillException("The objects of \"" + image.getTitle()
                    + "\" were made by a later release of Region Fill: update it.");
        }
        number = numberOf(roi);
        numbered = number > 0;
        RoiPlace place = new RoiPlace(roi, image);
        slice = place.slice;
        frame = place.frame;
        inHyperstack = image.getNDimensions() > 3;
        if (numbered && inHyperstack && roi.getPosition() > 0) {
            throw misplaced(image, "were made in a plain stack, and may lie in other planes of this hyperstack");
        }
        if (wasTransformed(roi) && slice + frame == 0 && image.getNSlices() * image.getNFrames() > 1) {
            throw misplaced(image, "lost their slices and frames when ImageJ scaled or turned the hyperstack");
        }
    }

    private static FillException misplaced(ImagePlus image, String cause) {
        return new FillException("The objects of \"" + image.getTitle() + "\" " + cause
                + ": remove the overlay, and bring them over as a label image.");
    }

    /** The number that a ROI holds, or 0. */
    static int numberOf(Roi roi) {
        return wasTransformed(roi) ? whole(roi.getName().substring(NAME.length())) : whole(roi.getProperty(NUMBER_KEY));
    }

    /** When ImageJ scales or turns an object, it drops the properties and keeps the name, and the one colour of fill and stroke. */
    static boolean wasTransformed(Roi roi) {
        return roi.getProperty(NUMBER_KEY) == null
                && roi.getFillColor() != null
                && roi.getStrokeColor() != null
                && ((roi.getFillColor().getRGB() ^ roi.getStrokeColor().getRGB()) & 0xffffff) == 0
                && OWN_NAME.matcher(String.valueOf(roi.getName())).matches();
    }

    private static int whole(@Nullable String text) {
        try {
            return text == null ? 0 : Integer.parseInt(text);
        } catch (NumberFormatException damaged) {
            return 0;
        }
    }

    /** Text, pictures, bars, the grid, and our outlines of a selection or of the objects themselves are areas too, but no objects. */
    static boolean isObject(Roi roi) {
        String name = String.valueOf(roi.getName());
        return roi.isArea()
                && !(roi instanceof TextRoi)
                && !(roi instanceof ImageRoi)
                && !name.equals("|SB|")
                && !name.equals("|CB|")
                && !name.equals("|GRID|")
                && !name.equals(Selections.SELECTION)
                && !name.equals(Selections.PAINT);
    }

    static Roi withNumber(Roi roi, int number) {
        roi.setProperty(VERSION_KEY, Integer.toString(VERSION));
        roi.setProperty(NUMBER_KEY, Integer.toString(number));
        return roi;
    }

    /** A copy whose position needs no name and no guess. */
    Roi copy() {
        // A clone shares its properties with the ROI, and so with its copies in other images.
        Roi copy = numbered || roi.getProperties() == null
                ? (Roi) roi.clone()
                : RoiDecoder.openFromByteArray(RoiEncoder.saveAsByteArray(roi));
        if (!roi.hasHyperStackPosition() && slice + frame > 0) {
            if (inHyperstack) copy.setPosition(0, slice, frame);
            else copy.setPosition(slice + frame);
        }
        return copy;
    }

    Roi forManager() {
        Roi copy = copy();
        copy.setName(NAME + number);
        copy.setFillColor(null);
        return copy;
    }

    boolean isIn(int wantedFrame) {
        return frame == 0 || frame == wantedFrame;
    }

    boolean covers(int z) {
        return slice == 0 || slice == z + 1;
    }

    @Nullable
    Color color() {
        return roi.getStrokeColor() != null ? roi.getStrokeColor() : roi.getFillColor();
    }

    BitMask mask(Grid grid) {
        MaskBuilder pixels = new MaskBuilder(grid);
        addTo(pixels, grid.bounds());
        return pixels.build();
    }

    /** Adds the pixels that lie in a box, in each of its planes that the ROI shows in. */
    void addTo(MaskBuilder pixels, Box box) {
        Rectangle part = bounds.intersection(new Rectangle(box.minX, box.minY, box.width(), box.height()));
        ImageProcessor mask = part.isEmpty() ? null : roi.getMask();
        for (int z = slice == 0 ? box.minZ : slice - 1; z >= box.minZ && z <= box.maxZ && covers(z); z++) {
            for (int y = part.y; y < part.y + part.height; y++) {
                for (int x = part.x, start = x; x <= part.x + part.width; x++) {
                    if (x < part.x + part.width && (mask == null || mask.getPixel(x - bounds.x, y - bounds.y) != 0)) {
                        continue;
                    }
                    pixels.addRun(start, y, z, x - start);
                    start = x + 1;
                }
            }
        }
    }
}
