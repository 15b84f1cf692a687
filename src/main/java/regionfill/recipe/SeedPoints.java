package regionfill.recipe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import regionfill.Region;
import regionfill.objects.Channels;
import regionfill.objects.ImageObject;
import regionfill.objects.Provenance;

/** The points that a person gave for Object Fill, each as x, y and z from 0. */
public final class SeedPoints {
    public static final SeedPoints NONE = at(Collections.emptyList());

    final List<long[]> seeds;

    /** Those that must end up inside a single object, and outside it. */
    final List<long[]> included;

    final List<long[]> excluded;

    public SeedPoints(List<long[]> seeds, List<long[]> included, List<long[]> excluded) {
        this.seeds = seeds;
        this.included = included;
        this.excluded = excluded;
    }

    public static SeedPoints at(List<long[]> seeds) {
        return new SeedPoints(seeds, Collections.emptyList(), Collections.emptyList());
    }

    /** A correction of an object, with no seed. */
    public static SeedPoints correcting(long[] at, boolean includes) {
        List<long[]> point = Collections.singletonList(at);
        return new SeedPoints(
                Collections.emptyList(),
                includes ? point : Collections.emptyList(),
                includes ? Collections.emptyList() : point);
    }

    /** An object's earlier clicks come first, but for those that a new one takes back. */
    SeedPoints after(ImageObject old) {
        return new SeedPoints(
                seeds, joined(old.clicks(true), excluded, included), joined(old.clicks(false), included, excluded));
    }

    private static List<long[]> joined(List<long[]> earlier, List<long[]> takenBack, List<long[]> later) {
        return Stream.concat(
                        earlier.stream()
                                .filter(click -> takenBack.stream().noneMatch(other -> Arrays.equals(click, other))),
                        later.stream())
                .collect(Collectors.toList());
    }

    /** What an object is to remember for its next correction. */
    Provenance provenance(Channels channels, long @Nullable [] seed) {
        List<long[]> inside = new ArrayList<>(included);
        if (seed != null) inside.add(0, seed);
        return Provenance.clicked(channels, inside, excluded);
    }

    /** The seeds by the numbers of their objects. */
    Map<Integer, long[]> seedsOf(SortedMap<Integer, Region> picked) {
        Map<Integer, long[]> numbered = new HashMap<>();
        for (int i = 0; i < Math.min(picked.size(), seeds.size()); i++) {
            numbered.put(picked.firstKey() + i, seeds.get(i));
        }
        return numbered;
    }

    StepKeys keys(int slice) {
        StepKeys keys = new StepKeys();
        if (seeds.size() == 1 && seeds.get(0)[2] == slice - 1) {
            keys.put("x", Long.toString(seeds.get(0)[0])).put("y", Long.toString(seeds.get(0)[1]));
        } else {
            keys.places("seeds", seeds, slice);
        }
        return keys;
    }
}
