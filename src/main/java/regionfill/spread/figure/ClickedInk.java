package regionfill.spread.figure;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The colour that a click in a figure means, where the pixel itself may be a mix. */
final class ClickedInk {
    /** So far round a click, a few letters tell the ink of text that was smoothed by subpixel. */
    private static final int LETTERS = 6;

    /** Such text has at least this share of pixels that lie on no one line from the ground. */
    private static final double FRINGED = 0.8;

    /** In tolerances: a pixel this near the paper says nothing of an ink. */
    private static final double PALE = 3;

    private final Page page;
    private final double paper;
    private final Set<Double> flats;

    ClickedInk(Page page) {
        this.page = page;
        paper = commonestAtTheEdge(page);
        flats = page.flat.stream().mapToObj(at -> page.pixels[at]).collect(Collectors.toSet());
    }

    double at(int pixel) {
        int seed = offThePaper(pixel);
        double clicked = page.pixels[seed];
        if (flats.contains(clicked) || !page.findGround(clicked) || page.isRule(seed)) return clicked;
        double written = page.format.rgb ? ofLettering(seed) : Double.NaN;
        if (!Double.isNaN(written)) return written;
        int start = Inks.isClean(page, seed) ? seed : clearestNear(seed);
        double ink = ofStroke(start);
        // At the pale edge of a patch, the patch is the nearest ground, and the paper looks like ink.
        return ink == paper ? page.ground[start] : ink;
    }

    /** A click between the strokes of a word means the word. One on bare paper means the paper. */
    private int offThePaper(int pixel) {
        if (!(page.distance(page.pixels[pixel], paper) <= PALE * page.tolerance)) return pixel;
        return Arrays.stream(page.around(pixel, 1))
                .filter(near -> page.distance(page.pixels[near], paper) > PALE * page.tolerance)
                .boxed()
                .max(Comparator.comparingDouble(near -> page.distance(page.pixels[near], paper)))
                .orElse(pixel);
    }

    private static double commonestAtTheEdge(Page page) {
        Map<Double, Long> counts = IntStream.range(0, page.pixels.length)
                .filter(at -> page.offset(at, -1, -1) < 0 || page.offset(at, 1, 1) < 0)
                .boxed()
                .collect(Collectors.groupingBy(at -> page.pixels[at], Collectors.counting()));
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    /** NaN if the pixel is in no lettering whose ink can be told. */
    private double ofLettering(int seed) {
        Set<Integer> letters = new LinkedHashSet<>(Collections.singleton(seed));
        for (int near : page.around(seed, LETTERS)) {
            if (page.isDrawn(near) && !page.isGrey(page.pixels[near])) letters.add(near);
        }
        if (letters.stream().filter(at -> !Inks.isClean(page, at)).count() < FRINGED * letters.size()) {
            return Double.NaN;
        }
        // The ground stands in for the ink that is not known yet.
        Inks inks = new Inks(page, page.ground[seed]);
        int ink = new Lettering(page, letters).ink(inks);
        return ink == Inks.NONE ? Double.NaN : inks.colors.get(ink);
    }

    /** Where a stroke crosses something, the pixel beside it that is most like this one and holds one ink alone. */
    private int clearestNear(int seed) {
        return Arrays.stream(page.around(seed, 2))
                .filter(near -> page.isDrawn(near)
                        && page.isGrey(page.pixels[near]) == page.isGrey(page.pixels[seed])
                        && Inks.isClean(page, near))
                .boxed()
                .min(Comparator.comparingDouble(near -> page.distance(page.pixels[near], page.pixels[seed])))
                .orElse(seed);
    }

    /** The purest colour on the line from the ground through the pixel. */
    private double ofStroke(int seed) {
        double under = page.ground[seed];
        // The strongest pixel of the stroke itself gives the line more exactly than a faint one does.
        int top = seed;
        for (int before = -1; before != top; ) {
            before = top;
            for (int near : page.around(before, 2)) {
                if (page.distance(page.pixels[near], under) > page.distance(page.pixels[top], under)
                        && page.isMix(page.pixels[top], page.pixels[near], under)) {
                    top = near;
                }
            }
        }
        double ink = page.pixels[top];
        double purest = ink;
        for (int at = 0; !flats.contains(ink) && at < page.pixels.length; at++) {
            double other = page.pixels[at];
            if (page.isDrawn(at)
                    && page.distance(other, under) > page.distance(purest, under)
                    && page.mix(ink, other, under)[1] <= page.tolerance / 2
                    && Inks.isClean(page, at)) {
                purest = other;
            }
        }
        return purest;
    }
}
