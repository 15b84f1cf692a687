package regionfill.dye;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import regionfill.color.DyeMixture;
import regionfill.color.MixingSpace;
import regionfill.color.Rgb;
import regionfill.color.Vectors;
import regionfill.paint.Brush;
import regionfill.paint.ColorBrush;
import regionfill.pixels.Field;
import regionfill.pixels.Raster;
import regionfill.region.TileSource;

/** A dye of an RGB picture, whose amounts are unmixed from the colours. */
final class MixedDye implements Dye {
    /** No real stain blocks a channel wholly, and one that did would drown the other two. */
    private static final double DENSEST_CHANNEL = 3;

    private final Raster image;
    private final MixingSpace space;
    private final int[] colors;
    private final DyeMixture mixture;

    /** @param colors this dye's, and then those of the others */
    MixedDye(Raster image, MixingSpace space, int[] colors) {
        this.image = image;
        this.space = space;
        this.colors = colors;
        mixture = new DyeMixture(space, colors);
    }

    /** Each of a picture's dyes. */
    static List<Dye> each(Raster image, MixingSpace space, int[] colors) {
        List<Dye> dyes = new ArrayList<>();
        for (int i = 0; i < colors.length; i++) {
            int[] order = colors.clone();
            System.arraycopy(colors, 0, order, 1, i);
            order[0] = colors[i];
            dyes.add(new MixedDye(image, space, order));
        }
        return dyes;
    }

    @Override
    public Field amounts() {
        return (x, y, z, length, out, at) -> {
            image.read(x, y, z, length, out, at);
            mixture.amounts(out, at, length);
        };
    }

    @Override
    public int color() {
        return colors[0];
    }

    @Override
    public double strength() {
        return space.absorbed ? Vectors.length(space.vector(color())) : Rgb.largest(color()) / 255.0;
    }

    @Override
    public Supplier<Brush> exchange(int color, ColorChange change) {
        DyeMixture.Exchange exchange = mixture
        .new Exchange(space.absorbed ? newStain(color, change) : space.vector(change.ofLight(color(), color)));
        Brush brush = new ColorBrush(exchange::apply);
        return () -> brush;
    }

    private double[] newStain(int color, ColorChange change) {
        if (change == ColorChange.HUE) return space.vector(change.ofLight(color(), color));
        double[] stain = Arrays.stream(space.vector(change.ofStain(color)))
                .map(part -> Math.min(DENSEST_CHANNEL, part))
                .toArray();
        double scale = strength() / (Vectors.length(stain) + Float.MIN_NORMAL);
        return Vectors.scaled(stain, change == ColorChange.WHOLE ? Math.min(1, scale) : scale);
    }

    @Override
    public TileSource explained(double tolerance) {
        return image.where(image.grid, pixel -> mixture.misfit((int) pixel) <= tolerance);
    }

    @Override
    public Dye in(Raster picture, @Nullable ShownChannels channels) {
        return new MixedDye(picture, space, colors);
    }

    @Override
    public String settings() {
        return Arrays.stream(colors).mapToObj(Rgb::text).collect(Collectors.joining(" ", "dyes=[", "]"))
                + (space.absorbed ? " absorbed" : "");
    }
}
