package regionfill.command.edit;

import java.util.List;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;

/** A layer as a step leaves it. */
public final class Revision {
    public final Layer layer;

    /** Those that a preview outlines. */
    public final List<ImageObject> affected;

    /** For the status bar. */
    public final String summary;

    /** What the user should know, a sentence each. */
    public final List<String> warnings;

    Revision(Layer layer, List<ImageObject> affected, String summary, List<String> warnings) {
        this.layer = layer;
        this.affected = affected;
        this.summary = summary;
        this.warnings = warnings;
    }
}
