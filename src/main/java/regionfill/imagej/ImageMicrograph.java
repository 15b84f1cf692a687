package regionfill.imagej;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import regionfill.ObjectFill;
import regionfill.color.Rgb;
import regionfill.control.Monitor;
import regionfill.control.Words;
import regionfill.imagej.measure.Measurement;
import regionfill.imagej.measure.MeasurementSet;
import regionfill.imagej.measure.ObjectRows;
import regionfill.imagej.planes.GreyTable;
import regionfill.imagej.planes.JudgedPixels;
import regionfill.imagej.planes.Planes;
import regionfill.imagej.planes.Units;
import regionfill.objects.Channels;
import regionfill.objects.ObjectSet;
import regionfill.pixels.Range;
import regionfill.pixels.Raster;
import regionfill.recipe.MeasureStep;
import regionfill.recipe.Micrograph;
import regionfill.recipe.Scope;
import regionfill.region.Box;
import regionfill.region.Grid;
import regionfill.region.Hashes;
import regionfill.region.TileSource;

/** An ImageJ image, as steps see it. */
public final class ImageMicrograph implements Micrograph {
    private final ImagePlus image;
    private final Grid grid;

    public ImageMicrograph(ImagePlus image) {
        this.image = image;
        grid = Planes.onView(image).grid();
    }

    /** Some pixels as a step's scope, in their plane alone. */
    public static Scope scopeOf(JudgedPixels judged) {
        Planes planes = judged.planes;
        return new Scope(
                judged.channels(),
                planes.image.getNSlices() > 1 ? planes.slice : 0,
                planes.image.getNFrames() > 1 ? planes.frame : 0);
    }

    /** In words, so that images can be compared. A grey picture is the same whether it was saved as RGB or not. */
    public static String typeOf(ImagePlus image) {
        int bits = new ImageMicrograph(image).isGreyRgb() ? 8 : image.getBitDepth();
        return (bits == 24 ? "RGB" : bits + "-bit") + " with " + Words.count(image.getNChannels(), "channel");
    }

    @Override
    public String title() {
        return image.getTitle();
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public int frames() {
        return image.getNFrames();
    }

    @Override
    public ObjectFill objectFill(Channels channels, boolean calibrated, int frame, long... seed) {
        JudgedPixels judged = JudgedPixels.named(image, channels, frame);
        return (calibrated ? judged.calibrated() : judged).objectFill(seed);
    }

    @Override
    public TileSource notNumbers(Channels channels, int frame) {
        return image.getBitDepth() == 32
                ? Raster.of(JudgedPixels.named(image, channels, frame).planes.stored())
                        .select(Range.NAN)
                : Box.EMPTY;
    }

    @Override
    public List<Raster> channels(int frame) {
        return IntStream.rangeClosed(1, image.getNChannels())
                .mapToObj(channel -> new Planes(image, channel, null, frame))
                .map(planes -> Raster.of(isGreyRgb() ? planes.component(1) : planes.seen(false)))
                .collect(Collectors.toList());
    }

    @Override
    public boolean isGreyRgb() {
        return image.getBitDepth() == 24
                && image.getNChannels() == 1
                && new Planes(image, 1, 1, 1).processor(0).isGrayscale();
    }

    @Override
    public long checksum(int frame, int z) {
        long sum = 0;
        Optional<int[]> greys = GreyTable.of(image);
        int offset = Planes.onView(image).offset();
        for (int channel = 1; channel <= image.getNChannels(); channel++) {
            ImageProcessor plane = new Planes(image, channel, null, frame).processor(z);
            if (greys.isPresent()) plane = GreyTable.applied(greys.get(), plane);
            boolean rgb = plane.getBitDepth() == 24;
            // The same greys give the same sum, however they are stored.
            for (int i = 0; i < plane.getPixelCount(); i++) {
                int pixel = plane.get(i);
                sum = Hashes.mix(
                        sum, !rgb ? pixel - offset : Rgb.isGrey(pixel & 0xffffff) ? pixel & 0xff : pixel | 0xff000000);
            }
        }
        return sum;
    }

    @Override
    public String unit() {
        return new Units(image).name();
    }

    @Override
    public double unitIn(String other) {
        return Units.convert(unit(), other);
    }

    @Override
    public double[] voxel(boolean throughZ) {
        Units units = new Units(image);
        units.requireOneUnit(throughZ);
        return new double[] {units.width(), units.height(), units.depth()};
    }

    @Override
    public boolean hasDepth() {
        return !unit().isEmpty() && image.getCalibration().pixelDepth != 1 && image.getCalibration().frameInterval == 0;
    }

    @Override
    public double sliceSpacing() {
        return Planes.onView(image).sliceSpacing();
    }

    @Override
    public List<Map<String, Object>> rows(
            ObjectSet objects, MeasureStep step, Collection<String> columns, Monitor monitor) {
        return new ObjectRows(objects, step.asking(MeasurementSet.giving(columns)), image, false, monitor)
                .rows.stream().map(Measurement::cells).collect(Collectors.toList());
    }
}
