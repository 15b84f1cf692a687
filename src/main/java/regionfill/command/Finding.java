package regionfill.command;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import regionfill.Region;
import regionfill.SeededFill;
import regionfill.imagej.Coat;

/** What a mode found, before refinement, and how it would paint it. */
final class Finding {
    final Supplier<Region> all;
    final Supplier<List<Region>> bySeed;

    /** Given the refined region. It is asked for only if the output paints. */
    final Function<Region, Coat> coat;

    Finding(Supplier<Region> all, Supplier<List<Region>> bySeed, Function<Region, Coat> coat) {
        this.all = all;
        this.bySeed = bySeed;
        this.coat = coat;
    }

    static Finding of(SeededFill<?> fill, Function<Region, Coat> coat) {
        return new Finding(fill::find, fill::findEach, coat);
    }

    static Finding of(Region region, Function<Region, Coat> coat) {
        return new Finding(() -> region, () -> Collections.singletonList(region), coat);
    }
}
