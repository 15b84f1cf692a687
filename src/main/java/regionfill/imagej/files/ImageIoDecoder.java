package regionfill.imagej.files;

import ij.process.ImageProcessor;
import java.awt.image.Raster;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** Decodes with TwelveMonkeys' TIFF reader, which is in our zip for plain ImageJ. */
final class ImageIoDecoder implements PageDecoder {
    static final String READER = "com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi";

    private final ImageReader reader;
    private final ImageInputStream in;

    ImageIoDecoder(HostObject provider, File file) throws IOException {
        reader = provider.call("createReaderInstance").as(ImageReader.class);
        in = new FileImageInputStream(file);
        reader.setInput(in);
    }

    @Override
    public List<ImageProcessor> samples(TiffPage page) throws IOException {
        Raster raster;
        try {
            // A picture has its floats clipped and its greys turned round, and only a picture has JPEG's colours.
            raster = page.compression() == TiffPage.JPEG && page.samples() > 1
                    ? reader.read(page.index).getRaster()
                    : reader.readRaster(page.index, null);
        } catch (IllegalArgumentException | IndexOutOfBoundsException | UnsupportedOperationException e) {
            throw new IOException(e.getMessage(), e);
        }
        SampleType type = page.type();
        List<ImageProcessor> planes = new ArrayList<>();
        for (int band = 0; band < raster.getNumBands(); band++) {
            double[] stored = raster.getSamples(0, 0, page.width(), page.height(), band, (double[]) null);
            planes.add(type.plane(
                    page.width(), page.height(), i -> type.floating ? stored[i] : type.value((long) stored[i])));
        }
        return planes;
    }

    @Override
    public void close() throws IOException {
        reader.dispose();
        in.close();
    }
}
