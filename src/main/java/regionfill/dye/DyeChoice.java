package regionfill.dye;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import regionfill.color.MixingSpace;
import regionfill.color.Rgb;
import regionfill.control.FillException;
import regionfill.pixels.FloatPatch;
import regionfill.pixels.Raster;
import regionfill.pixels.Statistics;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.segment.Picture;

/** The dyes of a picture, and the one that a click means. */
final class DyeChoice {
    /** A click may mean a dye that rises above its ground by this share of what the strongest does. */
    private static final double RIVAL = 0.2;

    private static final int GROUND_WINDOW = 64;

    /** How much a dye's amount at the click counts, beside the contrast of the thing that it makes there. */
    private static final double PLAIN_AMOUNT = 0.3;

    /** People click the middle of what they mean, so a thing that is centred on the click counts this much more. */
    private static final double CENTRED = 4;

    /** Two dyes are tied if their things are this alike, in outline and in strength. */
    private static final double SAME_OUTLINE = 0.7;

    private static final double SAME_STRENGTH = 0.9;

    /** Bare ground has no more of a dye than this share of the way from its usual least to its most. */
    private static final double BARE = 0.06;

    private final Domain domain;
    private final List<Dye> dyes;

    /** The seed shows which part of the picture must be sampled well. */
    DyeChoice(Domain domain, Raster image, DyeSettings settings, long seed) {
        this.domain = domain;
        dyes = candidates(image, settings, seed);
    }

    private List<Dye> candidates(Raster image, DyeSettings settings, long seed) {
        ShownChannels channels = settings.channels.get();
        if (channels != null && settings.absorbed == null) {
            List<Dye> known = settings.dyes.length == 0 ? channels.dyes() : channels.shownIn(settings.dyes[0]);
            if (!known.isEmpty()) return known;
        }
        ColorSample sample = new ColorSample(image, domain, seed);
        boolean absorbed = settings.absorbed != null
                ? settings.absorbed
                : sample.isAbsorbed(
                        (int) FloatPatch.of(image, image.grid.around(seed, 2)).quantile(0.5));
        MixingSpace space = absorbed ? sample.stainSpace() : MixingSpace.LIGHTS;
        return settings.dyes.length > 0
                ? Collections.singletonList(new MixedDye(image, space, settings.dyes))
                : MixedDye.each(image, space, DyeSearch.find(sample, space));
    }

    private double amount(Dye dye, long seed) {
        return FloatPatch.of(dye.amounts(), domain.grid.around(seed, 1)).quantile(0.75) * dye.strength();
    }

    private boolean isBare(Dye dye, long seed) {
        Grid grid = domain.grid;
        double[] sample = Picture.grey(grid, dye.amounts()).sample(grid.bounds().plane(grid.z(seed)));
        double ground = Statistics.quantile(sample, 0.15);
        return FloatPatch.of(dye.amounts(), grid.around(seed, 1)).quantile(0.5)
                <= ground + BARE * (Statistics.quantile(sample, 0.998) - ground);
    }

    /** The most that a dye's thing could stand out at a seed: its rise above the ground nearby. */
    private double rise(Dye dye, long seed) {
        double ground = FloatPatch.of(dye.amounts(), domain.grid.around(seed, GROUND_WINDOW))
                .quantile(0.25);
        return Math.max(0, amount(dye, seed) - ground * dye.strength()) + PLAIN_AMOUNT * amount(dye, seed);
    }

    /** The dyes that a click could mean, the likeliest first. */
    private List<Dye> rivals(long seed) {
        if (dyes.size() == 1) return dyes;
        Map<Dye, Double> rises = dyes.stream().collect(Collectors.toMap(dye -> dye, dye -> rise(dye, seed)));
        double most = Collections.max(rises.values());
        return dyes.stream()
                .filter(dye -> rises.getOrDefault(dye, 0.0) >= RIVAL * most)
                .sorted(Comparator.comparingDouble(dye -> -rises.getOrDefault(dye, 0.0)))
                .collect(Collectors.toList());
    }

    private double score(DyedThing thing, long seed) {
        return Math.max(0, thing.contrast) * (1 + CENTRED * Math.pow(thing.centrality(), 2))
                + PLAIN_AMOUNT * amount(thing.dye, seed);
    }

    /** The best first. A nucleus may be fainter than the cytoplasm over it, but it stands out more from its own ground. */
    private List<DyedThing> things(long seed) {
        List<DyedThing> things = new ArrayList<>();
        double best = 0;
        for (Dye dye : rivals(seed)) {
            // A look by the network is most of a click's time, so a dye that cannot win gets none.
            if (!things.isEmpty() && rise(dye, seed) * (1 + CENTRED) < best) break;
            things.add(new DyedThing(domain.quiet(), dye, seed));
            best = Math.max(best, score(things.get(things.size() - 1), seed));
        }
        things.sort(Comparator.comparingDouble(thing -> -score(thing, seed)));
        return things;
    }

    DyedThing thingAt(long seed) {
        return things(seed).get(0);
    }

    /** For a change of the whole picture, which must not rest on a guess. */
    Dye dyeAt(long seed, BiFunction<Long, String, FillException> badSeed) {
        List<Dye> rivals = rivals(seed);
        if (dyes.size() > 1 && rivals.stream().allMatch(dye -> isBare(dye, seed))) {
            throw badSeed.apply(seed, "is on bare ground, so it does not show which dye is meant");
        }
        if (rivals.size() == 1) return rivals.get(0);
        List<DyedThing> things = things(seed);
        DyedThing best = things.get(0);
        if (things.size() == 1) return best.dye;
        DyedThing next = things.get(1);
        if (score(next, seed) >= SAME_STRENGTH * score(best, seed)
                && (best.outline.overlap(next.outline) >= SAME_OUTLINE
                        || best.outline.or(next.outline).isEmpty())) {
            throw badSeed.apply(
                    seed,
                    "holds as much " + Rgb.text(best.dye.color()) + " as " + Rgb.text(next.dye.color())
                            + ", so the dyes cannot be told apart there: click where one is stronger, or give dyes=");
        }
        return best.dye;
    }
}
