package regionfill.spread;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;
import regionfill.region.MaskUnion;
import regionfill.region.Neighborhood;

/** Regions that grow at the same time into pixels that more than one of them wants. */
public final class Rivals {
    /** The cheapest claim on a pixel wins it. */
    @FunctionalInterface
    public interface Cost {
        /** The origin is the pixel of the rival's own from which the claim set out. */
        double of(int rival, long pixel, long origin);
    }

    private static final class Claim implements Comparable<Claim> {
        final double cost;
        final int rival;
        final long pixel;
        final long origin;

        Claim(double cost, int rival, long pixel, long origin) {
            this.cost = cost;
            this.rival = rival;
            this.pixel = pixel;
            this.origin = origin;
        }

        @Override
        public int compareTo(Claim other) {
            int order = Double.compare(cost, other.cost);
            return order != 0 ? order : rival != other.rival ? rival - other.rival : Long.compare(pixel, other.pixel);
        }
    }

    private final Domain domain;
    private final List<BitMask> wanted = new ArrayList<>();
    private final Cost cost;
    private final PriorityQueue<Claim> claims = new PriorityQueue<>();

    private Rivals(Domain domain, Cost cost) {
        this.domain = domain;
        this.cost = cost;
    }

    public static Cost distance(Grid grid) {
        return (rival, pixel, origin) -> grid.distance(pixel, origin);
    }

    /** Each mask without the pixels of those before it. */
    public static List<BitMask> firstComeFirstServed(Grid grid, List<BitMask> masks) {
        MaskUnion taken = new MaskUnion(grid);
        List<BitMask> kept = new ArrayList<>();
        for (BitMask mask : masks) {
            kept.add(mask.minus(taken));
            taken.add(mask);
        }
        return kept;
    }

    /** The pixels that lie in more than one of the masks. */
    public static BitMask contested(Grid grid, List<BitMask> masks) {
        MaskUnion once = new MaskUnion(grid);
        MaskUnion twice = new MaskUnion(grid);
        for (BitMask mask : masks) {
            twice.add(mask.and(once));
            once.add(mask);
        }
        return twice.mask();
    }

    /**
     * Gives each rival what it owns, which must not overlap, and shares out the rest of what they want. A pixel that no
     * claim reaches goes to the first that wants it.
     */
    public static List<BitMask> share(Domain domain, List<BitMask> owned, List<BitMask> wanted, Cost cost) {
        Rivals race = new Rivals(domain, cost);
        BitMask settled = BitMask.union(domain.grid, owned);
        for (BitMask wish : wanted) race.wanted.add(wish.minus(settled));
        BitMask contested = contested(domain.grid, race.wanted);
        for (int rival = 0; rival < owned.size(); rival++) {
            if (!race.wanted.get(rival).and(contested).isEmpty()) race.setOut(rival, owned.get(rival));
        }
        List<BitMask> won = race.run();
        BitMask decided = BitMask.union(domain.grid, won);
        race.wanted.replaceAll(wish -> wish.minus(decided));
        List<BitMask> shares = firstComeFirstServed(domain.grid, race.wanted);
        for (int i = 0; i < shares.size(); i++) {
            shares.set(i, shares.get(i).or(won.get(i)).or(owned.get(i)));
        }
        return shares;
    }

    /** Parts regions that overlap. Nearness does that better than valleys, which texture is full of. */
    public static List<BitMask> byNearestSeed(Domain domain, long[] seeds, List<BitMask> regions) {
        if (contested(domain.grid, regions).isEmpty()) return regions;
        return share(domain, ownPixels(domain.grid, seeds), regions, distance(domain.grid));
    }

    /** Each seed's pixel; nothing for one that repeats an earlier seed. */
    public static List<BitMask> ownPixels(Grid grid, long[] seeds) {
        return firstComeFirstServed(
                grid,
                Arrays.stream(seeds).mapToObj(seed -> BitMask.of(grid, seed)).collect(Collectors.toList()));
    }

    private void setOut(int rival, BitMask own) {
        Dilation.grow(domain, wanted.get(rival), Ball.of(domain.neighbors))
                .and(own)
                .forEachPixel(pixel -> claimAround(rival, pixel, pixel, null));
    }

    private void claimAround(int rival, long pixel, long origin, @Nullable MaskBuilder taken) {
        Neighborhood steps = domain.neighbors;
        for (int step = 0; step < steps.size(); step++) {
            long next = domain.grid.offset(pixel, steps.dx(step), steps.dy(step), steps.dz(step));
            if (next < 0
                    || (taken != null && taken.has(next))
                    || !wanted.get(rival).contains(next)) {
                continue;
            }
            claims.add(new Claim(cost.of(rival, next, origin), rival, next, origin));
        }
    }

    private List<BitMask> run() {
        MaskBuilder taken = new MaskBuilder(domain.grid);
        List<MaskBuilder> won = new ArrayList<>();
        while (won.size() < wanted.size()) won.add(new MaskBuilder(domain.grid));
        for (long steps = 0; !claims.isEmpty(); steps++) {
            if (steps % 4096 == 0) domain.stopIfCanceled();
            Claim claim = claims.remove();
            if (!taken.add(claim.pixel)) continue;
            won.get(claim.rival).add(claim.pixel);
            claimAround(claim.rival, claim.pixel, claim.origin, taken);
        }
        return won.stream().map(MaskBuilder::build).collect(Collectors.toList());
    }
}
