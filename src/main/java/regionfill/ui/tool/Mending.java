package regionfill.ui.tool;

import ij.IJ;
import ij.gui.Roi;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import regionfill.imagej.document.FalseColors;
import regionfill.imagej.document.Selections;
import regionfill.imagej.planes.OnView;
import regionfill.objects.Colors;
import regionfill.objects.Filter;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.recipe.Destination;
import regionfill.recipe.DrawStep;
import regionfill.recipe.EditAction;
import regionfill.recipe.EditStep;
import regionfill.recipe.ObjectChoice;
import regionfill.region.BitMask;
import regionfill.region.Middles;
import regionfill.ui.ModifierKeys;

/** The steps that make and change single objects: clicks, strokes, and the edits of those that are chosen. They run on the tool's thread. */
final class Mending {
    private final Outliner outliner;
    /** Whether the current object has just been made or mended, so that the next colour is not meant for it. */
    private volatile boolean fresh;
    /** The edit that waits for a click on another track, by that one's number; or null. */
    private volatile @Nullable IntFunction<EditStep> pending;

    Mending(Outliner outliner) {
        this.outliner = outliner;
    }

    void choose(Collection<Integer> numbers) {
        outliner.choose(numbers);
        fresh = false;
        pending = null;
    }

    void made(int number) {
        outliner.choose(Collections.singleton(number));
        fresh = true;
    }

    void click(ViewedPlane plane, Point at, MouseEvent keys) {
        outliner.review.end();
        IntFunction<EditStep> waiting = pending;
        if (waiting != null) {
            link(waiting, plane.numberAt(outliner.layer(), at));
            return;
        }
        ClickMeaning click = new ClickMeaning(outliner, plane, at, keys, false);
        if (click.step == null) {
            IJ.showStatus(click.meaning);
            choose(Collections.singleton(click.object));
        } else {
            outliner.gesture(click.step);
            made(click.object);
            if (outliner.layer().nearest(plane.frame, click.object) == null) {
                FillWindow.say("No object is seen there. Click nearer its middle, or choose Draw and drag round it.");
            }
        }
    }

    boolean isFresh() {
        return fresh;
    }

    boolean awaitsTrack() {
        return pending != null;
    }

    /** The other track may lie in any frame, so it is named by the next click. */
    void awaitTrack(boolean asMother) {
        List<Integer> own = Outliner.numbers(outliner.chosen(outliner.layer(), OnView.frame(outliner.image)));
        if (own.isEmpty()) {
            FillWindow.say("Click " + (asMother ? "the daughter" : "one of the tracks") + " first.");
            return;
        }
        pending = other -> asMother
                ? WindowChoices.edit(own, EditAction.NOTHING.withMother(other))
                : WindowChoices.edit(
                        Stream.concat(own.stream(), Stream.of(other)).collect(Collectors.toList()),
                        EditAction.NOTHING.merging(true));
        FillWindow.say("Go to a frame that shows "
                + (asMother
                        ? "the mother, and click it. A click beside all objects says that there is none."
                        : "the other track, and click it.")
                + " Esc calls this off.");
    }

    private void link(IntFunction<EditStep> edit, int other) {
        pending = null;
        EditStep step = edit.apply(other);
        if (other == 0 && step.merges()) {
            FillWindow.say("There is no object there, so nothing was joined.");
            return;
        }
        outliner.gesture(step);
        FillWindow.say(
                step.merges()
                        ? "The tracks are one now."
                        : other == 0 ? "It has no mother now." : "The mother is object " + other + ".");
    }

    /** The first object under some points, or 0. */
    int under(ViewedPlane plane, List<Point> path) {
        Layer layer = outliner.layer();
        return path.stream()
                .mapToInt(at -> plane.numberAt(layer, at))
                .filter(number -> number != 0)
                .findFirst()
                .orElse(0);
    }

    int current(ViewedPlane plane) {
        return outliner.current(outliner.layer(), plane.frame);
    }

    /** Adds a shape to an object, or with 0 makes a new one. */
    void add(Function<Destination, DrawStep> shape, int object) {
        int number = object != 0 ? object : outliner.layer().nextNumber();
        outliner.gesture(shape.apply(
                object != 0 ? WindowChoices.changing(object, Destination.Change.ADD) : WindowChoices.destination()));
        made(number);
    }

    /** Makes room for an object that is drawn over guesses: one that lies mostly in it goes, and one that holds much of it gives that up. */
    void displaceGuesses(ViewedPlane plane, Roi loop, Function<Destination, DrawStep> shape) {
        Layer layer = outliner.layer();
        BitMask drawn = Selections.pixels(loop, layer.grid, plane.slice - 1);
        List<ImageObject> guesses = layer.near(plane.frame, drawn.bounds())
                .filter(ImageObject::isUntouchedGuess)
                .collect(Collectors.toList());
        List<ImageObject> wrong = guesses.stream()
                .filter(object ->
                        2 * object.mask().shared(drawn) > object.mask().size())
                .collect(Collectors.toList());
        if (!wrong.isEmpty()) {
            outliner.gesture(plane.limit(WindowChoices.edit(Outliner.numbers(wrong), EditAction.DELETE), false, false));
        }
        for (ImageObject object : guesses) {
            if (!wrong.contains(object) && 4 * object.mask().shared(drawn) > drawn.size()) {
                outliner.gesture(shape.apply(WindowChoices.changing(object.number, Destination.Change.SUBTRACT)));
            }
        }
    }

    /** It makes two of an object that it goes right across. */
    void erase(Function<Destination, DrawStep> shape, int object) {
        if (object == 0) {
            IJ.showStatus("There is no object to erase there");
            return;
        }
        outliner.gesture(shape.apply(WindowChoices.changing(object, Destination.Change.SPLIT)));
        made(object);
    }

    /** In a movie, from this frame on if the objects are followed through time. */
    void cut(ViewedPlane plane, double[] line) {
        outliner.gesture(plane.limit(
                new EditStep(WindowChoices.layer, ObjectChoice.ALL, EditAction.NOTHING.cutting(line)),
                true,
                new ObjectSettings(outliner.image).throughTime));
        choose(Collections.emptySet());
    }

    /** Chooses the objects of the plane whose middles lie in an area. */
    void chooseIn(ViewedPlane plane, Roi area) {
        Layer layer = outliner.layer();
        List<Integer> numbers = new ArrayList<>();
        for (ImageObject object : layer.in(plane.frame)) {
            BitMask here = object.mask().and(layer.grid.bounds().plane(plane.slice - 1));
            if (here.isEmpty()) continue;
            long middle = Middles.of(here);
            if (area.contains(layer.grid.x(middle), layer.grid.y(middle))) numbers.add(object.number);
        }
        choose(numbers);
    }

    /** Removes the chosen objects from the frame, or from that frame on. Of one that spans slices, only the slice unless 3D is ticked. */
    void delete(ViewedPlane plane, boolean onward) {
        boolean inSlice = !onward && !new ObjectSettings(outliner.image).isDeep();
        List<Integer> numbers =
                meant(plane.frame, object -> !inSlice || object.mask().planes().containsKey(plane.slice - 1));
        if (numbers.isEmpty()) return;
        outliner.gesture(plane.limit(WindowChoices.edit(numbers, EditAction.DELETE), inSlice, onward));
        outliner.review.goOn();
    }

    void accept() {
        if (edit(EditAction.NOTHING.accepting(true))) outliner.review.goOn();
    }

    void merge() {
        if (outliner.chosen(outliner.layer(), OnView.frame(outliner.image)).size() > 1) {
            edit(EditAction.NOTHING.merging(true));
        } else {
            FillWindow.say("Choose two objects or more to merge: " + ModifierKeys.SHORTCUT
                    + "-click them in the list, or drag round them with Choose.");
        }
    }

    void giveClass() {
        edit(EditAction.NOTHING.giving(WindowChoices.className, null));
    }

    /** The objects that a new colour is meant for: the chosen ones, unless they have just been made; or else those of the window's class. */
    List<ImageObject> toRecolor(boolean withTheirLike) {
        Layer layer = outliner.layer();
        List<ImageObject> chosen =
                fresh ? Collections.emptyList() : outliner.chosen(layer, OnView.frame(outliner.image));
        Set<String> groups = chosen.stream()
                .filter(object ->
                        !object.category.isNone() || (withTheirLike && object.color != Colors.ofNumber(object.number)))
                .map(FalseColors::groupOf)
                .collect(Collectors.toCollection(HashSet::new));
        if (chosen.isEmpty() && !WindowChoices.className.isEmpty()) {
            groups.add(FalseColors.groupOf(WindowChoices.className, null));
        }
        return Filter.ALL
                .and(object -> chosen.contains(object) || groups.contains(FalseColors.groupOf(object)))
                .in(layer);
    }

    /** Returns whether any object was chosen. */
    private boolean edit(EditAction action) {
        List<Integer> numbers = meant(OnView.frame(outliner.image), object -> true);
        if (!numbers.isEmpty()) outliner.gesture(WindowChoices.edit(numbers, action));
        return !numbers.isEmpty();
    }

    private List<Integer> meant(int frame, Predicate<ImageObject> isHere) {
        Layer layer = outliner.layer();
        List<ImageObject> chosen = outliner.chosen(layer, frame);
        chosen.removeIf(isHere.negate());
        if (chosen.isEmpty()) IJ.showStatus("No object is chosen here: click one first");
        return Outliner.numbers(chosen);
    }
}
