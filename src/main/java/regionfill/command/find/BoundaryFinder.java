package regionfill.command.find;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import regionfill.BoundaryFill;
import regionfill.Fills;
import regionfill.command.option.Shade;
import regionfill.command.request.Found;
import regionfill.command.request.Notes;
import regionfill.command.request.Site;
import regionfill.control.FillException;
import regionfill.imagej.planes.Planes;

/** Boundary Fill: the connected pixels that are not the wall. */
public final class BoundaryFinder extends PaintedFinder {
    private final PixelRule rule;
    private final @Nullable Shade wall;

    public BoundaryFinder(Brushwork brushwork, PixelRule rule, @Nullable Shade wall) {
        super(brushwork);
        this.rule = rule;
        this.wall = wall;
        if (wall != null && rule.hasRange()) {
            throw new FillException("Give either boundary=, or lower= and upper=, not both.");
        }
    }

    @Override
    public Seeding seeding() {
        return rule.border ? Seeding.NONE : Seeding.NEEDED;
    }

    @Override
    public Optional<String> advice(Planes planes) {
        return rule.advice(planes);
    }

    @Override
    public Found find(Site site) {
        Planes planes = site.planes;
        int part = site.judged.component;
        boolean byColor = wall != null && wall.isColor && part == 0;
        BoundaryFill fill = site.seeded(Fills::boundary, byColor ? planes.displayed() : site.judged.pixels())
                .gap(rule.gap);
        if (!byColor) site.judged.otherChannels().forEach(fill::channel);
        if (rule.border) fill.border(planes.slice - 1);
        if (wall != null) {
            double pixel = wall.in(planes, byColor);
            fill.wall(
                    part > 0
                            ? planes.format.channel(pixel, part - 1)
                            : !byColor && planes.isCalibrated() ? (float) planes.number(pixel) : pixel,
                    rule.tolerance);
        }
        double[] range = rule.range(planes);
        if (range != null) fill.wallRange(range[0], range[1]);
        if (byColor) site.keepOffNaN(fill);
        return Found.by(site, Found.Kind.SEPARATE, fill, brushwork.coating(site), new Notes());
    }
}
