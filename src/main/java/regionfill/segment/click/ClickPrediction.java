package regionfill.segment.click;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/** What the network made of one look. */
final class ClickPrediction {
    /** The logit of all that lies beyond the look. */
    static final double FAR_OUTSIDE = -20;

    final double x;
    final double y;
    final double zoom;

    /** From 0 to 1: that there is an object at the click. */
    final double presence;

    /** The IoU that the network expects of its outline. */
    final double quality;

    /** By angle and ring. */
    final float[] logits;

    /** The cells beyond the image's edge, or on NaN. They would cut notches into an object that ends there. */
    private final BitSet unseen;

    private final float[] verdict;

    ClickPrediction(double x, double y, double zoom, float[] logits, BitSet unseen, float[] verdict) {
        this.unseen = unseen;
        this.verdict = verdict;
        this.x = x;
        this.y = y;
        this.zoom = zoom;
        this.logits = logits;
        presence = share(verdict[0]);
        quality = share(verdict[1]);
    }

    /** With its outline enlarged by a factor, about the click. */
    ClickPrediction scaled(double factor) {
        return new ClickPrediction(x, y, zoom * factor, logits, unseen, verdict);
    }

    static double share(double logit) {
        return 1 / (1 + StrictMath.exp(-logit));
    }

    /** Above 0 in the object. */
    double logit(double atX, double atY) {
        double across = (atX - x) / zoom;
        double down = (atY - y) / zoom;
        double ring = Math.max(0, PolarGrid.ringAt(Math.sqrt(across * across + down * down)));
        if (ring >= PolarGrid.RINGS - 1) return FAR_OUTSIDE;
        double angle = PolarGrid.angleAt(across, down);
        double sum = 0;
        double total = 0;
        for (int corner = 0; corner < 4; corner++) {
            int cell = ((int) angle + corner / 2) % PolarGrid.ANGLES * PolarGrid.RINGS + (int) ring + corner % 2;
            double share = Math.abs((corner < 2 ? 1 : 0) - angle % 1)
                    * Math.abs(1 - corner % 2 - ring % 1)
                    * (unseen.get(cell) ? 1e-6 : 1);
            sum += share * logits[cell];
            total += share;
        }
        return sum / total;
    }

    /** The distance in pixels beyond which no cell is in the object. */
    double extent() {
        return extent(inside());
    }

    /** The same without the islands that the network sees further out, where it is torn between an object and a larger one round it. */
    double extentWithoutIslands() {
        BitSet left = inside();
        BitSet joined = new BitSet();
        Deque<Integer> open = new ArrayDeque<>();
        for (int angle = 0; angle < PolarGrid.ANGLES; angle++) open.add(angle * PolarGrid.RINGS);
        while (!open.isEmpty()) {
            int cell = open.remove();
            if (!left.get(cell)) continue;
            left.clear(cell);
            joined.set(cell);
            for (int i = 0; i < 9; i++) {
                int ring = cell % PolarGrid.RINGS + i % 3 - 1;
                int angle = Math.floorMod(cell / PolarGrid.RINGS + i / 3 - 1, PolarGrid.ANGLES);
                if (ring >= 0 && ring < PolarGrid.RINGS) open.add(angle * PolarGrid.RINGS + ring);
            }
        }
        return extent(joined.isEmpty() ? left : joined);
    }

    private BitSet inside() {
        BitSet cells = new BitSet();
        for (int cell = 0; cell < logits.length; cell++) cells.set(cell, logits[cell] > 0);
        return cells;
    }

    private double extent(BitSet cells) {
        int outermost = cells.stream().map(cell -> cell % PolarGrid.RINGS).max().orElse(0);
        return zoom * PolarGrid.radius(Math.min(PolarGrid.RINGS - 1, outermost + 1));
    }

    /** The radius in pixels of a disc of the object's area. */
    double radius() {
        double area = 0;
        for (int cell = 0; cell < logits.length; cell++) {
            double radius = PolarGrid.radius(cell % PolarGrid.RINGS);
            if (logits[cell] > 0) area += 2 * radius * PolarGrid.spacing(radius) / PolarGrid.ANGLES;
        }
        return zoom * Math.sqrt(area);
    }

    double confidence() {
        return presence * quality;
    }
}
