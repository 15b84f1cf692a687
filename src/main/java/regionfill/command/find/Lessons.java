package regionfill.command.find;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import regionfill.Fills;
import regionfill.ObjectFill;
import regionfill.WholeFill;
import regionfill.control.FillException;
import regionfill.imagej.document.ImageDocument;
import regionfill.imagej.document.Selections;
import regionfill.imagej.planes.JudgedPixels;
import regionfill.imagej.planes.OnView;
import regionfill.imagej.planes.Planes;
import regionfill.objects.Channels;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.ObjectSet;
import regionfill.region.BitMask;
import regionfill.region.Grid;

/** What some open images have to teach of one layer: the person's objects, the guesses that were deleted, and the area vouched for. */
public final class Lessons {
    private final Map<ImagePlus, Layer> layers = new LinkedHashMap<>();
    private final Channels channels;

    /** @param usual the channels of a model that is gone on from */
    public Lessons(
            List<ImagePlus> images, String layer, @Nullable Integer channel, boolean allChannels, Channels usual) {
        for (ImagePlus image : images) {
            ObjectSet set = ImageDocument.of(image).objects();
            Layer own = images.size() == 1 ? set.existing(layer) : set.layer(layer);
            if (!own.isEmpty()) layers.put(image, own);
        }
        if (layers.isEmpty()) {
            throw new FillException("There are no objects in the layer \"" + layer
                    + "\" to learn from: outline a dozen with the Fill Tool.");
        }
        Map.Entry<ImagePlus, Layer> first = layers.entrySet().iterator().next();
        channels = JudgedPixels.of(
                        first.getKey(),
                        channel,
                        null,
                        allChannels,
                        usual.isKnown()
                                ? usual
                                : channel == null ? first.getValue().channels() : Channels.UNKNOWN,
                        null,
                        null)
                .channels();
    }

    public Channels channels() {
        return channels;
    }

    /**
     * Gathers what the images teach.
     *
     * @param empty an image with no such objects, or null */
    public List<ObjectFill> of(boolean complete, @Nullable ImagePlus empty) {
        if (empty != null && layers.containsKey(empty)) {
            throw new FillException("\"" + empty.getTitle() + "\" is to be empty, but it has objects in this layer.");
        }
        List<ObjectFill> lessons = new ArrayList<>();
        boolean anyExample = false;
        for (Map.Entry<ImagePlus, Layer> source : layers.entrySet()) {
            for (int frame = 1; frame <= source.getKey().getNFrames(); frame++) {
                anyExample |= add(judged(source.getKey(), frame), source.getValue(), complete, lessons);
            }
        }
        if (!anyExample) {
            throw new FillException(
                    "All the objects are a search's guesses, which teach nothing: mend or accept some, or use Mark Area or a selection where they are all right.");
        }
        if (empty != null) {
            JudgedPixels judged = judged(empty, OnView.frame(empty));
            lessons.add(judged.objectFill()
                    .plane(judged.planes.slice - 1)
                    .vouchFor(Fills.whole(judged.planes.stored())
                            .plane(judged.planes.slice - 1)
                            .find()));
        }
        return lessons;
    }

    private JudgedPixels judged(ImagePlus image, int frame) {
        return JudgedPixels.of(image, null, null, false, channels, null, frame);
    }

    /** Returns whether the frame has an example. */
    private static boolean add(JudgedPixels judged, Layer layer, boolean complete, List<ObjectFill> lessons) {
        Planes planes = judged.planes;
        BitMask vouchedFor = vouchedFor(planes, layer, complete);
        WholeFill whole = Fills.whole(planes.stored());
        ObjectFill lesson = judged.objectFill().vouchFor(whole.of(vouchedFor));
        boolean anyExample = false;
        for (ImageObject object : layer.in(planes.frame)) {
            // Of a guess, only the slices that are vouched for are known to be right.
            BitMask known = !object.provenance.isGuess()
                    ? object.mask()
                    : BitMask.union(
                            layer.grid,
                            object.mask().planes().values().stream()
                                    .filter(slice -> slice.shared(vouchedFor) > 0)
                                    .collect(Collectors.toList()));
            anyExample |= !known.isEmpty();
            lesson.example(whole.of(known));
        }
        List<long[]> rejected = layer.rejectedIn(planes.frame);
        rejected.forEach(lesson::avoid);
        if (anyExample || !vouchedFor.isEmpty() || !rejected.isEmpty()) lessons.add(lesson);
        return anyExample;
    }

    private static BitMask vouchedFor(Planes planes, Layer layer, boolean complete) {
        Grid grid = layer.grid;
        Roi area = planes.frame == OnView.frame(planes.image) ? Selections.drawnArea(planes.image) : null;
        BitMask vouchedFor = area == null ? BitMask.of(grid) : Selections.pixels(area, grid, planes.slice - 1);
        if (!complete) return vouchedFor;
        for (int z : layer.in(planes.frame).stream()
                .flatMap(object -> object.mask().planes().keySet().stream())
                .collect(Collectors.toSet())) {
            vouchedFor =
                    vouchedFor.or(BitMask.of(grid, grid.bounds(), grid.bounds().plane(z)));
        }
        return vouchedFor;
    }
}
