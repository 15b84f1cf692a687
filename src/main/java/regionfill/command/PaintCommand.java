package regionfill.command;

import ij.ImagePlus;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;
import regionfill.command.find.Brushwork;
import regionfill.command.find.Hatch;
import regionfill.command.option.Option;
import regionfill.control.FillException;
import regionfill.control.Internal;

/** The paints, for the fills that take any of them. */
@Internal
public abstract class PaintCommand extends FillCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Paint",
            choices = {"solid", "tint", "colorize", "wash", "inpaint"},
            description =
                    "tint is false colour that keeps the shading and texture; colorize also keeps the brightness; wash is muted, for figures; inpaint estimates the pixels from those round them.")
    String paint = "solid";

    @Parameter(
            required = false,
            persist = false,
            label = "Pattern",
            choices = {"horizontal", "vertical", "diagonal", "antidiagonal", "crosshatch", "dots", "random"},
            description = "Paints only this pattern; the pixels off it are left alone.")
    @Nullable
    String pattern;

    @Parameter(
            required = false,
            persist = false,
            label = "Spacing (px)",
            description = "The pattern has a line at each multiple of this.")
    Integer spacing = 8;

    @Parameter(
            required = false,
            persist = false,
            label = "Line width (px)",
            description = "The width of the pattern's lines or dots.")
    Integer width = 1;

    @Parameter(
            required = false,
            persist = false,
            label = "Density",
            description = "The share of pixels in the random pattern: from 0 to 1, or a percentage.")
    String density = "0.5";

    @Parameter(
            required = false,
            persist = false,
            label = "Random seed",
            description = "The seed of the random pattern, or of the grain.")
    Integer random = 0;

    @Parameter(
            required = false,
            persist = false,
            label = "Grain",
            description = "Gives inpainted pixels noise and fine texture like those round them.")
    boolean grain;

    @Parameter(
            required = false,
            persist = false,
            label = "Stencil (hex)",
            description = "An 8 x 8 pattern as 16 hex digits, top row first, high bit leftmost.")
    @Nullable
    String stencil;

    @Parameter(
            required = false,
            persist = false,
            label = "Tile",
            autoFill = false,
            description = "Another image, as wallpaper.")
    @Nullable
    ImagePlus tile;

    @Parameter(
            required = false,
            persist = false,
            label = "Transparent",
            style = Option.SHADE,
            description = "The tile's pixels of this value or colour are left out.")
    @Option.Needs("tile")
    @Nullable
    String transparent;

    @Parameter(
            required = false,
            persist = false,
            label = "Pattern starts at",
            choices = {"image", "region"},
            description = "The pattern's origin: the image's corner, or that of the region's bounds.")
    String anchor = "image";

    PaintCommand(String name) {
        super(name);
    }

    @Override
    boolean inpaints() {
        return paint.equals("inpaint");
    }

    final Brushwork brushwork() {
        if (grain && !inpaints()) throw new FillException("grain needs paint=inpaint.");
        if (inpaints() && (value != null || color != null)) {
            throw new FillException(
                    "paint=inpaint takes its pixels from the surroundings, so it does not go with value= or color=.");
        }
        if (tile != null && (!paint.equals("solid") || value != null || color != null)) {
            throw new FillException("tile= brings its own colours, so it does not go with value=, color= or paint="
                    + (paint.equals("solid") ? "tint" : paint) + ".");
        }
        return new Brushwork(
                inpaints() ? "inpaint" : paint,
                new Hatch(pattern, spacing, width, density, random, stencil, anchor.equals("region")),
                tile,
                transparent,
                grain ? Long.valueOf(random) : null);
    }
}
