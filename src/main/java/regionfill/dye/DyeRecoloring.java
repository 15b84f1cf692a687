package regionfill.dye;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import regionfill.color.Rgb;
import regionfill.paint.Brush;
import regionfill.paint.Recoloring;
import regionfill.pixels.Field;
import regionfill.pixels.FloatPatch;
import regionfill.pixels.Format;
import regionfill.region.BitMask;
import regionfill.region.Strip;

/** Exchanges dyes where their weights say. Each is unmixed from the old pixel, so the changes of several add up. */
final class DyeRecoloring implements Recoloring {
    private final ColorChange change;

    /** A dye with no patches is changed wherever the region is painted. */
    private final Map<Dye, List<FloatPatch>> weights = new LinkedHashMap<>();

    DyeRecoloring(ColorChange change) {
        this.change = change;
    }

    void add(Dye dye, List<FloatPatch> patches) {
        weights.computeIfAbsent(dye, any -> new ArrayList<>()).addAll(patches);
    }

    private static Field weight(List<FloatPatch> patches, BitMask added) {
        Field base = Field.of(patches.isEmpty() ? added.grid.bounds() : added);
        return (x, y, z, length, out, at) -> {
            base.read(x, y, z, length, out, at);
            for (FloatPatch patch : patches) patch.raise(x, y, z, length, out, at);
        };
    }

    @Override
    public Supplier<Brush> brushes(double color, BitMask added) {
        List<Supplier<Brush>> parts = new ArrayList<>();
        weights.forEach((dye, patches) -> {
            Supplier<Brush> whole = dye.exchange((int) color, change);
            parts.add(patches.isEmpty() ? whole : () -> whole.get().blended(Format.RGB, weight(patches, added)));
        });
        return parts.size() == 1
                ? parts.get(0)
                : () -> summed(parts.stream().map(Supplier::get).collect(Collectors.toList()));
    }

    private static Brush summed(List<Brush> brushes) {
        double[][] rows = new double[brushes.size()][Strip.MOST_PIXELS];
        return (x, y, z, length, pixels) -> {
            for (int part = 0; part < rows.length; part++) {
                System.arraycopy(pixels, 0, rows[part], 0, length);
                brushes.get(part).paint(x, y, z, length, rows[part]);
            }
            for (int i = 0; i < length; i++) {
                int color = 0;
                for (int c = 0; c < 3; c++) {
                    int old = Rgb.channel((int) pixels[i], c);
                    int level = old;
                    for (double[] row : rows) level += Rgb.channel((int) row[i], c) - old;
                    color = color << 8 | Rgb.clamped(level);
                }
                pixels[i] = color;
            }
        };
    }

    @Override
    public Field shares(BitMask added) {
        return weights.entrySet().stream()
                .map(part ->
                        weight(part.getValue(), added).combine(part.getKey().amounts(), (a, b) -> a * b))
                .reduce((a, b) -> a.combine(b, Double::sum))
                .orElse(Field.of(added));
    }
}
