package regionfill.command.find;

import regionfill.command.request.Found;
import regionfill.command.request.Site;

/** Hill Fill: what a path reaches from the seed without going uphill. */
public final class HillFinder extends PaintedFinder {
    private final Terrain terrain;

    public HillFinder(Brushwork brushwork, Terrain terrain) {
        super(brushwork);
        this.terrain = terrain;
    }

    @Override
    public Found find(Site site) {
        return terrain.hill(site, brushwork.coating(site));
    }
}
