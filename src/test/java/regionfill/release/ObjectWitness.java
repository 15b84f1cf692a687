package regionfill.release;

import ij.IJ;
import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import regionfill.testing.Macros;

/** Runs with the jar of 1.1.0 or today's: it makes, edits and converts objects that no network outlined, and stores them. */
final class ObjectWitness {
    static final int CASES = 150;

    private ObjectWitness() {}

    static ImagePlus blank(int number) {
        ImagePlus image = IJ.createImage("field", "8-bit ramp", 40, 30, 1, 1 + number % 2 * 2, 1 + number % 3 / 2);
        image.setOpenAsHyperStack(image.getNFrames() > 1);
        return image;
    }

    private static String macro(int number) {
        Random random = new Random(number);
        StringBuilder macro = new StringBuilder();
        List<String> ways = List.of(
                "output=objects",
                "output=objects color=cyan",
                "output=objects stack",
                "output=objects connectivity=6",
                "object=1 add",
                "object=1",
                "output=objects grow=2 rim");
        for (int i = 0; i < 5; i++) {
            macro.append(Macros.call(
                    "Shape Fill...",
                    "ellipse=[" + random.nextInt(40) + " " + random.nextInt(30) + " " + (2 + random.nextInt(6)) + "] "
                            + ways.get(i == 0 ? 0 : random.nextInt(ways.size()))));
        }
        return macro
                + Macros.call(
                        "Edit Objects...",
                        List.of("objects=[1 2] merge", "objects=1 delete", "objects=1 color=red")
                                .get(random.nextInt(3)));
    }

    /** Its labels and its false colours, in every frame. */
    static String fingerprint(ImagePlus image) {
        return Stream.of(
                        "output=labels stack",
                        "paint=tint output=copy stack",
                        "output=labels grow=1 stack",
                        "output=mask object=2")
                .map(options -> Macros.attempt(Macros.call("Convert Objects...", options), image))
                .map(outcome ->
                        outcome.error() == null ? String.valueOf(Witness.pixels(outcome.active())) : Witness.REFUSED)
                .collect(Collectors.joining(" "));
    }

    /** The first argument is the folder to write; the second is a TIFF with a layer, which is only tried. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        List<String> results = new ArrayList<>();
        for (int number = 0; number < CASES; number++) {
            ImagePlus image = blank(number);
            boolean ran = Macros.attempt(
                                    macro(number)
                                            + Macros.call(
                                                    "Save Objects...",
                                                    "file=[" + folder.resolve(number + ".zip") + "]"),
                                    image)
                            .error()
                    == null;
            results.add(ran ? fingerprint(image) : Witness.REFUSED);
            IJ.saveAsTiff(image, folder.resolve("objects" + number + ".tif").toString());
        }
        Files.write(folder.resolve("objects"), results);
        Files.writeString(
                folder.resolve("layered"),
                String.valueOf(Macros.attempt("run('Convert Objects...', '');", IJ.openImage(arguments[1]))
                        .error()));
        System.exit(0);
    }
}
