package regionfill.shape;

import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.RunVisitor;

/** A shape that can be turned into pixels of one plane. */
public interface Outline {
    /** The same shape, moved. */
    Outline moved(double dx, double dy);

    /** Visits the pixels whose centres are inside, in plane 0. */
    void scan(Domain domain, RunVisitor runs);

    /** Visits the pixels when coordinates name pixels, and both rounded ends of each span are filled. */
    void scanInclusive(Domain domain, RunVisitor runs);

    /** Visits the wholly covered pixels as runs, and the partly covered ones singly. */
    void cover(Domain domain, RunVisitor whole, PartVisitor parts);

    /** Receives a pixel and the share of its area that is covered. */
    @FunctionalInterface
    interface PartVisitor {
        void visit(int x, int y, double share);
    }

    /** Visits the columns from {@code first} to {@code last}, as far as they lie in the image. */
    static void span(Grid grid, double first, double last, int y, RunVisitor runs) {
        double from = Math.max(0, first);
        double to = Math.min(grid.width - 1, last);
        if (to >= from) runs.visit((int) from, y, 0, (int) (to - from) + 1);
    }
}
