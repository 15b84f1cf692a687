package regionfill.host;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.process.FloatPolygon;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import regionfill.accuracy.Truth;
import regionfill.control.Monitor;
import regionfill.imagej.document.Selections;
import regionfill.region.BitMask;
import regionfill.region.Pieces;
import regionfill.testing.Stored;

/** A user who knows the true objects, and clicks or draws them as examples. */
final class Mender {
    private final Hand hand;
    private final Truth truth;
    private final ImagePlus image;

    Mender(Hand hand, Truth truth) {
        this.hand = hand;
        this.truth = truth;
        image = truth.image;
    }

    double f1() {
        return truth.f1(Stored.of(image).masks());
    }

    void click(BitMask mask) {
        long[] at = truth.innermost(mask);
        hand.click(image, at[0], at[1]);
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
}
