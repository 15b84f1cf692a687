package regionfill.recipe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;

/** A layer as a step leaves it. */
public final class Revision {
    /** How much of an image a step has looked at. */
    public enum Extent {
        ALL_PLANES,
        SOME_PLANES,
        /** Only the inside of a selection. */
        PART_OF_A_PLANE
    }

    public final Layer layer;

    /** The objects that it made or changed, for a preview. */
    public final List<ImageObject> affected;

    /** For the status bar. */
    public final String summary;

    /** What the user should know, a sentence each. */
    public final List<String> warnings;

    /** What became of single objects in a time lapse, a sentence each. */
    public final List<String> events;

    /** The step as a recipe keeps it; null if it is a correction of this image. */
    final @Nullable RecipeStep repeatable;

    final Extent extent;

    public Revision(Layer layer, List<ImageObject> affected, String summary, List<String> warnings) {
        this(layer, affected, summary, warnings, Collections.emptyList(), null, Extent.ALL_PLANES);
    }

    Revision(
            Layer layer,
            List<ImageObject> affected,
            String summary,
            List<String> warnings,
            List<String> events,
            @Nullable RecipeStep repeatable,
            Extent extent) {
        this.layer = layer;
        this.affected = affected;
        this.summary = summary;
        this.warnings = warnings;
        this.events = events;
        this.repeatable = repeatable;
        this.extent = extent;
    }

    static Revision unchanged(Layer layer) {
        return new Revision(layer, Collections.emptyList(), "", new ArrayList<>());
    }

    Revision repeatedBy(RecipeStep step) {
        return new Revision(layer, affected, summary, warnings, events, step, extent);
    }

    /** The warnings, and then the events. */
    public List<String> sentences() {
        return Stream.concat(warnings.stream(), events.stream()).collect(Collectors.toList());
    }
}
