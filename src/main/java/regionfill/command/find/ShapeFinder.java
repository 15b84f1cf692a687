package regionfill.command.find;

import ij.gui.PolygonRoi;
import ij.gui.Roi;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import regionfill.Fill;
import regionfill.Fills;
import regionfill.Shape;
import regionfill.ShapeFill;
import regionfill.command.request.Found;
import regionfill.command.request.Site;
import regionfill.control.FillException;
import regionfill.imagej.document.Selections;

/** Shape Fill: a given shape, or the area selection. */
public final class ShapeFinder extends PaintedFinder {
    private final @Nullable Shape given;
    private final boolean nonZero;
    private final boolean antialias;
    private final boolean inclusive;
    private final boolean spare;

    public ShapeFinder(
            Brushwork brushwork,
            @Nullable Shape given,
            boolean nonZero,
            boolean antialias,
            boolean inclusive,
            boolean spare) {
        super(brushwork);
        this.given = given;
        this.nonZero = nonZero;
        this.antialias = antialias;
        this.inclusive = inclusive;
        this.spare = spare;
    }

    @Override
    public Seeding seeding() {
        return Seeding.NONE;
    }

    @Override
    public Found find(Site site) {
        Fill<?> fill = given != null ? site.walled(scan(site, given, true)) : selection(site);
        if (spare) OwnLabels.spareOthers(fill, site.planes, DoubleStream.empty(), brushwork.written(site));
        return Found.of(site, fill.find(), brushwork.coating(site));
    }

    private Fill<?> selection(Site site) {
        Roi area = Selections.area(site.planes.image);
        if (area == null) throw new FillException("Shape Fill needs polygon=, ellipse= or an area selection.");
        // Where nothing asks for more, the selection means exactly the pixels that ImageJ says it does.
        if (!antialias && !inclusive && (!nonZero || !(area instanceof PolygonRoi))) {
            return site.unwalled(site.whole()).where(Selections.mask(area));
        }
        return site.unwalled(scan(site, Selections.outline(area), area instanceof PolygonRoi));
    }

    /** A composite selection's outlines do not all turn the right way, so only a single one takes the winding rule. */
    private ShapeFill scan(Site site, Shape shape, boolean oneOutline) {
        ShapeFill fill = Fills.shape(site.planes.stored(), oneOutline && nonZero ? shape.nonZero() : shape);
        if (antialias) fill.antialias();
        if (inclusive) fill.inclusive();
        return site.throughZ() ? fill : fill.plane(site.planes.slice - 1);
    }
}
