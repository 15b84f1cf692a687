package regionfill.control;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Paths;
import java.nio.file.StandardCopyOption;

/** Writes a file whole or not at all: a failure leaves any earlier one as it was. Not part of the stable API. */
@Internal
public final class SafeFile {
    /** What goes into a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private SafeFile() {}

    public static void write(String path, Content content) {
        File partial = new File(path + ".part");
        try {
            if (new File(path).isDirectory()) throw new IOException("it is a folder");
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial.toPath()))) {
                content.writeTo(out);
            }
            Files.move(partial.toPath(), Paths.get(path), StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException | InvalidPathException e) {
            partial.delete();
            throw new FillException(path + " cannot be written: "
                    + (e instanceof NoSuchFileException ? "its folder does not exist" : e.getMessage()) + ".");
        }
    }
}
