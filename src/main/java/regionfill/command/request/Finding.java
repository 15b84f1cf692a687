package regionfill.command.request;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import regionfill.Paint;
import regionfill.Region;
import regionfill.SeededFill;
import regionfill.imagej.Coat;

/** A mode's search, ready to run, and how it would paint what it finds. The mode sets it up, and then leaves it alone. */
public final class Finding {
    final Supplier<Region> all;
    final Supplier<SortedMap<Integer, Region>> each;

    /** Given the refined region. It is asked for only if the output paints. */
    final Function<Region, Coat> coat;

    @Nullable
    BiFunction<Integer, Region, Coat> ownCoat;

    Function<Region, Paint> share = region -> Paint.solid(1);
    boolean competes;
    boolean anySlice;
    boolean follows;
    private boolean objects;
    List<long[]> included = Collections.emptyList();
    List<long[]> excluded = Collections.emptyList();

    /** What the search chose by itself as it ran, as options. */
    public final Set<String> choices = new LinkedHashSet<>();

    /** What the user should know about the search, a sentence each. */
    public final List<String> warnings = new ArrayList<>();

    /** The automatic settings of the last seed, from which a drag starts. */
    public final Map<String, String> automatic = new LinkedHashMap<>();

    public Finding(Supplier<Region> all, Supplier<SortedMap<Integer, Region>> each, Function<Region, Coat> coat) {
        this.all = all;
        this.each = each;
        this.coat = coat;
    }

    public Finding(Site site, SeededFill<?> fill, Function<Region, Coat> coat) {
        this(fill::find, () -> site.numbered(fill.findEach()), coat);
    }

    public Finding(Site site, Region region, Function<Region, Coat> coat) {
        this(() -> region, () -> site.numbered(Collections.singletonList(region)), coat);
    }

    /** Whether the regions are rivals, so that growing one never takes another's pixels. */
    public Finding competing(boolean rivals) {
        competes = rivals;
        return this;
    }

    /** Whether the regions may lie in any slice, whatever the seeds and the connectivity. */
    public Finding inAnySlice(boolean any) {
        anySlice = any;
        return this;
    }

    /** Says that the regions were followed from another plane, so that an empty one is just not there. */
    public Finding following() {
        follows = true;
        return competing(true);
    }

    public boolean isFollowing() {
        return follows;
    }

    /** Gives each of the regions, which must compete, a coat of its own, by its number. */
    public Finding coatingEach(BiFunction<Integer, Region, Coat> coatByNumber) {
        ownCoat = coatByNumber;
        return this;
    }

    /** The paint that turns 0 into the share of the coat that each pixel takes. By default that is all of it. */
    public Finding sharing(Function<Region, Paint> weights) {
        share = weights;
        return this;
    }

    /** The clicks that an object is to remember, for its next correction. */
    public Finding clicked(List<long[]> inside, List<long[]> outside) {
        included = inside;
        excluded = outside;
        return this;
    }

    /** Says that the regions are the overlay's objects. */
    public Finding ofObjects() {
        objects = true;
        return competing(true);
    }

    public boolean isObjects() {
        return objects;
    }
}
