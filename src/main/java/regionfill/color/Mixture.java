package regionfill.color;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import regionfill.control.FillException;

/** Fishkin and Barsky's linear, triangle and tetrahedron fills: a foreground's share in mixes with known backgrounds. */
public final class Mixture {
    private final Simplex whole;

    /** Every edge, side and corner too, since the nearest true mix to a colour outside lies on one of them. */
    private final List<Simplex> faces = new ArrayList<>();

    private final Light light;
    private final double tolerance;
    private final double faintest;

    /**
     * @param colors the foreground, then one to three backgrounds, as stored channels
     * @param names the same colours as the user knows them
     * @param rounding how far storing a channel can move it
     */
    public Mixture(double[][] colors, List<String> names, Light light, double tolerance, double rounding) {
        this.light = light;
        this.tolerance = tolerance;
        double[][] corners = new double[colors.length][];
        for (int i = 0; i < corners.length; i++) corners[i] = light.decode(colors[i].clone());
        for (int size = 1; size <= corners.length; size++) {
            for (int members = 1; members < 1 << corners.length; members++) {
                if (Integer.bitCount(members) == size) faces.add(face(corners, names, members, rounding));
            }
        }
        whole = faces.get(faces.size() - 1);
        faintest = whole.sensitivity() * rounding * light.steepest();
    }

    private static Simplex face(double[][] corners, List<String> names, int members, double rounding) {
        int[] chosen = IntStream.range(0, corners.length)
                .filter(i -> (members >> i & 1) != 0)
                .toArray();
        double[][] face = Arrays.stream(chosen).mapToObj(i -> corners[i]).toArray(double[][]::new);
        for (int i = 0; face.length > 1 && i < face.length; i++) {
            // A corner within rounding of the others' line or plane leaves the shares to the rounding errors.
            boolean flat = face.length > face[0].length + 1
                    || Vectors.length(Simplex.height(face, i)) <= (face.length == 2 ? 0 : 2 * rounding);
            if (!flat) continue;
            String list = Arrays.stream(chosen).mapToObj(names::get).collect(Collectors.joining(", "));
            String fault = face.length == 2 ? "coincident" : face.length == 3 ? "collinear" : "coplanar";
            throw new FillException("The colours " + list + " are " + fault
                    + ", so their shares cannot be told apart: leave a background out, or use background=auto.");
        }
        return new Simplex(face);
    }

    /** The foreground's share, up to 1; or NaN if it has none, or the pixel is too far from any true mix. */
    public double share(double[] stored) {
        double[] color = light.decode(stored.clone());
        double[] shares = whole.shares(color);
        if (!(shares[0] > faintest)) return Double.NaN;
        double[] nearest = isMix(shares) ? whole.mix(shares) : nearestMix(color);
        for (int c = 0; c < stored.length; c++) {
            if (!(Math.abs(light.encode(nearest[c]) - stored[c]) <= tolerance + 1e-12 * Math.abs(stored[c]))) {
                return Double.NaN;
            }
        }
        // The sums leave a true half or whole a hair short, which would put it on the wrong side of a limit.
        return Math.min(1, Math.rint(shares[0] * 0x1p40) / 0x1p40);
    }

    private static boolean isMix(double[] shares) {
        for (double share : shares) {
            if (share < 0) return false;
        }
        return true;
    }

    private double[] nearestMix(double[] color) {
        double[] nearest = new double[color.length];
        double least = Double.POSITIVE_INFINITY;
        for (Simplex face : faces) {
            double[] shares = face.shares(color);
            if (!isMix(shares)) continue;
            double[] mix = face.mix(shares);
            double distance = Vectors.length(Vectors.minus(mix, color));
            if (distance < least) {
                least = distance;
                nearest = mix;
            }
        }
        return nearest;
    }
}
