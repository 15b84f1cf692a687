package regionfill.command.request;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import regionfill.color.Rgb;
import regionfill.command.option.Shade;
import regionfill.control.FillException;
import regionfill.imagej.color.Foreground;
import regionfill.imagej.planes.Planes;
import regionfill.pixels.Numbers;

/** What a fill takes of the foreground when neither color= nor value= is given. */
public enum Ink {
    NONE,
    /** What Edit &gt; Fill would store. */
    PIXEL,
    COLOR;

    /** What to write. The foreground's number depends on the display range, so it is added to the line that is recorded. */
    public Shade of(Planes planes, @Nullable String color, @Nullable Double value, Map<String, String> line) {
        if (value != null && color != null) throw new FillException("Give either value= or color=, not both.");
        if (color != null) return Shade.ofColor(Shade.color("color", color));
        if (value != null) planes.pixel("value", value);
        if (value != null || this == NONE) return Shade.ofNumber("value", value == null ? 0 : value);
        if (this == COLOR || planes.format.rgb) {
            int foreground = planes.format.rgb ? (int) Foreground.pixel(planes) : Foreground.color();
            line.put("color", Rgb.text(foreground));
            return Shade.ofColor(foreground);
        }
        double number = planes.number(Foreground.pixel(planes));
        line.put("value", Numbers.text(number));
        return Shade.ofNumber("value", number);
    }
}
