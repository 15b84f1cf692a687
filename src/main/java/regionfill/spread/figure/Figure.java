package regionfill.spread.figure;

import regionfill.color.Light;
import regionfill.pixels.Raster;
import regionfill.region.Domain;

/** All of one ink in one plane of a figure: its lines, markers and text, down to strokes that have no pure pixel. */
public final class Figure {
    /** The power of the stored numbers in which the shares of {@link Sink#subpixel} were mixed. */
    public static final double SUBPIXEL_POWER = Lettering.POWER;

    /** Receives the ink's shares. */
    public interface Sink {
        void plain(int x, int y, double share);

        /** With a share each for red, green and blue. */
        void subpixel(int x, int y, double[] shares);
    }

    private final Domain domain;
    private final Page page;

    public Figure(Domain domain, Raster image, int z, Light light, double tolerance) {
        this.domain = domain;
        page = new Page(image, z, light, tolerance);
    }

    /** The colour that a click means. */
    public double inkAt(int x, int y) {
        return new ClickedInk(page).at(y * page.width + x);
    }

    public void unmix(double ink, Sink sink) {
        if (!page.findGround(ink)) {
            for (int at = 0; at < page.pixels.length; at++) {
                if (page.pixels[at] == ink) sink.plain(at % page.width, at / page.width, 1);
            }
            return;
        }
        domain.stopIfCanceled();
        Inks inks = new Inks(page, ink);
        Crossings crossings = new Crossings(page, inks);
        float[] shares = new float[page.pixels.length];
        for (int at = 0; at < shares.length; at++) {
            if (at % page.width == 0) domain.report(at, shares.length);
            if (inks.content(page.ground[at]) > 0 && page.showsThrough(at)) {
                shares[at] = (float) inks.content(page.ground[at]);
            } else if (inks.labels[at] != Inks.NONE) {
                double own = inks.colors.get(inks.labels[at]);
                double under = inks.content(page.ground[at]);
                double gain = inks.content(own) - under;
                shares[at] = (float)
                        (gain == 0
                                ? under
                                : under + gain * Math.min(1, page.mix(page.pixels[at], own, page.ground[at])[0]));
            } else {
                shares[at] = (float) (page.isDrawn(at) ? crossings.share(at, 1) : inks.content(page.ground[at]));
            }
        }
        new Fringes(page, inks, shares, sink).explain(domain);

        for (int at = 0; at < shares.length; at++) {
            if (shares[at] > 0) sink.plain(at % page.width, at / page.width, shares[at]);
        }
    }
}
