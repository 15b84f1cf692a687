package regionfill;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.process.ImageProcessor;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import regionfill.ui.samples.Samples;

/** Compiles and runs each example of docs/java.md on the samples that it names. */
class JavaPageTest {
    static Stream<String> examples() throws IOException {
        return Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(Files.readString(Path.of("docs", "java.md")))
                .results()
                .map(block -> block.group(1));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleChangesAPartOfOnePicture(String example, @TempDir Path folder) throws Exception {
        Path source = Files.writeString(folder.resolve("Example.java"), """
                import java.util.List;
                import net.imglib2.RandomAccessibleInterval;
                import regionfill.*;
                public class Example {
                    public static void run(RandomAccessibleInterval<?> grey, RandomAccessibleInterval<?> section, RandomAccessibleInterval<?> figure) {
                        %s
                    }
                }""".formatted(example));
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                source.toString()));
        List<ImageProcessor> pictures = Stream.of("sem", "tissue", "figure")
                .map(name -> Samples.open(name).getProcessor())
                .toList();
        List<ImageProcessor> before =
                pictures.stream().map(ImageProcessor::duplicate).toList();
        Object[] images = pictures.stream()
                .map(plane -> plane.getPixels() instanceof int[] colors
                        ? ArrayImgs.argbs(colors, plane.getWidth(), plane.getHeight())
                        : ArrayImgs.unsignedBytes((byte[]) plane.getPixels(), plane.getWidth(), plane.getHeight()))
                .toArray();
        try (URLClassLoader loader = new URLClassLoader(
                new java.net.URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Example").getDeclaredMethods()[0].invoke(null, images);
        }
        long[] changed = IntStream.range(0, 3)
                .mapToLong(n -> IntStream.range(0, before.get(n).getPixelCount())
                        .filter(i -> before.get(n).get(i) != pictures.get(n).get(i))
                        .count())
                .filter(count -> count > 0)
                .toArray();
        assertTrue(changed.length == 1 && changed[0] > 300, Arrays.toString(changed));
    }
}
