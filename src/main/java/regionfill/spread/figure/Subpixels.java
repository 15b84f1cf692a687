package regionfill.spread.figure;

/**
 * Finds the shares that a row of subpixels does not show, as red does not in pure red on white. To keep text free of
 * colour, each share is the mean of the glyph's cover of three subpixels, so the two channels that show say much of the third.
 */
final class Subpixels {
    /** What an upright edge adds to a slope's step: 2/3 under the sharpest filter, and 1/2 under the softest. */
    private static final double EDGE = 0.58;

    private Subpixels() {}

    /** @param row shares from 0 to 1, or NaN; it begins and ends outside the glyph */
    static double[] completed(double[] row) {
        double[] whole = row.clone();
        double[] cover = cover(row);
        for (int at = 0; at < row.length; at++) {
            if (!Double.isNaN(row[at])) continue;
            double mean = at == 0 || at == row.length - 1 ? 0 : (cover[at - 1] + cover[at] + cover[at + 1]) / 3;
            whole[at] = Double.isNaN(mean) ? between(row, at) : mean;
        }
        return whole;
    }

    /** NaN where more than one channel is hidden. */
    private static double[] cover(double[] row) {
        int[] hidden = new int[3];
        for (int at = 0; at < row.length; at++) hidden[at % 3] += Double.isNaN(row[at]) ? 1 : 0;
        int channel = hidden[0] >= Math.max(hidden[1], hidden[2]) ? 0 : hidden[1] >= hidden[2] ? 1 : 2;
        double[] cover = new double[row.length];
        for (int at = channel; at + 3 < row.length; at += 3) {
            double left = Double.isNaN(cover[at]) ? row[at + 1] : cover[at];
            // Two shares side by side have two subpixels in common, so they differ as the outer ones do.
            double right = within(left + 3 * (row[at + 2] - row[at + 1]), row[at + 2]);
            if (at + 4 < row.length) right = within(right, row[at + 4]);
            double pair = Math.max(0, Math.min(2, 1.5 * (row[at + 1] + row[at + 2]) - (left + right) / 2));
            // A small rise is a slope over all four subpixels. A full one is most often an upright edge.
            double rise = right - left;
            double room = Math.min(pair, 2 - pair);
            double step = Math.max(-room, Math.min(room, rise * (1.0 / 3 + EDGE * Math.pow(rise, 6))));
            cover[at + 1] = (pair - step) / 2;
            cover[at + 2] = (pair + step) / 2;
            cover[at + 3] = right;
        }
        return cover;
    }

    /** The nearest cover that one of three subpixels with this mean can have. It keeps rounding from adding up. */
    private static double within(double cover, double mean) {
        return Math.max(Math.max(0, 3 * mean - 2), Math.min(Math.min(1, 3 * mean), cover));
    }

    private static double between(double[] row, int at) {
        int left = at;
        int right = at;
        while (left > 0 && Double.isNaN(row[left])) left--;
        while (right < row.length - 1 && Double.isNaN(row[right])) right++;
        double share = row[left] + (row[right] - row[left]) * (at - left) / (right - left);
        return Double.isNaN(share) ? 0 : share;
    }
}
