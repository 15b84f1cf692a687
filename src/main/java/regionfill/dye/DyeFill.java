package regionfill.dye;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import regionfill.control.FillException;
import regionfill.pixels.FloatPatch;
import regionfill.pixels.Raster;
import regionfill.pixels.Statistics;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.MaskUnion;
import regionfill.segment.Picture;
import regionfill.spread.hill.Floor;
import regionfill.spread.hill.Hill;
import regionfill.spread.hill.HillSettings;

/** Recolours a micrograph: the dye of the thing under each seed, or all of that dye. */
public final class DyeFill {
    private static final double LEVELS = 255;

    /** A floor that is a share is measured from the ground within this distance. */
    private static final int GROUND_WINDOW = 48;

    /** A smaller share of a fringe changes no level. */
    private static final double UNSEEN = 0.002;

    private final Domain domain;
    private final Raster image;
    private final DyeSettings settings;
    private final BiFunction<Long, String, FillException> badSeed;

    public DyeFill(Domain domain, Raster image, DyeSettings settings, BiFunction<Long, String, FillException> badSeed) {
        this.domain = domain;
        this.image = image;
        this.settings = settings;
        this.badSeed = badSeed;
    }

    /** The dyes are read once, round the first seed. */
    public Unmixed things(long[] seeds) {
        DyeChoice choice = new DyeChoice(domain, image, settings, seeds[0]);
        DyeRecoloring recoloring = new DyeRecoloring(settings.change);
        Unmixed found = new Unmixed(recoloring);
        for (int i = 0; i < seeds.length; i++) {
            domain.report(i, seeds.length);
            addThing(choice.thingAt(seeds[i]), seeds[i], recoloring, found);
        }
        return found;
    }

    /** All of the dyes that were clicked in a picture of the same stack, which may be this one. */
    public Unmixed everywhere(long[] seeds, DyeFill clicked, long[] clicks) {
        DyeChoice choice = new DyeChoice(domain, clicked.image, clicked.settings, clicks[0]);
        DyeRecoloring recoloring = new DyeRecoloring(settings.change);
        Unmixed found = new Unmixed(recoloring);
        Map<Dye, Dye> here = new HashMap<>();
        for (int i = 0; i < seeds.length; i++) {
            Dye dye = here.computeIfAbsent(
                    choice.dyeAt(clicks[i], badSeed), any -> any.in(image, settings.channels.get()));
            recoloring.add(dye, Collections.emptyList());
            addAll(dye, seeds[i], found);
        }
        return found;
    }

    private Domain within(Dye dye) {
        Double tolerance = settings.tolerance;
        return tolerance == null
                ? domain
                : domain.within(domain.allowed.and(dye.explained(tolerance)).cached(domain.grid));
    }

    /** Every trace is painted. The region, which is selected and measured, is what Otsu's threshold calls stained. */
    private void addAll(Dye dye, long seed, Unmixed found) {
        Grid grid = domain.grid;
        Box planes = domain.planesFrom(grid.z(seed));
        BitMask all = BitMask.of(grid, within(dye).allowed, planes);
        double least = settings.floor != null
                ? floor(dye, seed, settings.floor)
                : Statistics.otsu(Picture.grey(grid, dye.amounts()).sample(planes.plane(grid.z(seed))));
        BitMask body = all.and(dye.amounts().atLeast(domain, Math.max(Double.MIN_NORMAL, least), planes));
        found.add(body, settings.floor != null ? body : all, dye.settings());
    }

    private double floor(Dye dye, long seed, Floor floor) {
        FloatPatch near = FloatPatch.of(dye.amounts(), domain.grid.around(seed, GROUND_WINDOW))
                .blurred(1);
        double top = FloatPatch.of(near, domain.grid.around(seed, 1)).quantile(1);
        return floor.between(LEVELS * near.quantile(0.1), LEVELS * top) / LEVELS;
    }

    private void addThing(DyedThing thing, long seed, DyeRecoloring recoloring, Unmixed found) {
        Domain open = within(thing.dye);
        BitMask body = (settings.floor == null && settings.slack == null
                        ? thing.body(settings.spacing)
                        : hill(open, thing.dye, seed))
                .and(open.allowed);
        List<FloatPatch> patches = new ArrayList<>();
        MaskUnion touched = new MaskUnion(domain.grid);
        for (BitMask plane : body.planes().values()) {
            FloatPatch shares = DyeFringe.shares(open, thing.dye.amounts(), plane);
            patches.add(shares);
            touched.add(shares.atLeast(open, UNSEEN, shares.box).and(open.allowed));
        }
        if (!body.isEmpty()) recoloring.add(thing.dye, patches);
        found.add(body, touched.mask(), thing.dye.settings());
    }

    /** With a floor or a slack, the user has asked for a region that goes by values. */
    private BitMask hill(Domain open, Dye dye, long seed) {
        HillSettings hill = new HillSettings();
        hill.smooth = 1.0;
        hill.floor = Floor.at(floor(dye, seed, settings.floor != null ? settings.floor : Floor.relative(0.5)));
        hill.climb = settings.slack != null;
        hill.slack = settings.slack != null ? settings.slack / LEVELS : Double.MAX_VALUE;
        return new Hill(open, dye.amounts(), false, badSeed).reach(hill, seed);
    }
}
