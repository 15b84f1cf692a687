package regionfill.paint;

/** A brush that is a pure function of each colour. On an array of colours it works in place, which takes half the time. */
@FunctionalInterface
public interface ColorBrush extends Brush {
    /** Changes so many colours from an index on, and leaves their alpha bytes alone. */
    void recolor(int[] colors, int from, int length);

    @Override
    default void paint(int x, int y, int z, int length, double[] pixels) {
        int[] colors = new int[length];
        for (int i = 0; i < length; i++) colors[i] = (int) pixels[i];
        recolor(colors, 0, length);
        for (int i = 0; i < length; i++) pixels[i] = colors[i];
    }
}
