package regionfill.dye;

import regionfill.pixels.FloatPatch;
import regionfill.pixels.Raster;
import regionfill.pixels.Roughness;

/** What kind of picture lies round a seed, which decides the rule that a fill with no settings goes by. */
public enum PictureKind {
    /** No noise and no texture, as Smith's and Fishkin's rules assume. */
    CLEAN,

    /** Even paint with sharp edges under noise, as in a scan or a JPEG of a figure. */
    NOISY_DRAWING,

    /** Dyes, whose amounts change from place to place. */
    MICROGRAPH;

    /** The {@linkplain EdgeCensus#sharpness sharpness} of a drawing, and of one that a scanner has blurred. */
    private static final double SHARP = 0.79;

    private static final double SCANNED = 0.45;

    private static final int GROUND_WINDOW = 96;
    private static final double DARK_SHARE = 0.3;
    private static final int DARK = 50;

    /** For a picture in RGB. */
    public static boolean isClean(Raster image, long seed) {
        return !Roughness.isRough(image, seed) && !new SeedRays(image, seed).showsBlendedLights();
    }

    /** For a picture in RGB. */
    public static PictureKind around(Raster image, long seed) {
        SeedRays rays = new SeedRays(image, seed);
        if (!Roughness.isRough(image, seed)) return rays.showsBlendedLights() ? MICROGRAPH : CLEAN;
        if (rays.showsEvenArea() || rays.showsFlatPaint()) return NOISY_DRAWING;
        double sharpness = EdgeCensus.sharpness(image, seed);
        boolean drawn = sharpness >= SHARP || (sharpness >= SCANNED && rays.showsOutline());
        return drawn ? NOISY_DRAWING : MICROGRAPH;
    }

    /** Whether much of the picture round a seed is nearly black, as the ground of fluorescence is. */
    public static boolean isDark(Raster image, long seed) {
        return FloatPatch.of(image.brightness(), image.grid.around(seed, GROUND_WINDOW))
                        .quantile(DARK_SHARE)
                < DARK;
    }
}
