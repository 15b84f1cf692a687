package regionfill.network;

/** Channels on a grid of angles and rings. The angles wrap round. */
public final class PolarTensor {
    final int angles;
    final int rings;
    final int channels;

    /** By angle, ring and channel. */
    public final float[] values;

    public PolarTensor(int angles, int rings, int channels) {
        this.angles = angles;
        this.rings = rings;
        this.channels = channels;
        values = new float[angles * rings * channels];
    }

    public int at(int angle, int ring) {
        return (angle * rings + ring) * channels;
    }

    /** In place, as are the sums. */
    PolarTensor rectified() {
        for (int i = 0; i < values.length; i++) values[i] = Math.max(0, values[i]);
        return this;
    }

    /** Adds cells of the same channels, each to all of those that it covers. */
    PolarTensor plus(PolarTensor coarse) {
        for (int angle = 0; angle < angles; angle++) {
            for (int ring = 0; ring < rings; ring++) {
                int to = at(angle, ring);
                int from = coarse.at(angle * coarse.angles / angles, ring * coarse.rings / rings);
                for (int c = 0; c < channels; c++) values[to + c] += coarse.values[from + c];
            }
        }
        return this;
    }

    /** Writes each channel's mean over all cells. */
    void mean(float[] out, int at) {
        for (int cell = 0; cell < values.length; cell += channels) {
            for (int c = 0; c < channels; c++) out[at + c] += values[cell + c] / (angles * rings);
        }
    }

    /** For each ring: its mean, its maximum, and the mean of all rings. The values must not be negative. */
    PolarTensor byRing() {
        PolarTensor summary = new PolarTensor(1, rings, 3 * channels);
        float[] overall = new float[channels];
        mean(overall, 0);
        for (int ring = 0; ring < rings; ring++) {
            int to = summary.at(0, ring);
            for (int angle = 0; angle < angles; angle++) {
                for (int c = 0; c < channels; c++) {
                    float value = values[at(angle, ring) + c];
                    summary.values[to + c] += value / angles;
                    summary.values[to + channels + c] = Math.max(summary.values[to + channels + c], value);
                }
            }
            System.arraycopy(overall, 0, summary.values, to + 2 * channels, channels);
        }
        return summary;
    }
}
