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
import java.util.UUID;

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
        // Its own name keeps it apart from another writer's, and from any file of the user's.
        File partial = new File(path + "." + UUID.randomUUID() + ".part");
        try {
            if (new File(path).isDirectory()) throw new IOException("it is a folder");
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial.toPath()))) {
                content.writeTo(out);
            }
            // A plain move deletes the old file first, and so can lose both.
            Files.move(partial.toPath(), Paths.get(path), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException | InvalidPathException e) {
            throw new FillException(path + " cannot be written: "
                    + (e instanceof NoSuchFileException ? "its folder does not exist" : e.getMessage()) + ".");
        } finally {
            partial.delete();
        }
    }
}
