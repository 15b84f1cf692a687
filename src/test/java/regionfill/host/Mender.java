package regionfill.host;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.process.FloatPolygon;
import java.awt.event.KeyEvent;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import regionfill.accuracy.Truth;
import regionfill.control.Monitor;
import regionfill.imagej.overlay.Selections;
import regionfill.region.BitMask;
import regionfill.region.Pieces;
import regionfill.testing.Stored;

/** A user who knows the true objects, looks for the worst mistake, and mends it with the fewest gestures. */
final class Mender {
    private final Hand hand;
    private final Truth truth;
    private final ImagePlus image;
    private final Set<BitMask> tried = new HashSet<>();

    Mender(Hand hand, Truth truth) {
        this.hand = hand;
        this.truth = truth;
        image = truth.image;
    }

    double f1() {
        return truth.f1(Stored.of(image).masks());
    }

    void click(BitMask mask, int... keys) {
        long[] at = truth.innermost(mask);
        hand.click(image, at[0], at[1], keys);
    }

    /** With Draw in the hand. A hand follows an outline only to a pixel or two. */
    void draw(BitMask mask) {
        Roi outline = Selections.trace(Pieces.largest(mask), Monitor.NONE).get(0);
        Roi outer = outline instanceof ShapeRoi parts
                ? Collections.max(List.of(parts.getRois()), Comparator.comparingDouble(Roi::getLength))
                : outline;
        FloatPolygon path = outer.getInterpolatedPolygon(6, true);
        Random tremor = new Random(mask.size());
        hand.trace(
                image,
                IntStream.range(0, 2 * path.npoints)
                        .mapToDouble(i -> Math.max(
                                1,
                                Math.min(
                                        (i % 2 == 0 ? image.getWidth() : image.getHeight()) - 2,
                                        (i % 2 == 0 ? path.xpoints : path.ypoints)[i / 2] + tremor.nextGaussian())))
                        .toArray());
    }

    private Stream<BitMask> missed(List<BitMask> found) {
        return truth.objects.values().stream()
                .filter(object ->
                        !tried.contains(object) && found.stream().noneMatch(mask -> mask.overlap(object) > 0.5));
    }

    /** By clicks. */
    void mendOne() {
        List<BitMask> found = Stored.of(image).masks();
        BitMask covered = BitMask.union(truth.grid, found);
        BitMask missed = missed(found)
                .max(Comparator.comparingDouble(
                        object -> object.minus(covered).size() / (object.size() + 30.0) + object.size() / 1e4))
                .orElseThrow();
        tried.add(missed);
        long[] inner = truth.innermost(missed);
        BitMask there = found.stream()
                .filter(mask -> mask.contains((int) inner[0], (int) inner[1], 0))
                .findFirst()
                .orElse(null);
        if (there == null) {
            click(missed);
        } else if (truth.objects.values().stream()
                .anyMatch(other -> other != missed && 2 * other.shared(there) > other.size())) {
            click(missed, KeyEvent.VK_CONTROL);
            click(missed);
        } else {
            if (there.size() < missed.size()) click(missed);
            long[] at = truth.correction(missed, there);
            hand.click(
                    image,
                    at[0],
                    at[1],
                    missed.contains((int) at[0], (int) at[1], 0) ? KeyEvent.VK_SHIFT : KeyEvent.VK_CONTROL);
        }
    }

    /** With Draw in the hand. Returns whether there was anything to mend. */
    boolean redrawOne() {
        List<BitMask> found = Stored.of(image).masks();
        Optional<BitMask> missed = missed(found).max(Comparator.comparingLong(BitMask::size));
        missed.ifPresent(tried::add);
        missed.ifPresent(this::draw);
        return missed.isPresent();
    }
}
