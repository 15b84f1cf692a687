package regionfill.command.find;

import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import regionfill.ObjectFill;
import regionfill.Region;
import regionfill.command.request.Found;
import regionfill.command.request.Notes;
import regionfill.command.request.Site;
import regionfill.control.FillException;
import regionfill.control.Words;
import regionfill.objects.Filter;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.region.BitMask;

/** Object Fill with {@code around}: the whole cell round each object of another layer, under its number. */
public final class AroundFinder extends ObjectFinder {
    private final String around;

    public AroundFinder(Brushwork brushwork, String around) {
        super(brushwork);
        this.around = around;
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
    public boolean heeds(Roi selection) {
        return false;
    }

    /** An earlier run's cells go, but for those that a person has mended since. */
    @Override
    public List<ImageObject> displaced(Site site) {
        if (site.request.target.layer.equals(around)) {
            throw new FillException(
                    "The cells need a layer of their own, since they overlap their nuclei: give another layer=.");
        }
        Layer nuclei = site.objects.existing(around);
        Filter guesses = site.request.reach.stack
                ? Filter.ALL.untouchedGuesses()
                : Filter.ALL.inFrames(site.planes.frame, site.planes.frame).untouchedGuesses();
        return guesses.in(site.layer()).stream()
                .filter(cell -> nuclei.get(cell.frame, cell.number) != null)
                .collect(Collectors.toList());
    }

    @Override
    public Found find(Site site) {
        return find(site, site.throughZ() || site.objects.existing(around).hasVolumes());
    }

    /** Slices that are a time lapse are not to be taken for depth. */
    @Override
    public List<Found> findInStack(Site site) {
        List<Found> all = new ArrayList<>();
        for (int frame = 1; frame <= site.planes.image.getNFrames(); frame++) {
            Found found = site.timeIsSlices() ? find(site, false) : find(site.atTime(frame - 1));
            all.add(frame == site.planes.frame ? 0 : all.size(), found);
        }
        return all;
    }

    private Found find(Site site, boolean throughZ) {
        int frame = site.planes.frame;
        List<ImageObject> nuclei = new ArrayList<>();
        Notes notes = new Notes();
        for (ImageObject nucleus : site.objects.existing(around).in(frame)) {
            ImageObject kept = site.request.target.isObjects() ? site.layer().get(frame, nucleus.number) : null;
            if (kept == null) nuclei.add(nucleus);
            else if (kept.mask().shared(nucleus.mask()) == 0) {
                throw new FillException("The layer \"" + site.layer().name + "\" has an object " + kept.number
                        + " that is not round the one of \"" + around + "\": give another layer=.");
            }
        }
        SortedMap<Integer, Region> known = site.regionsOf(nuclei);
        SortedMap<Integer, Region> cells = new TreeMap<>();
        for (int z : throughZ
                ? Collections.singleton(site.planes.slice - 1)
                : BitMask.union(
                                site.planes.grid(),
                                nuclei.stream().map(ImageObject::mask).collect(Collectors.toList()))
                        .planes()
                        .keySet()) {
            ObjectFill fill = site.unwalled(site.judged.objectFill(throughZ)).plane(z);
            if (throughZ && !site.throughZ()) fill.connectivity(6);
            Iterator<Region> found = fill.around(known.values().stream()
                            .map(nucleus -> throughZ ? nucleus : nucleus.plane(z))
                            .collect(Collectors.toList()))
                    .findEach()
                    .iterator();
            for (int number : known.keySet()) cells.merge(number, found.next(), Region::union);
        }
        List<Integer> bare = known.keySet().stream()
                .filter(number -> 10
                                * Objects.requireNonNull(cells.getOrDefault(number, known.get(number)))
                                        .size()
                        < 11 * Objects.requireNonNull(known.get(number)).size())
                .collect(Collectors.toList());
        cells.replaceAll((number, cell) -> cell.guessed(bare.contains(number) ? 0 : 100));
        if (!bare.isEmpty()) {
            notes.warnings.add("no cell is seen round " + Words.count(bare.size(), "object") + " of \"" + around
                    + "\" (the first is number " + bare.get(0) + "), so there the cell is no larger than its nucleus.");
        }
        if (known.isEmpty()
                && !site.request.reach.stack
                && site.layer().in(frame).isEmpty()) {
            notes.warnings.add("the layer \"" + around + "\" has no objects in this frame.");
        }
        return new Found(site, Found.Kind.RIVALS, cells, brushwork.coating(site), notes);
    }
}
