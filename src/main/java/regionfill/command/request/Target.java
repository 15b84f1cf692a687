package regionfill.command.request;

import org.jspecify.annotations.Nullable;

/** Where a fill's regions go. */
public final class Target {
    /** What a region does to the object or the selection that is there. */
    public enum Change {
        REPLACE,
        ADD,
        SUBTRACT,
        /** Subtracts, and makes objects of the pieces that this breaks off. */
        SPLIT
    }

    public final OutputKind output;

    /** The layer that objects are written to, and their class; empty for none. */
    public final String layer;

    public final String className;

    /** The number of the object to change, or null. */
    public final @Nullable Integer object;

    public final Change change;

    public Target(OutputKind output, String layer, String className, @Nullable Integer object, Change change) {
        this.output = output;
        this.layer = layer;
        this.className = className;
        this.object = object;
        this.change = change;
    }

    public boolean isObjects() {
        return output == OutputKind.OBJECTS;
    }
}
