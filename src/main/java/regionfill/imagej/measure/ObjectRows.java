package regionfill.imagej.measure;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import regionfill.control.Monitor;
import regionfill.imagej.planes.JudgedPixels;
import regionfill.imagej.planes.Planes;
import regionfill.objects.Contents;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.Lineage;
import regionfill.objects.ObjectSet;
import regionfill.objects.Relations;
import regionfill.recipe.MeasureStep;
import regionfill.region.BitMask;
import regionfill.region.Monitors;

/** The rows of Measure Objects: each object of a layer whole, in every frame, with what it holds and what holds it. */
public final class ObjectRows {
    public final List<Measurement> rows = new ArrayList<>();

    /** A row for each class, frame and channel; each cell is a Double or a String. */
    public final List<Map<String, Object>> summary = new ArrayList<>();

    private final Layer layer;
    private final @Nullable Layer inner;
    private final @Nullable Layer outer;
    private final boolean volumes;
    private final boolean withLayer;
    private final boolean withClass;
    private final boolean withMother;

    /**
     * Measures every frame.
     *
     * @param redirects whether to heed "Redirect to" in Set Measurements
     */
    public ObjectRows(ObjectSet set, MeasureStep step, ImagePlus image, boolean redirects, Monitor monitor) {
        layer = set.existing(step.layer());
        inner = step.inner == null ? null : set.existing(step.inner);
        outer = step.outer == null ? null : set.existing(step.outer);
        volumes = layer.hasVolumes();
        withLayer = set.hasNamedLayers();
        withClass = set.hasClasses();
        withMother = image.getNFrames() > 1 || Lineage.isKnownIn(layer);
        SortedSet<String> classes = step.of != null ? new TreeSet<>(Collections.singleton(step.of)) : layer.classes();
        if (step.of == null
                && (classes.isEmpty() || layer.all().stream().anyMatch(object -> object.category.isNone()))) {
            classes.add("");
        }
        for (int frame = 1; frame <= image.getNFrames(); frame++) {
            JudgedPixels judged = step.eachChannel
                    ? new JudgedPixels(new Planes(image, 1, null, frame), 0, false)
                    : JudgedPixels.named(image, step.channels, frame);
            int component = judged.component;
            List<Gauge> gauges =
                    Gauge.of(judged.planes, step.eachChannel || component > 0, redirects, step.measurements);
            measureFrame(
                    layer.in(frame).stream()
                            .filter(object -> classes.contains(object.category.name))
                            .collect(Collectors.toList()),
                    frame,
                    classes,
                    component == 0 || gauges.size() < component ? gauges : gauges.subList(component - 1, component),
                    Monitors.part(monitor, frame - 1, image.getNFrames()));
        }
    }

    private void measureFrame(
            List<ImageObject> objects, int frame, Set<String> classes, List<Gauge> gauges, Monitor monitor) {
        Contents contents = inner == null ? null : new Contents(inner, layer, frame);
        int first = rows.size();
        for (int i = 0; i < objects.size(); i++) {
            Monitors.report(monitor, i, objects.size());
            for (Gauge gauge : gauges) rows.add(row(objects.get(i), gauge, contents));
        }
        for (String name : classes) {
            for (int g = 0; g < gauges.size(); g++) {
                int offset = first + g;
                summarise(
                        name,
                        gauges.get(g),
                        IntStream.range(0, objects.size())
                                .filter(i -> objects.get(i).category.name.equals(name))
                                .mapToObj(i -> rows.get(offset + i * gauges.size()))
                                .collect(Collectors.toList()));
            }
        }
    }

    private Measurement row(ImageObject object, Gauge gauge, @Nullable Contents contents) {
        Measurement row = new Measurement(gauge, object.number, object.mask(), volumes)
                .of(layer.name, object.category, withLayer, withClass);
        if (withMother) row.columns.put("Mother", (double) object.mother);
        if (outer != null) row.columns.put("Parent", (double) Relations.parentOf(object, outer));
        if (contents != null) {
            Map<BitMask, Measurement> parts = new HashMap<>();
            Function<BitMask, Measurement> part =
                    mask -> parts.computeIfAbsent(mask, any -> new Measurement(gauge, 0, mask, volumes));
            row.columns.putAll(contents.columns(
                    object,
                    mask -> part.apply(mask).size(),
                    mask -> part.apply(mask).mean()));
        }
        return row;
    }

    /** As in Analyze Particles' summary, Mean is that of the objects' means. */
    private void summarise(String name, Gauge gauge, List<Measurement> own) {
        Map<String, Object> cells = new LinkedHashMap<>();
        cells.put("Label", gauge.title());
        if (withLayer) cells.put("Layer", layer.name);
        cells.put("Class", name);
        Map<String, Double> position = new LinkedHashMap<>();
        gauge.addPosition(position, 0);
        cells.putAll(position);
        cells.put("Count", (double) own.size());
        cells.put("Total area", own.stream().mapToDouble(Measurement::size).sum());
        cells.put(
                "Mean",
                own.stream()
                        .mapToDouble(Measurement::mean)
                        .filter(mean -> !Double.isNaN(mean))
                        .average()
                        .orElse(Double.NaN));
        if (own.stream().anyMatch(row -> row.columns.containsKey(Layer.INPAINTED))) {
            cells.put(
                    Layer.INPAINTED,
                    own.stream()
                            .mapToDouble(row -> row.columns.getOrDefault(Layer.INPAINTED, 0.0))
                            .sum());
        }
        summary.add(cells);
    }
}
