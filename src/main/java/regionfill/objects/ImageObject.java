package regionfill.objects;

import java.util.List;
import java.util.stream.Collectors;
import regionfill.region.BitMask;

/** One object in one frame. Those of one number in a layer are the same object through time. */
public final class ImageObject {
    public final int number;
    public final int frame;
    public final Footprint footprint;
    public final Provenance provenance;
    public final Category category;

    /** As 0xRRGGBB. */
    public final int color;

    /** From 0 to 1. */
    public final double opacity;

    /** The number of the object that it divided from, or 0. */
    public final int mother;

    public ImageObject(
            int number,
            int frame,
            Footprint footprint,
            Provenance provenance,
            Category category,
            int color,
            double opacity) {
        this(number, frame, footprint, provenance, category, color, opacity, 0);
    }

    private ImageObject(
            int number,
            int frame,
            Footprint footprint,
            Provenance provenance,
            Category category,
            int color,
            double opacity,
            int mother) {
        this.number = number;
        this.frame = frame;
        this.footprint = footprint;
        this.provenance = provenance;
        this.category = category;
        this.color = color;
        this.opacity = opacity;
        this.mother = mother;
    }

    public BitMask mask() {
        return footprint.mask();
    }

    /** Whether a search made it, and no person has mended it or given it a class. */
    public boolean isUntouchedGuess() {
        return provenance.isGuess() && !category.isExample();
    }

    /** Whether a recipe could make it again just so. */
    public boolean isAutomatic() {
        return (provenance.isGuess() || provenance.derived) && !category.isByPerson();
    }

    public ImageObject daughterOf(int other) {
        return other == mother
                ? this
                : new ImageObject(number, frame, footprint, provenance, category, color, opacity, other);
    }

    /** With other pixels, by a person's hand. */
    public ImageObject mended(BitMask pixels) {
        return new ImageObject(
                number, frame, Footprint.of(pixels), provenance.mended(), category, color, opacity, mother);
    }

    /** With its outline vouched for by a person. */
    public ImageObject accepted() {
        return new ImageObject(number, frame, footprint, provenance.mended(), category, color, opacity, mother);
    }

    public ImageObject renumbered(int other) {
        return new ImageObject(other, frame, footprint, provenance, category, color, opacity, mother);
    }

    public ImageObject colored(int other) {
        return inClass(category, other);
    }

    public ImageObject inClass(Category other, int itsColor) {
        return new ImageObject(number, frame, footprint, provenance, other, itsColor, opacity, mother);
    }

    /** The clicks inside it, or outside, that still hold. A brush, or ImageJ, may have changed it since. */
    public List<long[]> clicks(boolean inside) {
        BitMask mask = mask();
        return Provenance.points(inside ? provenance.included : provenance.excluded)
                .filter(at -> mask.grid.contains(at[0], at[1], at[2])
                        && mask.contains((int) at[0], (int) at[1], (int) at[2]) == inside)
                .collect(Collectors.toList());
    }
}
