package regionfill.command.find;

import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import regionfill.Paint;
import regionfill.RecoloringFill;
import regionfill.Region;
import regionfill.SoftRegion;
import regionfill.command.option.OptionText;
import regionfill.command.request.Coating;
import regionfill.command.request.Found;
import regionfill.command.request.Notes;
import regionfill.command.request.Site;
import regionfill.imagej.color.ChannelLevels;
import regionfill.imagej.color.TypedPaint;
import regionfill.pixels.Raster;

/** What Tint Fill and Soft Fill are told of a picture's dyes, and how either delivers what it unmixed. */
public final class DyeOptions {
    private final int[] dyes;
    private final boolean ownChannel;
    private final @Nullable Boolean absorbed;

    /**
     * The options as given.
     *
     * @param dyes none, to have them found
     * @param ownChannel whether channel= was given, which in a composite names the dye
     */
    public DyeOptions(int[] dyes, @Nullable Boolean absorbed, boolean ownChannel) {
        this.ownChannel = ownChannel;
        this.dyes = dyes;
        this.absorbed = absorbed;
    }

    public boolean areGiven() {
        return dyes.length > 0 || absorbed != null;
    }

    /** Starts a fill on the picture as displayed. */
    <F extends RecoloringFill<F>> F start(Site site, BiFunction<RandomAccessibleInterval<?>, long[], F> kind) {
        RandomAccessibleInterval<?> displayed = site.planes.displayed();
        F fill = site.seeded(kind, displayed).dyes(dyes);
        if (absorbed != null) fill.absorbed(absorbed);
        if (site.throughZ()) fill.sliceSpacing(site.planes.sliceSpacing());
        long[] seed = site.seeds.get(0);
        Raster colors = Raster.of(displayed);
        return fill.showing(() -> ChannelLevels.of(
                site.planes, colors, colors.grid.pixel((int) seed[0], (int) seed[1], (int) seed[2]), ownChannel));
    }

    /** The colour is the new one, or on a grey image the new number. */
    static Found found(Site site, SoftRegion unmixed, DoubleSupplier color, boolean inColor, Notes notes) {
        notes.choices.addAll(unmixed.settings());
        unmixed.settings().forEach(line -> notes.automatic.putAll(OptionText.split(line)));
        List<Region> each = unmixed.each();
        for (int i = 0; i < each.size() && !site.wantsEach(Found.Kind.SEPARATE); i++) {
            if (each.get(i).size() == 0) notes.warnings.add(site.nothingAt(site.seeds.get(i)));
        }
        Coating coating = new Coating() {
            @Override
            public TypedPaint of(Region region) {
                Paint paint = unmixed.recolored(color.getAsDouble(), region);
                return new TypedPaint(paint, inColor, !unmixed.settings().isEmpty());
            }

            @Override
            public Paint share(Region region) {
                return unmixed.shares(region);
            }
        };
        return new Found(
                site,
                Found.Kind.SEPARATE,
                site.numbered(site.wantsEach(Found.Kind.SEPARATE) ? each : Collections.singletonList(unmixed.region())),
                coating,
                notes);
    }
}
