package regionfill.spread.soft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import regionfill.color.Light;
import regionfill.paint.Brush;
import regionfill.paint.Recoloring;
import regionfill.pixels.Field;
import regionfill.pixels.Format;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Domain;
import regionfill.region.Strip;
import regionfill.spread.Spreader;

/**
 * Exchanges each part's colour for the new one. Where parts overlap, the first decides. What a refinement added is painted
 * solid, and so is the soft edge beside it, which would otherwise stay as a seam.
 */
public final class MixRecoloring implements Recoloring {
    private final Domain domain;
    private final Raster searched;
    private final Light light;
    private final List<Shares> parts;
    private final List<BitMask> regions;

    public MixRecoloring(Domain domain, Raster searched, Light light, List<Shares> parts) {
        this.domain = domain;
        this.searched = searched;
        this.light = light;
        this.parts = parts;
        regions = parts.stream().map(part -> part.region).collect(Collectors.toList());
    }

    @Override
    public Supplier<Brush> brushes(double color, BitMask added) {
        Format format = searched.format;
        BitMask covered = covered(added);
        return () -> joined(covered, color, part -> part.brush(format, light, format.split(color)));
    }

    @Override
    public Field shares(BitMask added) {
        Brush writer = joined(
                covered(added),
                1,
                part -> (x, y, z, length, out) -> part.in(searched).read(x, y, z, length, out, 0));
        double[] row = new double[Strip.MOST_PIXELS];
        return (x, y, z, length, out, at) -> {
            Arrays.fill(row, 0, length, 0);
            writer.paint(x, y, z, length, row);
            System.arraycopy(row, 0, out, at, length);
        };
    }

    private Brush joined(BitMask covered, double solid, Function<Shares, Brush> brush) {
        if (parts.size() == 1 && covered.isEmpty()) return brush.apply(parts.get(0));
        List<BitMask> masks = new ArrayList<>(regions);
        // A feathered edge reaches beyond the region, and one colour's shares hold there too.
        if (parts.size() == 1) masks.set(0, BitMask.of(domain.grid, domain.grid.bounds(), domain.grid.bounds()));
        List<Brush> brushes = parts.stream().map(brush).collect(Collectors.toCollection(ArrayList::new));
        masks.add(0, covered);
        brushes.add(0, (x, y, z, length, pixels) -> Arrays.fill(pixels, 0, length, solid));
        return Brush.firstOf(masks, brushes);
    }

    private BitMask covered(BitMask added) {
        if (added.isEmpty()) return added;
        BitMask mixed = BitMask.union(domain.grid, regions);
        for (Shares part : parts) mixed = mixed.minus(part.pure);
        return Spreader.flood(domain.withDiagonals(true), mixed, added);
    }
}
