package regionfill.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.objects.Category;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.pixels.Raster;
import regionfill.region.Monitors;

/** The objects of a layer, as they look to a classifier. */
public final class Classes {
    private final Layer layer;
    private final List<ImageObject> objects;
    private final List<ObjectClassifier.Appearance> looks = new ArrayList<>();

    /**
     * Looks at each object.
     *
     * @param channels by frame, all the image's channels
     */
    public Classes(Layer layer, IntFunction<List<Raster>> channels, Monitor monitor) {
        this.layer = layer;
        objects =
                layer.all().stream().filter(object -> !object.mask().isEmpty()).collect(Collectors.toList());
        objects.stream()
                .collect(Collectors.groupingBy(object -> object.frame, TreeMap::new, Collectors.toList()))
                .forEach((frame, inFrame) -> {
                    List<Picture> pictures =
                            channels.apply(frame).stream().map(Picture::of).collect(Collectors.toList());
                    for (ImageObject object : inFrame) {
                        Monitors.report(monitor, looks.size(), objects.size());
                        looks.add(new ObjectClassifier.Appearance(pictures, object.mask()));
                    }
                });
    }

    /** Learns from the objects to which the user gave a class. */
    public ObjectClassifier learn() {
        List<String> names = new ArrayList<>(layer.classes());
        int[] given = objects.stream()
                .mapToInt(object -> object.category.isExample() ? names.indexOf(object.category.name) : -1)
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
        return ObjectClassifier.learn(looks, given, names);
    }

    /** Gives the likest class, in its colour, to each object that is no example and passes a test. */
    public Layer assign(ObjectClassifier classifier, List<Integer> colors, Predicate<ImageObject> isOpen) {
        if (objects.isEmpty()) return layer;
        int[] chosen = classifier.classify(looks);
        List<ImageObject> changed = new ArrayList<>();
        for (int i = 0; i < chosen.length; i++) {
            ImageObject object = objects.get(i);
            String name = classifier.names.get(chosen[i]);
            if (!object.category.isExample() && isOpen.test(object) && !object.category.name.equals(name)) {
                changed.add(object.inClass(Category.guessed(name), colors.get(chosen[i])));
            }
        }
        return layer.with(changed);
    }

    public List<Integer> colorsOf(ObjectClassifier classifier) {
        return classifier.names.stream().map(layer::colorOfClass).collect(Collectors.toList());
    }
}
