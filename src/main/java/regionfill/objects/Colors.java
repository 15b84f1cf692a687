package regionfill.objects;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import regionfill.color.Rgb;

/** The colours that objects and classes get unless they are given one. */
public final class Colors {
    /** Okabe and Ito's, which colour-blind readers can tell apart, by name. */
    public static final Map<String, Integer> DISTINCT;

    /** The orange that comes first among them. */
    public static final int FIRST = 0xe69f00;

    private static final List<Integer> IN_TURN;

    static {
        Map<String, Integer> colors = new LinkedHashMap<>();
        colors.put("orange", FIRST);
        colors.put("sky blue", 0x56b4e9);
        colors.put("green", 0x009e73);
        colors.put("yellow", 0xf0e442);
        colors.put("blue", 0x0072b2);
        colors.put("red", 0xd55e00);
        colors.put("purple", 0xcc79a7);
        DISTINCT = Collections.unmodifiableMap(colors);
        IN_TURN = new ArrayList<>(colors.values());
    }

    /** Steps round the colour circle that keep any number of colours far apart. */
    private static final float GOLDEN_TURN = 0.381966f;

    private Colors() {}

    public static int ofNumber(int number) {
        float turn = 0.13f + (number - 1) % 4096 * GOLDEN_TURN;
        float hue = (turn - (float) Math.floor(turn)) * 6;
        return Rgb.of(level(hue, 5), level(hue, 3), level(hue, 1));
    }

    /** Of a bright colour that is four fifths saturated. */
    private static int level(float hue, int shift) {
        float along = (hue + shift) % 6;
        return Math.round(255 * (1 - 0.8f * Math.max(0, Math.min(1, Math.min(along, 4 - along)))));
    }

    /** One that no other class has; that of the class's name, if it is a colour's. */
    static int ofNewClass(String name, Set<Integer> taken) {
        return Stream.concat(
                        Stream.of(DISTINCT.get(name.toLowerCase(Locale.ROOT))).filter(Objects::nonNull),
                        IN_TURN.stream())
                .filter(color -> !taken.contains(color))
                .findFirst()
                .orElse(ofNumber(taken.size()));
    }
}
