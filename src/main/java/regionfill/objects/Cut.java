package regionfill.objects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import regionfill.color.Vectors;
import regionfill.control.FillException;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;
import regionfill.region.Pieces;
import regionfill.region.Unions;

/** Parts objects along a line, in all their slices, and loses no pixel. */
public final class Cut {
    /** So that no pixel's centre lies on the line. */
    private static final double NUDGE_X = 1e-6;

    private static final double NUDGE_Y = 3.7e-7;

    private final double[] xy;

    /** @param xy at least two points, in the coordinates in which pixel (0, 0) has its centre at (0.5, 0.5) */
    public Cut(double... xy) {
        if (xy.length < 4 || xy.length % 2 != 0 || !Arrays.stream(xy).allMatch(value -> Math.abs(value) < 1e9)) {
            throw new FillException("A cut needs two points or more, as [x0 y0 x1 y1 ...].");
        }
        this.xy = xy.clone();
    }

    /** The largest part keeps the number. Through time each side of the line keeps its own. */
    public Layer apply(Layer layer, List<ImageObject> objects) {
        List<ImageObject> changed = new ArrayList<>();
        Map<Integer, List<ImageObject>> earlier = new HashMap<>();
        int next = layer.nextNumber();
        for (ImageObject object : objects) {
            List<BitMask> parts = isNear(object.footprint.bounds()) ? parts(object.mask()) : Collections.emptyList();
            if (parts.size() < 2) continue;
            List<ImageObject> before = new ArrayList<>(earlier.getOrDefault(object.number, Collections.emptyList()));
            List<ImageObject> now = new ArrayList<>();
            for (BitMask part : parts) {
                Optional<ImageObject> same =
                        before.stream().min(Comparator.comparingDouble(old -> distance(old.mask(), part)));
                same.ifPresent(before::remove);
                now.add(Edits.offshoot(
                        object, part, same.isPresent() ? same.get().number : now.isEmpty() ? object.number : next++));
            }
            if (now.stream().noneMatch(part -> part.number == object.number)) {
                changed.add(object.mended(BitMask.of(layer.grid)));
            }
            earlier.put(object.number, now);
            changed.addAll(now);
        }
        if (changed.isEmpty()) {
            throw new FillException("The cut parts no object: draw it right across one, from outside to outside.");
        }
        return layer.with(changed);
    }

    private static double distance(BitMask one, BitMask other) {
        return Vectors.length(Vectors.minus(one.centroid(), other.centroid()));
    }

    private boolean isNear(Box box) {
        return IntStream.range(0, xy.length / 2 - 1)
                .anyMatch(i -> Math.max(xy[2 * i], xy[2 * i + 2]) >= box.minX
                        && Math.min(xy[2 * i], xy[2 * i + 2]) <= box.maxX + 1
                        && Math.max(xy[2 * i + 1], xy[2 * i + 3]) >= box.minY
                        && Math.min(xy[2 * i + 1], xy[2 * i + 3]) <= box.maxY + 1);
    }

    /** Largest first. What the line does not cross, such as a separate piece, goes with the nearest part. */
    private List<BitMask> parts(BitMask object) {
        MaskBuilder flat = new MaskBuilder(object.grid);
        object.forEachRun((x, y, z, length) -> flat.addRun(x, y, 0, length));
        List<BitMask> sides = new ArrayList<>();
        List<BitMask> uncut = new ArrayList<>();
        for (BitMask piece : Pieces.bySides(flat.build())) {
            List<BitMask> own = sides(piece);
            (own.size() > 1 ? sides : uncut).addAll(own);
        }
        if (sides.isEmpty()) return sides;
        for (BitMask piece : uncut) {
            int nearest =
                    sides.indexOf(Collections.min(sides, Comparator.comparingDouble(side -> distance(side, piece))));
            sides.set(nearest, sides.get(nearest).or(piece));
        }
        return sides.stream()
                .map(side -> object.and((x, y, z) -> side.tile(x, y, 0)))
                .sorted(Comparator.comparingLong(part -> -part.size()))
                .collect(Collectors.toList());
    }

    /** Two pixels side by side are joined unless the line passes between their centres. */
    private List<BitMask> sides(BitMask piece) {
        Grid grid = piece.grid;
        Box box = piece.bounds();
        int width = box.width();
        Unions unions = new Unions(width * box.height());
        BitSet[] parted = {crossings(box, 0), crossings(box, 1)};
        LongToIntFunction place = pixel -> (grid.y(pixel) - box.minY) * width + grid.x(pixel) - box.minX;
        piece.forEachPixel(pixel -> {
            int at = place.applyAsInt(pixel);
            if (piece.contains(grid.offset(pixel, 1, 0, 0)) && !parted[0].get(at)) unions.join(at, at + 1);
            if (piece.contains(grid.offset(pixel, 0, 1, 0)) && !parted[1].get(at)) unions.join(at, at + width);
        });
        Map<Integer, MaskBuilder> groups = new TreeMap<>();
        piece.forEachPixel(
                pixel -> groups.computeIfAbsent(unions.groupOf(place.applyAsInt(pixel)), any -> new MaskBuilder(grid))
                        .add(pixel));
        return groups.values().stream().map(MaskBuilder::build).collect(Collectors.toList());
    }

    /** The pixels of a box that the line parts from the next along an axis. */
    private BitSet crossings(Box box, int axis) {
        BitSet parted = new BitSet();
        double[] nudges = {NUDGE_X - 0.5 - box.minX, NUDGE_Y - 0.5 - box.minY};
        int[] sizes = {box.width(), box.height()};
        for (int i = 0; i + 3 < xy.length; i += 2) {
            double from = xy[i + 1 - axis] + nudges[1 - axis];
            double to = xy[i + 3 - axis] + nudges[1 - axis];
            for (int line = (int) Math.max(0, Math.ceil(Math.min(from, to)));
                    line < Math.min(sizes[1 - axis], Math.max(from, to));
                    line++) {
                double along = Math.floor(
                        xy[i + axis] + nudges[axis] + (xy[i + 2 + axis] - xy[i + axis]) * (line - from) / (to - from));
                if (along >= 0 && along < sizes[axis]) {
                    parted.set(axis == 0 ? line * sizes[0] + (int) along : ((int) along) * sizes[0] + line);
                }
            }
        }
        return parted;
    }
}
