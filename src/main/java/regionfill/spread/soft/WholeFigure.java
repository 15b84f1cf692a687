package regionfill.spread.soft;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import regionfill.color.Light;
import regionfill.command.request.Reach;
import regionfill.pixels.Field;
import regionfill.pixels.Range;
import regionfill.pixels.Raster;
import regionfill.pixels.SparseField;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;
import regionfill.spread.figure.Figure;

/** A soft fill of all of one colour, connected or not, whose backgrounds are the other colours of the figure. */
public final class WholeFigure implements Unmixer {
    private final Domain domain;
    private final Raster image;
    private final Light light;
    private final @Nullable Double tolerance;

    public WholeFigure(Domain domain, Raster image, Light light, @Nullable Double tolerance) {
        this.domain = domain;
        this.image = image;
        this.light = light;
        this.tolerance = tolerance;
    }

    private Figure figure(int z, double nearInk) {
        double allowed = tolerance != null ? tolerance : GivenBackgrounds.usualTolerance(image.format, nearInk);
        return new Figure(domain, image, z, light, allowed);
    }

    /** The colour that a click means. */
    public double inkAt(long seed) {
        Grid grid = domain.grid;
        return figure(grid.z(seed), image.at(seed)).inkAt(grid.x(seed), grid.y(seed));
    }

    @Override
    public Shares unmix(long seed, @Nullable Double foreground, Reach reach) {
        Grid grid = domain.grid;
        double nearInk = foreground != null ? foreground : image.at(seed);
        Figure clicked = figure(grid.z(seed), nearInk);
        double ink = foreground != null ? foreground : clicked.inkAt(grid.x(seed), grid.y(seed));
        MaskBuilder region = new MaskBuilder(grid);
        SparseField shares = new SparseField(grid, Field.of(BitMask.of(grid)));
        Map<Long, double[]> subpixels = new HashMap<>();
        Box planes = domain.planesFrom(grid.z(seed));
        for (int plane = planes.minZ; plane <= planes.maxZ; plane++) {
            int z = plane;
            (z == grid.z(seed) ? clicked : figure(z, nearInk)).unmix(ink, new Figure.Sink() {
                @Override
                public void plain(int x, int y, double share) {
                    region.add(grid.pixel(x, y, z));
                    shares.set(x, y, z, share);
                }

                @Override
                public void subpixel(int x, int y, double[] each) {
                    if (Arrays.stream(each).sum() == 0) return;
                    plain(x, y, Arrays.stream(each).sum() / 3);
                    subpixels.put(grid.pixel(x, y, z), each);
                }
            });
        }
        Shares found = new Shares(
                region.build().and(domain.allowed),
                image.select(Range.around(image.format, ink, 0)),
                image.format.split(ink),
                shares,
                pixel -> 0);
        found.subpixels = subpixels;
        return found;
    }
}
