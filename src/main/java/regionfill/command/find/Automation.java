package regionfill.command.find;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import regionfill.command.request.Notes;

/** Whether a fill reads its settings from the picture. */
public enum Automation {
    ON,
    OFF,

    /** Only where the picture would stop Smith's rule. */
    IF_NEEDED;

    /** From the key auto, and whether a key of Smith's rule was given. */
    public static Automation of(@Nullable Boolean auto, boolean keyed) {
        return auto == null ? (keyed ? OFF : IF_NEEDED) : auto ? ON : OFF;
    }

    /** Decides for one picture. If that is to go automatic unasked, the notes say so. */
    boolean isOn(BooleanSupplier needed, Notes notes) {
        if (this != IF_NEEDED || !needed.getAsBoolean()) return this == ON;
        notes.warnings.add("noise, texture or other dyes would stop the plain rule, so the fill is auto;"
                + " auto=false gives the plain rule.");
        return true;
    }
}
