package regionfill.command.request;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import regionfill.Region;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.recipe.Outlines;

/** What a mode has to say beside its regions. The mode fills it in while it searches, and then leaves it alone. */
public final class Notes {
    /** What the user should know, a sentence each. */
    public final List<String> warnings = new ArrayList<>();

    /** What a step found, if the mode is one. */
    public @Nullable Outlines outlines;

    /** What the search chose by itself, as options. */
    public final Set<String> choices = new LinkedHashSet<>();

    /** The automatic settings of the last seed, from which a drag starts. */
    public final Map<String, String> automatic = new LinkedHashMap<>();

    /** Options that came from the view, and that a repeat needs. */
    public final Map<String, String> settled = new LinkedHashMap<>();

    /** By number, the objects that the regions are. */
    public final Map<Integer, ImageObject> sources = new HashMap<>();

    /** What a matte takes, in its source. */
    public @Nullable Region taken;

    /** The layer that those lie in. */
    public String sourceLayer = Layer.USUAL_NAME;
}
