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
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.function.Consumer;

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

    /** Renames a file that is in the way, from a.zip to a-earlier1.zip or the next number that is free. */
    public static File putAside(File file) {
        File aside = file;
        for (int number = 1; aside.exists(); number++) {
            aside = new File(
                    file.getParentFile(), file.getName().replaceFirst("(\\.\\w+)?$", "-earlier" + number + "$1"));
        }
        if (!file.renameTo(aside)) throw new FillException(file + " is in the way, and cannot be renamed.");
        return aside;
    }

    /**
     * Writes to a name that nobody chose, so that what is there is put aside unless it is the same.
     *
     * @param writer writes a file of the same ending
     * @return where the earlier file is now, if it was kept
     */
    public static Optional<File> writeKeeping(File file, Consumer<File> writer, BiPredicate<File, File> areSame) {
        if (!file.isFile()) {
            writer.accept(file);
            return Optional.empty();
        }
        File fresh = new File(file.getParentFile(), "." + UUID.randomUUID() + "-" + file.getName());
        try {
            writer.accept(fresh);
            Optional<File> aside = areSame.test(file, fresh) ? Optional.empty() : Optional.of(putAside(file));
            Files.move(fresh.toPath(), file.toPath(), StandardCopyOption.ATOMIC_MOVE);
            return aside;
        } catch (IOException e) {
            throw new FillException(file + " cannot be written: " + e.getMessage() + ".");
        } finally {
            fresh.delete();
        }
    }

    /** Whether two files can be read, and hold the same bytes. */
    public static boolean areEqual(File one, File other) {
        try {
            return one.length() == other.length()
                    && Arrays.equals(Files.readAllBytes(one.toPath()), Files.readAllBytes(other.toPath()));
        } catch (IOException unreadable) {
            return false;
        }
    }
}
