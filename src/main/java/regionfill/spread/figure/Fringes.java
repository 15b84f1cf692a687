package regionfill.spread.figure;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;
import regionfill.region.Domain;

/** Deals with the pixels that fit no mix of the inks. Most are the coloured fringes of text that was smoothed by subpixel. */
final class Fringes {
    /** Subpixel smoothing is assumed where at least this share of the pixels fits no mix. */
    private static final double FRINGED = 0.3;

    /** A pixel that fits no mix and is no lettering takes the nearest, if that is within so many tolerances. */
    private static final double LOOSELY = 8;

    /** In pure pixels. */
    private static final int SHORTEST_DASH = 3;

    private final Page page;
    private final Inks inks;
    private final double ink;
    private final float[] shares;
    private final Figure.Sink sink;
    private final BitSet unexplained = new BitSet();
    private final BitSet dashes = new BitSet();

    /** @param shares by pixel, NaN where no mix fits; set to 0 where the sink is given a share for each channel */
    Fringes(Page page, Inks inks, float[] shares, Figure.Sink sink) {
        this.page = page;
        this.inks = inks;
        this.shares = shares;
        this.sink = sink;
        ink = inks.colors.get(Inks.WANTED);
        for (int at = 0; at < shares.length; at++) unexplained.set(at, Float.isNaN(shares[at]));
    }

    void explain(Domain domain) {
        if (page.format.rgb) {
            for (int at = unexplained.nextSetBit(0); at >= 0; at = unexplained.nextSetBit(at + 1)) readDash(at);
            BitSet open = (BitSet) unexplained.clone();
            for (int start = open.nextSetBit(0); start >= 0; start = open.nextSetBit(start)) {
                domain.stopIfCanceled();
                Set<Integer> zone = zone(start);
                zone.forEach(open::clear);
                if (zone.stream().filter(unexplained::get).count() >= Math.max(4, FRINGED * zone.size())) {
                    readWord(zone);
                }
            }
        }
        Crossings crossings = new Crossings(page, inks);
        for (int at = unexplained.nextSetBit(0); at >= 0; at = unexplained.nextSetBit(at + 1)) {
            domain.stopIfCanceled();
            shares[at] = (float) crossings.share(at, LOOSELY);
        }
    }

    private void readWord(Set<Integer> zone) {
        Lettering text = new Lettering(page, zone);
        int written = text.ink(inks);
        if (written == Inks.WANTED) deliver(text);
        zone.stream().filter(at -> written != Inks.NONE || unexplained.get(at)).forEach(this::settle);
    }

    /** A minus or an equals sign has a fringe at each end, and none between them. */
    private void readDash(int start) {
        if (isColored(page.offset(start, -1, 0))) return;
        Set<Integer> dash = new LinkedHashSet<>();
        for (int at = start; isColored(at); at = page.offset(at, 1, 0)) dash.add(at);
        if (dash.stream().filter(unexplained::get).count() < 2) return;
        Lettering text = new Lettering(page, dash);
        int written = text.ink(inks);
        if (written == Inks.NONE
                || dash.stream()
                                .filter(at -> page.pixels[at] == inks.colors.get(written))
                                .count()
                        < SHORTEST_DASH) {
            return;
        }
        if (written == Inks.WANTED) deliver(text);
        dash.forEach(this::settle);
        dash.forEach(dashes::set);
    }

    private boolean isColored(int at) {
        return at >= 0 && page.isDrawn(at) && !page.isGrey(page.pixels[at]);
    }

    private void deliver(Lettering text) {
        text.shares(ink).forEach((at, each) -> sink.subpixel(at % page.width, at / page.width, each));
    }

    private void settle(int at) {
        shares[at] = 0;
        unexplained.clear(at);
    }

    /** The unexplained pixels that hang together, and the drawn ones among them. A grey one is no part of coloured text. */
    private Set<Integer> zone(int start) {
        boolean withGreys = page.isGrey(ink);
        Set<Integer> zone = new LinkedHashSet<>(Collections.singleton(start));
        Deque<Integer> open = new ArrayDeque<>(zone);
        while (!open.isEmpty()) {
            for (int near : page.around(open.remove(), 2)) {
                boolean strange = unexplained.get(near);
                boolean grey = page.isGrey(page.pixels[near])
                        && page.distance(page.pixels[near], page.ground[near]) > 2 * page.tolerance;
                if (page.isDrawn(near)
                        && !dashes.get(near)
                        && (strange || !grey || (withGreys && !page.isRule(near)))
                        && zone.add(near)
                        && strange) {
                    open.add(near);
                }
            }
        }
        return zone;
    }
}
