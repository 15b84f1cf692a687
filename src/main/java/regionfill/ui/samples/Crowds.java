package regionfill.ui.samples;

import ij.plugin.filter.GaussianBlur;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import regionfill.pixels.Format;

/** Crowded micrographs, drawn from a seed: nuclei that differ, touch and press each other flat. */
final class Crowds {
    private static final int WIDTH = 512;
    private static final int HEIGHT = 400;

    /** A wobbly ellipse. */
    private static final class Nucleus {
        final double x;
        final double y;
        final double radius;
        final double stretch;
        final double turn;
        final double wobble;
        final double strength;

        Nucleus(Random random, double typical, double longest) {
            x = WIDTH * random.nextDouble();
            y = HEIGHT * random.nextDouble();
            radius = typical * StrictMath.exp(0.16 * random.nextGaussian());
            stretch = 1.03 + (longest - 1) * StrictMath.pow(random.nextDouble(), 2);
            turn = 0.6 * random.nextGaussian() + x / 150;
            wobble = 7 * random.nextDouble();
            strength = StrictMath.exp(0.22 * random.nextGaussian());
        }

        /** 0 in the middle, and 1 on the outline. */
        double out(double atX, double atY) {
            if (Math.abs(atX - x) + Math.abs(atY - y) > 3 * radius * stretch) return 9;
            double along = ((atX - x) * StrictMath.cos(turn) + (atY - y) * StrictMath.sin(turn)) / stretch;
            double across = ((atY - y) * StrictMath.cos(turn) - (atX - x) * StrictMath.sin(turn)) * stretch;
            return StrictMath.hypot(along, across)
                    / radius
                    / (1 + 0.045 * StrictMath.sin(3 * StrictMath.atan2(across, along) + wobble));
        }
    }

    private final Random random;
    private final List<Nucleus> nuclei = new ArrayList<>();

    /** By pixel: the strength of its nucleus, or 0, and how far out in it the pixel lies. */
    private final float[] strength = new float[WIDTH * HEIGHT];

    private final float[] out = new float[WIDTH * HEIGHT];

    /** By pixel, whether its nucleus is one of the quarter or so that can be drawn as dying. */
    private final boolean[] dying = new boolean[WIDTH * HEIGHT];

    private Crowds(long seed, int count, double radius, double longest) {
        random = new Random(seed);
        float[] fertile = texture(45);
        for (int tries = 0; nuclei.size() < count && tries < 99 * count; tries++) {
            Nucleus fresh = new Nucleus(random, radius, longest);
            boolean fits = nuclei.stream()
                    .allMatch(other -> 1 / other.out(fresh.x, fresh.y) + 1 / fresh.out(other.x, other.y) < 1.04);
            if (fits && fertile[((int) fresh.y) * WIDTH + (int) fresh.x] > -0.7) nuclei.add(fresh);
        }
        for (int i = 0; i < out.length; i++) {
            int row = i / WIDTH;
            out[i] = 1;
            for (Nucleus nucleus : nuclei) {
                double here = nucleus.out(i % WIDTH, row);
                if (here >= out[i]) continue;
                out[i] = (float) here;
                strength[i] = (float) nucleus.strength;
                dying[i] = nucleus.wobble < 1.8;
            }
        }
    }

    /** Noise of deviation 1. */
    private float[] texture(double grain) {
        float[] noise = new float[WIDTH * HEIGHT];
        for (int i = 0; i < noise.length; i++) noise[i] = (float) (random.nextGaussian() * grain * 3.5);
        return blurred(noise, grain);
    }

    private static float[] blurred(float[] pixels, double sigma) {
        float[] copy = pixels.clone();
        GaussianBlur blur = new GaussianBlur();
        blur.showProgress(false);
        blur.blurFloat(new FloatProcessor(WIDTH, HEIGHT, copy), sigma, sigma, 0.002);
        return copy;
    }

    /** 16-bit nuclei with chromatin, nucleoli, haze and photon noise. */
    static ImageProcessor fluorescence() {
        return glowing(new Crowds(5, 135, 13, 1.35), 0.13);
    }

    /** The same, but some nuclei are dying, and their chromatin has broken into grains. */
    static ImageProcessor withDying(long seed, int count) {
        return glowing(new Crowds(seed, count, 14, 1.3), 0.6);
    }

    private static ImageProcessor glowing(Crowds scene, double grainOfDying) {
        float[] grain = scene.texture(1.2);
        float[] nucleoli = scene.texture(2.6);
        float[] glow = new float[WIDTH * HEIGHT];
        for (int i = 0; i < glow.length; i++) {
            double hole = scene.out[i] < 0.7 && nucleoli[i] > 1.35 ? 0.55 : 1;
            glow[i] = (float) (scene.strength[i]
                    * (1 - 0.45 * StrictMath.pow(scene.out[i], 4))
                    * Math.max(0, 1 + (scene.dying[i] ? grainOfDying : 0.13) * grain[i])
                    * hole);
        }
        float[] sharp = blurred(glow, 0.9);
        float[] haze = blurred(glow, 12);
        ShortProcessor image = new ShortProcessor(WIDTH, HEIGHT);
        for (int i = 0; i < glow.length; i++) {
            double photons = 14 + 190 * sharp[i] + 60 * haze[i];
            image.set(i, (int) (200 + 8 * (photons + Math.sqrt(photons) * scene.random.nextGaussian())));
        }
        image.resetMinAndMax();
        return image;
    }

    /** A merge of green nuclei, and of red membranes between them with a glow of red in the cytoplasm. */
    static ImageProcessor twoDyes() {
        Crowds scene = new Crowds(14, 70, 12, 1.25);
        float[] grain = scene.texture(1.2);
        float[] patches = scene.texture(5);
        float[] green = new float[WIDTH * HEIGHT];
        float[] red = new float[WIDTH * HEIGHT];
        for (int i = 0; i < green.length; i++) {
            int row = i / WIDTH;
            double nearest = Double.POSITIVE_INFINITY;
            double next = nearest;
            for (Nucleus nucleus : scene.nuclei) {
                double distance = StrictMath.hypot(i % WIDTH - nucleus.x, row - nucleus.y);
                next = Math.min(next, Math.max(nearest, distance));
                nearest = Math.min(nearest, distance);
            }
            double membrane = StrictMath.exp(-StrictMath.pow((next - nearest + 1.2 * patches[i]) / 3, 2));
            green[i] = (float) (scene.strength[i] * (1 - 0.4 * StrictMath.pow(scene.out[i], 4)) * (1 + 0.2 * grain[i]));
            red[i] = (float) (membrane * (0.95 + 0.2 * grain[i]) + Math.max(0, 0.16 + 0.06 * patches[i]));
        }
        float[][] light = {blurred(red, 0.9), blurred(green, 0.9)};
        ColorProcessor image = new ColorProcessor(WIDTH, HEIGHT);
        for (int i = 0; i < green.length; i++) {
            double[] levels = new double[3];
            for (int c = 0; c < light.length; c++) {
                double photons = 3 + 110 * Math.max(0, light[c][i]);
                levels[c] = 1.6 * (photons + Math.sqrt(photons) * scene.random.nextGaussian());
            }
            image.set(i, (int) Format.RGB.join(levels));
        }
        return image;
    }

    /** A section stained with haematoxylin and eosin. */
    static ImageProcessor tissue() {
        Crowds scene = new Crowds(8, 190, 9.5, 1.5);
        float[] grain = scene.texture(1.1);
        float[] fibres = scene.texture(2.2);
        float[] lumen = scene.texture(9);
        float[] blue = new float[WIDTH * HEIGHT];
        float[] pink = new float[WIDTH * HEIGHT];
        for (int i = 0; i < blue.length; i++) {
            double stroma = Math.max(0, Math.min(1, 3.5 - 3 * lumen[i])) * (1 + 0.25 * fibres[i] + 0.1 * grain[i]);
            blue[i] = (float)
                    (scene.strength[i] > 0
                            ? scene.strength[i] * (1.05 + 0.4 * StrictMath.pow(scene.out[i], 4) + 0.2 * grain[i])
                            : 0.16 * stroma);
            pink[i] = (float) (scene.strength[i] > 0 ? 0.3 : 0.5 * stroma);
        }
        float[][] stains = {blurred(blue, 1), blurred(pink, 1)};
        double[][] absorbed = {{0.7, 0.1}, {0.9, 0.9}, {0.33, 0.3}};
        ColorProcessor image = new ColorProcessor(WIDTH, HEIGHT);
        for (int i = 0; i < blue.length; i++) {
            double[] light = new double[3];
            for (int c = 0; c < 3; c++) {
                light[c] = 243 * StrictMath.exp(-absorbed[c][0] * stains[0][i] - absorbed[c][1] * stains[1][i])
                        + 2 * scene.random.nextGaussian();
            }
            image.set(i, (int) Format.RGB.join(light));
        }
        return image;
    }
}
