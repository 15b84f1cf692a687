package regionfill.imagej.files;

import ij.process.ImageProcessor;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import regionfill.control.FillException;

/** Decodes the pages of one TIFF, with whichever library the host has. */
interface PageDecoder extends Closeable {
    /** A plane for each of a pixel's samples. */
    List<ImageProcessor> samples(TiffPage page) throws IOException;

    static PageDecoder of(File file) throws IOException {
        Optional<HostObject> reader = HostObject.create(ImageIoDecoder.READER);
        if (reader.isPresent()) return new ImageIoDecoder(reader.get(), file);
        if (BioFormats.isPresent()) return new BioFormatsDecoder(file);
        throw new FillException(
                "ImageJ alone would misread this kind of TIFF: put all the jars of Region Fill's zip in ImageJ's jars folder.");
    }
}
