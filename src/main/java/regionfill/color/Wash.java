package regionfill.color;

import java.util.Arrays;

/**
 * False colour as a thin glaze, worked out in Ottosson's Oklab. A pixel keeps its lightness as the eye sees it, and takes the colour's hue. It is
 * never more colourful than the colour itself, and fades to grey in the shadows and the highlights.
 */
public final class Wash {
    /** In Oklab: about that of the colours for colour-blind readers. A pure screen colour has twice as much. */
    private static final double MOST_CHROMA = 0.14;

    /** From linear red, green and blue to the cones' responses; from their cube roots to L, a and b; and both back. */
    private static final double[][] TO_CONES = {
        {0.4122214708, 0.5363325363, 0.0514459929},
        {0.2119034982, 0.6806995451, 0.1073969566},
        {0.0883024619, 0.2817188376, 0.6299787005}
    };

    private static final double[][] TO_LAB = {
        {0.2104542553, 0.7936177850, -0.0040720468},
        {1.9779984951, -2.4285922050, 0.4505937099},
        {0.0259040371, 0.7827717662, -0.8086757660}
    };
    private static final double[][] FROM_LAB = {
        {1, 0.3963377774, 0.2158037573}, {1, -0.1055613458, -0.0638541728}, {1, -0.0894841775, -1.2914855480}
    };
    private static final double[][] FROM_CONES = {
        {4.0767416621, -3.3077115913, 0.2309699292},
        {-1.2684380046, 2.6097574011, -0.3413193965},
        {-0.0041960863, -0.7034186147, 1.7076147010}
    };

    /** By grey level, once it is needed; 0 until then. Threads that race write the same. */
    private final int[] ofGrey = new int[256];

    private final double[] lab;

    public Wash(int color) {
        lab = oklab(color);
        double share = Math.min(1, MOST_CHROMA / Math.hypot(lab[1], lab[2]));
        lab[1] *= share;
        lab[2] *= share;
    }

    /** Lightness from 0 to 1, and the two opponent colours. */
    public static double[] oklab(int color) {
        double[] light = {linear(Rgb.red(color)), linear(Rgb.green(color)), linear(Rgb.blue(color))};
        return times(
                TO_LAB,
                Arrays.stream(times(TO_CONES, light)).map(StrictMath::cbrt).toArray());
    }

    public int applyTo(int pixel) {
        int grey = Rgb.isGrey(pixel) ? Rgb.red(pixel) : level(Math.pow(oklab(pixel)[0], 3));
        if (ofGrey[grey] == 0) ofGrey[grey] = washed(StrictMath.cbrt(linear(grey)));
        return ofGrey[grey];
    }

    private int washed(double lightness) {
        double share = lightness < lab[0]
                ? lightness / lab[0]
                : Math.sqrt(Math.max(0, 1 - lightness) / Math.max(1e-6, 1 - lab[0]));
        for (; ; share *= 0.95) {
            double[] roots = times(FROM_LAB, new double[] {lightness, share * lab[1], share * lab[2]});
            double[] light = times(
                    FROM_CONES,
                    Arrays.stream(roots).map(root -> root * root * root).toArray());
            // A colour that the screen cannot show is paled, since clipping would change its lightness.
            if (!(share > 0.01) || Arrays.stream(light).allMatch(part -> part > -0.001 && part < 1.001)) {
                return Rgb.of(level(light[0]), level(light[1]), level(light[2]));
            }
        }
    }

    private static double[] times(double[][] matrix, double[] vector) {
        return Arrays.stream(matrix)
                .mapToDouble(row -> Vectors.dot(row, vector))
                .toArray();
    }

    private static double linear(int level) {
        return Light.LINEAR.decode(new double[] {level})[0] / 255;
    }

    private static int level(double light) {
        return Rgb.clamped(Light.LINEAR.encode(255 * Math.max(0, Math.min(1, light))));
    }
}
