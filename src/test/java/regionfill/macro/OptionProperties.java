package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import regionfill.command.option.Option;
import regionfill.command.option.OptionText;
import regionfill.control.FillException;
import regionfill.testing.Macros;
import regionfill.testing.Pictures;
import regionfill.ui.Mode;

/** Any text gives a result or a clear error, and never another exception. */
class OptionProperties {
    private static final List<String> PIECES = List.of(
            "0",
            "1",
            "2",
            "3",
            "-1",
            "0.5",
            "255",
            "1e3",
            "1e308",
            "-1e308",
            "1e-320",
            "2147483648",
            "nan",
            "inf",
            "-inf",
            "50%",
            "%",
            "red",
            "#00ff00",
            "1,2,3",
            "auto",
            "true",
            "false",
            "[",
            "]",
            "[0 0]",
            "[0 0 3 0 3 3]",
            "[1 1 2 2]",
            "[ ]",
            "[;]",
            ";",
            ",",
            "=",
            "&",
            "&x",
            "'",
            "\"",
            "\\",
            " ",
            "\n",
            "\u0000",
            "İ",
            "\ud83d",
            "٣",
            "ffffffffffffffff",
            "picture");

    @Property(tries = 4000, seed = "31")
    void arbitraryOptions(@ForAll long seed, @ForAll Mode mode, @ForAll String noise) {
        Random random = new Random(seed + noise.hashCode());
        List<Option> options = new ArrayList<>(mode.options().values());
        StringBuilder text = new StringBuilder(mode.options().containsKey("x") ? "x=1 y=1 " : "");
        for (int i = random.nextInt(4); i > 0 && !options.isEmpty(); i--) {
            Option option = options.get(random.nextInt(options.size()));
            List<String> values = option.choices.isEmpty() || random.nextInt(6) == 0 ? PIECES : option.choices;
            text.append(option.key)
                    .append(
                            option.isFlag() && random.nextBoolean()
                                    ? ""
                                    : "=" + values.get(random.nextInt(values.size())));
            text.append(random.nextInt(12) == 0 ? PIECES.get(random.nextInt(PIECES.size())) : " ");
        }
        if (random.nextInt(8) == 0) text.insert(random.nextInt(text.length() + 1), noise);
        String type = List.of("8", "16", "32", "rgb").get(random.nextInt(4));
        ImagePlus image = Pictures.of(
                type, (type.equals("32") ? "nan inf -inf" : "0 0 7") + " / 3 200 90 / 0 50 0 | 1 2 3 / 4 5 6 / 7 8 9");
        String before = Pictures.text(image);
        Macros.run("", image);
        try {
            assertNotNull(mode.command(image, OptionText.split(text.toString())).execute().image);
        } catch (FillException e) {
            assertTrue(e.getMessage().endsWith("."), e.getMessage());
            assertEquals(before, Pictures.text(image));
        } catch (RuntimeException e) {
            throw new AssertionError(type + ": " + text, e);
        }
        assertFalse(image.isLocked());
    }
}
