package regionfill.recipe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import regionfill.objects.Category;
import regionfill.objects.Colors;
import regionfill.objects.Edits;
import regionfill.objects.Filter;
import regionfill.objects.Footprint;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.Provenance;
import regionfill.region.BitMask;

/** Makes objects of outlines: new ones, or those of the same numbers anew. It is for one thread. */
public final class LayerBuilder {
    private final Layer before;
    private final Destination destination;
    private final @Nullable Integer color;

    /** By frame and number. Several outlines may each be a slice of one object. */
    private final Map<List<Integer>, ImageObject> made = new LinkedHashMap<>();

    public LayerBuilder(Layer before, Destination destination) {
        this.before = before;
        this.destination = destination;
        color = destination.color != null || destination.className.isEmpty()
                ? destination.color
                : Integer.valueOf(before.colorOfClass(destination.className));
    }

    /** An outline that a person asked for, with the clicks inside it and outside. A brush stroke leaves an object the clicks that it had. */
    public void addPicked(int frame, int number, BitMask pixels, Provenance clicks) {
        ImageObject old = before.nearest(frame, number);
        add(
                frame,
                number,
                pixels,
                old != null && destination.change != Destination.Change.REPLACE
                        ? Provenance.clicked(old.provenance.channels, old.clicks(true), old.clicks(false))
                        : clicks,
                old);
    }

    /** An outline that adds a slice to the object of its number, or goes on with its track. */
    void extend(int frame, int number, BitMask pixels, Provenance provenance) {
        ImageObject old = before.get(frame, number);
        if (old != null) made.putIfAbsent(Arrays.asList(frame, number), old);
        add(frame, number, pixels, provenance, before.nearest(frame, number));
    }

    /**
     * Adds an outline.
     *
     * @param source the object whose class, colour and mother it takes, or null
     */
    void add(int frame, int number, BitMask pixels, Provenance provenance, @Nullable ImageObject source) {
        ImageObject earlier = made.get(Arrays.asList(frame, number));
        Provenance origin =
                earlier != null && !earlier.footprint.isNothing() && (pixels.isEmpty() || !earlier.provenance.isGuess())
                        ? earlier.provenance
                        : provenance;
        made.put(
                Arrays.asList(frame, number),
                new ImageObject(
                                number,
                                frame,
                                Footprint.of(
                                        earlier == null
                                                ? pixels
                                                : earlier.mask().or(pixels)),
                                origin,
                                category(frame, origin, source),
                                color != null ? color : source != null ? source.color : Colors.ofNumber(number),
                                destination.opacity / 100)
                        .daughterOf(source == null ? 0 : source.mother));
    }

    private Category category(int frame, Provenance provenance, @Nullable ImageObject source) {
        boolean copied = provenance.derived;
        if (!destination.className.isEmpty()) {
            boolean searched = provenance.isGuess() && (source == null || !provenance.equals(source.provenance));
            return Category.of(
                    destination.className,
                    copied ? Category.Origin.RULE : searched ? Category.Origin.GUESS : Category.Origin.PERSON);
        }
        if (source == null) return Category.NONE;
        if (provenance.isGuess() && source.frame != frame) return Category.guessed(source.category.name);
        return copied && source.category.isByPerson()
                ? Category.of(source.category.name, Category.Origin.RULE)
                : source.category;
    }

    public List<ImageObject> made() {
        return new ArrayList<>(made.values());
    }

    public Layer build() {
        Layer after = before.with(made.values());
        Integer given = destination.color;
        if (given != null && !destination.className.isEmpty()) {
            after = Edits.recolor(
                    after,
                    Filter.ALL
                            .ofClass(destination.className)
                            .and(object -> object.color != given)
                            .in(after),
                    given);
        }
        if (destination.change == Destination.Change.SPLIT) {
            for (ImageObject object : made.values()) {
                after = Edits.splitBroken(after, object, before.mask(object.frame, object.number));
            }
        }
        return after;
    }
}
