package regionfill.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafeFileTest {
    @TempDir
    Path folder;

    private Set<String> names() {
        return Set.of(folder.toFile().list());
    }

    @Test
    void aMoveThatFailsLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("table.csv"), "old");
        assertThrows(
                FillException.class,
                () -> SafeFile.write(file.toString(), out -> {
                    out.close();
                    for (File partial : folder.toFile().listFiles((in, name) -> name.endsWith(".part"))) {
                        Files.delete(partial.toPath());
                    }
                }));
        assertEquals("old", Files.readString(file));
    }

    @Test
    void twoWritersAtOnceLeaveOneWholeFileAndSpareTheUsersOwn() throws IOException {
        Path own = Files.writeString(folder.resolve("table.csv.part"), "mine");
        String path = folder.resolve("table.csv").toString();
        SafeFile.write(path, out -> {
            out.write('a');
            SafeFile.write(path, other -> other.write(new byte[9]));
            out.write('b');
        });
        assertEquals(List.of("ab", "mine"), List.of(Files.readString(Path.of(path)), Files.readString(own)));
        assertEquals(Set.of("table.csv", "table.csv.part"), names());
    }
}
