package regionfill.imagej.color;

import regionfill.Paint;

/** A paint, and whether it works on the picture's colours or on the stored numbers. */
public final class TypedPaint {
    public final Paint paint;
    public final boolean inColor;

    public TypedPaint(Paint paint, boolean inColor) {
        this.paint = paint;
        this.inColor = inColor;
    }
}
