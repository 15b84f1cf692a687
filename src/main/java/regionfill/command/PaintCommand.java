package regionfill.command;

import ij.ImagePlus;
import java.util.function.Function;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.view.Views;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;
import regionfill.Paint;
import regionfill.Region;
import regionfill.SeededFill;
import regionfill.Stencil;
import regionfill.command.option.NumberText;
import regionfill.command.option.Option;
import regionfill.command.option.Shade;
import regionfill.command.request.Finding;
import regionfill.command.request.Ink;
import regionfill.command.request.Site;
import regionfill.control.FillException;
import regionfill.control.Internal;
import regionfill.imagej.Coat;
import regionfill.imagej.Planes;

/** The paints, for the fills that take any of them. */
@Internal
public abstract class PaintCommand extends FillCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Paint",
            choices = {"solid", "tint"},
            description = "tint is false colour that keeps the shading and texture.")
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
            description = "The seed of the random pattern.")
    Integer random = 0;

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
    @Nullable
    String transparent;

    @Parameter(
            required = false,
            persist = false,
            label = "Anchor",
            choices = {"image", "region"},
            description = "The pattern's origin: the image's corner, or that of the region's bounds.")
    String anchor = "image";

    PaintCommand(String name) {
        super(name);
    }

    /** A fill with the chosen paint. */
    final Finding painted(Site site, SeededFill<?> fill, Shade ink) {
        return new Finding(site, fill, coat(site, ink)).sharing(this::share);
    }

    final Finding painted(Site site, Region region, Shade ink) {
        return new Finding(site, region, coat(site, ink)).sharing(this::share);
    }

    /** The stored number that is painted, if any is. */
    final @Nullable Double written(Planes planes, Shade ink) {
        boolean inked = value != null || (tile == null && output().reads("paint"));
        return inked && (!ink.isColor || planes.format.rgb) ? Double.valueOf(ink.stored(planes)) : null;
    }

    final Paint share(Region region) {
        Paint all = Paint.solid(1);
        return patterned(tile == null ? all : keyed(all, new Planes(tile, null, null, null)), region);
    }

    private Paint patterned(Paint plain, Region region) {
        Stencil hatch = hatch();
        Paint hatched = hatch == null ? plain : plain.through(hatch);
        return anchor.equals("region")
                ? hatched.anchoredAt(region.bounds().min(0), region.bounds().min(1))
                : hatched;
    }

    /** The chosen paint. Its options are checked now, before a long search. */
    final Function<Region, Coat> coat(Site site, Shade ink) {
        hatch();
        if (tile != null && (paint.equals("tint") || value != null || color != null)) {
            throw new FillException(
                    "tile= brings its own colours, so it does not go with value=, color= or paint=tint.");
        }
        if (tile == null && transparent != null) throw new FillException("transparent= needs tile=.");
        return region -> {
            Coat plain = tile != null ? wallpaper(site, new Planes(tile, null, null, null)) : plain(site, ink);
            return new Coat(patterned(plain.paint, region), plain.inColor);
        };
    }

    @Override
    Ink ink(Planes planes) {
        return tile != null ? Ink.NONE : paint.equals("tint") ? Ink.COLOR : Ink.PIXEL;
    }

    private Coat plain(Site site, Shade ink) {
        if (paint.equals("tint")) return new Coat(Paint.tint(ink.displayed(site.planes)), true);
        return new Coat(Paint.solid(ink.in(site.planes, ink.isColor)), ink.isColor);
    }

    private Coat wallpaper(Site site, Planes source) {
        boolean inColor =
                source.format.rgb || source.hasPalette() || site.planes.format.rgb || site.planes.hasPalette();
        if (!inColor && source.offset() != site.planes.offset()) {
            throw new FillException("The tile and the image must both be signed 16-bit, or neither.");
        }
        return new Coat(keyed(Paint.tile(plane(source, inColor)), source), inColor);
    }

    /** The paint without the tile's transparent pixels. */
    private Paint keyed(Paint whole, Planes source) {
        if (transparent == null) return whole;
        Shade key = Shade.parse("transparent", transparent);
        return whole.through(Stencil.except(plane(source, key.isColor), key.in(source, key.isColor)));
    }

    private static RandomAccessibleInterval<?> plane(Planes source, boolean asDisplayed) {
        RandomAccessibleInterval<?> stack = asDisplayed ? source.displayed() : source.stored();
        return Views.hyperSlice(stack, 2, source.slice - 1);
    }

    private @Nullable Stencil hatch() {
        Stencil lines = lines(pattern != null ? pattern : "horizontal");
        double share = NumberText.isPercentage(density) || NumberText.finite("density", density) > 1
                ? NumberText.share("density", density)
                : NumberText.finite("density", density);
        Stencil scatter = Stencil.random(share, random);
        if (stencil == null) return pattern == null ? null : pattern.equals("random") ? scatter : lines;
        if (pattern != null) throw new FillException("Give either pattern= or stencil=, not both.");
        String digits = stencil.replaceAll("\\s+", "").replaceFirst("^0[xX]", "");
        if (!digits.matches("[0-9a-fA-F]{16}")) throw NumberText.bad("stencil", stencil, "it must be 16 hex digits");
        return Stencil.ofBits(Long.parseUnsignedLong(digits, 16));
    }

    private Stencil lines(String kind) {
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
}
