package regionfill.recipe;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The columns of Measure Objects that are in an image's unit of length. */
public final class SizeColumns {
    private static final List<String> LENGTHS = Arrays.asList(
            "X",
            "Y",
            "Z",
            "XM",
            "YM",
            "BX",
            "BY",
            "BZ",
            "Width",
            "Height",
            "Depth",
            "Perim.",
            "Major",
            "Minor",
            "Feret",
            "MinFeret");

    static final List<String> ALL = Stream.concat(LENGTHS.stream(), Stream.of("Area", "IntDen", "Volume", "Inner area"))
            .collect(Collectors.toList());

    private SizeColumns() {}

    /** The power of that unit: 2 for an area, and 0 for a column that has none. */
    public static int power(String column, boolean ofVolumes) {
        switch (column) {
            case "Area":
            case "IntDen":
                return 2;
            case "Volume":
                return 3;
            case "Inner area":
                return ofVolumes ? 3 : 2;
            default:
                return LENGTHS.contains(column) ? 1 : 0;
        }
    }
}
