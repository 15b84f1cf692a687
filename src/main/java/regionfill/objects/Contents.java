package regionfill.objects;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import regionfill.region.BitMask;
import regionfill.region.TileSource;

/** What the objects of one layer hold of those of another, in one frame. */
public final class Contents {
    private final Layer inner;
    private final Map<Integer, List<ImageObject>> children;
    private final TileSource anyInner;

    public Contents(Layer inner, Layer outer, int frame) {
        this.inner = inner;
        children = inner.in(frame).stream().collect(Collectors.groupingBy(object -> Relations.parentOf(object, outer)));
        anyInner = inner.wall(frame, Collections.emptySet());
    }

    /** An inner object counts whole for its parent, and none of its pixels counts for the rest of any object. */
    public Map<String, Double> columns(
            ImageObject outer, ToDoubleFunction<BitMask> size, ToDoubleFunction<BitMask> mean) {
        List<ImageObject> own = children.getOrDefault(outer.number, Collections.emptyList());
        BitMask held =
                BitMask.union(inner.grid, own.stream().map(ImageObject::mask).collect(Collectors.toList()));
        double innerMean = mean.applyAsDouble(held);
        double restMean = mean.applyAsDouble(outer.mask().minus(anyInner));
        Map<String, Double> columns = new LinkedHashMap<>();
        columns.put("Inner count", (double) own.size());
        columns.put("Inner area", size.applyAsDouble(held));
        columns.put("Inner mean", innerMean);
        columns.put("Rest mean", restMean);
        columns.put("Ratio", innerMean / restMean);
        return columns;
    }
}
