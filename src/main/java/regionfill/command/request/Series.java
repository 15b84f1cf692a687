package regionfill.command.request;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import regionfill.imagej.planes.Sketch;
import regionfill.region.Box;

/** The results of one command: one, or one for each plane that it was repeated on. */
public final class Series implements Iterable<Result> {
    public final Result first;
    private final List<Result> results;

    public final Request request;

    /** @param results that of the plane that was asked for first */
    public Series(List<Result> results) {
        this.results = new ArrayList<>(results);
        this.results.sort(Comparator.<Result>comparingInt(result -> result.planes().frame)
                .thenComparingInt(result -> result.planes().slice));
        first = results.get(0);
        request = first.site.request;
    }

    @Override
    public Iterator<Result> iterator() {
        return results.iterator();
    }

    public Stream<Result> stream() {
        return results.stream();
    }

    public ImagePlus image() {
        return first.planes().image;
    }

    public boolean spansSlices() {
        return stream().anyMatch(result -> result.found.spansSlices() || result.planes().slice != first.planes().slice);
    }

    public boolean spansFrames() {
        return stream().anyMatch(result -> result.planes().frame != first.planes().frame);
    }

    public Sketch sketch(int bitDepth) {
        return new Sketch(first.planes(), bitDepth, spansSlices(), spansFrames());
    }

    /** Those of the macro call that repeats it, with what it chose if that was the same for every seed and plane. */
    public String arguments() {
        Set<Set<String>> choices =
                stream().map(result -> result.found.notes.choices).collect(Collectors.toSet());
        Notes notes = first.found.notes;
        Map<String, String> chosen = new LinkedHashMap<>(notes.settled);
        if (choices.size() == 1 && notes.choices.size() == 1) chosen.putAll(notes.automatic);
        return request.arguments(chosen);
    }

    public long pixels() {
        return stream().mapToLong(result -> result.all.size()).sum();
    }

    public Box bounds() {
        return stream().map(result -> result.all.bits().bounds()).reduce(Box.EMPTY, Box::union);
    }

    public String summary() {
        Box box = bounds();
        if (box.isEmpty()) return "no pixels";
        long objects = first.numbered.values().stream()
                .filter(part -> !part.bits().isEmpty())
                .count();
        return (objects > 1 ? objects + " objects, " : "") + pixels() + (pixels() == 1 ? " pixel, " : " pixels, ")
                + box.width() + " x " + box.height() + (box.depth() > 1 ? " x " + box.depth() : "") + " at " + box.minX
                + ", " + box.minY;
    }
}
