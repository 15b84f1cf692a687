package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;

/** The small cases in cases.tsv, each through a real macro. */
class CasesTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/cases.tsv", delimiter = '\t')
    void givesTheRightPixels(String name, String type, String pixels, String command, String options, String expected) {
        ImagePlus image = Pictures.of(type, pixels);
        if (expected.equals("error")) {
            Macros.refused(Macros.call(command, options), "", image);
            return;
        }
        String actual =
                Pictures.text(Macros.run(Macros.call(command, options), image).active());
        assertTrue(actual.matches(Pattern.quote(expected).replace("?", "\\E\\S+\\Q")), actual);
    }
}
