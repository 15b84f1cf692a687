package regionfill.imagej.color;

import regionfill.Paint;

/** A paint, and whether it works on the picture's colours or on the stored numbers. */
public final class TypedPaint {
    public final Paint paint;
    public final boolean inColor;

    /** Whether it is worthless without new shades, so that a full LUT must make room for them. */
    public final boolean needsShades;

    public TypedPaint(Paint paint, boolean inColor) {
        this(paint, inColor, false);
    }

    public TypedPaint(Paint paint, boolean inColor, boolean needsShades) {
        this.needsShades = needsShades;
        this.paint = paint;
        this.inColor = inColor;
    }
}
