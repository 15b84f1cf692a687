package regionfill.recipe;

import org.jspecify.annotations.Nullable;
import regionfill.ObjectFill;
import regionfill.pixels.Numbers;

/** Which of the objects that a search sees are wanted. It never changes. */
public final class SearchLimits {
    /** From 0 to 100. */
    final double likeness;

    /** The layer inside whose objects to search, or null. */
    final @Nullable String within;

    /** Whether the layer's untouched guesses go first. */
    final boolean replaces;

    public SearchLimits(double likeness, @Nullable String within, boolean replaces) {
        this.likeness = Numbers.between("likeness", likeness, 0, 100);
        this.within = within;
        this.replaces = replaces;
    }

    SearchLimits withLikeness(double other) {
        return new SearchLimits(other, within, replaces);
    }

    void write(StepKeys keys) {
        keys.number("likeness", likeness).flag("replace", replaces).put("within", within);
    }

    static SearchLimits read(StepKeys keys) {
        return new SearchLimits(
                keys.numberOr("likeness", ObjectFill.USUAL_LIKENESS), keys.text("within"), keys.has("replace"));
    }
}
