package regionfill.command.find;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import regionfill.Fills;
import regionfill.FloodFill;
import regionfill.command.request.Found;
import regionfill.command.request.Notes;
import regionfill.command.request.Reach;
import regionfill.command.request.Site;
import regionfill.control.FillException;
import regionfill.imagej.planes.Planes;
import regionfill.recipe.Refinement;

/** Flood Fill: the connected pixels that are like the seed. */
public final class FloodFinder extends PaintedFinder {
    private final PixelRule rule;
    private final boolean byNeighbor;
    private final boolean everywhere;
    private final boolean spare;
    private final double smooth;

    public FloodFinder(
            Brushwork brushwork, PixelRule rule, boolean byNeighbor, boolean everywhere, boolean spare, double smooth) {
        super(brushwork);
        this.smooth = smooth;
        this.rule = rule;
        this.byNeighbor = byNeighbor;
        this.everywhere = everywhere;
        this.spare = spare;
    }

    @Override
    public Seeding seeding() {
        return rule.border ? Seeding.NONE : everywhere && rule.hasRange() && !spare ? Seeding.OPTIONAL : Seeding.NEEDED;
    }

    @Override
    public Optional<String> advice(Planes planes) {
        return rule.advice(planes);
    }

    /** A label that is grown or closed keeps its number. The foreground's is most likely another label's. */
    @Override
    public @Nullable Double impliedValue(Planes planes, List<long[]> seeds, Refinement refinement, Reach reach) {
        if (!spare || planes.format.rgb) return null;
        if (reach.stack && !everywhere) {
            throw new FillException("spare needs value= here, since each plane has its own label under the seed.");
        }
        if (refinement.rim && refinement.grow < 0) {
            throw new FillException("spare needs value= for the rim that is taken away, such as 0.");
        }
        double[] labels =
                OwnLabels.atSeeds(planes, seeds).map(planes::number).distinct().toArray();
        if (labels.length != 1 || labels[0] == 0 || Double.isNaN(labels[0])) {
            throw new FillException("spare needs value=, unless the seeds lie in one label.");
        }
        return labels[0];
    }

    private static FloodFill start(Site site) {
        FloodFill fill = site.seeded(Fills::flood, site.judged.pixels());
        site.judged.otherChannels().forEach(fill::channel);
        return fill;
    }

    @Override
    public Found find(Site site) {
        FloodFill fill = (everywhere ? site.sampling(FloodFinder::start) : start(site))
                .tolerance(rule.tolerance)
                .gap(rule.gap)
                .smooth(smooth);
        if (rule.border) fill.border(site.planes.slice - 1);
        if (everywhere) fill.everywhere();
        if (everywhere && site.seeds.isEmpty()) fill.everywhere(site.planes.slice - 1);
        double[] range = rule.range(site.planes);
        if (spare) {
            Site sampled = everywhere ? site.origin : site;
            DoubleStream own = rule.border && range != null
                    ? OwnLabels.atBorder(site, range)
                    : OwnLabels.atSeeds(sampled.planes, sampled.seeds);
            OwnLabels.spareOthers(fill, site.planes, own, brushwork.written(site));
        }
        if (range != null) fill.range(range[0], range[1]);
        if (byNeighbor) fill.compareNeighbors();
        return Found.by(
                site, spare ? Found.Kind.RIVALS : Found.Kind.SEPARATE, fill, brushwork.coating(site), new Notes());
    }
}
