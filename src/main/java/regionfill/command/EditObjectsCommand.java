package regionfill.command;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.command.option.NumberText;
import regionfill.command.option.Option;
import regionfill.command.option.Shade;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.imagej.planes.JudgedPixels;
import regionfill.objects.Channels;
import regionfill.recipe.ColumnTest;
import regionfill.recipe.EditAction;
import regionfill.recipe.EditStep;
import regionfill.recipe.MeasureStep;
import regionfill.recipe.ObjectChoice;
import regionfill.recipe.Step;

/** Edit Objects: deletes, merges, cuts, classes or recolours the objects that meet some tests. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class EditObjectsCommand extends StepCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Numbers",
            description = "The numbers of the objects, as 3 or [3 5 8].")
    @Nullable
    String objects;

    @Parameter(
            required = false,
            persist = false,
            label = "Of class",
            style = Option.CLASS,
            description = "The objects of this class.")
    @Nullable
    String of;

    @Parameter(
            required = false,
            persist = false,
            label = "Touching the edge",
            description = "The objects that touch the image's edge.")
    boolean border;

    @Parameter(
            required = false,
            persist = false,
            label = "Smaller than",
            description = "The objects whose area, or volume, is less than this.")
    @Nullable
    Double smaller;

    @Parameter(
            required = false,
            persist = false,
            label = "Larger than",
            description = "The objects whose area, or volume, is more than this.")
    @Nullable
    Double larger;

    @Parameter(
            required = false,
            persist = false,
            label = "Sizes in units",
            description = "smaller and larger are in the image's unit, squared or cubed, and not in pixels.")
    @Option.Needs({"smaller", "larger"})
    boolean scaled;

    @Parameter(
            required = false,
            persist = false,
            label = "If measured",
            description = "A test on any column of Measure Objects, such as Mean > 120. Join several with and.")
    @Nullable
    String where;

    @Parameter(
            required = false,
            persist = false,
            label = "Measured in channel",
            description = "The channel that where measures; by default the current one.")
    @Option.Needs("where")
    @Nullable
    Integer channel;

    @Parameter(
            required = false,
            persist = false,
            label = "Count inside: layer",
            style = Option.LAYER,
            description = "The layer for the columns Inner count and Ratio in where.")
    @Option.Needs("where")
    @Nullable
    String inner;

    @Parameter(
            required = false,
            persist = false,
            label = "Parent from layer",
            style = Option.LAYER,
            description = "The layer for the column Parent in where.")
    @Option.Needs("where")
    @Nullable
    String outer;

    @Parameter(required = false, persist = false, label = "Delete", description = "Removes them.")
    boolean delete;

    @Parameter(
            required = false,
            persist = false,
            label = "Merge",
            description = "Makes them one, under the lowest number.")
    boolean merge;

    @Parameter(
            required = false,
            persist = false,
            label = "Give class",
            style = Option.CLASS,
            description = "Their new class.")
    @Option.Key("class")
    @Nullable
    String className;

    @Parameter(
            required = false,
            persist = false,
            label = "Take class away",
            description = "They have no class any more.")
    boolean noclass;

    @Parameter(
            required = false,
            persist = false,
            label = "Colour",
            style = Option.COLOR,
            description = "Their new colour; with class, that of the whole class.")
    @Nullable
    String color;

    @Parameter(
            required = false,
            persist = false,
            label = "Accept as right",
            description =
                    "Guesses count as a person's from now on: a search does not replace them, and Learn Objects learns from them.")
    boolean accept;

    @Parameter(
            required = false,
            persist = false,
            label = "Cut along",
            description = "Parts the objects that this line crosses, as [x0 y0 x1 y1 ...].")
    @Nullable
    String cut;

    @Parameter(
            required = false,
            persist = false,
            label = "Divided from",
            description = "The number of their mother in a movie, or 0 for none.")
    @Nullable
    Integer mother;

    @Parameter(
            required = false,
            persist = false,
            label = "This frame and later",
            description = "Limits the action to this frame and the later ones.")
    boolean onward;

    @Parameter(
            required = false,
            persist = false,
            label = "Only frame",
            description = "Limits the action to this frame, or with onward begins there.")
    @Nullable
    Integer frame;

    @Parameter(
            required = false,
            persist = false,
            label = "Only slice",
            description = "Only the objects that lie in this slice; delete then takes only that slice of them.")
    @Nullable
    Integer slice;

    public EditObjectsCommand() {
        super("Edit Objects...");
    }

    @Override
    public List<String> mainKeys() {
        return Arrays.asList(
                "layer", "objects", "of", "border", "smaller", "larger", "scaled", "where", "channel", "inner",
                "delete", "merge", "class", "color", "onward");
    }

    @Override
    Step step(Monitor monitor) {
        JudgedPixels judged = JudgedPixels.of(image(), channel, null, false, Channels.UNKNOWN, slice, frame);
        ObjectChoice choice = ObjectChoice.ALL
                .numbered(objects == null ? null : NumberText.objects("objects", objects))
                .ofClass(of)
                .atBorder(border)
                .sized(smaller, larger, scaled)
                .where(
                        where == null
                                ? null
                                : new ColumnTest(where, new MeasureStep(layer, judged.channels(), inner, outer)));
        if (choice.isEmpty() && cut == null) {
            throw new FillException(
                    "Edit Objects needs their numbers, as objects=, or a test: of=, border, smaller=, larger= or where=.");
        }
        // The recorded line must not depend on the plane on view.
        if (onward) frame = judged.planes.frame;
        if (where != null && image().getNChannels() > 1) channel = judged.planes.channel;
        return new EditStep(layer, choice, action(choice))
                .in(slice == null ? 0 : slice, frame == null ? 0 : frame, onward);
    }

    private EditAction action(ObjectChoice choice) {
        if (noclass && className != null) throw new FillException("Give either class= or noclass, not both.");
        if (cut != null && merge) throw new FillException("Give either cut= or merge, not both.");
        EditAction action = EditAction.NOTHING
                .giving(noclass ? "" : className, color == null ? null : Shade.color("color", color))
                .accepting(accept)
                .merging(merge)
                .cutting(cut == null ? null : NumberText.list("cut", cut))
                .withMother(mother);
        if (delete == (action.size() > 0)) {
            throw new FillException("Give either delete, or any of merge, class=, color=, accept, mother= and cut=.");
        }
        if (choice.isEmpty() && action.size() > 1) {
            throw new FillException("With no objects= and no test, cut= goes alone.");
        }
        return delete ? EditAction.DELETE : action;
    }
}
