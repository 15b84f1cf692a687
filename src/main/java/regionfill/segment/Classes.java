package regionfill.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.objects.Category;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.pixels.Raster;
import regionfill.region.Monitors;

/** Classifies the objects of a layer by those to which a person gave a class. */
public final class Classes {
    private Classes() {}

    /**
     * Gives the likest class to each object that has none from a person.
     *
     * @param channels by frame, all the image's channels */
    public static Layer assign(Layer layer, IntFunction<List<Raster>> channels, Monitor monitor) {
        List<ImageObject> objects =
                layer.all().stream().filter(object -> !object.mask().isEmpty()).collect(Collectors.toList());
        List<String> names = new ArrayList<>(layer.classes());
        int[] given = objects.stream()
                .mapToInt(object -> object.category.byPerson ? names.indexOf(object.category.name) : -1)
                .toArray();
        for (String name : names) {
            if (Arrays.stream(given).noneMatch(index -> index == names.indexOf(name))) {
                throw new FillException("The class \"" + name
                        + "\" has no example: give it to two or three objects with Edit Objects.");
            }
        }
        if (names.size() < 2) {
            throw new FillException("Classify Objects needs examples of two classes or more, but the layer \""
                    + layer.name + "\" has " + (names.isEmpty() ? "none" : "only \"" + names.get(0) + "\"")
                    + ": give two or three objects each class with Edit Objects.");
        }
        List<Classifier.Appearance> looks = new ArrayList<>();
        objects.stream()
                .collect(Collectors.groupingBy(object -> object.frame, TreeMap::new, Collectors.toList()))
                .forEach((frame, inFrame) -> {
                    List<Picture> pictures =
                            channels.apply(frame).stream().map(Picture::of).collect(Collectors.toList());
                    for (ImageObject object : inFrame) {
                        Monitors.report(monitor, looks.size(), objects.size());
                        looks.add(new Classifier.Appearance(pictures, object.mask()));
                    }
                });
        int[] chosen = Classifier.classify(looks, given, names.size());
        int[] colors = names.stream().mapToInt(layer::colorOfClass).toArray();
        return layer.with(IntStream.range(0, given.length)
                .filter(i -> given[i] < 0 && !objects.get(i).category.name.equals(names.get(chosen[i])))
                .mapToObj(i -> objects.get(i).inClass(Category.guessed(names.get(chosen[i])), colors[chosen[i]]))
                .collect(Collectors.toList()));
    }
}
