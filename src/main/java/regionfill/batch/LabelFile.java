package regionfill.batch;

import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.FileSaver;
import ij.io.Opener;
import ij.process.ImageProcessor;
import java.io.File;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import regionfill.control.FillException;
import regionfill.control.SafeFile;
import regionfill.imagej.files.ImageSource;
import regionfill.imagej.planes.Planes;
import regionfill.imagej.planes.Sketch;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;

/** A label image on disk. It carries a checksum of its pixels, by which a later run knows whether a person has changed it. */
final class LabelFile {
    static final String CHECKSUM = "fill.checksum";

    private LabelFile() {}

    /** Of all slices and frames. Where objects overlap, the lower number keeps the pixel. */
    static ImagePlus of(Layer layer, ImagePlus image) {
        int highest = layer.nextNumber() - 1;
        Sketch sketch = new Sketch(new Planes(image, 1, 1, 1), highest > 65535 ? 32 : 16, true, true);
        List<ImageObject> objects = new ArrayList<>(layer.all());
        Collections.reverse(objects);
        for (ImageObject object : objects) sketch.fill(object.frame, object.mask(), object.number);
        ImagePlus labels = sketch.finish("labels");
        labels.setDisplayRange(0, highest);
        return labels;
    }

    /** Whether no person's work is in it. */
    static boolean isSpare(File file) {
        try {
            return !ifChanged(file).isPresent();
        } catch (FillException unreadable) {
            return false;
        }
    }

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
