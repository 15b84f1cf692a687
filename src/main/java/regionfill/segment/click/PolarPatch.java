package regionfill.segment.click;

import java.util.BitSet;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import regionfill.network.ClickNetwork;
import regionfill.network.PolarTensor;

/** The network's input: the picture round a click, with what else is known. src/train/objectfill/click/look.py computes the same. */
final class PolarPatch {
    private static final int CENTRE_RINGS = 4;
    private static final int TEXTURE = 4;
    private static final int UNSEEN = 5;
    private static final int RING = 6;
    private static final int INCLUDED = 7;
    private static final int EXCLUDED = 8;
    private static final int HINT = 9;
    private static final int RECALLED = 10;
    private static final int RISE = 11;
    private static final int STEEPNESS = 12;
    private static final int INPUTS = 13;

    /** Of the look's spread. Flat ground would otherwise make every slope a cliff. */
    private static final double LEAST_SLOPE = 0.03;

    private final PolarTensor cells = new PolarTensor(PolarGrid.ANGLES, PolarGrid.RINGS, INPUTS);
    private final double x;
    private final double y;
    private final double zoom;

    /** @param zoom the pixels to a unit of the polar grid */
    PolarPatch(ImagePyramid sheet, double x, double y, double zoom) {
        this.x = x;
        this.y = y;
        this.zoom = zoom;
        double[][][] samples = new double[PolarGrid.RINGS][PolarGrid.ANGLES][];
        for (int ring = 0; ring < PolarGrid.RINGS; ring++) {
            // The level whose pixels are about as large as the ring's cells.
            ImagePyramid.Reader reader = sheet
            .new Reader(Math.max(0, Math.getExponent(1.2 * zoom * PolarGrid.spacing(PolarGrid.radius(ring)))));
            for (int angle = 0; angle < PolarGrid.ANGLES; angle++) {
                double[] sample = new double[sheet.channels + 1];
                if (reader.read(
                        x + zoom * PolarGrid.across(angle, ring), y + zoom * PolarGrid.down(angle, ring), sample)) {
                    samples[ring][angle] = sample;
                } else {
                    cells.values[cells.at(angle, ring) + UNSEEN] = 1;
                }
                cells.values[cells.at(angle, ring) + RING] = 2f * ring / (PolarGrid.RINGS - 1) - 1;
            }
        }
        standardise(samples, sheet.channels);
    }

    /** Takes out the picture's offset and gain: once for the whole look, and once for the rings up to an octave further out.
     * A mean of square roots, unlike one of squares, is hardly swayed by a hot pixel or a black frame. */
    private void standardise(double[][][] samples, int channels) {
        double[] centre = centre(samples, channels);
        double[] spread = new double[PolarGrid.RINGS];
        double roots = 0;
        int seen = 0;
        for (int ring = 0; ring < PolarGrid.RINGS; ring++) {
            for (double[] sample : samples[ring]) {
                if (sample == null) continue;
                seen++;
                double energy = sample[channels];
                for (int c = 0; c < channels; c++) {
                    sample[c] -= centre[c];
                    energy += sample[c] * sample[c];
                }
                roots += Math.sqrt(Math.sqrt(energy));
            }
            spread[ring] = 1.25 * Math.pow(roots / Math.max(1, seen), 2);
        }
        double whole = spread[PolarGrid.RINGS - 1] + Double.MIN_NORMAL;
        for (int ring = 0; ring < PolarGrid.RINGS; ring++) {
            double near = spread[Math.min(PolarGrid.RINGS - 1, ring + PolarGrid.RINGS_AN_OCTAVE)] + 0.03 * whole;
            for (int angle = 0; angle < PolarGrid.ANGLES; angle++) {
                double[] sample = samples[ring][angle];
                if (sample == null) continue;
                int at = cells.at(angle, ring);
                cells.values[at] = asinh(sample[0] / whole);
                for (int c = 0; c < channels; c++) cells.values[at + 1 + c] = asinh(sample[c] / near);
                cells.values[at + TEXTURE] = asinh(2 * Math.sqrt(sample[channels]) / near);
            }
        }
        addSlopes(samples, whole);
    }

    /** Outwards, and in any direction. Measured against the usual slope, a faint edge on a quiet ground is plain to see. */
    private void addSlopes(double[][][] samples, double spread) {
        double[][] outwards = new double[PolarGrid.RINGS][PolarGrid.ANGLES];
        double[][] steepness = new double[PolarGrid.RINGS][PolarGrid.ANGLES];
        double[] usual = new double[PolarGrid.RINGS];
        double inverses = 0;
        int seen = 0;
        for (int ring = 0; ring < PolarGrid.RINGS; ring++) {
            double[][] inner = samples[Math.max(0, ring - 1)];
            double[][] own = samples[ring];
            double[][] outer = samples[Math.min(PolarGrid.RINGS - 1, ring + 1)];
            for (int angle = 0; angle < PolarGrid.ANGLES; angle++) {
                double out = step(inner[angle], outer[angle]) / spread;
                double aside = step(
                                own[(angle + PolarGrid.ANGLES - 1) % PolarGrid.ANGLES],
                                own[(angle + 1) % PolarGrid.ANGLES])
                        / spread;
                outwards[ring][angle] = out;
                steepness[ring][angle] = Math.sqrt(out * out + aside * aside);
                if (own[angle] == null) continue;
                seen++;
                inverses += 1 / (steepness[ring][angle] + LEAST_SLOPE);
            }
            usual[ring] = seen == 0 ? LEAST_SLOPE : seen / inverses;
        }
        for (int ring = 0; ring < PolarGrid.RINGS; ring++) {
            double unit = 4 * usual[Math.min(PolarGrid.RINGS - 1, ring + PolarGrid.RINGS_AN_OCTAVE)];
            for (int angle = 0; angle < PolarGrid.ANGLES; angle++) {
                cells.values[cells.at(angle, ring) + RISE] = asinh(outwards[ring][angle] / unit) / 2;
                cells.values[cells.at(angle, ring) + STEEPNESS] = asinh(steepness[ring][angle] / unit) / 2;
            }
        }
    }

    /** In brightness. There is none to or from an unseen cell. */
    private static double step(double @Nullable [] from, double @Nullable [] to) {
        return from == null || to == null ? 0 : to[0] - from[0];
    }

    private static double[] centre(double[][][] samples, int channels) {
        double[] mean = new double[channels];
        int seen = 0;
        for (int ring = 0; ring < CENTRE_RINGS; ring++) {
            for (double[] sample : samples[ring]) {
                if (sample == null) continue;
                seen++;
                for (int c = 0; c < channels; c++) mean[c] += (sample[c] - mean[c]) / seen;
            }
        }
        return mean;
    }

    private static float asinh(double value) {
        return (float) Math.copySign(StrictMath.log(Math.abs(value) + Math.sqrt(value * value + 1)), value);
    }

    /** Says that a pixel is in the object, or is not: a sharp peak on a broad foot. */
    PolarPatch mark(double pointX, double pointY, boolean included) {
        double across = (pointX - x) / zoom;
        double down = (pointY - y) / zoom;
        double cell = Math.max(0.7, PolarGrid.spacing(Math.sqrt(across * across + down * down)));
        for (int angle = 0; angle < PolarGrid.ANGLES; angle++) {
            for (int ring = 0; ring < PolarGrid.RINGS; ring++) {
                double dx = (PolarGrid.across(angle, ring) - across) / cell;
                double dy = (PolarGrid.down(angle, ring) - down) / cell;
                double squared = dx * dx + dy * dy;
                double foot = 1 / (1 + squared / 25);
                int at = cells.at(angle, ring) + (included ? INCLUDED : EXCLUDED);
                cells.values[at] = Math.max(cells.values[at], (float) (2 / (1 + squared / 2) + foot * foot));
            }
        }
        return this;
    }

    /** Says that the object has about the area of a disc of this radius. */
    PolarPatch hintSize(double radius) {
        for (int ring = 0; ring < PolarGrid.RINGS; ring++) {
            float hint = (float) (0.5 * StrictMath.tanh((PolarGrid.ringAt(radius / zoom) - ring) / 4));
            for (int angle = 0; angle < PolarGrid.ANGLES; angle++) cells.values[cells.at(angle, ring) + HINT] = hint;
        }
        return this;
    }

    /** Says that the object is like the one that covers each place by this much, from 0 to 1. */
    PolarPatch hintShape(DoubleBinaryOperator cover) {
        return show(HINT, 1.5, cover);
    }

    /** Shows the outline that the points are to correct, as 1 inside it and 0 outside. */
    PolarPatch recall(DoubleBinaryOperator inside) {
        return show(RECALLED, 1, inside);
    }

    private PolarPatch show(int input, double strength, DoubleBinaryOperator cover) {
        for (int angle = 0; angle < PolarGrid.ANGLES; angle++) {
            for (int ring = 0; ring < PolarGrid.RINGS; ring++) {
                double share = cover.applyAsDouble(
                        x + zoom * PolarGrid.across(angle, ring), y + zoom * PolarGrid.down(angle, ring));
                cells.values[cells.at(angle, ring) + input] = (float) (strength * (2 * share - 1));
            }
        }
        return this;
    }

    ClickNetwork network() {
        return new ClickNetwork(cells);
    }

    /** The mean of what the network says of the look and of its mirror image, whose errors differ. */
    ClickPrediction answer() {
        ClickNetwork network = network();
        float[] logits = network.logits.values.clone();
        float[] verdict = network.verdict.clone();
        PolarTensor mirror = new PolarTensor(PolarGrid.ANGLES, PolarGrid.RINGS, INPUTS);
        for (int angle = 0; angle < PolarGrid.ANGLES; angle++) {
            System.arraycopy(
                    cells.values,
                    cells.at(angle, 0),
                    mirror.values,
                    mirror.at(mirrored(angle), 0),
                    PolarGrid.RINGS * INPUTS);
        }
        ClickNetwork second = new ClickNetwork(mirror);
        for (int cell = 0; cell < logits.length; cell++) {
            float mirrored =
                    second.logits.values[mirrored(cell / PolarGrid.RINGS) * PolarGrid.RINGS + cell % PolarGrid.RINGS];
            logits[cell] = (logits[cell] + mirrored) / 2;
        }
        for (int i = 0; i < verdict.length; i++) verdict[i] = (verdict[i] + second.verdict[i]) / 2;
        BitSet unseen = new BitSet();
        for (int cell = 0; cell < PolarGrid.ANGLES * PolarGrid.RINGS; cell++) {
            unseen.set(cell, cells.values[cells.at(cell / PolarGrid.RINGS, cell % PolarGrid.RINGS) + UNSEEN] > 0);
        }
        return new ClickPrediction(x, y, zoom, logits, unseen, verdict);
    }

    /** With a turn, so that the network's coarser cells fall elsewhere. */
    private static int mirrored(int angle) {
        return (PolarGrid.ANGLES + 2 - angle) % PolarGrid.ANGLES;
    }
}
