package regionfill.imagej.color;

import ij.process.ColorProcessor;
import java.awt.Rectangle;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import net.imglib2.FinalInterval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.view.Views;
import regionfill.imagej.planes.Copies;
import regionfill.imagej.planes.PlaneCache;
import regionfill.imagej.planes.Planes;
import regionfill.matte.Seam;
import regionfill.pixels.LazyPlanes;

/** How a rectangle of the slice on view would look if it were painted. It paints on copies, and the image is not touched. */
final class PaintedLook {
    /** Inpainting reads up to six times as far as this and the width of its holes. */
    private static final int SURROUNDINGS = 24;

    private final Planes planes;
    private final Display display;
    private final boolean numbers;
    private final Rectangle area;
    private final Rectangle whole;

    /** The part that a paint reads, and the part that is copied. Most paints are quickest on whole planes. */
    private final Rectangle seen;

    private final Rectangle copied;
    private final Map<Integer, Object> painted = new HashMap<>();

    /** @param numbers whether the stored numbers are painted, and not the colours */
    PaintedLook(Planes planes, Rectangle area, boolean numbers, boolean readsSurroundings) {
        this.planes = planes;
        this.area = area;
        this.numbers = numbers;
        display = new Display(planes);
        whole = new Rectangle(planes.image.getWidth(), planes.image.getHeight());
        int margin = readsSurroundings ? 6 * (SURROUNDINGS + Math.min(area.width, area.height)) : Seam.MARGIN;
        seen = new Rectangle(area.x - margin, area.y - margin, area.width + 2 * margin, area.height + 2 * margin)
                .intersection(whole);
        copied = readsSurroundings && 4L * seen.width * seen.height < (long) whole.width * whole.height ? seen : whole;
    }

    /** A channel to paint on, with the image's size. */
    RandomAccessibleInterval<?> canvas(Planes channel) {
        int shown = planes.slice - 1;
        Object own = copy(channel, shown);
        painted.put(channel.channel, own);
        RandomAccessibleInterval<?> pixels = LazyPlanes.of(
                numbers ? planes.image.getBitDepth() : 24,
                new long[] {copied.width, copied.height, planes.size()[2]},
                PlaneCache.keepingAll(z -> z == shown ? own : copy(channel, z)));
        return copied.equals(whole)
                ? pixels
                : Views.interval(
                        Views.extendBorder(Views.translate(pixels, copied.x, copied.y, 0)),
                        new FinalInterval(planes.size()));
    }

    private Object copy(Planes channel, int z) {
        if (numbers) return Copies.part(channel.pixels(z), whole, copied);
        ColorProcessor colors = new ColorProcessor(copied.width, copied.height);
        colors.insert(
                new ColorProcessor(seen.width, seen.height, display.render(z, Collections.emptyMap(), seen)),
                seen.x - copied.x,
                seen.y - copied.y);
        return colors.getPixels();
    }

    ColorProcessor look() {
        Map<Integer, Object> parts = new HashMap<>(painted);
        parts.replaceAll((channel, pixels) -> Copies.part(pixels, copied, area));
        return new ColorProcessor(
                area.width,
                area.height,
                numbers ? display.render(planes.slice - 1, parts, area) : (int[]) parts.get(planes.channel));
    }
}
