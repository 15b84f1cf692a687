package regionfill.command.find;

import ij.ImagePlus;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import regionfill.Fills;
import regionfill.Region;
import regionfill.Shape;
import regionfill.WholeFill;
import regionfill.command.request.Coating;
import regionfill.command.request.Finder;
import regionfill.command.request.Found;
import regionfill.command.request.Ink;
import regionfill.command.request.Site;
import regionfill.control.FillException;
import regionfill.imagej.document.Selections;
import regionfill.imagej.planes.Companion;
import regionfill.imagej.planes.Planes;
import regionfill.pixels.Range;
import regionfill.pixels.Raster;
import regionfill.region.BitMask;
import regionfill.region.Box;

/** Inpaint: the pixels of a mask, a stroke, the captions under the seeds, the selection, or else every NaN. */
public final class InpaintFinder implements Finder {
    private final Brushwork brushwork;
    private final @Nullable ImagePlus mask;
    private final List<Shape> stroke;

    /** Whether only the channel that was named is to change. */
    private final boolean oneChannel;

    /** @param stroke the shapes that make it up, if there is one */
    public InpaintFinder(Brushwork brushwork, @Nullable ImagePlus mask, List<Shape> stroke, boolean oneChannel) {
        this.brushwork = brushwork;
        this.mask = mask;
        this.stroke = stroke;
        this.oneChannel = oneChannel;
    }

    @Override
    public Seeding seeding() {
        return mask != null || !stroke.isEmpty() ? Seeding.NONE : Seeding.OPTIONAL;
    }

    @Override
    public Ink ink(Planes planes) {
        return Ink.NONE;
    }

    private static boolean isSelected(Site site) {
        return Selections.area(site.planes.image) != null;
    }

    @Override
    public Found find(Site site) {
        Planes planes = site.planes;
        // The estimate may run through z, but the region stays in its slice unless the whole stack is asked for.
        Box slices = site.throughZ() && site.request.reach.stack
                ? planes.grid().bounds()
                : planes.grid().bounds().plane(planes.slice - 1);
        boolean byNaN = seeding() == Seeding.OPTIONAL && site.seeds.isEmpty() && !isSelected(site);
        List<Planes> channels = IntStream.rangeClosed(1, planes.image.getNChannels())
                .filter(channel -> !oneChannel || channel == planes.channel)
                .mapToObj(channel -> planes.in(channel, planes.slice, planes.frame))
                .collect(Collectors.toList());
        Region region = byNaN
                ? site.bare(site.whole())
                        .of(BitMask.union(
                                planes.grid(),
                                channels.stream()
                                        .map(channel -> notNumbers(channel, slices))
                                        .collect(Collectors.toList())))
                : given(site, slices);
        Coating coating = brushwork.inpainting(
                planes,
                oneChannel,
                (channel, all) -> !byNaN || channels.size() == 1
                        ? all.paintedBits()
                        // One channel's NaN is no reason to replace the others' values.
                        : all.paintedBits().minus(region.bits().minus(notNumbers(channel, slices))));
        return Found.of(site, region, coating);
    }

    private static BitMask notNumbers(Planes planes, Box slices) {
        return planes.format.integer
                ? BitMask.of(planes.grid())
                : BitMask.of(planes.grid(), Raster.of(planes.stored()).select(Range.NAN), slices);
    }

    private Region given(Site site, Box slices) {
        Planes planes = site.planes;
        WholeFill whole = site.walled(Fills.whole(planes.stored()));
        if (mask != null) {
            Raster marked =
                    Raster.of(Companion.ofSameSize("mask", mask, planes, false).stored());
            return whole.of(BitMask.of(
                    planes.grid(), marked.where(planes.grid(), value -> value != 0 && !Double.isNaN(value)), slices));
        }
        if (!stroke.isEmpty()) {
            return Region.union(stroke.stream()
                    .map(shape -> site.walled(Fills.shape(planes.stored(), shape)))
                    .map(fill -> slices.depth() > 1
                            ? fill.find()
                            : fill.plane(slices.minZ).find())
                    .collect(Collectors.toList()));
        }
        if (!site.seeds.isEmpty()) return captions(site);
        WholeFill selected = site.unwalled(Fills.whole(planes.stored()))
                .where(Selections.mask(Objects.requireNonNull(Selections.area(planes.image))));
        return (slices.depth() > 1 ? selected : selected.plane(slices.minZ)).find();
    }

    private static Region captions(Site site) {
        Planes planes = site.planes;
        Region found = site.seeded(
                        Fills::caption,
                        planes.isMerged() || Brushwork.inpaintsColors(planes) ? planes.displayed() : planes.stored())
                .find();
        if (found.size() == 0 && site.equals(site.origin)) {
            throw new FillException("No caption or speck stands out at x="
                    + site.seeds.get(0)[0] + " y=" + site.seeds.get(0)[1] + ": brush over it, or select it.");
        }
        return found;
    }
}
