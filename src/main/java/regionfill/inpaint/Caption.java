package regionfill.inpaint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import regionfill.pixels.Field;
import regionfill.pixels.FloatPatch;
import regionfill.pixels.Probe;
import regionfill.pixels.Raster;
import regionfill.pixels.Statistics;
import regionfill.region.Ball;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.region.Dilation;
import regionfill.region.Domain;
import regionfill.region.Pieces;
import regionfill.solve.PixelGraph;
import regionfill.spread.Spreader;

/**
 * The burnt-in caption under a click: the stroke there, and the strokes of its ink that follow on from it, with their smoothed
 * edges. A stroke is a thin ridge (a top-hat), or else solid ink with a sharp edge. A speck is neither, and is taken alone.
 */
public final class Caption {
    /** The caption is looked for within so many pixels. */
    private static final int ACROSS = 1024;

    private static final int DOWN = 128;

    /** Half the width of a thin stroke. */
    private static final int THIN = 2;

    /** It covers this share of its pixels, or on a busy ground up to the second; and so many times more than nearly all of the ground does. */
    private static final double LEAST_COVER = 0.35;

    private static final double MOST_COVER = 0.8;
    private static final double ABOVE_GROUND = 1.25;

    /** Its letters cover at least this share of what the clicked one does. */
    private static final double AS_BOLD = 0.65;

    /** A solid stroke has this share of the ink, and two pixels out it has fallen by the second share of its whole fall. */
    private static final double SOLID = 0.9;

    private static final double SHARP = 0.75;

    /** The smoothed edge of a stroke lies within so many pixels of it, and a speck ends at this share of its ink. */
    private static final double EDGE = 2.3;

    private static final double FOOT = 0.2;

    /** The gaps within a caption, as shares of the height of its letters, which counts as at least so many pixels. */
    private static final double WORD_GAP = 1.4;

    private static final double LINE_GAP = 1.2;
    private static final int SMALLEST_LETTER = 8;

    /** A line, with its ascenders and descenders, is less than so many letters tall. */
    private static final double TALL = 1.6;

    /** Large letters may have others of this height beside them. */
    private static final int SMALL_PRINT = 11;

    /** A stroke that is taller than this, and than three times the clicked one, is a frame. */
    private static final int TALLEST = 48;

    private final Domain plane;
    private final FloatPatch shares;

    /** By pixel, how much of the way from its own ground to the ink a thin stroke has taken it. */
    private final FloatPatch cover;

    private final double leastCover;
    private final BitMask thin;
    private final BitMask inked;

    private Caption(Domain plane, ClickedInk ink) {
        this.plane = plane;
        Box window = grown(plane.around(ink.pixel, 0), ACROSS, DOWN).intersect(plane.grid.bounds());
        shares = FloatPatch.of(ink.shares, window);
        cover = shares.topHat(THIN);
        for (int i = 0; i < cover.values.length; i++) {
            cover.values[i] /= Math.max(0.3f, 1 - shares.values[i] + cover.values[i]);
        }
        leastCover = Math.max(LEAST_COVER, Math.min(MOST_COVER, ABOVE_GROUND * cover.quantile(0.97)));
        thin = cover.atLeast(plane, leastCover, window);
        inked = thin.or(shares.atLeast(plane, SOLID, window));
    }

    /** Empty if nothing stands out there. */
    public static BitMask at(Domain domain, Raster picture, long click) {
        Domain plane = domain.inPlane().withDiagonals(true).within(domain.grid.bounds());
        ClickedInk ink = ClickedInk.at(picture, click);
        return ink == null ? BitMask.of(plane.grid) : new Caption(plane, ink).around(ink);
    }

    private BitMask around(ClickedInk ink) {
        BitMask seed = BitMask.of(plane.grid, ink.pixel);
        BitMask first = Spreader.flood(plane, inked, grown(seed, 1.5).and(inked));
        if (!first.isEmpty() && isDrawn(first)) {
            BitMask strokes = following(first);
            return grown(
                    strokes.or(grown(strokes, EDGE).and(cover.where(plane.grid, share -> share >= leastCover / 2))),
                    EDGE);
        }
        double top = new Probe(plane.grid, shares).at(ink.pixel);
        BitMask speck = Spreader.flood(plane, shares.atLeast(plane, 0.6 * top, shares.box), seed);
        // What is long for its thickness, or runs out of the window, is a part of the picture.
        double thickness = Dilation.thickness(plane, speck, DOWN / 2.0);
        if (Math.max(speck.bounds().width(), speck.bounds().height()) > 8 * thickness + SMALLEST_LETTER) {
            return BitMask.of(plane.grid);
        }
        return grown(
                speck.or(grown(speck, EDGE + thickness).and(shares.where(plane.grid, share -> share >= FOOT * top))),
                EDGE);
    }

    private static Box grown(Box box, int across, int down) {
        return new Box(box.minX - across, box.minY - down, box.minZ, box.maxX + across, box.maxY + down, box.maxZ);
    }

    private BitMask grown(BitMask mask, double distance) {
        return Dilation.grow(plane, mask, Ball.ofRadius(distance, false));
    }

    private BitMask following(BitMask first) {
        int tallest = Math.max(TALLEST, 3 * first.bounds().height());
        List<BitMask> others = new ArrayList<>(Pieces.of(inked.minus(first)));
        others.removeIf(piece -> piece.bounds().height() > tallest);
        List<BitMask> taken = new ArrayList<>(Collections.singleton(first));
        // By stroke, its columns and the rows of its line so far.
        List<Box> lines = new ArrayList<>(Collections.singleton(first.bounds()));
        int height = SMALLEST_LETTER;
        for (int i = 0; i < taken.size(); i++) {
            plane.stopIfCanceled();
            height = Math.max(height, taken.get(i).bounds().height());
            // A dot may be the picture's own, and leads no further.
            if (i > 0 && !isLetter(taken.get(i), height)) continue;
            List<BitMask> left = new ArrayList<>();
            for (BitMask piece : others) {
                boolean inLine = isInLine(lines.get(i), piece, height);
                if (!inLine && !isNextLine(taken.get(i), piece, height)) {
                    left.add(piece);
                } else if (isDrawn(piece) && isAsBold(piece, first, height)) {
                    Box own = piece.bounds();
                    Box both = own.union(lines.get(i));
                    Box rows = !inLine ? own : both.height() < TALL * height ? both : lines.get(i);
                    taken.add(piece);
                    lines.add(new Box(own.minX, rows.minY, own.minZ, own.maxX, rows.maxY, own.minZ));
                }
            }
            others = left;
        }
        return BitMask.union(plane.grid, taken);
    }

    private static boolean isLetter(BitMask piece, int height) {
        return Math.max(piece.bounds().width(), piece.bounds().height()) >= 0.55 * Math.min(height, SMALL_PRINT);
    }

    private static boolean isInLine(Box line, BitMask piece, int height) {
        Box other = piece.bounds();
        Box shared = grown(line, (int) (WORD_GAP * Math.max(height, other.height())), height / 4)
                .intersect(other);
        return !shared.isEmpty() && (!isLetter(piece, height) || 2 * shared.height() > other.height());
    }

    /** Above or below, only a letter or a bar of as pure an ink counts. */
    private boolean isNextLine(BitMask stroke, BitMask piece, int height) {
        Box other = piece.bounds();
        return !grown(stroke.bounds(), 0, (int) (LINE_GAP * Math.max(height, other.height())))
                        .intersect(other)
                        .isEmpty()
                && piece.size() >= 2L * Math.min(height, SMALL_PRINT)
                && peak(piece, shares) > SOLID * Math.max(SOLID, peak(stroke, shares));
    }

    private boolean isDrawn(BitMask piece) {
        if (2 * piece.shared(thin) > piece.size()) return true;
        BitMask wide = grown(piece, 3 * EDGE);
        BitMask busy = grown(wide.and(inked), 1);
        double near = mean(grown(piece, EDGE).minus(busy));
        return near < 0.6
                && 1 - near
                        >= SHARP * (1 - mean(wide.minus(grown(piece, 2 * EDGE)).minus(busy)));
    }

    /** The bright rim of something is a ridge too, but a fainter one. What is taller than the letters must be of the pure ink. */
    private boolean isAsBold(BitMask piece, BitMask first, int height) {
        boolean pure = Statistics.quantile(PixelGraph.of(piece).read(shares), 0.75) > SOLID;
        if (2 * piece.shared(thin) <= piece.size() || piece.bounds().height() > TALL * height) return pure;
        return !isLetter(piece, height) || peak(piece, cover) > AS_BOLD * peak(first, cover);
    }

    private static double peak(BitMask piece, Field values) {
        return Statistics.quantile(PixelGraph.of(piece).read(values), 0.9);
    }

    private double mean(BitMask pixels) {
        return Arrays.stream(PixelGraph.of(pixels).read(shares)).average().orElse(0);
    }
}
