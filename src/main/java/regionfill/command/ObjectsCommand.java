package regionfill.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import regionfill.Region;
import regionfill.WholeFill;
import regionfill.command.option.Shade;
import regionfill.command.output.Output;
import regionfill.command.request.Finding;
import regionfill.command.request.Ink;
import regionfill.command.request.Site;
import regionfill.control.FillException;
import regionfill.control.Internal;
import regionfill.imagej.ObjectLayer;
import regionfill.imagej.Planes;
import regionfill.pixels.Range;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.TileSource;

/** A fill whose regions are the overlay's objects. */
@Internal
public abstract class ObjectsCommand extends PaintCommand {
    ObjectsCommand(String name) {
        super(name);
    }

    @Override
    public List<String> mainKeys() {
        return Arrays.asList("output", "paint", "color", "value", "opacity", "grow");
    }

    @Override
    final Seeding seeding() {
        return Seeding.NONE;
    }

    /** Here an object is what is read, whatever the output. */
    @Override
    final Output output() {
        return Output.named(output);
    }

    @Override
    final boolean readsObject() {
        return true;
    }

    @Override
    final Ink ink(Planes planes) {
        return Ink.NONE;
    }

    /** A selection that happens to be there must not cut the objects, so it is a wall only if it holds them all. */
    @Override
    final Finding search(Site site, Shade ink) {
        ObjectLayer layer = site.objects != null ? site.objects : new ObjectLayer(site.planes);
        if (layer.count() == 0) {
            throw new FillException("\"" + site.planes.image.getTitle()
                    + "\" has no objects: click them with the Fill Tool, or use Object Fill.");
        }
        WholeFill whole = site.target != 0 ? site.unwalled(site.whole()) : site.bare(site.whole());
        Map<Integer, BitMask> masks = new HashMap<>();
        if (site.objects == null && site.planes.image.getRoi() != null) {
            WholeFill walled = site.walled(site.whole());
            layer.numbers().forEach(number -> masks.put(number, layer.mask(number)));
            if (masks.values().stream().allMatch(mask -> walled.of(mask).size() == mask.size())) whole = walled;
        }

        Set<Integer> numbers =
                object == null ? layer.numbers() : Collections.singleton(layer.existing("object", object));
        for (int number : numbers) masks.computeIfAbsent(number, layer::mask);
        if (object != null) whole.outside(layer.wall(object).minus(layer.mask(object)));
        keepOffNaN(site, whole, masks.values());
        SortedMap<Integer, Region> regions = new TreeMap<>();
        for (int number : numbers) regions.put(number, whole.of(Objects.requireNonNull(masks.get(number))));
        boolean ownColors = color == null && value == null && tile == null;
        Finding finding = new Finding(
                () -> Region.union(new ArrayList<>(regions.values())),
                () -> regions,
                coat(site, ownColors ? Shade.ofColor(layer.color(1)) : ink));
        if (ownColors) {
            finding.coatingEach((number, region) ->
                    coat(site, Shade.ofColor(layer.color(number))).apply(region));
        }
        return finding.ofObjects().inAnySlice(true).sharing(this::share);
    }

    /** Nothing grows into NaN, and none is painted. An object that holds some is otherwise delivered whole. */
    private void keepOffNaN(Site site, WholeFill whole, Collection<BitMask> objects) {
        if (site.planes.format.integer) return;
        Raster pixels = Raster.of(site.planes.stored());
        TileSource wall = pixels.select(Range.NAN);
        whole.outside(output().reads("opacity") ? wall : wall.minus(BitMask.union(pixels.grid, objects)));
    }
}
