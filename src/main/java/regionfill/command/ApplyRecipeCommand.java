package regionfill.command;

import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.command.option.Option;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.control.Words;
import regionfill.imagej.ImageSteps;
import regionfill.recipe.Recipe;
import regionfill.recipe.Replay;

/** Apply Recipe: does the steps of a recipe to an image, as one step to undo. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class ApplyRecipeCommand extends ImageCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "File",
            style = Option.OPEN,
            description = "A file that Save Recipe wrote.")
    @Nullable
    String file;

    @Parameter(
            required = false,
            persist = false,
            label = "Only follow my corrections",
            description =
                    "In place of a file: does those of the image's own steps again whose sources you have corrected since.")
    boolean update;

    public ApplyRecipeCommand() {
        super("Apply Recipe...");
    }

    private Recipe recipe() {
        if ((file != null) == update) throw new FillException("Give either a recipe, as file=, or update.");
        return file != null ? Recipe.load(file) : ImageSteps.recipeOf(image());
    }

    @Override
    public Rehearsal rehearse(Monitor monitor) {
        return Rehearsal.saying(Words.numbered(recipe().describe()));
    }

    @Override
    Outcome run(Monitor monitor) {
        return left(
                image(),
                ImageSteps.apply(image(), recipe(), update ? Replay.Mode.UPDATE : Replay.Mode.AFRESH, monitor));
    }
}
