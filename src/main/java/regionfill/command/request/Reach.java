package regionfill.command.request;

import ij.gui.Roi;
import org.jspecify.annotations.Nullable;

/** How far a fill may go. */
public final class Reach {
    final int connectivity;
    final boolean scaled;

    /** Whether it is repeated on the other planes. */
    public final boolean stack;

    public final @Nullable Roi wall;

    public Reach(int connectivity, boolean scaled, boolean stack, @Nullable Roi wall) {
        this.connectivity = connectivity;
        this.scaled = scaled;
        this.stack = stack;
        this.wall = wall;
    }
}
