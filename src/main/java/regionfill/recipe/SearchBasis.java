package regionfill.recipe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import net.imglib2.FinalInterval;
import org.jspecify.annotations.Nullable;
import regionfill.Fills;
import regionfill.ObjectFill;
import regionfill.WholeFill;
import regionfill.control.FillException;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.ObjectSet;
import regionfill.region.Grid;

/** What a search for similar objects goes by. It never changes. */
public final class SearchBasis {
    /** The layer's own objects, or the seeds' if there are any. */
    public static final SearchBasis OWN =
            new SearchBasis(null, null, null, Collections.emptyList(), Collections.emptyList());

    /** Another image, whose objects are the examples. */
    public static final class Teacher {
        final Micrograph image;
        final Layer layer;
        final int frame;

        public Teacher(Micrograph image, Layer layer, int frame) {
            this.image = image;
            this.layer = layer;
            this.frame = frame;
        }
    }

    final @Nullable Set<Integer> numbers;
    final @Nullable Teacher teacher;
    final @Nullable SearchModel model;

    /** The points of counter-examples, and of single objects that are not wanted. */
    final List<long[]> unlike;

    final List<long[]> avoided;

    private SearchBasis(
            @Nullable Set<Integer> numbers,
            @Nullable Teacher teacher,
            @Nullable SearchModel model,
            List<long[]> unlike,
            List<long[]> avoided) {
        if (model != null && (teacher != null || numbers != null)) {
            throw new FillException("model= takes the place of like= and examples=.");
        }
        this.numbers = numbers;
        this.teacher = teacher;
        this.model = model;
        this.unlike = unlike;
        this.avoided = avoided;
    }

    public SearchBasis numbered(@Nullable Set<Integer> only) {
        return new SearchBasis(only, teacher, model, unlike, avoided);
    }

    public SearchBasis in(@Nullable Teacher other) {
        return new SearchBasis(numbers, other, model, unlike, avoided);
    }

    public SearchBasis by(@Nullable SearchModel learned) {
        return new SearchBasis(numbers, teacher, learned, unlike, avoided);
    }

    public SearchBasis without(List<long[]> counterExamples, List<long[]> unwanted) {
        return new SearchBasis(numbers, teacher, model, counterExamples, unwanted);
    }

    /** The layer of an examples' image: that of the same name, or else its only one. */
    public static Layer layerIn(ObjectSet set, String name) {
        List<Layer> all =
                set.layers().stream().filter(layer -> !layer.isEmpty()).collect(Collectors.toList());
        return all.size() == 1 ? all.get(0) : all.isEmpty() ? set.layer(name) : set.existing(name);
    }

    /** The numbers of a frame's objects that are examples. With a class, those are its own. */
    List<Integer> among(Layer layer, int frame, String className) {
        if (numbers == null) {
            return numbersOf(layer, frame, object -> className.isEmpty() || object.category.name.equals(className));
        }
        for (int number : numbers) {
            if (layer.get(frame, layer.existing("examples", number)) == null) {
                throw new FillException(
                        "Object " + number + " can be no example, since it is not in frame " + frame + ".");
            }
        }
        return new ArrayList<>(numbers);
    }

    /** Those to which the user gave another class. */
    static List<Integer> against(Layer layer, int frame, String className) {
        return numbersOf(
                layer,
                frame,
                object ->
                        !className.isEmpty() && object.category.isExample() && !object.category.name.equals(className));
    }

    private static List<Integer> numbersOf(Layer layer, int frame, Predicate<ImageObject> test) {
        return layer.in(frame).stream()
                .filter(test)
                .map(object -> object.number)
                .collect(Collectors.toList());
    }

    /** A fill on the other image, which holds its examples. */
    ObjectFill lesson(Teacher other, Scope scope, String className) {
        String wanted = other.layer.classes().contains(className) ? className : "";
        List<Integer> known = among(other.layer, other.frame, wanted);
        if (known.isEmpty()) {
            throw new FillException("\"" + other.image.title() + "\" has no objects to take as examples"
                    + (other.layer.isEmpty() ? ": click a few with the Fill Tool." : " in the frame on view."));
        }
        ObjectFill lesson = other.image.objectFill(scope.channels, scope.calibrated, other.frame);
        Grid grid = other.layer.grid;
        WholeFill whole = Fills.whole(new FinalInterval(grid.width, grid.height, grid.depth));
        for (int number : known) lesson.example(whole.of(other.layer.mask(other.frame, number)));
        for (int number : against(other.layer, other.frame, wanted)) {
            lesson.unlike(whole.of(other.layer.mask(other.frame, number)));
        }
        return lesson;
    }
}
