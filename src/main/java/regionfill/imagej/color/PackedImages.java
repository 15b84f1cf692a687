package regionfill.imagej.color;

import ij.ImagePlus;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import ij.process.ShortProcessor;
import java.awt.Color;
import java.util.stream.IntStream;
import regionfill.color.Rgb;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.imagej.document.ImageCopies;
import regionfill.imagej.planes.Copies;
import regionfill.imagej.planes.Planes;
import regionfill.pixels.Numbers;

/** Makes images in Smith's packed layout: a value in the low bits, a tint in the rest, and a LUT that shows both. */
public final class PackedImages {
    /** From 8 bits of value on, the image is 16-bit. A LUT has 256 entries, so it then gets 16 tints of 16 shades. */
    private static final int TINT_BITS_IN_16 = 4;

    /** Steps round the colour circle that keep any number of tints far apart. */
    private static final float GOLDEN_TURN = 0.381966f;

    private PackedImages() {}

    public static ImagePlus convert(ImagePlus grey, int bits, Monitor monitor) {
        Numbers.between("bits", bits, 1, 16 - TINT_BITS_IN_16);
        if (grey.getBitDepth() == 24
                || grey.isComposite()
                || grey.getProcessor().isColorLut()) {
            throw new FillException(
                    "Convert to Tint LUT needs a grey image, and \"" + grey.getTitle() + "\" is in colour.");
        }
        boolean wide = bits >= 8;
        ImagePlus packed = ImageCopies.assemble(
                grey,
                "tint",
                grey.getNChannels(),
                monitor,
                (channel, z, frame) -> values(new Planes(grey, channel, z + 1, frame), (1 << bits) - 1, wide)
                        .getPixels());
        packed.setCalibration(Copies.spatial(grey));
        packed.setLut(new LUT(Luts.model(colormap(wide ? 8 - TINT_BITS_IN_16 : bits)), 0, 0));
        if (wide) {
            // ImageJ rounds to the nearest entry; half an entry's shift keeps a tint's brightest from the next one's
            // black.
            int halfEntry = 1 << (bits + TINT_BITS_IN_16 - 9);
            packed.setDisplayRange(halfEntry, halfEntry + (1 << (bits + TINT_BITS_IN_16)) - 1);
        }
        ImageCopies.copySelection(grey, packed);
        return packed;
    }

    /** The brightness as displayed, from 0 to the highest value. */
    private static ImageProcessor values(Planes planes, int highest, boolean wide) {
        int width = planes.image.getWidth();
        int height = planes.image.getHeight();
        ImageProcessor values = wide ? new ShortProcessor(width, height) : new ByteProcessor(width, height);
        int[] shown = new Display(planes).render(planes.slice - 1);
        for (int i = 0; i < shown.length; i++) {
            values.set(i, (int) Math.round(Rgb.blue(shown[i]) * (double) highest / 255));
        }
        return values;
    }

    /** Tint 0 is grey. */
    private static int[] colormap(int bits) {
        int highest = (1 << bits) - 1;
        return IntStream.range(0, Luts.SIZE)
                .map(entry -> {
                    int tint = entry >> bits;
                    return Color.HSBtoRGB(
                            (tint - 1) * GOLDEN_TURN, tint == 0 ? 0 : 0.8f, (float) (entry & highest) / highest);
                })
                .toArray();
    }
}
