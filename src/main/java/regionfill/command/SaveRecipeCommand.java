package regionfill.command;

import ij.IJ;
import java.io.File;
import java.util.Collections;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.command.option.Option;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.control.SafeFile;
import regionfill.control.Words;
import regionfill.imagej.ImageMicrograph;
import regionfill.imagej.ImageSteps;
import regionfill.imagej.files.ImageFiles;
import regionfill.recipe.Recipe;

/** Save Recipe: writes the steps that were done on an image, with their examples and models, as one file. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class SaveRecipeCommand extends ImageCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "File",
            style = Option.SAVE,
            description = "The path of the recipe. By default it lies beside the image.")
    @Nullable
    String file;

    public SaveRecipeCommand() {
        super("Save Recipe...");
    }

    @Override
    public Optional<File> written() {
        return file != null ? Optional.of(new File(file)) : ImageFiles.beside(image(), Recipe.ENDING);
    }

    @Override
    public Rehearsal rehearse(Monitor monitor) {
        return Rehearsal.saying(Words.numbered(ImageSteps.recipeOf(image()).describe()));
    }

    @Override
    Outcome run(Monitor monitor) {
        Recipe recipe = ImageSteps.recipeOf(image()).completed(new ImageMicrograph(image()), monitor);
        File out = written().orElseThrow(() -> new FillException("The image has no folder of its own, so give file=."));
        Optional<File> earlier = Optional.empty();
        if (file != null) {
            recipe.save(file);
        } else {
            earlier = SafeFile.writeKeeping(out, fresh -> recipe.save(fresh.getPath()), SafeFile::areEqual);
        }
        IJ.showStatus("Saved " + Words.count(recipe.steps.size(), "step") + " as " + out);
        return left(
                image(),
                earlier.map(aside -> Collections.singletonList(
                                "the recipe that was in " + out.getName() + " is now in " + aside.getName() + "."))
                        .orElse(Collections.emptyList()));
    }
}
