package regionfill.command.request;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import regionfill.Region;
import regionfill.SeededFill;
import regionfill.imagej.Coat;

/** A mode's search, ready to run, and how it would paint what it finds. */
public final class Finding {
    final Supplier<Region> all;
    final Supplier<List<Region>> each;

    /** Given the refined region. It is asked for only if the output paints. */
    final Function<Region, Coat> coat;

    /** Whether the regions are rivals, so that growing one never takes another's pixels. */
    final boolean competes;

    /** What the search chose by itself as it ran, as options. */
    public final Set<String> choices = new LinkedHashSet<>();

    public Finding(Supplier<Region> all, Supplier<List<Region>> each, Function<Region, Coat> coat, boolean competes) {
        this.competes = competes;
        this.all = all;
        this.each = each;
        this.coat = coat;
    }

    public Finding(SeededFill<?> fill, Function<Region, Coat> coat) {
        this(fill::find, fill::findEach, coat, false);
    }

    public Finding(Region region, Function<Region, Coat> coat) {
        this(() -> region, () -> Collections.singletonList(region), coat, false);
    }
}
