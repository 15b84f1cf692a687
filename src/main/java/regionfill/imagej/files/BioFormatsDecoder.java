package regionfill.imagej.files;

import ij.process.ImageProcessor;
import java.io.File;
import java.util.Collections;
import java.util.List;

/** Decodes with the TIFF parser of Bio-Formats, which Fiji has. */
final class BioFormatsDecoder implements PageDecoder {
    private static final int WIDTH_TAG = 256;
    private static final int PHOTOMETRIC_TAG = 262;
    private static final int PREDICTOR_TAG = 317;

    private final HostObject parser;
    private final long[] offsets;

    BioFormatsDecoder(File file) {
        parser = BioFormats.created("loci.formats.tiff.TiffParser", file.getPath());
        offsets = parser.call("getIFDOffsets").as(long[].class);
    }

    @Override
    public List<ImageProcessor> samples(TiffPage page) {
        HostObject tags = parser.call("getIFD", offsets[page.index]);
        // Bio-Formats would turn the greys round, which ImageJ leaves to the LUT.
        if (page.photometric() == TiffPage.WHITE_IS_ZERO) tags.call("put", PHOTOMETRIC_TAG, 1);
        if (page.hasFloatPredictor() && page.samples() == 1) return Collections.singletonList(predicted(page, tags));
        return BioFormats.split(
                BioFormats.ordered(read(page, tags, page.width()), tags.is("isLittleEndian")),
                page.type(),
                page.width(),
                page.height(),
                page.samples(),
                false);
    }

    private HostObject read(TiffPage page, HostObject tags, int width) {
        return parser.call(
                "getSamples",
                tags,
                new byte[Math.multiplyExact(width, page.height() * page.samples() * ((page.type().bits + 7) / 8))]);
    }

    /** Bio-Formats lacks predictor 3, by which each row of a block holds differences of bytes, with all the highest bytes first. */
    private ImageProcessor predicted(TiffPage page, HostObject tags) {
        int block = page.blockWidth();
        int width = (page.width() + block - 1) / block * block;
        int size = page.type().bits / 8;
        tags.call("put", PREDICTOR_TAG, 1);
        tags.call("put", WIDTH_TAG, width);
        byte[] bytes = read(page, tags, width).as(byte[].class);
        for (int i = 0; i < bytes.length; i++) {
            if (i % (block * size) > 0) bytes[i] = (byte) (bytes[i] + bytes[i - 1]);
        }
        return page.type().plane(page.width(), page.height(), i -> {
            int at = i / page.width() * width + i % page.width();
            long bits = 0;
            for (int part = 0; part < size; part++) {
                bits = bits << 8 | (bytes[(at / block * size + part) * block + at % block] & 0xff);
            }
            return page.type().value(bits);
        });
    }

    @Override
    public void close() {
        parser.call("getStream").call("close");
    }
}
