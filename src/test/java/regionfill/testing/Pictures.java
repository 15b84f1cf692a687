package regionfill.testing;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.StringJoiner;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import regionfill.color.Rgb;
import regionfill.imagej.color.Luts;

/** Small images as text: rows split by "/", and slices by "|". */
public final class Pictures {
    private Pictures() {}

    /** @param type 8, 16, 32 or rgb */
    public static ImagePlus of(String type, String pixels) {
        String[] slices = pixels.split("\\|");
        String[] rows = slices[0].split("/");
        int width = rows[0].strip().split(" ").length;
        ImageStack stack =
                ImageStack.create(width, rows.length, slices.length, type.equals("rgb") ? 24 : Integer.parseInt(type));
        for (int z = 0; z < slices.length; z++) {
            String[] words = slices[z].strip().split("[ /]+");
            ImageProcessor plane = stack.getProcessor(z + 1);
            for (int i = 0; i < words.length; i++) {
                if (type.equals("rgb")) {
                    plane.set(i, Integer.decode(words[i]));
                } else {
                    plane.setf(
                            i, Float.parseFloat(words[i].replace("nan", "NaN").replace("inf", "Infinity")));
                }
            }
        }
        return new ImagePlus("picture", stack);
    }

    public static ImagePlus of(String title, String type, String pixels) {
        ImagePlus image = of(type, pixels);
        image.setTitle(title);
        return image;
    }

    public static String text(ImagePlus image) {
        StringJoiner slices = new StringJoiner(" | ");
        for (int n = 1; n <= image.getStackSize(); n++) {
            slices.add(text(image.getStack().getProcessor(n)));
        }
        return slices.toString();
    }

    public static String text(ImageProcessor plane) {
        StringJoiner rows = new StringJoiner(" / ");
        for (int y = 0; y < plane.getHeight(); y++) {
            StringJoiner row = new StringJoiner(" ");
            for (int x = 0; x < plane.getWidth(); x++) {
                row.add(
                        plane instanceof ColorProcessor
                                ? Rgb.text(plane.get(x, y))
                                : Float.toString(plane.getf(x, y))
                                        .replaceFirst("\\.0$", "")
                                        .replace("NaN", "nan")
                                        .replace("Infinity", "inf"));
            }
            rows.add(row.toString());
        }
        return rows.toString();
    }

    public static ImagePlus withPalette(String indices, int... colors) {
        ImagePlus image = of("8", indices);
        image.setLut(new LUT(Luts.model(colors), 0, 255));
        return image;
    }

    public static ColorProcessor throughJpeg(ColorProcessor image, float quality) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality(quality);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var stream = new javax.imageio.stream.MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(stream);
            writer.write(null, new IIOImage(image.getBufferedImage(), null, null), settings);
            stream.flush();
            BufferedImage read = ImageIO.read(new ByteArrayInputStream(bytes.toByteArray()));
            return new ColorProcessor(read);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** How an image's current plane looks, by ImageJ's own conversion. */
    public static ColorProcessor look(ImagePlus image) {
        return (ColorProcessor) image.getProcessor().duplicate().convertToRGB();
    }
}
