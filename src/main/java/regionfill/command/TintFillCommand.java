package regionfill.command;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.Fills;
import regionfill.Paint;
import regionfill.TintFill;
import regionfill.command.option.NumberText;
import regionfill.command.option.Option;
import regionfill.command.option.Shade;
import regionfill.command.request.Finding;
import regionfill.command.request.Ink;
import regionfill.command.request.Site;
import regionfill.control.FillException;
import regionfill.imagej.Coat;
import regionfill.imagej.Planes;

/** Tint Fill: Smith's fill, which changes a region's tint and keeps its shading. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class TintFillCommand extends FillCommand {
    @Parameter(
            required = false,
            persist = false,
            label = "Tolerance",
            style = Option.COLOR_DIFFERENCE,
            description = "How far each channel may differ from the seed's tint at the pixel's value.")
    Double tolerance = 2.0;

    @Parameter(
            required = false,
            persist = false,
            label = "Slack",
            style = Option.COLOR_DIFFERENCE,
            description = "A path may rise, but never more than this above the lowest pixel that it has passed.")
    Double slack = 0.0;

    @Parameter(
            required = false,
            persist = false,
            label = "Floor",
            description = "Pixels below this value are walls. 40% is that far from the local background to the summit.")
    @Nullable
    String floor;

    @Parameter(
            required = false,
            persist = false,
            label = "Change",
            choices = {"tint", "hue"},
            description = "hue matches and changes the hue alone.")
    String change = "tint";

    @Parameter(
            required = false,
            persist = false,
            label = "Downhill in",
            choices = {"value", "saturation"},
            description = "The terrain, from 0 to 255. saturation goes with change=hue.")
    String downhill = "value";

    @Parameter(
            required = false,
            persist = false,
            label = "Packed tint",
            description = "With lut=packed, the number of the new tint.")
    @Nullable
    Integer tint;

    @Parameter(
            required = false,
            persist = false,
            label = "Packed value bits",
            description = "With lut=packed, how many low bits are the value.")
    Integer bits = 4;

    @Parameter(
            required = false,
            persist = false,
            label = "Everywhere",
            description = "All pixels that the rule accepts, connected or not.")
    boolean everywhere;

    public TintFillCommand() {
        super("Tint Fill...");
    }

    @Override
    public List<String> mainKeys() {
        return Arrays.asList("x", "y", "color", "tolerance", "slack", "floor", "output");
    }

    @Override
    Ink ink(Planes planes) {
        return "packed".equals(lut) ? Ink.NONE : Ink.COLOR;
    }

    @Override
    Finding search(Site site, Shade ink) {
        Planes planes = site.planes;
        boolean packed = "packed".equals(lut);
        if (!packed && tint != null) {
            throw new FillException("tint= needs lut=packed; otherwise give the new tint as color=.");
        }
        if (packed && planes.offset() != 0) {
            throw new FillException("lut=packed needs an 8-bit or unsigned 16-bit image.");
        }
        Function<Site, TintFill> start =
                at -> at.seeded(Fills::tint, packed ? at.planes.stored() : at.planes.displayed());
        TintFill fill = (everywhere ? site.sampling(start) : start.apply(site))
                .tolerance(tolerance)
                .slack(slack);
        if (everywhere && stack && floor != null && NumberText.isPercentage(floor)) {
            throw new FillException("With everywhere and stack, give floor= as a number: a share is of one hill.");
        }
        if (floor != null) NumberText.shareOrNumber("floor", floor, fill::relativeFloor, fill::floor);
        if (change.equals("hue")) fill.matchHue();
        if (everywhere) fill.everywhere();
        if (downhill.equals("saturation")) fill.downhillInSaturation();
        if (packed) return new Finding(site, fill.packed(bits), region -> packedCoat());
        site.keepOffNaN(fill);
        int shown = ink.displayed(planes);
        return new Finding(
                site, fill, region -> new Coat(change.equals("hue") ? Paint.hue(shown) : Paint.tint(shown), true));
    }

    private Coat packedCoat() {
        if (tint == null || color != null || value != null) {
            throw new FillException("lut=packed needs the new tint's number as tint=, and takes no color= or value=.");
        }
        if (opacity < 100 || feather > 0) {
            throw new FillException("A packed tint cannot be blended by opacity= or feather=.");
        }
        return new Coat(Paint.packedTint(bits, tint), false);
    }
}
