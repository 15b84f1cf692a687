package regionfill.accuracy;

import ij.plugin.filter.EDM;
import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.FloodFiller;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import regionfill.Fills;
import regionfill.HillFill;
import regionfill.Region;

/** A micrograph with the objects that its authors drew, and the innermost pixel of each. */
public final class LabelledImage {
    private static final int SMALLEST_OBJECT = 30;

    /** One drawn object. */
    public record Target(int label, int x, int y, int area) {}

    public final FloatProcessor image;
    public final boolean dark;
    public final List<Target> targets = new ArrayList<>();
    final FloatProcessor labels;

    public LabelledImage(FloatProcessor image, FloatProcessor labels, boolean dark) {
        this.image = image;
        this.labels = labels;
        this.dark = dark;
        Map<Integer, Rectangle> bounds = new TreeMap<>();
        for (int y = 0; y < labels.getHeight(); y++) {
            for (int x = 0; x < labels.getWidth(); x++) {
                if (labels.getf(x, y) > 0) {
                    bounds.merge((int) labels.getf(x, y), new Rectangle(x, y, 1, 1), Rectangle::union);
                }
            }
        }
        bounds.forEach(this::addTarget);
    }

    public static LabelledImage nuclei() {
        return new LabelledImage(
                SharedImages.floats("dsb_nuclei.tif"), SharedImages.floats("dsb_nuclei_mask.tif"), false);
    }

    public static LabelledImage axons() {
        FloatProcessor mask = SharedImages.floats("sem_axons_mask.png");
        mask.subtract(255);
        FloodFiller filler = new FloodFiller(mask);
        int count = 0;
        for (int i = 0; i < mask.getPixelCount(); i++) {
            if (mask.getf(i) != 0) continue;
            mask.setValue(++count);
            filler.fill(i % mask.getWidth(), i / mask.getWidth());
        }
        return new LabelledImage(SharedImages.floats("sem_axons.png"), mask, true);
    }

    /** The same scene at another magnification, with the objects that are large enough there. */
    public LabelledImage scaled(double factor) {
        int width = (int) Math.round(image.getWidth() * factor);
        int height = (int) Math.round(image.getHeight() * factor);
        image.setInterpolationMethod(ImageProcessor.BILINEAR);
        FloatProcessor scaledLabels = new FloatProcessor(width, height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                scaledLabels.setf(x, y, labels.getf((int) ((x + 0.5) / factor), (int) ((y + 0.5) / factor)));
            }
        }
        return new LabelledImage((FloatProcessor) image.resize(width, height, true), scaledLabels, dark);
    }

    /** Moves each click sideways, towards the middle of the image, by half the object's radius. */
    public LabelledImage clickedAside() {
        targets.replaceAll(target -> {
            int step = (int) (0.5 * Math.sqrt(target.area() / Math.PI)) * (2 * target.x() < image.getWidth() ? 1 : -1);
            return new Target(target.label(), target.x() + step, target.y(), target.area());
        });
        return this;
    }

    /** The image's edge counts as outside, so that no click lands on it. */
    private void addTarget(int label, Rectangle box) {
        ByteProcessor mask = new ByteProcessor(box.width + 2, box.height + 2);
        int area = 0;
        for (int y = 0; y < box.height; y++) {
            for (int x = 0; x < box.width; x++) {
                if (labels.getf(box.x + x, box.y + y) != label) continue;
                mask.set(x + 1, y + 1, 255);
                area++;
            }
        }
        if (area < SMALLEST_OBJECT) return;
        FloatProcessor depth = new EDM().makeFloatEDM(mask, 0, false);
        int best = 0;
        for (int i = 0; i < depth.getPixelCount(); i++) {
            if (depth.getf(i) > depth.getf(best)) best = i;
        }
        targets.add(new Target(label, box.x - 1 + best % mask.getWidth(), box.y - 1 + best / mask.getWidth(), area));
    }

    public RandomAccessibleInterval<FloatType> pixels() {
        return ArrayImgs.floats((float[]) image.getPixels(), image.getWidth(), image.getHeight());
    }

    public double overlap(Target target, Region region) {
        long[] shared = {0};
        region.forEachSpan((x, y, z, length) -> {
            for (int i = 0; i < length; i++) shared[0] += labels.getf((int) x + i, (int) y) == target.label() ? 1 : 0;
        });
        return (double) shared[0] / (target.area() + region.size() - shared[0]);
    }

    /** The mean intersection over union of one click on each object. */
    public double meanOverlap(Function<Target, Region> click) {
        return targets.stream()
                .mapToDouble(target -> overlap(target, click.apply(target)))
                .average()
                .orElseThrow();
    }

    public HillFill hill(Target target) {
        HillFill fill = Fills.hill(pixels(), target.x(), target.y());
        return dark ? fill.dark() : fill;
    }
}
