package regionfill;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import regionfill.control.Internal;
import regionfill.control.Monitor;
import regionfill.region.BitMask;
import regionfill.segment.click.ClickedObjects;
import regionfill.segment.track.Follower;
import regionfill.segment.track.Tracks;

/**
 * The objects of a time lapse, each under one number for as long as it is seen. A track outlives one missing picture, and ends where
 * its object divides. Pictures count from 0. It never changes, and is safe for any thread.
 *
 * <pre>{@code
 * List<List<Region>> found = frames.stream().map(frame -> Fills.object(frame).model(model).similar().findEach()).collect(toList());
 * Movie movie = Movie.link(found, 1);
 * }</pre>
 */
public final class Movie {
    /** Something that happened to an object. */
    public static final class Event {
        /** What it was. */
        public enum Kind {
            /** It is not in this picture, nor in the next. */
            LOST,
            /** It is not in this picture, and is in the next again. */
            MISSING,
            /** It is two from this picture on. */
            DIVIDED,
            /** It first appears here, small and against another. */
            BUDDED
        }

        public final Kind kind;
        public final int number;
        public final int picture;

        /** The numbers of its daughters, where they are known; or of the object that it budded from. */
        public final List<Integer> others;

        Event(Kind kind, int number, int picture, List<Integer> others) {
            this.kind = kind;
            this.number = number;
            this.picture = picture;
            this.others = Collections.unmodifiableList(others);
        }
    }

    private final List<SortedMap<Integer, Region>> pictures = new ArrayList<>();
    private final List<Event> events = new ArrayList<>();

    private Movie(int length) {
        while (pictures.size() < length) pictures.add(new TreeMap<>());
    }

    /** By number. */
    public SortedMap<Integer, Region> in(int picture) {
        return Collections.unmodifiableSortedMap(pictures.get(picture));
    }

    public List<Event> events() {
        return Collections.unmodifiableList(events);
    }

    private void note(Event.Kind kind, int number, int picture, Integer... others) {
        events.add(new Event(kind, number, picture, Arrays.asList(others)));
    }

    /**
     * Follows some objects both ways from the picture that they were found in.
     *
     * @param fills for each picture, a fill with no seed on its image, all of one interval
     * @param bySlice whether the pictures are the slices of one stack, and not images of their own
     */
    public static Movie follow(
            IntFunction<ObjectFill> fills, int length, int start, SortedMap<Integer, Region> objects, boolean bySlice) {
        Movie movie = new Movie(length);
        movie.pictures.get(start).putAll(objects);
        for (int step = -1; step <= 1; step += 2) {
            Map<Integer, ClickedObjects> recent = new HashMap<>(
                    Collections.singletonMap(start, fills.apply(start).clicks()));
            SortedMap<Integer, Integer> lastSeen = new TreeMap<>();
            objects.forEach((number, region) -> lastSeen.put(number, start));
            lastSeen.keySet().removeIf(number -> movie.maskOf(number, start).isEmpty());
            int time = start + step;
            for (; time >= 0 && time < length && !lastSeen.isEmpty(); time += step) {
                ObjectFill fill = fills.apply(time);
                recent.put(time, fill.clicks());
                recent.remove(time - 3 * step);
                movie.advance(fill, time, step, lastSeen, recent, bySlice);
            }
            for (Map.Entry<Integer, Integer> track : lastSeen.entrySet()) {
                if (track.getValue() != time - step) {
                    movie.note(Event.Kind.LOST, track.getKey(), track.getValue() + step);
                }
            }
        }
        return movie;
    }

    private BitMask maskOf(int number, int picture) {
        return Objects.requireNonNull(pictures.get(picture).get(number)).bits();
    }

    private void advance(
            ObjectFill fill,
            int time,
            int step,
            SortedMap<Integer, Integer> lastSeen,
            Map<Integer, ClickedObjects> recent,
            boolean bySlice) {
        List<Integer> numbers = new ArrayList<>(lastSeen.keySet());
        List<Integer> times = new ArrayList<>(lastSeen.values());
        List<Follower.Fate> fates = Follower.follow(
                Objects.requireNonNull(recent.get(time)),
                IntStream.range(0, numbers.size())
                        .mapToObj(i -> maskOf(numbers.get(i), times.get(i)))
                        .collect(Collectors.toList()),
                i -> Objects.requireNonNull(recent.get(times.get(i))),
                i -> bySlice ? time - times.get(i) : 0);
        for (int i = 0; i < numbers.size(); i++) {
            int number = numbers.get(i);
            boolean missedOne = times.get(i) != time - step;
            if (!fates.get(i).object.mask.isEmpty()) {
                double likeness = Objects.requireNonNull(
                                pictures.get(times.get(i)).get(number))
                        .likeness();
                pictures.get(time)
                        .put(
                                number,
                                fill.region(fill.domain(), new long[0], fates.get(i).object)
                                        .guessed(Double.isNaN(likeness) ? 100 : likeness));
                lastSeen.put(number, time);
                if (missedOne) note(Event.Kind.MISSING, number, time - step);
            } else if (fates.get(i).divided || missedOne) {
                lastSeen.remove(number);
                note(
                        fates.get(i).divided && step > 0 ? Event.Kind.DIVIDED : Event.Kind.LOST,
                        number,
                        times.get(i) + step);
            }
        }
    }

    /**
     * Links what was found in each picture. The tracks are numbered from 1, likest first, and all regions of one have its mean
     * {@linkplain Region#likeness likeness}.
     *
     * @param sliceSpacing the distance between slices in pixels; 0 if z plays no part
     */
    public static Movie link(List<List<Region>> found, double sliceSpacing) {
        return link(
                Collections.nCopies(found.size(), Collections.emptySortedMap()), found, 1, sliceSpacing, Monitor.NONE);
    }

    /** The same among objects that have their numbers, which their tracks take on. Not part of the stable API. */
    @Internal
    public static Movie link(
            List<SortedMap<Integer, Region>> known,
            List<List<Region>> found,
            int firstNumber,
            double sliceSpacing,
            Monitor monitor) {
        Movie movie = new Movie(found.size());
        List<List<Region>> all = together(known, found);
        List<List<Integer>> given = new ArrayList<>();
        for (int time = 0; time < found.size(); time++) {
            movie.pictures.get(time).putAll(known.get(time));
            movie.pictures.get(time).values().removeIf(region -> region.size() == 0);
            given.add(new ArrayList<>(movie.pictures.get(time).keySet()));
        }
        Map<Tracks.Track, Double> likeness = tracks(all, sliceSpacing, monitor);
        Set<Tracks.Track> tracks = likeness.keySet();
        Map<Tracks.Track, Integer> numbers = new HashMap<>();
        int next = firstNumber;
        for (Tracks.Track track : tracks) {
            List<Tracks.Sighting> fresh = track.sightings.stream()
                    .filter(seen -> seen.index >= given.get(seen.time).size())
                    .collect(Collectors.toList());
            OptionalInt own = track.sightings.stream()
                    .filter(seen -> seen.index < given.get(seen.time).size())
                    .mapToInt(seen -> given.get(seen.time).get(seen.index))
                    .filter(number -> fresh.stream()
                            .noneMatch(seen -> movie.pictures.get(seen.time).containsKey(number)))
                    .findFirst();
            int number = own.isPresent() ? own.getAsInt() : next++;
            numbers.put(track, number);
            // A track that a person began is wanted at any likeness.
            for (Tracks.Sighting seen : fresh) {
                movie.pictures
                        .get(seen.time)
                        .put(
                                number,
                                all.get(seen.time)
                                        .get(seen.index)
                                        .guessed(own.isPresent() ? 100 : likeness.getOrDefault(track, 0.0)));
            }
        }
        for (Tracks.Track track : tracks) movie.describe(track, other -> numbers.getOrDefault(other, 0));
        movie.events.sort(Comparator.comparingInt(event -> event.picture));
        return movie;
    }

    /**
     * What a search with a model found in each picture, and what following the objects adds to that. Not part of the stable API.
     *
     * @param fills for each picture, a fill with the walls that its search had
     */
    @Internal
    public static List<List<Region>> withMissed(
            List<SortedMap<Integer, Region>> known,
            List<List<Region>> found,
            IntFunction<ObjectFill> fills,
            Model model,
            double sliceSpacing,
            Monitor monitor) {
        List<List<Region>> all = together(known, found);
        Set<Region> fixed =
                known.stream().flatMap(picture -> picture.values().stream()).collect(Collectors.toSet());
        new GapClosing(all, fixed, fills, model.stored.kind).close(tracks(all, sliceSpacing, monitor));
        for (int time = 0; time < all.size(); time++) {
            all.get(time).removeAll(known.get(time).values());
        }
        return all;
    }

    /** In each picture those that have pixels, the known ones first. */
    private static List<List<Region>> together(List<SortedMap<Integer, Region>> known, List<List<Region>> found) {
        return IntStream.range(0, found.size())
                .mapToObj(time -> Stream.concat(known.get(time).values().stream(), found.get(time).stream())
                        .filter(region -> region.size() > 0)
                        .collect(Collectors.<Region, List<Region>>toCollection(ArrayList::new)))
                .collect(Collectors.toList());
    }

    /** With the mean likeness of each, likest first. */
    private static Map<Tracks.Track, Double> tracks(List<List<Region>> pictures, double sliceSpacing, Monitor monitor) {
        List<List<BitMask>> masks = pictures.stream().map(Region::masks).collect(Collectors.toList());
        Map<Tracks.Track, Double> likestFirst = new LinkedHashMap<>();
        new Tracks(masks, sliceSpacing, monitor)
                .all.stream()
                        .map(track -> new AbstractMap.SimpleImmutableEntry<>(track, likeness(track, pictures)))
                        .sorted(Comparator.comparingDouble(entry -> -entry.getValue()))
                        .forEachOrdered(entry -> likestFirst.put(entry.getKey(), entry.getValue()));
        return likestFirst;
    }

    private static double likeness(Tracks.Track track, List<List<Region>> pictures) {
        return track.sightings.stream()
                .mapToDouble(seen -> pictures.get(seen.time).get(seen.index).likeness())
                .map(own -> Double.isNaN(own) ? 100 : own)
                .average()
                .orElse(0);
    }

    private void describe(Tracks.Track track, Function<Tracks.Track, Integer> numbers) {
        int number = numbers.apply(track);
        int first = track.sightings.get(0).time;
        if (track.budOf != null) note(Event.Kind.BUDDED, number, first, numbers.apply(track.budOf));
        for (int time = first; time < track.last().time; time++) {
            if (!pictures.get(time).containsKey(number)) note(Event.Kind.MISSING, number, time);
        }
        int end = track.last().time + 1;
        if (!track.daughters.isEmpty()) {
            note(
                    Event.Kind.DIVIDED,
                    number,
                    track.daughters.get(0).sightings.get(0).time,
                    track.daughters.stream().map(numbers).sorted().toArray(Integer[]::new));
        } else if (end < pictures.size()) {
            note(Event.Kind.LOST, number, end);
        }
    }
}
