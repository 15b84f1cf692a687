package regionfill.segment.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import regionfill.pixels.Statistics;
import regionfill.region.Box;

/**
 * Pastes turned and smaller copies of the examples against them (Ghiasi et al., 2021). A dozen examples seldom touch, and differ little in
 * size; from those alone the network would unlearn how to part neighbours, and overlook small objects.
 */
final class Collage {
    /** As logarithms: the range of a copy's size, and the most by which its contrast is changed. */
    private static final double SMALLEST = -0.6;

    private static final double LARGEST = 0.15;
    private static final double CONTRAST = 0.3;

    /** The most of a copy that is hidden behind its neighbours. */
    private static final double HIDDEN = 0.15;

    /** In pixels: how far its surroundings come with it, fading out; how far it may slide; and its least area. */
    private static final int FRINGE = 4;

    private static final int FURTHEST = 60;
    private static final int LEAST_AREA = 12;

    /** A ground of fewer pixels has no level to speak of. */
    private static final int LEAST_GROUND = 6;

    private final Drawing source;
    private final Drawing result;
    private final Random random;

    /** The middles of the objects that a copy may lean on. */
    private final List<int[]> anchors = new ArrayList<>();

    private Collage(Drawing source, Random random) {
        this.source = source;
        this.random = random;
        result = source.copy();
    }

    /** With at most as many copies as there are whole examples. Where those are packed, there is no room for any. */
    static Drawing of(Drawing source, Random random) {
        Collage collage = new Collage(source, random);
        List<Integer> whole = new ArrayList<>();
        List<Box> boxes = new ArrayList<>();
        Targets.boxes(source.labels, source.width).forEach((label, box) -> {
            if (label < source.firstKnown) return;
            collage.anchors.add(new int[] {(box.minX + box.maxX) / 2, (box.minY + box.maxY) / 2});
            if (!source.shows(box.minX - 1, box.minY - 1) || !source.shows(box.maxX + 1, box.maxY + 1)) return;
            whole.add(label);
            boxes.add(box);
        });
        int next = Arrays.stream(source.labels).max().orElse(0) + 1;
        for (int i = 0; i < whole.size(); i++) {
            int chosen = random.nextInt(whole.size());
            collage.lean(collage.new Copy(whole.get(chosen), boxes.get(chosen)), next + i);
        }
        return collage.result;
    }

    /** Slides a copy out from under an object until it is nearly clear. */
    private void lean(Copy copy, int label) {
        int[] from = anchors.get(random.nextInt(anchors.size()));
        double heading = 2 * Math.PI * random.nextDouble();
        double mayBeHidden = HIDDEN * random.nextDouble() * copy.body.size();
        for (int step = 0; step < FURTHEST && copy.body.size() >= LEAST_AREA; step++) {
            int x = (int) (from[0] + step * StrictMath.cos(heading));
            int y = (int) (from[1] + step * StrictMath.sin(heading));
            if (!copy.body.stream().allMatch(dot -> result.shows(x + dot.x, y + dot.y))) return;
            if (copy.body.stream()
                            .filter(dot -> result.labels[under(dot, x, y)] > 0)
                            .count()
                    <= mayBeHidden) {
                paste(copy, x, y, label);
                anchors.add(new int[] {x, y});
                return;
            }
        }
    }

    private int under(Dot dot, int x, int y) {
        return (y + dot.y) * result.width + x + dot.x;
    }

    /** It keeps its contrast with its own ground, give or take, on the ground of the new place. */
    private void paste(Copy copy, int x, int y, int label) {
        List<Dot> free = copy.dots.stream()
                .filter(dot -> result.shows(x + dot.x, y + dot.y) && result.labels[under(dot, x, y)] == 0)
                .collect(Collectors.toList());
        List<Dot> ground = free.stream().filter(dot -> dot.away > 1).collect(Collectors.toList());
        boolean hasGround = ground.size() >= LEAST_GROUND;
        double gain = hasGround ? StrictMath.exp(CONTRAST * (2 * random.nextDouble() - 1)) : 1;
        for (int c = 0; c < source.colors.length; c++) {
            float[] from = source.colors[c];
            float[] to = result.colors[c];
            double old = hasGround
                    ? Statistics.median(
                            ground.stream().mapToDouble(dot -> from[dot.source]).toArray())
                    : 0;
            double now = hasGround
                    ? Statistics.median(ground.stream()
                            .mapToDouble(dot -> to[under(dot, x, y)])
                            .toArray())
                    : 0;
            for (Dot dot : free) {
                int at = under(dot, x, y);
                double opacity = Math.min(1, (FRINGE - dot.away) / (FRINGE - 1));
                to[at] += (float) (opacity * (now + gain * (from[dot.source] - old) - to[at]));
            }
        }
        for (Dot dot : free) {
            if (dot.away == 0) result.labels[under(dot, x, y)] = label;
            if (dot.away < FRINGE) result.weights[under(dot, x, y)] = 1;
        }
    }

    /** A pixel of a copy: its place from the copy's middle, the source's pixel that it shows, and its distance from the body. */
    private static final class Dot {
        final int x;
        final int y;
        final int source;
        final double away;

        Dot(int x, int y, int source, double away) {
            this.x = x;
            this.y = y;
            this.source = source;
            this.away = away;
        }
    }

    /** One example, turned and scaled, with the bare ground round it. */
    private final class Copy {
        final List<Dot> dots = new ArrayList<>();
        final List<Dot> body;

        Copy(int label, Box box) {
            double scale = StrictMath.exp(SMALLEST + (LARGEST - SMALLEST) * random.nextDouble());
            double turn = 2 * Math.PI * random.nextDouble();
            double cos = StrictMath.cos(turn) / scale;
            double sin = StrictMath.sin(turn) / scale;
            int reach = (int) (scale * Math.hypot(box.width(), box.height()) / 2) + FRINGE + 1;
            int side = 2 * reach + 1;
            int[] sources = IntStream.range(0, side * side)
                    .map(i -> {
                        int across = i % side - reach;
                        int down = i / side - reach;
                        int x = (int) Math.round((box.minX + box.maxX) / 2.0 + across * cos - down * sin);
                        int y = (int) Math.round((box.minY + box.maxY) / 2.0 + across * sin + down * cos);
                        return source.shows(x, y) ? y * source.width + x : -1;
                    })
                    .toArray();
            float[] outside = new float[sources.length];
            for (int i = 0; i < sources.length; i++) {
                outside[i] = sources[i] >= 0 && source.labels[sources[i]] == label ? 0 : 1;
            }
            float[] away = Targets.depth(outside, side);
            for (int i = 0; i < sources.length; i++) {
                if (sources[i] >= 0 && away[i] <= FRINGE && (away[i] == 0 || source.labels[sources[i]] == 0)) {
                    dots.add(new Dot(i % side - reach, i / side - reach, sources[i], away[i]));
                }
            }
            body = dots.stream().filter(dot -> dot.away == 0).collect(Collectors.toList());
        }
    }
}
