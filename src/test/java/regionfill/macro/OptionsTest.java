package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;

/** Options as people type them. */
class OptionsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x=1 y=0 tolerance=3 value=7",
                "  X = 1\tY=0.0  TOLERANCE=3.0 Value=7e0 ",
                "x=&one y=0 tolerance=[3] value=&seven enclosed=false",
                "x=1 y=0 tolerance=3 value=7 OUTPUT=Image Connectivity=8.0 compare=Neighbour holes=TRUE"
            })
    void allMeanTheSame(String options) {
        for (Locale locale : List.of(Locale.ROOT, Locale.GERMANY, Locale.forLanguageTag("tr"))) {
            Locale before = Locale.getDefault();
            Locale.setDefault(locale);
            try {
                String macro = "one = 1; seven = '7';" + Macros.call("Flood Fill...", options)
                        + Macros.call("Soft Fill...", "x=2 y=0 value=1 SPREAD=DOWNHILL");
                assertEquals(
                        "7 7 1",
                        Pictures.text(
                                Macros.run(macro, Pictures.of("8", "1 4 200")).active()));
            } finally {
                Locale.setDefault(before);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"#ff0000", "0xFF0000", "255,0,0", "[255, 0, 0]", "255, 0, 0", "RED"})
    void colours(String red) {
        assertEquals(
                "#ff0000",
                Pictures.text(Macros.fill("Flood", "color=" + red + " x=0 y=0", Pictures.of("rgb", "#000000"))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Flood|x=0 y=0 tolerence=3|Unknown key \"tolerence\": the keys are add,",
                "Flood|x=0 y=0 tolerance=2,5|decimal point",
                "Flood|x=0 y=0 tolerance=-1|tolerance=-1",
                "Flood|x=0 y=0 tolerance=3f|tolerance=3f",
                "Flood|x=0 y=0 color=bored|color=bored",
                "Flood|x=0 y=0 color=256,0,0|color=256,0,0",
                "Flood|x=0 y=0 value=1.5|value=1.5",
                "Flood|x=0 y=0 value=1 color=red|not both",
                "Flood|x=0 y=0 output=stack|use one of image, copy",
                "Flood|x=0 y=0 connectivity=5|use one of 4, 8, 6, 26",
                "Flood|x=0 y=0 x=1|twice",
                "Flood|x=0|together",
                "Flood|x= y=0|x has no value",
                "Flood|value=1|no seed",
                "Flood|x=2 y=0|outside the image, which is 2 x 1",
                "Flood|x=&nobody y=0|no macro variable",
                "Flood|x=0 y=0 slice=2|slice=2",
                "Flood|x=0 y=0 lower=5 upper=1|range is empty",
                "Flood|x=0 y=0 lower=5|outside the range",
                "Flood|x=0 y=0 tile=[open|no closing ]",
                "Flood|x=0 y=0 tile=nothing|no open image",
                "Flood|x=0 y=0 grow=1001|-1000 to 1000",
                "Flood|x=0 y=0 feather=1e9|0 to 250",
                "Flood|x=0 y=0 gap=101|0 to 100",
                "Flood|x=0 y=0 pattern=dots spacing=0|1 to 1000000",
                "Flood|x=0 y=0 opacity=101|0 to 100",
                "Hill|x=0 y=0 smooth=101|0 to 100",
                "Boundary|x=0 y=0|boundary=",
                "Shape|x=0 y=0|Unknown key \"x\"",
                "Shape|polygon=[0,5 1,5 2,5]|decimal point",
                "Shape|polygon=[0 0 1 1]|3 or more corners",
                "Shape|value=1|area selection"
            })
    void badInputNamesItsCause(String mode, String options, String cause) {
        Macros.refused(Macros.call(mode + " Fill...", options), cause, Pictures.of("8", "0 0"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"my tile.tif", "a [1] x=5", "b] c", "[d", "Größe é=1", "say \"hi\" \\n C:\\x", "&it's", "-3"})
    void anyTitleWorksAndIsRecordedAsText(String title) {
        ImagePlus tile = Pictures.of(title, "8", "1 2");
        ImagePlus first = Macros.fill("Flood", "tile=[" + title + "] x=0 y=0", tile, Pictures.of("8", "0 0 0"));
        assertEquals("1 2 1", Pictures.text(first));
        assertEquals(
                "1 2 1",
                Pictures.text(Macros.run(first.getProp("fill.history"), tile, Pictures.of("8", "0 0 0"))
                        .active()));
    }

    @Test
    void twoImagesWithOneTitleNeedAnId() {
        ImagePlus[] images = {Pictures.of("twin", "8", "1"), Pictures.of("twin", "8", "2"), Pictures.of("8", "0")};
        Macros.refused(Macros.call("Flood Fill...", "x=0 y=0 tile=twin"), "2 open images", images);
        assertEquals("2", Pictures.text(Macros.fill("Flood", "x=0 y=0 tile=" + images[1].getID(), images)));
    }

    @Test
    void anArrayIsNotTakenForZero() {
        Macros.refused(
                "a = newArray(1, 1);" + Macros.call("Flood Fill...", "x=&a y=0"),
                "it is an array",
                Pictures.of("8", "0 0"));
    }

    @Test
    void anErrorGivesItsOwnLine() {
        assertTrue(Macros.attempt("a = 1;\nrun('Flood Fill...');\n\n// note\nb = 2;")
                .error()
                .startsWith("Line 2: "));
    }

    @Test
    void aMacroNeverRemembers() {
        String macro = Macros.call("Flood Fill...", "x=0 y=0 tolerance=9 output=none")
                + Macros.call("Flood Fill...", "x=0 y=0 value=7");
        assertEquals(
                "7 2", Pictures.text(Macros.run(macro, Pictures.of("8", "1 2")).active()));
    }
}
