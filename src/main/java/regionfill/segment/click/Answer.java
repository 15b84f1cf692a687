package regionfill.segment.click;

/** What the network made of one look. */
final class Answer {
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

    Answer(double x, double y, double zoom, float[] logits, float[] verdict) {
        this.x = x;
        this.y = y;
        this.zoom = zoom;
        this.logits = logits;
        presence = share(verdict[0]);
        quality = share(verdict[1]);
    }

    static double share(double logit) {
        return 1 / (1 + StrictMath.exp(-logit));
    }

    /** Above 0 in the object. */
    double logit(double atX, double atY) {
        double across = (atX - x) / zoom;
        double down = (atY - y) / zoom;
        double ring = Math.max(0, Polar.ringAt(Math.sqrt(across * across + down * down)));
        if (ring >= Polar.RINGS - 1) return FAR_OUTSIDE;
        double angle = Polar.angleAt(across, down);
        double before = along((int) angle % Polar.ANGLES, ring);
        return before + (along(((int) angle + 1) % Polar.ANGLES, ring) - before) * (angle - (int) angle);
    }

    private double along(int angle, double ring) {
        int at = angle * Polar.RINGS + (int) ring;
        return logits[at] + (logits[at + 1] - logits[at]) * (ring - (int) ring);
    }

    /** The distance in pixels beyond which no cell is in the object. */
    double extent() {
        int outermost = 0;
        for (int cell = 0; cell < logits.length; cell++) {
            if (logits[cell] > 0) outermost = Math.max(outermost, cell % Polar.RINGS);
        }
        return zoom * Polar.radius(Math.min(Polar.RINGS - 1, outermost + 1));
    }

    /** The radius in pixels of a disc of the object's area. */
    double radius() {
        double area = 0;
        for (int cell = 0; cell < logits.length; cell++) {
            double radius = Polar.radius(cell % Polar.RINGS);
            if (logits[cell] > 0) area += 2 * radius * Polar.spacing(radius) / Polar.ANGLES;
        }
        return zoom * Math.sqrt(area);
    }

    double confidence() {
        return presence * quality;
    }
}
