package regionfill.segment.track;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import regionfill.color.Vectors;
import regionfill.control.Monitor;
import regionfill.pixels.Statistics;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.BoxIndex;

/** Links the objects of a time lapse into tracks. A track outlives one missing picture, and ends where its object divides. */
public final class Tracks {
    /** In radii: the furthest that an object moves from one picture to the next, and how far those lie that move along with it. */
    private static final double FURTHEST = 2.2;

    private static final double COMPANY = 5;

    /** What a change of area by a factor of e costs, and a missing picture, in squared radii of a move. */
    private static final double GROWTH = 2;

    private static final double GAP = 1.5;

    /** One object in one picture. */
    public static final class Sighting {
        public final int time;

        /** Its place in that picture's list. */
        public final int index;

        private final BitMask mask;
        private final double[] middle;
        private final double radius;

        Sighting(int time, int index, BitMask object, double spacing) {
            this.time = time;
            this.index = index;
            mask = spacing == 0 ? object.moved(-object.bounds().minZ) : object;
            middle = mask.centroid();
            middle[2] *= spacing;
            radius = Math.sqrt((double) mask.largestPlane().size() / Math.PI);
        }

        private Box within(double radii) {
            return mask.bounds().expand((int) Math.ceil(radii * radius), 0);
        }

        private double distance(double[] place) {
            return Vectors.length(Vectors.minus(middle, place));
        }

        private boolean covers(Sighting part) {
            return 2 * mask.shared(part.mask) > part.mask.size();
        }
    }

    /** One object through time. */
    public static final class Track {
        public final List<Sighting> sightings = new ArrayList<>();
        public final List<Track> daughters = new ArrayList<>();

        /** The larger object that it first appeared against, as a bud does. */
        public @Nullable Track budOf;

        private boolean isDaughter;

        /** Of the sightings that count, those with none in the picture a step on, where no division says why. */
        public List<Sighting> looseEnds(int step, Predicate<Sighting> counts) {
            boolean divides = step > 0 ? !daughters.isEmpty() : isDaughter;
            List<Sighting> firm = sightings.stream().filter(counts).collect(Collectors.toList());
            List<Sighting> ends = new ArrayList<>();
            for (int i = 0; i < firm.size(); i++) {
                boolean isLast = i + step < 0 || i + step == firm.size();
                if (isLast ? !divides : firm.get(i + step).time != firm.get(i).time + step) ends.add(firm.get(i));
            }
            return ends;
        }

        public Sighting last() {
            return sightings.get(sightings.size() - 1);
        }
    }

    public final List<Track> all = new ArrayList<>();
    private final List<List<Sighting>> pictures = new ArrayList<>();

    /** @param spacing the distance between slices in pixels; 0 if z plays no part */
    public Tracks(List<List<BitMask>> objects, double spacing, Monitor monitor) {
        for (List<BitMask> masks : objects) {
            pictures.add(IntStream.range(0, masks.size())
                    .mapToObj(i -> new Sighting(pictures.size(), i, masks.get(i), spacing))
                    .collect(Collectors.toList()));
        }
        List<Track> open = new ArrayList<>();
        for (int time = 0; time < pictures.size(); time++) {
            if (monitor.isCanceled()) throw new CancellationException();
            int now = time;
            open.removeIf(track -> track.last().time < now - 2 || !track.daughters.isEmpty());
            open.addAll(extend(open, pictures.get(time)));
        }
    }

    static boolean mayBeDaughter(long mother, long daughter) {
        return (double) daughter < 0.85 * (double) mother && 5 * daughter > mother;
    }

    static boolean areDaughters(long mother, long one, long other) {
        return mayBeDaughter(mother, one)
                && mayBeDaughter(mother, other)
                && 2 * Math.min(one, other) > Math.max(one, other);
    }

    /** Returns the tracks that begin. */
    private List<Track> extend(List<Track> open, List<Sighting> picture) {
        BoxIndex<Sighting> index = new BoxIndex<>();
        for (Sighting sighting : picture) index.add(sighting.mask.bounds(), sighting);
        int[] links = link(open, picture, index, new double[open.size()][3]);
        for (int round = 0; round < 2; round++) links = link(open, picture, index, drifts(open, picture, links));
        Map<Sighting, Track> owners = new HashMap<>();
        for (int i = 0; i < links.length; i++) {
            if (links[i] >= 0) owners.put(picture.get(links[i]), open.get(i));
        }
        int first = all.size();
        for (Sighting sighting : picture) {
            if (!owners.containsKey(sighting)) begin(sighting, index, owners);
        }
        owners.forEach((sighting, track) -> track.sightings.add(sighting));
        return new ArrayList<>(all.subList(first, all.size()));
    }

    private static int[] link(List<Track> open, List<Sighting> picture, BoxIndex<Sighting> index, double[][] drifts) {
        List<Map<Integer, Double>> gains = new ArrayList<>();
        for (Track track : open) {
            Sighting old = track.last();
            double[] expected = Vectors.plus(old.middle, drifts[gains.size()]);
            Map<Integer, Double> own = new LinkedHashMap<>();
            for (Sighting next : index.near(old.within(FURTHEST))) {
                double move = next.distance(expected) / Math.max(3, (old.radius + next.radius) / 2);
                double growth = Math.log((double) next.mask.size() / (double) old.mask.size());
                own.put(
                        next.index,
                        FURTHEST * FURTHEST
                                - move * move
                                - GROWTH * growth * growth
                                - GAP * (next.time - old.time - 1));
            }
            gains.add(own);
        }
        return Assignment.of(gains, picture.size());
    }

    /** For each track, the median move of those round it: a colony spreads, and a stage drifts. */
    private static double[][] drifts(List<Track> open, List<Sighting> picture, int[] links) {
        BoxIndex<Integer> linked = new BoxIndex<>();
        for (int i = 0; i < links.length; i++) {
            if (links[i] >= 0) linked.add(open.get(i).last().mask.bounds(), i);
        }
        return open.stream()
                .map(track -> {
                    Sighting own = track.last();
                    List<double[]> moves = linked.near(own.within(COMPANY)).stream()
                            .filter(i -> open.get(i).last().distance(own.middle) < COMPANY * own.radius)
                            .map(i -> Vectors.minus(
                                    picture.get(links[i]).middle, open.get(i).last().middle))
                            .collect(Collectors.toList());
                    return IntStream.range(0, 3)
                            .mapToDouble(axis -> moves.size() < 4
                                    ? 0
                                    : Statistics.median(moves.stream()
                                            .mapToDouble(move -> move[axis])
                                            .toArray()))
                            .toArray();
                })
                .toArray(double[][]::new);
    }

    /** A newcomer may be the sister of what took over a track. Then both are new. */
    private void begin(Sighting newcomer, BoxIndex<Sighting> index, Map<Sighting, Track> owners) {
        Track track = new Track();
        all.add(track);
        for (Sighting other : index.near(newcomer.within(3 * FURTHEST))) {
            Track mother = owners.get(other);
            if (mother == null || mother.sightings.isEmpty()) continue;
            if (isDivision(mother.last(), newcomer, other)) {
                Track sister = new Track();
                all.add(sister);
                owners.put(other, sister);
                Collections.addAll(mother.daughters, track, sister);
                mother.daughters.forEach(daughter -> daughter.isDaughter = true);
                track.budOf = null;
                break;
            }
            boolean touches = other.distance(newcomer.middle) < 1.15 * (other.radius + newcomer.radius);
            if (touches && 2 * newcomer.mask.size() < other.mask.size() && track.budOf == null) track.budOf = mother;
        }
        owners.put(newcomer, track);
    }

    private boolean isDivision(Sighting mother, Sighting one, Sighting other) {
        double[] between = Vectors.scaled(Vectors.plus(one.middle, other.middle), 0.5);
        if (!areDaughters(mother.mask.size(), one.mask.size(), other.mask.size())
                || mother.distance(between) > 1.2 * mother.radius) return false;
        // An object that the search has split for one picture is whole again in the next.
        return one.time + 1 == pictures.size()
                || pictures.get(one.time + 1).stream().noneMatch(later -> later.covers(one) && later.covers(other));
    }
}
