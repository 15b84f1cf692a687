package regionfill.ui.tool;

import ij.IJ;
import ij.gui.Roi;
import java.awt.Point;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import regionfill.color.Rgb;
import regionfill.imagej.overlay.Selections;
import regionfill.imagej.planes.OnView;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.region.BitMask;
import regionfill.region.Middles;
import regionfill.ui.Mode;

/** The steps that make and change single objects: clicks, strokes, and the edits of those that are chosen. They run on the tool's thread. */
final class Mending {
    private final Outliner outliner;

    /** Whether the current object has just been made or mended, so that the next colour is not meant for it. */
    private boolean fresh;

    Mending(Outliner outliner) {
        this.outliner = outliner;
    }

    private static int frameOf(Map<String, String> place) {
        return Integer.parseInt(place.getOrDefault("frame", "1"));
    }

    private static int planeOf(Map<String, String> place) {
        return Integer.parseInt(place.getOrDefault("slice", "1")) - 1;
    }

    void choose(Collection<Integer> numbers) {
        outliner.choose(numbers);
        fresh = false;
    }

    private void made(int number) {
        outliner.choose(Collections.singleton(number));
        fresh = true;
    }

    void click(Click click) {
        outliner.review.end();
        if (click.mode == null) {
            IJ.showStatus(click.meaning);
            choose(Collections.singleton(click.object));
        } else {
            outliner.gesture(click.mode, click.options);
            made(click.object);
        }
    }

    /** The first object under some points, or 0. */
    int under(Map<String, String> place, List<Point> path) {
        Layer layer = outliner.layer();
        return path.stream()
                .mapToInt(at -> layer.numberAt(frameOf(place), at.x, at.y, planeOf(place)))
                .filter(number -> number != 0)
                .findFirst()
                .orElse(0);
    }

    int current(Map<String, String> place) {
        return outliner.current(outliner.layer(), frameOf(place));
    }

    /** Adds a shape to an object, or with 0 makes a new one. */
    void add(Map<String, String> shape, int object) {
        int number = object != 0 ? object : outliner.layer().nextNumber();
        if (object != 0) {
            shape.put("object", Integer.toString(object));
            shape.put("add", "");
        } else {
            shape.put("output", "objects");
            Choices.dress(shape);
        }
        outliner.gesture(Mode.SHAPE, shape);
        made(number);
    }

    /** Makes room for an object that is drawn over guesses: one that lies mostly in it goes, and one that holds much of it gives that up. */
    void displaceGuesses(Map<String, String> place, Roi loop) {
        Layer layer = outliner.layer();
        BitMask drawn = Selections.pixels(loop, layer.grid, planeOf(place));
        List<ImageObject> wrong = layer.near(frameOf(place), drawn.bounds())
                .filter(object -> object.isUntouchedGuess()
                        && 2 * object.mask().shared(drawn) > object.mask().size())
                .collect(Collectors.toList());
        List<ImageObject> overreaching = layer.near(frameOf(place), drawn.bounds())
                .filter(object -> object.isUntouchedGuess()
                        && !wrong.contains(object)
                        && 4 * object.mask().shared(drawn) > drawn.size())
                .collect(Collectors.toList());
        Map<String, String> options = new LinkedHashMap<>(place);
        options.keySet().retainAll(Collections.singleton("frame"));
        options.put("objects", Outliner.numbers(wrong));
        options.put("delete", "");
        if (!wrong.isEmpty()) outliner.gesture(Mode.EDIT, options);
        for (ImageObject object : overreaching) {
            Map<String, String> part = new LinkedHashMap<>(place);
            part.put("object", Integer.toString(object.number));
            part.put("subtract", "");
            outliner.gesture(Mode.SHAPE, part);
        }
    }

    /** It makes two of an object that it goes right across. */
    void erase(Map<String, String> shape, int object) {
        if (object == 0) {
            IJ.showStatus("There is no object to erase there");
            return;
        }
        shape.put("object", Integer.toString(object));
        shape.put("subtract", "");
        shape.put("split", "");
        outliner.gesture(Mode.SHAPE, shape);
        made(object);
    }

    /** In a movie, from this frame on if the objects are followed through time. */
    void cut(Map<String, String> place, String line) {
        Map<String, String> options = new LinkedHashMap<>(place);
        options.remove("channel");
        if (place.containsKey("frame") && Click.settings(outliner.image).containsKey("stack")) {
            options.put("onward", "");
        }
        options.put("cut", line);
        outliner.gesture(Mode.EDIT, options);
        choose(Collections.emptySet());
    }

    /** Chooses the objects of the plane whose middles lie in an area. */
    void chooseIn(Map<String, String> place, Roi area) {
        Layer layer = outliner.layer();
        List<Integer> numbers = new ArrayList<>();
        for (ImageObject object : layer.in(frameOf(place))) {
            BitMask here = object.mask().and(layer.grid.bounds().plane(planeOf(place)));
            if (here.isEmpty()) continue;
            long middle = Middles.of(here);
            if (area.contains(layer.grid.x(middle), layer.grid.y(middle))) numbers.add(object.number);
        }
        choose(numbers);
    }

    /** Removes the chosen objects from the frame, or from that frame on. Of one that spans slices, only the slice unless 3D is ticked. */
    void delete(Map<String, String> place, boolean onward) {
        Map<String, String> options = new LinkedHashMap<>(place);
        options.remove("channel");
        if (onward || Choices.isDeep()) options.remove("slice");
        if (onward && place.containsKey("frame")) options.put("onward", "");
        options.put("delete", "");
        if (edit(options, frameOf(place))) outliner.review.goOn();
    }

    void accept() {
        if (edit("accept", "")) outliner.review.goOn();
    }

    void merge() {
        if (outliner.chosen(outliner.layer(), OnView.frame(outliner.image)).size() > 1) edit("merge", "");
        else {
            ObjectsWindow.say(
                    "Choose two objects or more to merge: Ctrl-click them in the list, or drag round them with Choose.");
        }
    }

    void giveClass() {
        if (Choices.className.isEmpty()) edit("noclass", "");
        else edit("class", Choices.className);
    }

    void recolor(int color) {
        if (!fresh
                && !outliner.chosen(outliner.layer(), OnView.frame(outliner.image))
                        .isEmpty()) {
            edit("color", Rgb.text(color));
        }
    }

    private boolean edit(String key, String value) {
        return edit(Collections.singletonMap(key, value), OnView.frame(outliner.image));
    }

    /** Runs Edit Objects on the chosen objects, or on all of their colours. Returns whether there were any. */
    private boolean edit(Map<String, String> action, int frame) {
        Layer layer = outliner.layer();
        List<ImageObject> chosen = outliner.chosen(layer, frame);
        if (action.containsKey("slice")) {
            chosen.removeIf(object -> !object.mask().planes().containsKey(planeOf(action)));
        }
        if (chosen.isEmpty()) {
            IJ.showStatus("No object is chosen here: click one first");
            return false;
        }
        Set<Integer> colors = chosen.stream().map(object -> object.color).collect(Collectors.toSet());
        Map<String, String> options = new LinkedHashMap<>();
        options.put(
                "objects",
                Outliner.numbers(
                        !Choices.allOfItsColor
                                ? chosen
                                : layer.in(frame).stream()
                                        .filter(object -> colors.contains(object.color))
                                        .collect(Collectors.toList())));
        options.putAll(action);
        outliner.gesture(Mode.EDIT, options);
        return true;
    }
}
