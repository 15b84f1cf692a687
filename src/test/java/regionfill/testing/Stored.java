package regionfill.testing;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import regionfill.imagej.document.ImageDocument;
import regionfill.imagej.document.Overlays;
import regionfill.imagej.planes.OnView;
import regionfill.objects.Layer;
import regionfill.region.BitMask;

/** One frame of a layer of an image's objects, as they are in its overlay now. */
public record Stored(Layer layer, int frame, int slice) {
    public static Stored of(ImagePlus image) {
        return of(image, OnView.frame(image));
    }

    public static Stored of(ImagePlus image, int frame) {
        return of(image, Layer.USUAL_NAME, frame);
    }

    public static Stored of(ImagePlus image, String layer, int frame) {
        return new Stored(ImageDocument.of(image).objects().layer(layer), frame, OnView.slice(image));
    }

    public Set<Integer> numbers() {
        return layer.in(frame).stream().map(object -> object.number).collect(Collectors.toCollection(TreeSet::new));
    }

    public int count() {
        return layer.count();
    }

    public BitMask mask(int number) {
        return layer.mask(frame, number);
    }

    public List<BitMask> masks() {
        return numbers().stream().map(this::mask).toList();
    }

    public int color(int number) {
        return layer.color(frame, number);
    }

    public int numberAt(int x, int y, int z) {
        return layer.numberAt(frame, x, y, z);
    }

    public List<Roi> outline(int number) {
        return Overlays.outline(layer.get(frame, number), slice);
    }
}
