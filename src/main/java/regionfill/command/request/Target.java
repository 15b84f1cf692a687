package regionfill.command.request;

import regionfill.recipe.Destination;

/** Where a fill's regions go. */
public final class Target {
    public final OutputKind output;
    /** For objects; and for a selection, whether it is added to. */
    public final Destination destination;

    public Target(OutputKind output, Destination destination) {
        this.output = output;
        this.destination = destination.as(
                isObjects()
                        ? Destination.Form.OBJECTS
                        : output == OutputKind.WEIGHT ? Destination.Form.SOFT_REGIONS : Destination.Form.REGIONS);
    }

    public boolean isObjects() {
        return output == OutputKind.OBJECTS;
    }
}
