package regionfill.imagej;

import regionfill.Paint;

/** A paint, and whether it works on the picture's colours or on the stored numbers. */
public final class Coat {
    public final Paint paint;
    public final boolean inColor;

    public Coat(Paint paint, boolean inColor) {
        this.paint = paint;
        this.inColor = inColor;
    }
}
