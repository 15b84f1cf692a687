package regionfill.shape;

/** One side of a polygon, stored from its upper end, so that two polygons that share it compute the same crossings. */
final class Edge {
    final double topX;
    final double top;
    final double bottomX;
    final double bottom;

    /** 1 if the polygon runs down it, -1 if up, and 0 if it is level. */
    final int winding;

    Edge(double x0, double y0, double x1, double y1) {
        boolean down = y0 <= y1;
        topX = down ? x0 : x1;
        top = down ? y0 : y1;
        bottomX = down ? x1 : x0;
        bottom = down ? y1 : y0;
        winding = y0 == y1 ? 0 : down ? 1 : -1;
    }

    /** Worked out afresh, with the division last: adding a slope row by row would drift across a pixel's centre. */
    double xAt(double y) {
        return y <= top ? topX : y >= bottom ? bottomX : topX + (y - top) * (bottomX - topX) / (bottom - top);
    }
}
