package regionfill.command.find;

import org.jspecify.annotations.Nullable;
import regionfill.Paint;
import regionfill.Region;
import regionfill.Stencil;
import regionfill.command.option.NumberText;
import regionfill.control.FillException;

/** The options that leave some pixels of a paint out. */
public final class Hatch {
    final @Nullable Stencil stencil;
    final boolean anchoredAtRegion;

    /** Every option is checked, whether the pattern uses it or not. */
    public Hatch(
            @Nullable String pattern,
            int spacing,
            int width,
            String density,
            int random,
            @Nullable String bits,
            boolean anchoredAtRegion) {
        this.anchoredAtRegion = anchoredAtRegion;
        Stencil lines = lines(pattern != null ? pattern : "horizontal", spacing, width);
        double share = NumberText.isPercentage(density) || NumberText.finite("density", density) > 1
                ? NumberText.share("density", density)
                : NumberText.finite("density", density);
        Stencil scatter = Stencil.random(share, random);
        if (bits != null && pattern != null) throw new FillException("Give either pattern= or stencil=, not both.");
        stencil = bits != null ? ofBits(bits) : pattern == null ? null : pattern.equals("random") ? scatter : lines;
    }

    private static Stencil ofBits(String text) {
        String digits = text.replaceAll("\\s+", "").replaceFirst("^0[xX]", "");
        if (!digits.matches("[0-9a-fA-F]{16}")) throw NumberText.bad("stencil", text, "it must be 16 hex digits");
        return Stencil.ofBits(Long.parseUnsignedLong(digits, 16));
    }

    private static Stencil lines(String kind, int spacing, int width) {
        switch (kind) {
            case "vertical":
                return Stencil.vertical(spacing, width);
            case "diagonal":
                return Stencil.diagonal(spacing, width);
            case "antidiagonal":
                return Stencil.antidiagonal(spacing, width);
            case "crosshatch":
                return Stencil.crosshatch(spacing, width);
            case "dots":
                return Stencil.dots(spacing, width);
            default:
                return Stencil.horizontal(spacing, width);
        }
    }

    Paint applyTo(Paint plain, Region region) {
        Paint hatched = stencil == null ? plain : plain.through(stencil);
        return anchoredAtRegion
                ? hatched.anchoredAt(region.bounds().min(0), region.bounds().min(1))
                : hatched;
    }
}
