package regionfill.imagej.color;

import ij.IJ;
import ij.ImagePlus;
import ij.process.ColorProcessor;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import regionfill.Region;
import regionfill.color.EntryMerging;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.imagej.document.ImageCopies;
import regionfill.imagej.planes.PlaneCache;
import regionfill.imagej.planes.Planes;
import regionfill.imagej.undo.Edit;
import regionfill.pixels.LazyPlanes;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;

/** Puts a coat on a region of an image: in place, in a copy, in an RGB copy or through its colour table. */
public final class Painting {
    private enum Route {
        DIRECT,
        RGB_COPY,
        EXTEND_TABLE,
        NEAREST_ENTRY
    }

    private final Planes planes;
    private final Map<Region, TypedPaint> coats;
    private final BitMask touched;
    private final Route route;
    private final Monitor monitor;
    private boolean byDefault;

    /**
     * @param coats at least one; all in colour, or none
     * @param lut the macro key's value, or null
     */
    public Painting(Planes planes, Map<Region, TypedPaint> coats, @Nullable String lut, Monitor monitor) {
        this.planes = planes;
        this.coats = coats;
        touched = coats.size() == 1
                ? coats.keySet().iterator().next().paintedBits()
                : BitMask.union(
                        Raster.gridOf(planes.stored()),
                        coats.keySet().stream().map(Region::paintedBits).collect(Collectors.toList()));

        this.monitor = monitor;
        if (!coats.values().iterator().next().inColor || planes.format.rgb) {
            route = Route.DIRECT;
        } else if ("rgb".equals(lut) || (lut == null && !planes.hasPalette())) {
            route = Route.RGB_COPY;
        } else if (planes.image.getBitDepth() != 8 || planes.image.isComposite()) {
            throw new FillException(
                    "lut=" + lut + " needs an 8-bit image that is not a composite: leave it out to get an RGB copy.");
        } else {
            route = "nearest".equals(lut) || (lut == null && isOfSurroundings())
                    ? Route.NEAREST_ENTRY
                    : Route.EXTEND_TABLE;
        }
    }

    private boolean isOfSurroundings() {
        return coats.values().iterator().next().ofSurroundings;
    }

    /** Says that the user has named no output, so that the copy of a ramp may be fitted as suits the colours best. */
    public Painting byDefault() {
        byDefault = true;
        return this;
    }

    /** Whether painting in place would put colours among the numbers of a channel that is shown in a ramp. */
    public boolean spoilsMeasurements() {
        return route != Route.DIRECT && Ramps.holdsMeasurements(planes);
    }

    /** This, and a painting for each other channel that its coats reach. */
    private List<Painting> byChannel() {
        Map<Integer, Map<Region, TypedPaint>> others = new TreeMap<>();
        coats.forEach((region, coat) -> coat.otherChannels.forEach(
                (channel, paint) -> others.computeIfAbsent(channel, any -> new LinkedHashMap<>())
                        .put(region, new TypedPaint(paint, false))));
        List<Painting> all = new ArrayList<>(Collections.singleton(this));
        others.forEach((channel, own) ->
                all.add(new Painting(planes.in(channel, planes.slice, planes.frame), own, null, monitor)));
        return all;
    }

    /** Applies paintings of one image, all or none, and returns the image that holds the result. */
    public static ImagePlus apply(List<Painting> ofPlanes, boolean asCopy, Edit edit) {
        List<Painting> paintings = ofPlanes.stream()
                .flatMap(painting -> painting.byChannel().stream())
                .collect(Collectors.toList());
        Painting first = paintings.get(0);
        if (!asCopy && first.route != Route.RGB_COPY) return inPlace(paintings, edit);
        Planes copy = first.route == Route.RGB_COPY
                ? ImageCopies.displayed(first.planes, first.monitor)
                : ImageCopies.stored(first.planes, first.monitor);
        if (first.route != Route.DIRECT) Ramps.remember(first.planes, copy.image);
        for (Painting painting : paintings) {
            Planes target = new Planes(
                    copy.image,
                    Math.min(painting.planes.channel, copy.image.getNChannels()),
                    painting.planes.slice,
                    painting.planes.frame);
            painting.write(target, painting.fit(target));
        }
        return copy.image;
    }

    private static ImagePlus inPlace(List<Painting> paintings, Edit edit) {
        ImagePlus image = paintings.get(0).planes.image;
        for (Painting painting : paintings) {
            if (painting.planes.isVirtual()
                    && !painting.planes.keepsEdits(
                            painting.touched.isEmpty()
                                    ? Collections.singleton(painting.planes.slice - 1)
                                    : painting.touched.planes().keySet())) {
                throw new FillException("\"" + image.getTitle() + "\" is a virtual stack, which would drop the edit:"
                        + " use output=copy, mask or selection.");
            }
        }
        // One coat is painted wholly or not at all by itself. Several need a way back.
        boolean several = paintings.size() > 1 || paintings.get(0).coats.size() > 1;
        Planes first = paintings.get(0).planes;
        if (paintings.get(0).makesRoom(first)) {
            BitMask all =
                    BitMask.of(first.grid(), first.grid().bounds(), first.grid().bounds());
            for (int frame = 1; frame <= image.getNFrames(); frame++) {
                edit.beforePainting(first.in(first.channel, first.slice, frame), all, true, true);
            }
        } else {
            for (Painting painting : paintings) {
                edit.beforePainting(painting.planes, painting.touched, painting.route == Route.EXTEND_TABLE, several);
            }
        }
        for (Painting painting : paintings) painting.write(painting.planes, painting.fit(painting.planes));
        return image;
    }

    /** Whether a full LUT may give up entries. The numbers of a channel are never moved for that. */
    private boolean makesRoom(Planes target) {
        return route == Route.EXTEND_TABLE
                && !target.isVirtual()
                && target.image.getNChannels() == 1
                && target.hasPalette()
                && !Ramps.holdsMeasurements(target)
                && ((byDefault && Ramps.isPaintedCopy(target.image))
                        || coats.values().iterator().next().needsShades);
    }

    private void paint(RandomAccessibleInterval<?> pixels) {
        coats.forEach((region, coat) -> region.paint(pixels, coat.paint));
    }

    private @Nullable PaletteFit fit(Planes target) {
        if (route == Route.DIRECT || route == Route.RGB_COPY) return null;
        RandomAccessibleInterval<?> colors =
                LazyPlanes.of(24, target.size(), PlaneCache.keepingAll(new Display(target)::render));
        paint(colors);
        return new PaletteFit(target, Raster.of(colors), touched, route == Route.EXTEND_TABLE, makesRoom(target));
    }

    private void write(Planes target, @Nullable PaletteFit fit) {
        if (fit == null) {
            paint(target.stored());
            return;
        }
        fit.write(monitor);
        int worst = Math.max(fit.worstError(), fit.worstMove());
        // A copy is for showing, so what the eye cannot see there is not worth a line.
        if (worst > (Ramps.isPaintedCopy(target.image) ? EntryMerging.UNSEEN : 0) && route == Route.EXTEND_TABLE) {
            IJ.log("Region Fill: the LUT of \"" + target.image.getTitle() + "\" is full. The worst error is " + worst
                    + " of 255 levels; lut=rgb would be exact.");
        }
    }

    public BitMask touchedInSlice() {
        return touched.and(touched.grid.bounds().plane(planes.slice - 1));
    }

    /** How the slice would look, within a rectangle. The image is not touched. */
    public ColorProcessor preview(Rectangle area) {
        PaintedLook look =
                new PaintedLook(planes, area, route == Route.DIRECT && !planes.format.rgb, isOfSurroundings());
        for (Painting painting : byChannel()) {
            RandomAccessibleInterval<?> canvas = look.canvas(painting.planes);
            painting.coats.forEach(
                    (region, coat) -> region.plane(planes.slice - 1).paint(canvas, coat.paint));
        }
        return look.look();
    }
}
