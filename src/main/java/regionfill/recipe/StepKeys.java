package regionfill.recipe;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import regionfill.color.Rgb;
import regionfill.objects.Channels;
import regionfill.objects.Layer;
import regionfill.pixels.Numbers;

/** A step's settings as text, for the recorder and the recipe's file. A flag has the empty text. */
public final class StepKeys {
    private final Map<String, String> texts = new LinkedHashMap<>();

    public Map<String, String> texts() {
        return new LinkedHashMap<>(texts);
    }

    /** Null and the empty text are left out. */
    StepKeys put(String key, @Nullable String text) {
        if (text != null && !text.isEmpty()) texts.put(key, text);
        return this;
    }

    StepKeys flag(String key, boolean isSet) {
        if (isSet) texts.put(key, "");
        return this;
    }

    StepKeys number(String key, @Nullable Double number) {
        return put(key, number == null ? null : Numbers.text(number));
    }

    @Nullable
    Double number(String key) {
        return has(key) ? Double.valueOf(text(key, "")) : null;
    }

    double numberOr(String key, double usual) {
        return has(key) ? Double.parseDouble(text(key, "")) : usual;
    }

    /** 0 is left out. */
    StepKeys count(String key, int number) {
        return put(key, number == 0 ? null : Integer.toString(number));
    }

    StepKeys layer(String key, String name) {
        return put(key, name.equals(Layer.USUAL_NAME) ? null : name);
    }

    String layer(String key) {
        return text(key, Layer.USUAL_NAME);
    }

    StepKeys color(@Nullable Integer color) {
        return put("color", color == null ? null : Rgb.text(color));
    }

    @Nullable
    Integer color() {
        return has("color") ? Integer.decode(text("color", "")) : null;
    }

    StepKeys numbers(String key, DoubleStream numbers) {
        return put(key, numbers.mapToObj(Numbers::text).collect(Collectors.joining(" ")));
    }

    double[] numbers(String key) {
        return Arrays.stream(text(key, "").split(" ", 0))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** Places as x, y and z from 0. The slice is named only where it is not that of the step. */
    StepKeys places(String key, List<long[]> places, int slice) {
        return put(
                key,
                places.stream()
                        .map(at -> at[0] + " " + at[1] + (at[2] == slice - 1 ? "" : " " + (at[2] + 1)))
                        .collect(Collectors.joining("; ")));
    }

    /** The empty unit is pixels, and null is whichever an image has. */
    StepKeys unit(@Nullable String unit) {
        return put("unit", unit == null || !unit.isEmpty() ? unit : "pixels");
    }

    @Nullable
    String unit() {
        return "pixels".equals(text("unit")) ? "" : text("unit");
    }

    boolean has(String key) {
        return texts.containsKey(key);
    }

    @Nullable
    String text(String key) {
        return texts.get(key);
    }

    String text(String key, String usual) {
        return texts.getOrDefault(key, usual);
    }

    Channels channels() {
        return Channels.parse(text("channel", ""));
    }

    @Override
    public String toString() {
        return texts.toString();
    }
}
