package regionfill.imagej.color;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import regionfill.Paint;
import regionfill.imagej.planes.Planes;

/** A paint, and whether it works on the picture's colours or on the stored numbers. */
public final class TypedPaint {
    public final Paint paint;
    public final boolean inColor;

    /** Whether it is worthless without new shades, so that a full LUT must make room for them. */
    public final boolean needsShades;

    /** Whether it is made from the pixels far round its region, and from their colours alone. */
    final boolean ofSurroundings;

    /** By channel, the paints for the numbers of the image's other channels. */
    final Map<Integer, Paint> otherChannels;

    public TypedPaint(Paint paint, boolean inColor) {
        this(paint, inColor, false);
    }

    public TypedPaint(Paint paint, boolean inColor, boolean needsShades) {
        this(paint, inColor, needsShades, false, Collections.emptyMap());
    }

    private TypedPaint(
            Paint paint,
            boolean inColor,
            boolean needsShades,
            boolean ofSurroundings,
            Map<Integer, Paint> otherChannels) {
        this.ofSurroundings = ofSurroundings;
        this.otherChannels = otherChannels;
        this.needsShades = needsShades;
        this.paint = paint;
        this.inColor = inColor;
    }

    public static TypedPaint ofSurroundings(Paint paint, boolean inColor) {
        return new TypedPaint(paint, inColor, false, true, Collections.emptyMap());
    }

    /** This, with a paint for each channel beside that of some planes. */
    public TypedPaint inEachChannel(Planes own, Function<Planes, Paint> paints) {
        Map<Integer, Paint> others = new TreeMap<>();
        for (int channel = 1; channel <= own.image.getNChannels(); channel++) {
            if (channel != own.channel) others.put(channel, paints.apply(own.in(channel, own.slice, own.frame)));
        }
        return new TypedPaint(paint, inColor, needsShades, ofSurroundings, others);
    }

    /** This, with each of its paints changed. */
    public TypedPaint map(UnaryOperator<Paint> change) {
        Map<Integer, Paint> others = new TreeMap<>(otherChannels);
        others.replaceAll((channel, other) -> change.apply(other));
        return new TypedPaint(change.apply(paint), inColor, needsShades, ofSurroundings, others);
    }
}
