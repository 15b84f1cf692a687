package regionfill.bench;

import ij.process.FloatProcessor;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import regionfill.accuracy.SharedImages;
import regionfill.pixels.Statistics;

/** Which pixels of a square image or a cube are open, where the seed is, and what a fill must reach. */
final class Scene {
    static final List<String> LARGE = List.of("open", "disc", "tissue", "cells", "noise", "comb", "spiral");

    private static final Map<String, Scene> KNOWN = new HashMap<>();

    final int side;
    final int depth;
    final BitSet open = new BitSet();
    final BitSet reached;
    final int seed;

    /** @param name a kind, then perhaps "@" and the side */
    static Scene named(String name) {
        return KNOWN.computeIfAbsent(name, Scene::new);
    }

    private Scene(String name) {
        String kind = name.split("@")[0];
        side = name.contains("@") ? Integer.parseInt(name.split("@")[1]) : kind.equals("volume") ? 512 : 4096;
        depth = kind.equals("volume") ? side : 1;
        IntPredicate isOpen = rule(kind);
        for (int i = 0; i < side * side * depth; i++) {
            if (isOpen.test(i)) open.set(i);
        }
        // The largest room that a few tries find.
        BitSet best = new BitSet();
        for (int i = 0; i < 20 && 2L * best.cardinality() <= open.cardinality(); i++) {
            BitSet room = breadthFirst(open.nextSetBit(side / 2 * side + 97 * i));
            if (room.cardinality() > best.cardinality()) best = room;
        }
        reached = best;
        seed = best.nextSetBit(side / 2 * side + side / 2);
    }

    private IntPredicate rule(String kind) {
        Random random = new Random(1);
        return switch (kind) {
            case "open" -> i -> true;
            case "noise" -> i -> random.nextDouble() < 0.7;
            case "comb" -> i -> i % 2 == 0 || i / side == (i % 4 == 1 ? 0 : side - 1);
            case "speck" ->
                i -> Math.abs(i / side - side / 2) < 31 && Math.hypot(i % side - side / 2, i / side - side / 2) <= 30;

            case "disc" -> i -> Math.hypot(i % side - side / 2, i / side - side / 2) <= side * 2000.0 / 4096;
            case "spiral" ->
                i -> {
                    double x = i % side - side / 2.0;
                    double y = i / side - side / 2.0;
                    return (Math.hypot(x, y) + 8 * (1.5 + Math.atan2(y, x) / (2 * Math.PI))) % 8 >= 2;
                };
            case "volume" ->
                i -> Math.sin(i % side / 9.0) + Math.sin(i / side % side / 11.0) + Math.sin(i / side / side / 7.0)
                        > -0.5;
            case "tissue" -> tissue();
            default -> cells(random);
        };
    }

    /** A micrograph, mirrored to fill the scene, with its darker 70% open. */
    private IntPredicate tissue() {
        FloatProcessor picture = SharedImages.floats("sem_axons.png");
        double level = Statistics.quantile(
                IntStream.range(0, picture.getPixelCount())
                        .mapToDouble(picture::getf)
                        .toArray(),
                0.7);
        IntBinaryOperator mirrored = (at, length) -> at / length % 2 == 0 ? at % length : length - 1 - at % length;
        return i -> picture.getf(
                        mirrored.applyAsInt(i % side, picture.getWidth()),
                        mirrored.applyAsInt(i / side, picture.getHeight()))
                <= level;
    }

    private IntPredicate cells(Random random) {
        FloatProcessor noise = new FloatProcessor(side, side);
        for (int i = 0; i < side * side; i++) noise.setf(i, (float) random.nextGaussian());
        noise.blurGaussian(4);
        double level = -0.3 * noise.getStats().stdDev;
        return i -> noise.getf(i) > level;
    }

    private BitSet breadthFirst(int start) {
        BitSet room = new BitSet();
        ArrayDeque<Integer> queue = new ArrayDeque<>(List.of(start));
        room.set(start);
        while (!queue.isEmpty()) {
            int at = queue.remove();
            for (int axis = 0, stride = 1; axis < (depth > 1 ? 3 : 2); axis++, stride *= side) {
                for (int step = -1; step <= 1; step += 2) {
                    int next = at + step * stride;
                    int coordinate = at / stride % side + step;
                    if (coordinate < 0 || coordinate >= side || !open.get(next) || room.get(next)) continue;
                    room.set(next);
                    queue.add(next);
                }
            }
        }
        return room;
    }

    int x() {
        return seed % side;
    }

    int y() {
        return seed / side % side;
    }

    int z() {
        return seed / side / side;
    }
}
