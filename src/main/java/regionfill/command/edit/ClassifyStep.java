package regionfill.command.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import regionfill.control.Monitor;
import regionfill.control.Words;
import regionfill.imagej.planes.Planes;
import regionfill.objects.Filter;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.ObjectSet;
import regionfill.pixels.Raster;
import regionfill.segment.Classes;

/** Classify Objects: gives each object the likest class, by all channels. */
public final class ClassifyStep implements Step {
    private final Planes planes;
    private final String layer;

    public ClassifyStep(Planes planes, String layer) {
        this.planes = planes;
        this.layer = layer;
    }

    @Override
    public Revision apply(ObjectSet objects, Monitor monitor) {
        Layer after = Classes.assign(objects.existing(layer), this::channels, monitor);
        List<String> counts = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (String name : after.classes()) {
            List<ImageObject> members = Filter.ALL.ofClass(name).in(after);
            counts.add(members.stream()
                            .mapToInt(object -> object.number)
                            .distinct()
                            .count() + " " + name);
            if (members.stream().filter(object -> object.category.byPerson).count() == 1) {
                warnings.add("the class \"" + name + "\" has only one example: two or three are safer.");
            }
        }
        return new Revision(after, new ArrayList<>(after.all()), Words.list(counts), warnings);
    }

    private List<Raster> channels(int frame) {
        return IntStream.rangeClosed(1, planes.image.getNChannels())
                .mapToObj(channel -> planes.in(channel, planes.slice, frame))
                .map(one -> Raster.of(one.hasUnorderedPalette() ? one.displayed() : one.stored()))
                .collect(Collectors.toList());
    }
}
