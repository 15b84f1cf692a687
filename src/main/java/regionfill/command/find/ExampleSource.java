package regionfill.command.find;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import regionfill.Fills;
import regionfill.Model;
import regionfill.ObjectFill;
import regionfill.WholeFill;
import regionfill.command.option.NumberText;
import regionfill.command.request.Site;
import regionfill.control.FillException;
import regionfill.imagej.overlay.StoredObjects;
import regionfill.imagej.planes.Planes;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.ObjectSet;

/** What {@code similar} goes by, as the options give it. */
public final class ExampleSource {
    final @Nullable String numbers;
    final @Nullable ImagePlus like;
    final @Nullable Model model;
    final @Nullable String unlike;

    /** @param numbers those of the objects to go by; by default all */
    public ExampleSource(
            @Nullable String numbers, @Nullable ImagePlus like, @Nullable Model model, @Nullable String unlike) {
        this.numbers = numbers;
        this.like = like;
        this.model = model;
        this.unlike = unlike;
        if (model != null && (like != null || numbers != null)) {
            throw new FillException("model= takes the place of like= and examples=.");
        }
    }

    /** The layer of the examples' image: that of the same name, or else its only one. */
    public static Layer layerIn(ObjectSet set, String name) {
        List<Layer> all =
                set.layers().stream().filter(layer -> !layer.isEmpty()).collect(Collectors.toList());
        return all.size() == 1 ? all.get(0) : all.isEmpty() ? set.layer(name) : set.existing(name);
    }

    /** A frame's objects that are examples. With a class, those are its own. */
    List<ImageObject> among(Layer layer, int frame, String className) {
        if (numbers == null) {
            return layer.in(frame).stream()
                    .filter(object -> className.isEmpty() || object.category.name.equals(className))
                    .collect(Collectors.toList());
        }
        List<ImageObject> chosen = new ArrayList<>();
        for (int number : NumberText.objects("examples", numbers, layer)) {
            ImageObject object = layer.get(frame, number);
            if (object == null) {
                throw new FillException(
                        "Object " + number + " can be no example, since it is not in frame " + frame + ".");
            }
            chosen.add(object);
        }
        return chosen;
    }

    /** Those to which a person gave another class. */
    static List<ImageObject> against(Layer layer, int frame, String className) {
        return layer.in(frame).stream()
                .filter(object ->
                        !className.isEmpty() && object.category.byPerson && !object.category.name.equals(className))
                .collect(Collectors.toList());
    }

    /** A fill on the other image, which holds its examples. */
    ObjectFill teacher(ImagePlus other, Site site) {
        ImagePlus own = site.planes.image;
        if (other.getBitDepth() != own.getBitDepth() || other.getNChannels() != own.getNChannels()) {
            throw new FillException("\"" + own.getTitle() + "\" differs in type or channels from \"" + other.getTitle()
                    + "\", which holds the examples.");
        }
        Planes planes = new Planes(other, site.planes.channel, null, null);
        Layer layer = layerIn(StoredObjects.read(other).set, site.request.target.layer);
        String className = site.request.target.className;
        String wanted = layer.classes().contains(className) ? className : "";
        List<ImageObject> known = among(layer, planes.frame, wanted);
        if (known.isEmpty()) {
            throw new FillException("\"" + other.getTitle() + "\" has no objects to take as examples"
                    + (layer.isEmpty() ? "." : " in the frame on view."));
        }
        ObjectFill teacher = site.judged
                .in(site.judged.calibrated ? planes.calibrated() : planes)
                .objectFill(false);
        WholeFill whole = Fills.whole(planes.stored());
        for (ImageObject object : known) teacher.example(whole.of(object.mask()));
        for (ImageObject object : against(layer, planes.frame, wanted)) teacher.unlike(whole.of(object.mask()));
        return teacher;
    }
}
