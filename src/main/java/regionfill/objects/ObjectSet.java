package regionfill.objects;

import java.util.Collection;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import regionfill.control.FillException;
import regionfill.region.Grid;

/** All the objects of an image, in layers. It never changes, and is safe for any thread; to undo is to keep the set before. */
public final class ObjectSet {
    public final Grid grid;
    private final SortedMap<String, Layer> layers;

    public ObjectSet(Grid grid) {
        this(grid, new TreeMap<>());
    }

    private ObjectSet(Grid grid, SortedMap<String, Layer> layers) {
        this.grid = grid;
        this.layers = layers;
    }

    /** By name, without the record of inpainting. A layer may be empty, as after a search that found nothing. */
    public Collection<Layer> layers() {
        return layers.values().stream()
                .filter(layer -> !layer.name.equals(Layer.INPAINTED))
                .collect(Collectors.toList());
    }

    public Set<String> names() {
        return layers().stream().map(layer -> layer.name).collect(Collectors.toCollection(TreeSet::new));
    }

    /** To read. One that does not exist is an error that lists those that do. */
    public Layer existing(String name) {
        Layer layer = layers.get(name);
        if (layer != null) return layer;
        if (layers().isEmpty() && name.equals(Layer.USUAL_NAME)) {
            throw new FillException("The image has no objects: click them with the Fill Tool, or use Object Fill.");
        }
        throw new FillException("The image has no objects in a layer \"" + name + "\": " + listOfLayers() + ".");
    }

    /** To write: it is empty if it does not exist yet. */
    public Layer layer(String name) {
        return layers.getOrDefault(name, new Layer(name, grid));
    }

    /** For a message about the image. */
    public String listOfLayers() {
        return listed("its layers", layers.keySet());
    }

    static String listed(String what, Collection<String> names) {
        return names.isEmpty()
                ? "it has none"
                : what + " are "
                        + names.stream().map(name -> "\"" + name + "\"").collect(Collectors.joining(", "));
    }

    /** The usual layer exists only while it has objects. */
    public ObjectSet with(Layer layer) {
        ObjectSet changed = keeping(layer);
        if (layer.isEmpty() && layer.name.equals(Layer.USUAL_NAME)) changed.layers.remove(layer.name);
        return changed;
    }

    /** The same, for later steps that must find the layer though a search has left it empty. */
    public ObjectSet keeping(Layer layer) {
        SortedMap<String, Layer> copy = new TreeMap<>(layers);
        copy.put(layer.name, layer);
        return new ObjectSet(grid, copy);
    }

    public boolean isEmpty() {
        return layers().stream().allMatch(Layer::isEmpty);
    }

    public boolean hasNamedLayers() {
        return names().stream().anyMatch(name -> !name.equals(Layer.USUAL_NAME));
    }

    public boolean hasClasses() {
        return layers().stream().flatMap(layer -> layer.all().stream()).anyMatch(object -> !object.category.isNone());
    }
}
