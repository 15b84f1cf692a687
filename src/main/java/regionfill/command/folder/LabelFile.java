package regionfill.command.folder;

import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.FileSaver;
import ij.io.Opener;
import ij.process.ImageProcessor;
import java.io.File;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.zip.CRC32;
import regionfill.control.FillException;
import regionfill.control.SafeFile;
import regionfill.imagej.files.ImageSource;

/** A label image on disk. It carries a checksum of its pixels, by which a later run knows whether a person has changed it. */
final class LabelFile {
    static final String CHECKSUM = "fill.checksum";

    private LabelFile() {}

    static void write(ImagePlus labels, File file) {
        labels.setProp(CHECKSUM, checksum(labels));
        labels.setIgnoreGlobalCalibration(true);
        FileInfo layout = labels.getFileInfo();
        layout.description = new FileSaver(labels).getDescriptionString();
        layout.properties = labels.getPropertiesAsArray();
        SafeFile.write(file.getPath(), out -> new ij.io.TiffEncoder(layout).write(out));
    }

    /** The image, if it is one and is not as it was written. */
    static Optional<ImagePlus> ifChanged(File file) {
        if (!file.isFile() || Opener.getTiffFileInfo(file.getPath()) == null) return Optional.empty();
        ImagePlus labels;
        try {
            labels = ImageSource.only(file.getPath());
        } catch (FillException e) {
            throw new FillException(file.getName() + " may hold corrections, so mend or delete it. " + e.getMessage());
        }
        return checksum(labels).equals(labels.getProp(CHECKSUM)) ? Optional.empty() : Optional.of(labels);
    }

    static String checksum(ImagePlus labels) {
        CRC32 crc = new CRC32();
        ByteBuffer row = ByteBuffer.allocate(Float.BYTES * labels.getWidth());
        for (int i = 1; i <= labels.getStackSize(); i++) {
            ImageProcessor plane = labels.getStack().getProcessor(i);
            for (int y = 0; y < plane.getHeight(); y++) {
                for (int x = 0; x < plane.getWidth(); x++) row.putFloat(Float.BYTES * x, plane.getf(x, y));
                crc.update(row.array());
            }
        }
        return Long.toHexString(crc.getValue());
    }
}
