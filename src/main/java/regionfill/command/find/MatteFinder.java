package regionfill.command.find;

import ij.gui.Roi;
import java.util.Collections;
import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import regionfill.Alignment;
import regionfill.Blend;
import regionfill.Fills;
import regionfill.MatteFill;
import regionfill.Paint;
import regionfill.Region;
import regionfill.command.request.Coating;
import regionfill.command.request.Finder;
import regionfill.command.request.Found;
import regionfill.command.request.Ink;
import regionfill.command.request.Notes;
import regionfill.command.request.OutputKind;
import regionfill.command.request.Site;
import regionfill.control.FillException;
import regionfill.imagej.color.Display;
import regionfill.imagej.color.TypedPaint;
import regionfill.imagej.document.InpaintRecord;
import regionfill.imagej.planes.Companion;
import regionfill.imagej.planes.Planes;
import regionfill.region.BitMask;

/** Matte Fill: takes a part of a source, and lays it into the image. */
public final class MatteFinder implements Finder {
    private final MatteImages images;
    private final MattePart part;
    private final Alignment alignment;
    private final Blend blend;
    private final boolean clean;

    /** Whether two like composites are blended in every channel */
    private final boolean allChannels;

    private final List<String> remarks;

    /** @param remarks what the user should know of the alignment */
    public MatteFinder(
            MatteImages images,
            MattePart part,
            Alignment alignment,
            Blend blend,
            boolean clean,
            boolean allChannels,
            List<String> remarks) {
        this.images = images;
        this.part = part;
        this.alignment = alignment;
        this.blend = blend;
        this.clean = clean;
        this.allChannels = allChannels;
        this.remarks = remarks;
    }

    @Override
    public Seeding seeding() {
        return part.seeding();
    }

    @Override
    public boolean heeds(Roi selection) {
        return part.heeds(selection);
    }

    @Override
    public Ink ink(Planes planes) {
        return Ink.NONE;
    }

    @Override
    public Found find(Site site) {
        OutputKind output = site.request.target.output;
        if (site.request.finish.inkGiven && !(output.reads("color") && !output.reads("paint"))) {
            throw new FillException("Matte Fill takes color= only for output=overlay or objects.");
        }
        images.requireDepth(site, images.weight != null || !site.seeds.isEmpty());
        boolean byNumbers = images.blendsNumbers(site.planes, blend);
        Notes notes = new Notes();
        notes.warnings.addAll(remarks);
        notes.settled.putAll(images.planesOnView(site.planes));
        Planes from = images.of(images.source, site.planes).planes;
        if (blend == Blend.COLORIZE && !from.format.rgb && new Display(from).isGrey()) {
            throw new FillException("colorize needs a source in colour, but \"" + images.source.getTitle()
                    + "\" is grey: give it a LUT, such as Green.");
        }
        MattePart.Choice choice = part.choose(site, byNumbers, notes);
        List<Region> regions = choice.inPlace ? choice.regions : landed(site, choice, byNumbers);
        return new Found(site, choice.kind, site.numbered(regions), coating(site, choice, byNumbers), notes);
    }

    private List<Region> landed(Site site, MattePart.Choice choice, boolean byNumbers) {
        MatteFill matte = site.walled(matte(site, site.planes, choice, byNumbers, null));
        List<Region> landed = choice.regions.size() > 1 && site.wantsEach(choice.kind)
                ? matte.findEach(choice.regions)
                : Collections.singletonList(matte.find());
        boolean hadPixels = choice.regions.isEmpty() || choice.regions.stream().anyMatch(region -> region.size() > 0);
        if (site.equals(site.origin)
                && hadPixels
                && landed.stream().allMatch(region -> region.paintedBits().isEmpty())) {
            throw new FillException("What is taken of \"" + images.source.getTitle() + "\" lands wholly outside "
                    + (site.request.reach.wall != null ? "the selection of \"" : "\"") + site.planes.image.getTitle()
                    + "\": check its place.");
        }
        return landed;
    }

    private MatteFill matte(
            Site site, Planes target, MattePart.Choice choice, boolean byNumbers, @Nullable Region painted) {
        Companion source = images.of(images.source, target);
        MatteFill matte = Fills.matte(target.stored(), byNumbers ? source.stored() : source.displayed())
                .placed(alignment)
                .blend(blend)
                .zero(target.offset());
        if (clean) matte.clean();
        choice.setting.accept(matte, painted);
        return site.throughZ() ? matte : matte.plane(target.slice - 1);
    }

    private Coating coating(Site site, MattePart.Choice choice, boolean byNumbers) {
        Planes own = site.planes;
        return new Coating() {
            @Override
            public TypedPaint of(Region region) {
                TypedPaint paint = new TypedPaint(
                        matte(site, own, choice, byNumbers, region).paint(), !byNumbers);
                return byNumbers && allChannels && images.matchesChannels(own)
                        ? paint.inEachChannel(
                                own,
                                channel -> matte(site, channel, choice, true, region)
                                        .paint())
                        : paint;
            }

            /** Pixels that were made up in the source are still made up here. */
            @Override
            public @Nullable BitMask madeUp(Region region) {
                if (!InpaintRecord.exists(images.source)) return null;
                Companion source = images.of(images.source, own);
                RandomAccessibleInterval<?> pixels = source.stored();
                BitMask record = source.aligned(InpaintRecord.pixels(source.planes), own.slice - 1, site.throughZ());
                MatteFill matte = Fills.matte(own.stored(), pixels)
                        .placed(alignment)
                        .region(Fills.whole(pixels).of(record));
                return (site.throughZ() ? matte : matte.plane(own.slice - 1))
                        .find()
                        .paintedBits()
                        .and(region.paintedBits());
            }

            @Override
            public Paint share(Region region) {
                return matte(site, own, choice, byNumbers, region).weightPaint();
            }
        };
    }
}
