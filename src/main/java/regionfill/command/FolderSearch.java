package regionfill.command;

import ij.ImagePlus;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import regionfill.command.edit.Choice;
import regionfill.command.folder.FolderRun;
import regionfill.command.folder.Sought;
import regionfill.command.output.ObjectsOutput;
import regionfill.command.request.Site;
import regionfill.control.Monitor;
import regionfill.objects.Layer;

/** Does to each image of a folder what a macro would: Object Fill, the filters of Edit Objects, and Convert Objects. */
final class FolderSearch implements FolderRun.Steps {
    private final Sought sought;
    private final Map<String, String> options;
    private final List<Choice> unwanted;

    /** @param options those of Object Fill */
    FolderSearch(Sought sought, Map<String, String> options, List<Choice> unwanted) {
        this.sought = sought;
        this.options = new LinkedHashMap<>(options);
        this.options.put("similar", "");
        this.options.put("layer", sought.layer);
        this.unwanted = unwanted;
    }

    @Override
    public Layer search(ImagePlus image, List<String> warnings, Monitor monitor) {
        sought.requireSameType(image);
        ObjectFillCommand fill = new ObjectFillCommand();
        fill.configure(image, options);
        Pipeline found = Pipeline.find(fill.requestBy(sought.model), false, monitor);
        // The comings and goings of a movie's objects are no reason to doubt it.
        found.results.forEach(result -> warnings.addAll(result.found.notes.warnings));
        Site site = found.results.first.site;
        if (!fill.stack && site.timePoints() > 1) {
            warnings.add("Only the first of its " + site.timePoints() + (site.timeIsSlices() ? " slices" : " frames")
                    + " was searched.");
        }
        if (image.getNFrames() > 1 && image.getNSlices() > 1 && !site.throughZ()) {
            warnings.add("Only its first slice was searched.");
        }
        for (Choice choice : unwanted) warnings.addAll(choice.doubts(image));
        return filtered(image, ObjectsOutput.of(found.results).layer(sought.layer));
    }

    private Layer filtered(ImagePlus image, Layer all) {
        Layer layer = all;
        for (Choice choice : unwanted) {
            layer = layer.without(choice.filter(layer, image).in(layer));
        }
        return layer;
    }

    @Override
    public long unfilteredGuesses(ImagePlus image, Layer layer) {
        long all = guesses(layer);
        return all == 0 ? 0 : all - guesses(filtered(image, layer));
    }

    private static long guesses(Layer layer) {
        return layer.all().stream()
                .filter(object -> object.provenance.isGuess())
                .map(object -> object.number)
                .distinct()
                .count();
    }

    @Override
    public ImagePlus labels(ImagePlus image, String layer, Monitor monitor) {
        ConvertObjectsCommand convert = new ConvertObjectsCommand();
        convert.configure(image, Collections.singletonMap("layer", layer));
        convert.output = "labels";
        convert.stack = image.getNFrames() > 1;
        return Objects.requireNonNull(
                Pipeline.find(convert.request(), false, monitor).deliver(convert.title()).image);
    }
}
