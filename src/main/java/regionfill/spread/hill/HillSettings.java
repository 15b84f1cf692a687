package regionfill.spread.hill;

import org.jspecify.annotations.Nullable;
import regionfill.pixels.Numbers;

/** The settings of a hill fill. Null means not given: Smith's plain rule, or left to {@link AutoHill}. */
public final class HillSettings {
    public @Nullable Double smooth;
    public @Nullable Double slack;
    public @Nullable Floor floor;
    public @Nullable Boolean climb;
    public @Nullable Boolean valleys;
    public @Nullable Boolean holes;
    public @Nullable Boolean outline;

    HillSettings copy() {
        HillSettings copy = new HillSettings();
        copy.smooth = smooth;
        copy.slack = slack;
        copy.floor = floor;
        copy.climb = climb;
        copy.valleys = valleys;
        copy.holes = holes;
        copy.outline = outline;
        return copy;
    }

    /** The same settings for the negated terrain. */
    public HillSettings turnedOver() {
        HillSettings copy = copy();
        if (floor != null) copy.floor = floor.turnedOver();
        return copy;
    }

    static double orZero(@Nullable Double number) {
        return number == null ? 0 : number;
    }

    static boolean isOn(@Nullable Boolean flag) {
        return flag != null && flag;
    }

    /** As macro options, for an image that stores its numbers plus an offset. */
    public String asOptions(int offset) {
        return "smooth=" + Numbers.text(orZero(smooth)) + " slack=" + Numbers.text(orZero(slack))
                + (floor == null ? "" : " floor=" + floor.text(offset))
                + (isOn(climb) ? " climb" : "") + (isOn(valleys) ? " valleys" : "") + (isOn(holes) ? " holes" : "")
                + (isOn(outline) ? " outline" : "");
    }
}
