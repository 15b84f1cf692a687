package regionfill.paint;

import regionfill.pixels.Raster;

/** A brush that is a pure function of each colour. On an array of colours it works in place, with no rows of numbers between. */
public final class ColorBrush implements Brush {
    /** Changes the colours, and leaves their alpha bytes alone. */
    final Raster.ColorRun recolor;

    public ColorBrush(Raster.ColorRun recolor) {
        this.recolor = recolor;
    }

    @Override
    public void paint(int x, int y, int z, int length, double[] pixels) {
        int[] colors = new int[length];
        for (int i = 0; i < length; i++) colors[i] = (int) pixels[i];
        recolor.visit(colors, 0, length);
        for (int i = 0; i < length; i++) pixels[i] = colors[i];
    }
}
