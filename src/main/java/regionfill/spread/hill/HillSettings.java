package regionfill.spread.hill;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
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

    /** The same with the smoothing in a unit of which a pixel has so much. */
    public HillSettings inUnit(double pixel) {
        HillSettings copy = copy();
        copy.smooth = BigDecimal.valueOf(orZero(smooth))
                .multiply(BigDecimal.valueOf(pixel))
                .doubleValue();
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
        return byKey(offset).entrySet().stream()
                .map(key -> key.getKey() + (key.getValue().isEmpty() ? "" : "=" + key.getValue()))
                .collect(Collectors.joining(" "));
    }

    public Map<String, String> byKey(int offset) {
        Map<String, String> options = new LinkedHashMap<>();
        options.put("smooth", Numbers.text(orZero(smooth)));
        options.put("slack", Numbers.text(orZero(slack)));
        if (floor != null) options.put("floor", floor.text(offset));
        if (isOn(climb)) options.put("climb", "");
        if (isOn(valleys)) options.put("valleys", "");
        if (isOn(holes)) options.put("holes", "");
        if (isOn(outline)) options.put("outline", "");
        return options;
    }
}
