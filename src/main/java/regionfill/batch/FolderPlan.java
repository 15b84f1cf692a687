package regionfill.batch;

import ij.ImagePlus;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.imagej.ImageMicrograph;
import regionfill.imagej.measure.MeasurementSet;
import regionfill.recipe.Recipe;

/** What a run does to each image. It never changes. */
public final class FolderPlan {
    final Recipe recipe;
    /** The same before any measuring was added. */
    final Recipe given;
    /** The options that it came from, for the page and for the next run. */
    final Map<String, String> settings;
    /** What the user should know beforehand, a sentence each. */
    final List<String> notes;
    /** The {@linkplain ImageMicrograph#typeOf type} that every image must have, or nothing. */
    private final String type;

    private final @Nullable Pattern condition;

    /** A recipe that measures nothing gets a step for each layer, in the channel that it was found in. */
    public FolderPlan(Recipe recipe, Map<String, String> settings, List<String> notes, String type) {
        this.recipe = recipe.measuringAll(MeasurementSet.current());
        given = recipe;
        this.settings = settings;
        this.notes = notes;
        this.type = type;
        condition = settings.containsKey("condition") ? pattern(settings.getOrDefault("condition", "")) : null;
    }

    private static Pattern pattern(String text) {
        try {
            Pattern pattern = Pattern.compile(text);
            if (pattern.matcher("").groupCount() > 0) return pattern;
        } catch (PatternSyntaxException e) {
            throw new FillException("condition=" + text + " is not a regular expression: " + e.getDescription() + ".");
        }
        throw new FillException(
                "condition=" + text + " needs a group in round brackets, as in ([a-z]+)_ for control_01.tif.");
    }

    /** The layer that the results are known by. */
    public String layer() {
        return recipe.layers().get(0);
    }

    /** Of an image, by its path within the folder. */
    String conditionOf(String name, List<String> warnings) {
        if (condition == null) return name.substring(0, Math.max(0, name.indexOf('/')));
        Matcher found = condition.matcher(name);
        if (found.find() && found.group(1) != null) return found.group(1);
        warnings.add("Its name does not match condition=, so it has none.");
        return "";
    }

    void requireType(ImagePlus image) {
        if (type.isEmpty() || type.equals(ImageMicrograph.typeOf(image))) return;
        throw new FillException("It differs in type or channels from the examples' image: it is "
                + ImageMicrograph.typeOf(image) + ", and that is " + type + ".");
    }
}
