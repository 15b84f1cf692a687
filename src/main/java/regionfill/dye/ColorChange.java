package regionfill.dye;

import regionfill.color.Rgb;
import regionfill.color.Tint;
import regionfill.control.FillException;

/** What a recolouring takes from the new colour. */
public enum ColorChange {
    /** Its hue and saturation. The strength of the old colour stays. */
    TINT,

    /** Its hue alone. */
    HUE,

    /** All of it, so that a dark colour dims a light, and a pale one weakens a stain. */
    WHOLE;

    /** Every grey has one tint. As a stain, white would erase the shading, so black stands for them all. */
    int ofStain(int color) {
        return this == TINT && Rgb.isGrey(color) ? 0 : color;
    }

    /** The new colour of a light that had the old one. */
    int ofLight(int old, int color) {
        if (this == WHOLE) return color;
        if (this == HUE && Rgb.isGrey(old)) throw new FillException("The seed is grey, which has no hue.");
        return new Tint(color, this == HUE, "The new colour").applyTo(old);
    }
}
