package regionfill.spread;

import regionfill.region.Neighborhood;

/** The numbers of a neighbourhood's steps within a plane, looked up once. */
final class PlaneSteps {
    final boolean diagonal;
    final int east;
    final int west;

    /** All but the four straight steps in the plane. */
    final int[] others;

    private final int[] vertical = new int[6];

    PlaneSteps(Neighborhood neighbors) {
        diagonal = neighbors.diagonal;
        east = neighbors.step(1, 0);
        west = neighbors.step(-1, 0);
        others = new int[neighbors.size() - 4];
        for (int step = 0, count = 0; step < neighbors.size(); step++) {
            if (neighbors.dz(step) != 0 || neighbors.dx(step) * neighbors.dy(step) != 0) others[count++] = step;
        }
        for (int dx = -1; dx <= 1; dx++) {
            vertical[dx + 1] = neighbors.step(dx, -1);
            vertical[dx + 4] = neighbors.step(dx, 1);
        }
    }

    int vertical(int dy, int dx) {
        return vertical[dy > 0 ? dx + 4 : dx + 1];
    }
}
