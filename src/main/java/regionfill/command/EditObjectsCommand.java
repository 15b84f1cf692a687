package regionfill.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.command.edit.Action;
import regionfill.command.edit.Choice;
import regionfill.command.edit.EditStep;
import regionfill.command.edit.Step;
import regionfill.command.option.NumberText;
import regionfill.command.option.Option;
import regionfill.command.option.Shade;
import regionfill.control.FillException;
import regionfill.imagej.planes.Planes;
import regionfill.objects.Cut;
import regionfill.objects.Edits;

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
                "layer", "objects", "of", "border", "smaller", "larger", "scaled", "delete", "merge", "class", "color",
                "onward");
    }

    @Override
    Step step() {
        Choice choice = new Choice(objects, of, border, smaller, larger, scaled);
        if (choice.isEmpty() && cut == null) {
            throw new FillException(
                    "Edit Objects needs their numbers, as objects=, or a test: of=, border, smaller= or larger=.");
        }
        Planes planes = new Planes(image(), null, slice, frame);
        // The recorded line must not depend on the frame on view.
        if (onward) frame = planes.frame;
        return new EditStep(
                planes.image,
                layer,
                choice,
                action(choice),
                frame == null ? 1 : frame,
                frame == null || onward ? Integer.MAX_VALUE : frame,
                slice);
    }

    private Action action(Choice choice) {
        Integer rgb = color == null ? null : Shade.color("color", color);
        if (noclass && className != null) throw new FillException("Give either class= or noclass, not both.");
        if (cut != null && merge) throw new FillException("Give either cut= or merge, not both.");
        List<Action> actions = new ArrayList<>();
        if (className != null || noclass) actions.add(Action.setClass(className == null ? "" : className, rgb));
        else if (rgb != null) {
            actions.add(Action.recolor(rgb));
        }
        if (accept) actions.add(Edits::accept);
        if (merge) actions.add(Edits::merge);
        if (cut != null) actions.add(new Cut(NumberText.list("cut", cut))::apply);
        if (delete == !actions.isEmpty()) {
            throw new FillException("Give either delete, or any of merge, class=, color=, accept and cut=.");
        }
        if (choice.isEmpty() && actions.size() > 1) {
            throw new FillException("With no objects= and no test, cut= goes alone.");
        }
        return actions.stream().reduce(Action::then).orElse(Action.delete(choice, slice));
    }
}
