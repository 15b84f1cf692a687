package regionfill.region;

import java.util.ArrayList;
import java.util.List;
import regionfill.control.FillException;

/** The steps from a pixel to its neighbours. */
public enum Neighborhood {
    FOUR(false, false),
    EIGHT(true, false),
    SIX(false, true),
    TWENTY_SIX(true, true);

    public final boolean diagonal;
    public final boolean throughZ;

    @SuppressWarnings("ImmutableEnumChecker") // filled once, in the constructor
    private final int[][] steps;

    Neighborhood(boolean diagonal, boolean throughZ) {
        this.diagonal = diagonal;
        this.throughZ = throughZ;
        List<int[]> found = new ArrayList<>();
        // The steps in the plane come first, so that they have the same numbers with and without z.
        for (int dz : throughZ ? new int[] {0, -1, 1} : new int[] {0}) {
            for (int dy = -1; dy <= 1; dy++) {
                for (int dx = -1; dx <= 1; dx++) {
                    int axes = Math.abs(dx) + Math.abs(dy) + Math.abs(dz);
                    if (axes == 1 || (axes > 1 && diagonal)) found.add(new int[] {dx, dy, dz});
                }
            }
        }
        steps = found.toArray(new int[0][]);
    }

    public static Neighborhood withSize(int size) {
        for (Neighborhood candidate : values()) {
            if (candidate.size() == size) return candidate;
        }
        throw new FillException("connectivity=" + size + " is not allowed: use 4, 8, 6 or 26.");
    }

    public static Neighborhood of(boolean diagonal, boolean throughZ) {
        return throughZ ? (diagonal ? TWENTY_SIX : SIX) : (diagonal ? EIGHT : FOUR);
    }

    public int size() {
        return steps.length;
    }

    public int dx(int step) {
        return steps[step][0];
    }

    public int dy(int step) {
        return steps[step][1];
    }

    public int dz(int step) {
        return steps[step][2];
    }

    public int opposite(int step) {
        int back = 0;
        while (dx(back) != -dx(step) || dy(back) != -dy(step) || dz(back) != -dz(step)) back++;
        return back;
    }

    /** The number of a step in the plane, or -1 if it is not one of ours. */
    public int step(int dx, int dy) {
        for (int step = 0; step < size(); step++) {
            if (dx(step) == dx && dy(step) == dy && dz(step) == 0) return step;
        }
        return -1;
    }
}
