package regionfill.command.find;

import ij.ImagePlus;
import java.util.function.BiFunction;
import java.util.function.Function;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.view.Views;
import org.jspecify.annotations.Nullable;
import regionfill.Paint;
import regionfill.Region;
import regionfill.Stencil;
import regionfill.command.option.Shade;
import regionfill.command.request.Coating;
import regionfill.command.request.Ink;
import regionfill.command.request.Site;
import regionfill.control.FillException;
import regionfill.imagej.color.Ramps;
import regionfill.imagej.color.TypedPaint;
import regionfill.imagej.planes.Planes;
import regionfill.region.BitMask;

/** The paint of the fills that take any: solid, a tint, a tile or inpainting, through a hatch. */
public final class Brushwork {
    private final String paint;
    private final Hatch hatch;
    private final @Nullable ImagePlus tile;
    private final @Nullable String transparent;

    /** The seed of the grain that inpainting gets, or null for none. */
    private final @Nullable Long grain;

    public Brushwork(
            String paint, Hatch hatch, @Nullable ImagePlus tile, @Nullable String transparent, @Nullable Long grain) {
        this.grain = grain;
        this.paint = paint;
        this.hatch = hatch;
        this.tile = tile;
        this.transparent = transparent;
    }

    private boolean inpaints() {
        return paint.equals("inpaint");
    }

    boolean washes() {
        return paint.equals("wash");
    }

    /** Whether the paint brings its own pixels, and needs no ink. */
    boolean isInkless() {
        return tile != null || inpaints();
    }

    Ink ink() {
        return isInkless() ? Ink.NONE : paint.equals("solid") ? Ink.PIXEL : Ink.COLOR;
    }

    /** The stored number that is painted, if any is. */
    @Nullable
    Double written(Site site) {
        Shade ink = site.ink();
        boolean inked = (site.request.finish.inkGiven && !ink.isColor)
                || (!isInkless() && site.request.target.output.reads("paint"));
        return inked && (!ink.isColor || site.planes.format.rgb) ? Double.valueOf(ink.stored(site.planes)) : null;
    }

    Coating coating(Site site) {
        return coating(site.planes, site.ink());
    }

    Coating coating(Planes planes, Shade ink) {
        if (inpaints()) return inpainting(planes, false, (channel, region) -> region.paintedBits());
        return new Coating() {
            @Override
            public TypedPaint of(Region region) {
                TypedPaint plain = tile != null ? wallpaper(planes, Planes.onView(tile)) : plain(planes, ink);
                return new TypedPaint(hatch.applyTo(plain.paint, region), plain.inColor);
            }

            @Override
            public Paint share(Region region) {
                return hatch.applyTo(
                        tile == null ? Paint.solid(1) : keyed(Paint.solid(1), Planes.onView(tile)), region);
            }
        };
    }

    /** Whether an 8-bit image's numbers are only names for its colours. */
    public static boolean inpaintsColors(Planes planes) {
        return planes.hasUnorderedPalette() || (planes.hasPalette() && !Ramps.holdsMeasurements(planes));
    }

    /** @param holes the pixels of a region that are unknown in a channel */
    Coating inpainting(Planes planes, boolean oneChannel, BiFunction<Planes, Region, BitMask> holes) {
        return new Coating() {
            @Override
            public TypedPaint of(Region region) {
                Function<Planes, Paint> paints = channel -> hatch.applyTo(
                        Paint.inpaint(
                                holes.apply(channel, region),
                                grain == null
                                        ? null
                                        : Long.valueOf(
                                                grain + ((long) channel.channel << 32) + ((long) channel.frame << 40))),
                        region);
                TypedPaint own = TypedPaint.ofSurroundings(paints.apply(planes), inpaintsColors(planes));
                return oneChannel ? own : own.inEachChannel(planes, paints);
            }

            @Override
            public BitMask madeUp(Region region) {
                return region.paintedBits();
            }
        };
    }

    private TypedPaint plain(Planes planes, Shade ink) {
        if (paint.equals("solid")) return new TypedPaint(Paint.solid(ink.in(planes, ink.isColor)), ink.isColor);
        int color = ink.displayed(planes);
        return new TypedPaint(
                paint.equals("tint") ? Paint.tint(color) : washes() ? Paint.wash(color) : Paint.colorize(color), true);
    }

    private TypedPaint wallpaper(Planes planes, Planes source) {
        boolean inColor = source.format.rgb || source.hasPalette() || planes.format.rgb || planes.hasPalette();
        if (!inColor && source.offset() != planes.offset()) {
            throw new FillException("The tile and the image must both be signed 16-bit, or neither.");
        }
        return new TypedPaint(keyed(Paint.tile(plane(source, inColor)), source), inColor);
    }

    /** The paint without the tile's transparent pixels. */
    private Paint keyed(Paint whole, Planes source) {
        if (transparent == null) return whole;
        Shade key = Shade.parse("transparent", transparent);
        return whole.through(Stencil.except(plane(source, key.isColor), key.in(source, key.isColor)));
    }

    private static RandomAccessibleInterval<?> plane(Planes source, boolean asDisplayed) {
        RandomAccessibleInterval<?> stack = asDisplayed ? source.displayed() : source.stored();
        return Views.hyperSlice(stack, 2, source.slice - 1);
    }
}
