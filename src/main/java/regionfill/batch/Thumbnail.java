package regionfill.batch;

import ij.ImagePlus;
import ij.process.Blitter;
import ij.process.ImageProcessor;
import java.awt.image.BufferedImage;
import java.io.File;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import regionfill.control.SafeFile;
import regionfill.imagej.planes.Planes;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.ObjectSet;
import regionfill.pixels.Statistics;
import regionfill.recipe.Recipe;
import regionfill.region.Grid;

/** A small picture of an image with its objects' outlines. It needs no display and no font. */
final class Thumbnail {
    private static final int SIDE = 640;
    private static final int[] OUTLINES = {0xffb000, 0x30d5ff, 0xff50e0, 0x50ff70, 0xff5040};

    /** The percentage of pixels that the contrast may saturate, so that a hot pixel does not darken the rest. */
    private static final double SATURATED = 0.35;

    private Thumbnail() {}

    /** That of a recipe's layer, by its place from 0. */
    static int colorOf(int layer) {
        return OUTLINES[layer % OUTLINES.length];
    }

    /** Of the plane that has the most of the first layer's objects, in the last frame that has any, where a track has had longest to go wrong. */
    static void write(ImagePlus image, Recipe recipe, ObjectSet objects, File file) {
        List<String> layers = recipe.layers();
        Layer layer = objects.layer(layers.get(0));
        int frame = layer.all().stream().mapToInt(object -> object.frame).max().orElse(1);
        long[] areas = new long[layer.grid.depth];
        for (ImageObject object : layer.in(frame)) object.mask().forEachRun((x, y, z, length) -> areas[z] += length);
        int z = IntStream.range(0, areas.length)
                .boxed()
                .max(Comparator.comparingLong(i -> areas[i]))
                .orElse(0);
        // The channels of all layers are added, so that each outline can be checked against its own stain.
        List<Integer> channels = layers.stream()
                .map(name -> recipe.channelsOf(name).numbers)
                .map(numbers -> numbers.isEmpty() ? 1 : Math.min(image.getNChannels(), numbers.get(0)))
                .distinct()
                .collect(Collectors.toList());
        ImageProcessor picture = picture(new Planes(image, channels.get(0), null, frame).processor(z));
        if (channels.size() > 1) picture.multiply(0.5);
        for (int channel : channels.subList(1, channels.size())) {
            ImageProcessor further = picture(new Planes(image, channel, null, frame).processor(z));
            further.multiply(0.7);
            picture.copyBits(further, 0, 0, Blitter.ADD);
        }
        for (int i = 0; i < layers.size(); i++) {
            outline(
                    picture,
                    numbers(objects.layer(layers.get(i)), frame, z, picture.getWidth(), picture.getHeight()),
                    colorOf(i),
                    layers.size() == 1);
        }
        SafeFile.write(file.getPath(), out -> {
            ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
            ImageWriteParam quality = writer.getDefaultWriteParam();
            quality.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            quality.setCompressionQuality(0.9f);
            BufferedImage rgb = new BufferedImage(picture.getWidth(), picture.getHeight(), BufferedImage.TYPE_INT_RGB);
            rgb.setRGB(0, 0, rgb.getWidth(), rgb.getHeight(), (int[]) picture.getPixels(), 0, rgb.getWidth());
            try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
                writer.setOutput(stream);
                writer.write(null, new IIOImage(rgb, null, null), quality);
            } finally {
                writer.dispose();
            }
        });
    }

    /** A thin line lies just outside an object, so that a small one stays in view. */
    private static void outline(ImageProcessor picture, int[] numbers, int color, boolean thick) {
        for (int i = 0, width = picture.getWidth(); i < numbers.length; i++) {
            for (int next : new int[] {i % width + 1 < width ? i + 1 : i, i + width < numbers.length ? i + width : i}) {
                if (numbers[next] == numbers[i]) continue;
                if (thick || numbers[i] < numbers[next]) picture.set(i, color);
                if (thick || numbers[i] > numbers[next]) picture.set(next, color);
            }
        }
    }

    private static ImageProcessor picture(ImageProcessor plane) {
        double scale = (double) SIDE / Math.max(plane.getWidth(), plane.getHeight());
        plane.setInterpolationMethod(
                Math.min(plane.getWidth(), plane.getHeight()) > 1 ? ImageProcessor.BILINEAR : ImageProcessor.NONE);
        ImageProcessor small = plane.resize(
                Math.max(1, (int) (scale * plane.getWidth())), Math.max(1, (int) (scale * plane.getHeight())), true);
        if (small.getBitDepth() == 24) return small;
        double[] levels = IntStream.range(0, small.getPixelCount())
                .mapToDouble(small::getf)
                .filter(Double::isFinite)
                .toArray();
        if (levels.length > 0) {
            small.setMinAndMax(
                    Statistics.quantile(levels, SATURATED / 100), Statistics.quantile(levels, 1 - SATURATED / 100));
        }
        return small.convertToRGB();
    }

    private static int[] numbers(Layer layer, int frame, int plane, int width, int height) {
        int[] numbers = new int[width * height];
        Grid grid = layer.grid;
        for (ImageObject object : layer.in(frame)) {
            object.mask().and(grid.bounds().plane(plane)).forEachRun((x, y, z, length) -> {
                int left = (int) ((long) x * width / grid.width);
                int right = Math.max(left + 1, (int) ((long) (x + length) * width / grid.width));
                int top = (int) ((long) y * height / grid.height);
                for (int row = top; row < Math.max(top + 1, (y + 1L) * height / grid.height); row++) {
                    Arrays.fill(numbers, row * width + left, row * width + right, object.number);
                }
            });
        }
        return numbers;
    }
}
