package regionfill.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Starts Java as a user would, on the built jar. */
public final class Processes {
    public static final Path IMAGEJ = Path.of("target", "ImageJ").toAbsolutePath();
    public static final Path JAR = IMAGEJ.resolve("plugins/Region_Fill.jar");

    private Processes() {}

    /** What a process printed, and how it ended. */
    public record Ended(int status, String out, String err) {}

    /** Runs in a folder that is also its home, so that ImageJ's preferences are its own. */
    public static Ended java(Path folder, Object... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Duser.home=" + folder,
                "-Djava.io.tmpdir=" + folder));
        for (Object argument : arguments) command.add(argument.toString());
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        // ImageJ with a display waits for ever on an error dialog.
        boolean ended = process.waitFor(2, TimeUnit.MINUTES);
        process.destroyForcibly();
        assertTrue(ended, "timed out: " + Files.readString(out));
        return new Ended(
                process.exitValue(),
                Files.readString(out).strip(),
                Files.readString(err).strip());
    }

    /** An ImageJ folder made from our zip, with the libraries of the newer Fiji if asked. */
    public static Path install(Path folder, boolean newer) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(Path.of("target", "Region_Fill-ImageJ.zip"));
                Stream<Path> entries = Files.walk(zip.getPath("/"))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path target = folder.resolve(entry.toString().substring(1));
                Files.createDirectories(target.getParent());
                Files.copy(entry, target);
            }
        }
        Files.copy(IMAGEJ.resolve("ij.jar"), folder.resolve("ij.jar"));
        for (String library : newer ? List.of("ij", "imglib2", "scijava-common") : List.<String>of()) {
            Path old = library.equals("ij") ? folder.resolve("ij.jar") : jar(folder.resolve("jars"), library);
            Files.copy(jar(Path.of("target", "newer-libraries"), library), old, StandardCopyOption.REPLACE_EXISTING);
        }
        return folder;
    }

    public static Path jar(Path folder, String library) throws IOException {
        try (Stream<Path> jars = Files.list(folder)) {
            return jars.filter(jar -> jar.getFileName().toString().startsWith(library + "-"))
                    .findFirst()
                    .orElseThrow();
        }
    }
}
