package regionfill.recipe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import regionfill.control.Monitor;
import regionfill.objects.Filter;
import regionfill.objects.Layer;
import regionfill.objects.ObjectSet;
import regionfill.pixels.Numbers;

/** Which objects of a layer an edit is for: those that meet all its tests. It never changes. */
public final class ObjectChoice {
    public static final ObjectChoice ALL = new ObjectChoice(null, null, false, null, null, false, null, null);

    final @Nullable Set<Integer> numbers;
    final @Nullable String of;
    private final boolean border;
    private final @Nullable Double smaller;
    private final @Nullable Double larger;
    private final boolean scaled;
    final @Nullable ColumnTest where;

    /** The unit of its sizes, unless that is whichever an image has. */
    private final @Nullable String unit;

    private ObjectChoice(
            @Nullable Set<Integer> numbers,
            @Nullable String of,
            boolean border,
            @Nullable Double smaller,
            @Nullable Double larger,
            boolean scaled,
            @Nullable ColumnTest where,
            @Nullable String unit) {
        this.numbers = numbers;
        this.of = of;
        this.border = border;
        this.scaled = scaled;
        this.where = where;
        this.unit = unit;
        this.smaller = smaller == null ? null : Double.valueOf(Numbers.notNegative("smaller", smaller));
        this.larger = larger == null ? null : Double.valueOf(Numbers.notNegative("larger", larger));
    }

    public ObjectChoice numbered(@Nullable Collection<Integer> only) {
        return new ObjectChoice(
                only == null ? null : new TreeSet<>(only), of, border, smaller, larger, scaled, where, unit);
    }

    public ObjectChoice ofClass(@Nullable String name) {
        return new ObjectChoice(numbers, name, border, smaller, larger, scaled, where, unit);
    }

    public ObjectChoice atBorder(boolean only) {
        return new ObjectChoice(numbers, of, only, smaller, larger, scaled, where, unit);
    }

    /** Those under one size and over another, in pixels or in the image's unit. */
    public ObjectChoice sized(@Nullable Double under, @Nullable Double over, boolean inUnits) {
        return new ObjectChoice(numbers, of, border, under, over, inUnits, where, unit);
    }

    public ObjectChoice where(@Nullable ColumnTest test) {
        return new ObjectChoice(numbers, of, border, smaller, larger, scaled, test, unit);
    }

    /** With its sizes tied to the unit that they were given in. */
    ObjectChoice portable(Micrograph image) {
        return new ObjectChoice(
                numbers,
                of,
                border,
                smaller,
                larger,
                scaled,
                where,
                scaled || (where != null && where.hasSizes()) ? image.unit() : null);
    }

    public boolean hasTest() {
        return of != null || border || smaller != null || larger != null || where != null;
    }

    public boolean isEmpty() {
        return numbers == null && !hasTest();
    }

    /** Whether a person has named each object, and no rule. */
    boolean isByNumber() {
        return numbers != null && !hasTest();
    }

    Filter filter(Layer layer, ObjectSet objects, Micrograph image, Monitor monitor) {
        Filter filter = Filter.ALL;
        if (numbers != null) {
            numbers.forEach(number -> layer.existing("objects", number));
            filter = filter.numbered(numbers);
        }
        if (of != null) filter = filter.ofClass(of);
        if (border) filter = filter.atBorder(layer.grid);
        double scale = image.scaleFor(unit);
        double voxel = !scaled
                ? 1
                : Arrays.stream(image.voxel(layer.hasVolumes()))
                        .limit(layer.hasVolumes() ? 3 : 2)
                        .reduce(1, (size, side) -> size * side * scale);
        if (smaller != null) filter = filter.smallerThan(smaller, voxel);
        if (larger != null) filter = filter.largerThan(larger, voxel);
        return where == null || layer.isEmpty()
                ? filter
                : filter.and(where.passing(objects, image, scale, monitor)::contains);
    }

    List<String> doubts(Micrograph image) {
        return scaled && unit == null && image.unit().isEmpty() && image.voxel(false)[0] == 1
                ? Collections.singletonList("\"" + image.title() + "\" has no scale, so the sizes are in pixels.")
                : Collections.emptyList();
    }

    void write(StepKeys keys) {
        if (numbers != null) keys.numbers("objects", numbers.stream().mapToDouble(number -> number));
        keys.put("of", of)
                .flag("border", border)
                .number("smaller", smaller)
                .number("larger", larger)
                .flag("scaled", scaled)
                .unit(unit);
        if (where != null) where.measuring.writeSources(keys.put("where", where.text));
    }

    static ObjectChoice read(StepKeys keys) {
        return new ObjectChoice(
                null,
                keys.text("of"),
                keys.has("border"),
                keys.number("smaller"),
                keys.number("larger"),
                keys.has("scaled"),
                keys.has("where")
                        ? new ColumnTest(
                                keys.text("where", ""),
                                new MeasureStep(
                                        keys.layer("layer"), keys.channels(), keys.text("inner"), keys.text("outer")))
                        : null,
                keys.unit());
    }

    /** As "at the edge, and under 30 pixels". */
    public String describe() {
        String size = !scaled || "".equals(unit)
                ? " pixels"
                : unit == null ? " in the image's unit" : " " + unit + "\u00b2 (or \u00b3)";
        List<String> tests = new ArrayList<>();
        if (of != null) tests.add("of the class \"" + of + "\"");
        if (border) tests.add("at the edge");
        if (smaller != null) tests.add("under " + Numbers.text(smaller) + size);
        if (larger != null) tests.add("over " + Numbers.text(larger) + size);
        if (where != null) {
            tests.add("with " + where.text + where.measuring.describeSources()
                    + (where.hasSizes() && unit != null
                            ? " (sizes in " + (unit.isEmpty() ? "pixels" : unit) + ")"
                            : ""));
        }
        return String.join(" and ", tests);
    }
}
