package regionfill.recipe;

import java.util.List;

/** A step that makes sense on another image. */
public interface RecipeStep {
    /** How a step stands to a person's corrections. */
    enum Effect {
        /** It makes objects, which it can make again. */
        MAKES,
        /** It deletes or changes objects, and is kept from those that were there before. */
        ALTERS,
        /** It gives classes, which it can give again. */
        CLASSIFIES,
        MEASURES
    }

    String command();

    StepKeys keys();

    String layer();

    Effect effect();

    /** The layers that it goes by, beside its own. */
    List<String> sources();

    /** What it does, as a sentence for a paper's methods. */
    String describe();

    /** Does it to all planes of an image. */
    Revision repeat(Repetition where);

    /** A later step of the same role is this one done again. */
    default String role() {
        return command() + " " + keys();
    }

    default boolean supersedes(RecipeStep earlier) {
        return role().equals(earlier.role());
    }
}
