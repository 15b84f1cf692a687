package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import regionfill.command.FillCommand;
import regionfill.command.option.Option;
import regionfill.ui.Mode;

/** The manual's list of macro keys, held against the Commands' parameters. */
class ReferenceTest {
    private static final Pattern ROW = Pattern.compile("\\| `(\\w+)` \\| ([^|]+) \\|([^|]+)\\| (.+) \\|");

    @ParameterizedTest
    @EnumSource(Mode.class)
    void listsExactlyTheKeysDefaultsAndChoices(Mode mode) throws IOException {
        String name =
                switch (mode) {
                    case OBJECTS, FALSE_COLOR -> "Convert";
                    case CONVERT -> "LUT";
                    case SAVE_RECIPE -> "Recipe";
                    case RESULTS -> "Results";
                    default -> mode.title().split(" ")[0];
                };
        boolean fill = FillCommand.class.isAssignableFrom(mode.type);
        Set<String> listed = new TreeSet<>();
        for (String line : Files.readAllLines(Path.of("docs", "reference.md"))) {
            Matcher row = ROW.matcher(line);
            if (!row.matches()) continue;
            String commands = row.group(2);
            boolean named = List.of(commands.split("\\W+")).contains(name);
            if (!(commands.startsWith("all") ? fill && !named : named)) continue;
            assertTrue(listed.add(row.group(1)), line);
            Option option = mode.options().get(row.group(1));
            assertNotNull(option, line);
            if (option.byDefault != null && !option.isFlag() && mode != Mode.FALSE_COLOR) {
                assertTrue(row.group(3).contains("`" + option.byDefault + "`"), line);
            }
            for (String choice : option.choices) {
                assertTrue((row.group(3) + row.group(4)).contains("`" + choice + "`"), choice + " in " + line);
            }
        }
        assertEquals(new TreeSet<>(mode.options().keySet()), listed);
    }
}
