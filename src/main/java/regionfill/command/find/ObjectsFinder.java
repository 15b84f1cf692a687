package regionfill.command.find;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import regionfill.Paint;
import regionfill.Region;
import regionfill.WholeFill;
import regionfill.command.option.Shade;
import regionfill.command.request.Coating;
import regionfill.command.request.Found;
import regionfill.command.request.Ink;
import regionfill.command.request.Notes;
import regionfill.command.request.Result;
import regionfill.command.request.Site;
import regionfill.control.FillException;
import regionfill.imagej.color.TypedPaint;
import regionfill.imagej.document.FalseColors;
import regionfill.imagej.measure.Coverage;
import regionfill.imagej.planes.Planes;
import regionfill.objects.Colors;
import regionfill.objects.Filter;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.Provenance;
import regionfill.objects.Relations;
import regionfill.pixels.Range;
import regionfill.pixels.Raster;
import regionfill.recipe.Refinement;
import regionfill.region.BitMask;
import regionfill.region.TileSource;

/** Convert Objects: the regions are the objects of a layer. */
public final class ObjectsFinder extends PaintedFinder {
    private final String layer;
    private final @Nullable String of;
    private final @Nullable Integer object;

    /** The colour of all that is no object, or null. */
    private final @Nullable Integer rest;

    public ObjectsFinder(
            Brushwork brushwork, String layer, @Nullable String of, @Nullable Integer object, @Nullable Integer rest) {
        super(brushwork);
        this.layer = layer;
        this.of = of;
        this.object = object;
        this.rest = rest;
    }

    @Override
    public Seeding seeding() {
        return Seeding.NONE;
    }

    @Override
    public boolean readsObjects() {
        return true;
    }

    @Override
    public Ink ink(Planes planes) {
        return Ink.NONE;
    }

    private Filter filter(Layer source) {
        Filter filter = of == null ? Filter.ALL : Filter.ALL.ofClass(source.existingClass(of));
        return object == null ? filter : filter.numbered(Collections.singleton(source.existing("object", object)));
    }

    @Override
    public Found find(Site site) {
        Layer source = site.objects.existing(layer);
        int frame = site.planes.frame;
        List<ImageObject> chosen = filter(source).inFrames(frame, frame).in(source);
        Notes notes = new Notes();
        notes.sourceLayer = layer;
        for (ImageObject one : chosen) notes.sources.put(one.number, one);
        WholeFill whole = walled(site, source, chosen, notes.sources.keySet());
        SortedMap<Integer, Region> regions = new TreeMap<>();
        for (ImageObject one : chosen) regions.put(one.number, whole.of(one.mask()));
        if (object != null) regions.putIfAbsent(object, whole.of(BitMask.of(source.grid)));
        Found found = new Found(site, Found.Kind.OBJECTS, regions, coating(site, notes.sources, source), notes);
        Relations.overlapAmong(chosen, source)
                .ifPresent(which -> notes.warnings.add(which
                        + (Result.staysWhole(found)
                                ? ": each is taken whole."
                                : ": the lower number keeps what they share.")));
        if (site.equals(site.origin)) {
            notes.warnings.addAll(doubts(site, filter(source).in(source)));
        }
        return found;
    }

    /** Whether the frames that are taken are those that the objects lie in. */
    public static List<String> doubts(Site site, Collection<ImageObject> all) {
        List<String> doubts = new ArrayList<>();
        if (site.request.reach.stack) {
            Coverage.doubt(all, site.planes.image).ifPresent(doubts::add);
        } else if (!site.planes.chosen
                && all.stream()
                        .anyMatch(one -> one.frame != site.planes.frame && !one.provenance.equals(Provenance.LOOSE))) {
            doubts.add("only frame " + site.planes.frame
                    + " is taken, and other frames have objects too: add stack for all of them.");
        }
        return doubts;
    }

    /** A selection that happens to be there must not cut the objects, so it is a wall only if it holds them all. */
    private WholeFill walled(Site site, Layer source, List<ImageObject> chosen, Set<Integer> numbers) {
        int frame = site.planes.frame;

        WholeFill whole = site.bare(site.whole());
        if (site.request.reach.wall != null) {
            WholeFill walled = site.walled(site.whole());
            if (source.in(frame).stream()
                    .allMatch(one -> walled.of(one.mask()).size() == one.mask().size())) {
                whole = walled;
            }
        }
        Supplier<BitMask> own = () -> BitMask.union(
                source.grid, chosen.stream().map(ImageObject::mask).collect(Collectors.toList()));
        if (of != null || object != null) {
            whole.outside(source.wall(frame, numbers).minus(own.get()));
        }
        if (!site.planes.format.integer) {
            // Nothing grows into NaN, and none is painted. An object that holds some is otherwise delivered whole.
            TileSource wall = Raster.of(site.planes.stored()).select(Range.NAN);
            whole.outside(site.request.target.output.reads("opacity") ? wall : wall.minus(own.get()));
        }
        return whole;
    }

    /** With no colour, value or tile given, each object is painted in its own colour. */
    private Coating coating(Site site, Map<Integer, ImageObject> objects, Layer source) {
        boolean ownColors = !site.request.finish.inkGiven && !brushwork.isInkless();
        Coating shared = brushwork.coating(site.planes, ownColors ? Shade.ofColor(Colors.ofNumber(1)) : site.ink());
        return new Coating() {
            @Override
            public TypedPaint of(Region region) {
                return shared.of(region);
            }

            @Override
            public Map<Region, TypedPaint> of(SortedMap<Integer, Region> numbered, Region all, Refinement refinement) {
                Map<Region, TypedPaint> paints = new LinkedHashMap<>();
                // A wash in the objects' own colours goes by what is kept with them.
                FalseColors kept = ownColors && brushwork.washes() ? FalseColors.of(site.planes.image) : null;
                Integer groundColor = rest != null || kept == null ? rest : kept.get(FalseColors.GROUND).color;
                if (groundColor != null) {
                    if (!shared.of(all).inColor || shared.madeUp(all) != null) {
                        throw new FillException(
                                "rest= is a colour, so it does not go with value=, a grey tile or inpainting.");
                    }
                    Region ground = site.walled(site.whole())
                            .of(BitMask.of(
                                    source.grid,
                                    source.grid
                                            .bounds()
                                            .minus(all.bits())
                                            .minus(source.wall(site.planes.frame, objects.keySet())),
                                    source.grid.bounds()));
                    addPaint(
                            site,
                            paints,
                            ground,
                            groundColor,
                            kept == null ? null : kept.get(FalseColors.GROUND),
                            Refinement.NONE);
                }
                if (!ownColors || objects.isEmpty()) paints.put(all, shared.of(all));
                numbered.forEach((number, part) -> {
                    ImageObject one = objects.get(number);
                    if (ownColors && one != null) {
                        addPaint(
                                site,
                                paints,
                                part,
                                one.color,
                                kept == null ? null : kept.get(FalseColors.groupOf(one)),
                                refinement);
                    }
                });
                return paints;
            }

            @Override
            public @Nullable BitMask madeUp(Region region) {
                return shared.madeUp(region);
            }

            @Override
            public Paint share(Region region) {
                return shared.share(region);
            }
        };
    }

    private void addPaint(
            Site site,
            Map<Region, TypedPaint> paints,
            Region part,
            int color,
            FalseColors.@Nullable Style style,
            Refinement refinement) {
        TypedPaint coat = brushwork.coating(site.planes, Shade.ofColor(color)).of(part);
        paints.put(
                style == null || refinement.feather > 0 || style.softness == 0
                        ? refinement.soften(part)
                        : part.feather(style.softness),
                style == null ? coat : coat.map(paint -> paint.opacity(style.strength / 100.0)));
    }
}
