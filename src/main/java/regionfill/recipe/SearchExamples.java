package regionfill.recipe;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import regionfill.Model;
import regionfill.ObjectFill;
import regionfill.Region;
import regionfill.objects.Layer;

/** How things stood in the picture on which a search was first done. On that very picture a recipe starts from the same, and so finds the same. */
final class SearchExamples {
    final int slice;
    final int frame;
    private final long checksum;

    /** The layer before the search. */
    final Layer known;

    final SeedPoints points;

    /** The numbers of the known objects that are examples, and counter-examples. */
    final List<Integer> like;

    final List<Integer> unlike;
    final List<long[]> unlikePoints;
    final List<long[]> avoided;

    SearchExamples(
            StepSite site,
            SeedPoints points,
            List<Integer> like,
            List<Integer> unlike,
            List<long[]> unlikePoints,
            List<long[]> avoided) {
        slice = site.scope.slice();
        frame = site.frame();
        checksum = site.image.checksum(frame, slice - 1);
        known = site.layer();
        this.points = points;
        this.like = like;
        this.unlike = unlike;
        this.unlikePoints = unlikePoints;
        this.avoided = avoided;
    }

    SearchExamples(byte[] bytes, String layer) throws IOException {
        DataInputStream in = new DataInputStream(new InflaterInputStream(new ByteArrayInputStream(bytes)));
        slice = in.readInt();
        frame = in.readInt();
        checksum = in.readLong();
        known = LayerBytes.read(in, layer);
        points = new SeedPoints(places(in), places(in), places(in));
        like = numbers(in);
        unlike = numbers(in);
        unlikePoints = places(in);
        avoided = places(in);
    }

    byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes)))) {
            out.writeInt(slice);
            out.writeInt(frame);
            out.writeLong(checksum);
            LayerBytes.write(out, known);
            for (List<long[]> places : Arrays.asList(points.seeds, points.included, points.excluded)) {
                write(out, places);
            }
            for (List<Integer> numbers : Arrays.asList(like, unlike)) {
                out.writeInt(numbers.size());
                for (int number : numbers) out.writeInt(number);
            }
            write(out, unlikePoints);
            write(out, avoided);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void write(DataOutputStream out, List<long[]> places) throws IOException {
        out.writeInt(places.size());
        for (long[] at : places) {
            for (long along : at) out.writeInt((int) along);
        }
    }

    private static List<long[]> places(DataInputStream in) throws IOException {
        List<long[]> places = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            places.add(new long[] {in.readInt(), in.readInt(), in.readInt()});
        }
        return places;
    }

    private static List<Integer> numbers(DataInputStream in) throws IOException {
        List<Integer> numbers = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) numbers.add(in.readInt());
        return numbers;
    }

    int count() {
        return like.size() + points.seeds.size();
    }

    boolean fit(Micrograph image) {
        return known.grid.bounds().contains(image.grid().bounds())
                && image.grid().bounds().contains(known.grid.bounds())
                && frame <= image.frames();
    }

    boolean areOf(Micrograph image) {
        return fit(image) && image.checksum(frame, slice - 1) == checksum;
    }

    /** The known objects of some numbers, as regions of a site. */
    Collection<Region> regions(StepSite site, List<Integer> numbers) {
        return numbers.stream()
                .map(number -> site.whole().of(known.mask(frame, number)))
                .collect(Collectors.toList());
    }

    /** Adds these examples to what a fill goes by already, and makes a model of all that. */
    Model teach(StepSite site, ObjectFill fill, Collection<Region> picked) {
        regions(site, like).forEach(fill::example);
        regions(site, unlike).forEach(fill::unlike);
        unlikePoints.forEach(fill::unlike);
        return fill.asModel(picked);
    }
}
