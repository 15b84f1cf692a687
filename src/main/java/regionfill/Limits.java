package regionfill;

/** The largest settings that are accepted. Beyond them a fill would take minutes, so it is refused at once. */
final class Limits {
    static final int GROW = 1000;
    static final int GROW_IN_3D = 100;
    static final int FEATHER = 250;
    static final int GAP = 100;
    static final int GAP_IN_3D = 30;
    static final int SMOOTH = 100;
    static final int SPACING = 1_000_000;
    static final double COORDINATE = 1e9;

    private Limits() {}
}
