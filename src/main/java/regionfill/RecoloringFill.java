package regionfill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.control.Internal;
import regionfill.dye.DyeFill;
import regionfill.dye.DyeSettings;
import regionfill.dye.PictureKind;
import regionfill.dye.ShownChannels;
import regionfill.region.Domain;
import regionfill.region.Grid;

/**
 * A fill that can recolour a micrograph by its dyes.
 *
 * @param <F> the kind of fill, so that calls can be chained
 */
public abstract class RecoloringFill<F extends RecoloringFill<F>> extends SeededFill<F> {
    private static final int NEAR = 24;

    final DyeSettings given = new DyeSettings();

    RecoloringFill(RandomAccessibleInterval<?> image) {
        super(image);
    }

    /** Says that the picture, which must be RGB, is a mix of up to three dyes of these colours. Only the first is changed. */
    public final F dyes(int... colors) {
        given.setDyes(colors);
        return self();
    }

    /** Says that the dyes are stains on a pale ground, or that they are lights on a dark one. By default that is found. */
    public final F absorbed(boolean stains) {
        given.absorbed = stains;
        return self();
    }

    /** The distance between slices, in pixels, by which a dyed object is followed through z. The default is 1. */
    public final F sliceSpacing(double pixels) {
        given.spacing = Limits.sliceSpacing(pixels);
        return self();
    }

    /** The channels that the picture was merged from. Not part of the stable API. */
    @Internal
    public final F showing(Supplier<@Nullable ShownChannels> channels) {
        List<@Nullable ShownChannels> known = new ArrayList<>();
        given.channels = () -> {
            synchronized (known) {
                if (known.isEmpty()) known.add(channels.get());
                return known.get(0);
            }
        };
        return self();
    }

    /** Finds the region, and the share of its colour or its dye in each pixel. */
    public abstract SoftRegion unmix();

    /** It is judged round the first seed, in the plane that the seeds were given in. */
    final PictureKind kind(long[] from) {
        if (!image.format.rgb) throw new FillException("Dyes need a picture in colour.");
        if (given.namesDyes()) return PictureKind.MICROGRAPH;
        if (channelsOverlap(from[0])) return PictureKind.MICROGRAPH;
        PictureKind kind = PictureKind.around(sampled.image, sampledAt(from[0]));
        return kind == PictureKind.NOISY_DRAWING && hasChannels() ? PictureKind.MICROGRAPH : kind;
    }

    /** Whether the channels of a composite lie over one another, within the reach of a fill from this seed. */
    final boolean channelsOverlap(long seed) {
        ShownChannels channels = ((RecoloringFill<?>) sampled).given.channels.get();
        Grid grid = placement.grid;
        long clicked = sampledAt(seed);
        return channels != null
                && channels.overlapIn(
                        given.everywhere ? grid.bounds().plane(grid.z(clicked)) : grid.around(clicked, NEAR));
    }

    /** Channels are dyes, however even they look. */
    final boolean hasChannels() {
        return ((RecoloringFill<?>) sampled).given.channels.get() != null;
    }

    final SoftRegion byDyes(Domain domain, long[] from) {
        DyeFill fill = new DyeFill(domain, image, given, this::badSeed);
        if (!given.everywhere) return new SoftRegion(placement, domain, fill.things(from));
        RecoloringFill<?> first = (RecoloringFill<?>) sampled;
        DyeFill clicked = new DyeFill(domain, first.image, first.given, this::badSeed);
        return new SoftRegion(placement, domain, fill.everywhere(from, clicked, sampledAt(from)));
    }

    final long[] sampledAt(long[] seeds) {
        return Arrays.stream(seeds).map(this::sampledAt).toArray();
    }
}
