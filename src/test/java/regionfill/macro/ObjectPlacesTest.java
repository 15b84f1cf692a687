package regionfill.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.io.RoiDecoder;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import regionfill.accuracy.Truth;
import regionfill.region.BitMask;
import regionfill.region.Box;
import regionfill.testing.Macros;
import regionfill.testing.Scenes;
import regionfill.testing.Stored;

/** Objects keep their numbers and planes, in stacks and through ImageJ's own commands. */
class ObjectPlacesTest {
    private static ImagePlus blank(int channels, int slices, int frames) {
        return IJ.createImage("blank", "8-bit black", 40, 40, channels, slices, frames);
    }

    /** An object of 4 x 4 pixels. */
    private static String square(int x, String options) {
        return Macros.call(
                "Shape Fill...", "polygon=[%d 8 %d 8 %<d 12 %1$d 12] output=objects %3$s".formatted(x, x + 4, options));
    }

    /** By frame: each object's number and pixels, and the slices that it lies in. */
    private static String places(ImagePlus image) {
        return IntStream.rangeClosed(1, image.getNFrames())
                .mapToObj(frame -> Stored.of(image, frame))
                .map(layer -> layer.numbers().stream()
                        .map(number -> number + ":" + layer.mask(number).size() + "@"
                                + layer.mask(number).planes().keySet().stream()
                                        .map(z -> String.valueOf(z + 1))
                                        .collect(Collectors.joining()))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("|"));
    }

    private static String after(String macro, ImagePlus... images) {
        return places(Macros.run(macro, images).active());
    }

    private static ImagePlus with(ImagePlus image, Roi... rois) {
        image.setOverlay(new Overlay());
        for (Roi roi : rois) image.getOverlay().add(roi);
        return image;
    }

    private static Roi named(String name, int x) {
        Roi roi = new Roi(x, 8, 4, 4);
        roi.setName(name);
        return roi;
    }

    @ParameterizedTest
    @CsvSource({
        "1, 4, 1, 3, cell, 1:16@3",
        "2, 4, 1, 3, cell, 1:16@3",
        "2, 1, 3, 2, cell, |1:16@1|",
        "1, 4, 1, 0, 0002-0010-0010, 1:16@2",
        "2, 4, 1, 0, 0003-0010-0010, 1:16@2",
        "2, 1, 2, 3, cell, 1:0@|1:0@",
        "1, 4, 1, 0, 0010-0010, 1:64@1234",
        "1, 2, 1, 3, cell, 1:0@",
        "1, 1, 1, 3, cell, 1:16@1"
    })
    void aRoiLiesWhereTheRoiManagerShowsIt(
            int channels, int slices, int frames, int position, String name, String expected) {
        Roi roi = named(name, 8);
        roi.setPosition(position);
        assertEquals(expected, places(with(blank(channels, slices, frames), roi)));
    }

    @Test
    void aSliceThatTheImageLacksIsNotTakenForItsOnlyOne() {
        ImagePlus image = Macros.run(square(8, "slice=3"), blank(2, 3, 1)).active();
        image.setDimensions(2, 1, 3);
        assertEquals("1:0@||", places(image));
    }

    @ParameterizedTest
    @CsvSource({"1, 3, 1", "2, 3, 2", "1, 1, 3"})
    void aRoiSetHoldsEachRoiOfEveryPlaneOnce(int channels, int slices, int frames, @TempDir Path folder)
            throws IOException {
        ImagePlus image = with(blank(channels, slices, frames), named("everywhere", 30), named("0002-0010-0026", 24));
        image.setTitle("c 1.tif");
        IJ.saveAsTiff(image, folder.resolve("c 1.tif").toString());
        Macros.run(
                square(2, slices > 1 ? "slice=3" : "frame=3") + square(8, "stack") + "run('Save Objects...');", image);
        ImagePlus other = with(blank(channels, slices, frames));
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(folder.resolve("c 1-RoiSet.zip")))) {
            while (in.getNextEntry() != null) other.getOverlay().add(RoiDecoder.openFromByteArray(in.readAllBytes()));
        }
        assertEquals(image.getOverlay().size(), other.getOverlay().size());
        assertEquals(places(image), places(other));
    }

    @Test
    void numbersOutlastImageJsTransforms() {
        String objects = square(2, "")
                + square(8, "slice=2")
                + square(20, "connectivity=6")
                + Macros.call("Edit Objects...", "objects=1 delete");
        ImagePlus image = Macros.run(objects + "run('Rotate 90 Degrees Right');", blank(1, 3, 1))
                .active();
        assertEquals("2:16@2 3:48@123", places(image));
        image.setOverlay(image.getOverlay().scale(0.5, 0.5));
        assertEquals("2:4@2 3:12@123", places(image));
    }

    @Test
    void objectsThatATransformHasRobbedOfTheirPlanesAreRefused() {
        ImagePlus image = Macros.run(square(8, "slice=2") + "run('Rotate 90 Degrees Right');", blank(2, 3, 1))
                .active();
        Macros.refused("run('Convert Objects...');", "lost their slices and frames", image);
    }

    @ParameterizedTest
    @ValueSource(strings = {"makeRectangle(4, 4, 30, 30); run('Crop');", "run('Rotate 90 Degrees Right');"})
    void undoPutsNoObjectOnOtherPixels(String transform) {
        String edits = square(8, "") + square(20, "") + Macros.call("Edit Objects...", "objects=1 delete");
        ImagePlus image = Macros.run(edits + transform, blank(1, 1, 1)).active();
        Macros.refused("run('Undo Fill');", "cannot be undone", image);
        assertEquals("2:16@1", places(image));
    }

    @Test
    void redoTellsRoisOfOneNameApart() {
        ImagePlus image = with(blank(1, 1, 1), named("cell", 2), named("cell", 8), named("cell", 14));
        String macro = square(20, "") + Macros.call("Edit Objects...", "objects=1 delete")
                + "run('Undo Fill'); run('Redo Fill');";
        assertEquals("2:16@1 3:16@1 4:16@1", after(macro, image));
    }

    @Test
    void neitherTheGridNorPaintOverObjectsIsAnObject() {
        String macro = square(8, "") + Macros.call("Convert Objects...", "output=overlay color=red");
        assertEquals("1:16@1", after(macro, with(blank(1, 1, 1), named("|GRID|", 20))));
    }

    @ParameterizedTest
    @CsvSource({
        "1, frame=2, 1:16@1|1:32@1|1:16@1",
        "1, stack, 1:32@1|1:32@1|1:32@1",
        "2, frame=2, 1:32@12|1:48@12|1:32@12"
    })
    void aRoiOfEveryFrameChangesOnlyInThoseAskedFor(int slices, String where, String expected) {
        assertEquals(expected, after(square(20, "object=1 add " + where), with(blank(1, slices, 3), named("cell", 8))));
    }

    @Test
    void numberingARoiLeavesItsCopyInAnotherImageAlone() {
        Roi noted = named("cell", 8);
        noted.setProperty("kind", "nucleus");
        ImagePlus image = with(blank(1, 1, 1), (Roi) noted.clone());
        assertEquals("1:16@1 2:16@1", after(square(20, ""), image));
        assertEquals("nucleus", image.getOverlay().get(0).getProperty("kind"));
        assertEquals("kind: nucleus\n", noted.getProperties());
    }

    @Test
    void anObjectTakesItsColourIntoAnotherFrame() {
        String macro = square(8, "frame=1 color=blue")
                + square(20, "frame=2")
                + Macros.call("Edit Objects...", "objects=[1 2] merge");
        ImagePlus image = Macros.run(macro, blank(1, 1, 2)).active();
        assertEquals(0x0000ff, Stored.of(image, 2).color(1));
    }

    private static ImagePlus discsIn(int slices, int frames) {
        ImagePlus image = IJ.createImage("discs", "32-bit black", 160, 100, 1, slices, frames);
        for (int n = 1; n <= image.getStackSize(); n++) {
            image.getStack()
                    .setPixels(
                            Scenes.discs(160, 100, 40 + n, 50, 15, 110, 50, 15).getPixels(), n);
        }
        image.setStack(image.getStack());
        return image;
    }

    @ParameterizedTest
    @CsvSource({"stack, exclude, 55", "stack, include, 60", "connectivity=6, exclude, 55", "slice=1, include, 42"})
    void aCorrectionChangesItsOwnSliceAndNoOther(String first, String key, int x) {
        ImagePlus image = Macros.fill("Object", "x=41 y=50 " + first, discsIn(3, 1));
        BitMask before = Stored.of(image).mask(1);
        Macros.fill("Object", "object=1 slice=2 " + key + "=[" + x + " 50]", image);
        BitMask now = Stored.of(image).mask(1);
        Box second = now.grid.bounds().plane(1);
        assertEquals(key.equals("include"), now.contains(x, 50, 1));
        assertEquals(1, Truth.overlap(before.minus(second), now.minus(second)));
        assertEquals(1, now.and(second).size() / (Math.PI * 15 * 15), 0.2);
    }

    @Test
    void examplesInAnotherFrameAreRefused() {
        ImagePlus teacher = Macros.fill("Object", "x=42 y=50 frame=2", discsIn(1, 2));
        teacher.setTitle("teacher");
        Macros.refused(Macros.call("Object Fill...", "similar examples=1"), "not in frame 1", teacher);
        Macros.refused(
                Macros.call("Object Fill...", "similar like=teacher"), "in the frame on view", teacher, discsIn(1, 1));
    }

    @Test
    void aSearchOfTheMovieFollowsTheExamplesToo() {
        ImagePlus image = Macros.fill("Object", "x=41 y=50", discsIn(1, 2));
        Macros.fill("Object", "similar stack", image);
        assertEquals(Set.of(1, 2), Stored.of(image, 2).numbers());
    }

    @Test
    void theObjectsOfAPlainStackAreRefusedInAHyperstack() {
        ImagePlus image = Macros.run(square(8, "slice=3"), blank(1, 8, 1)).active();
        image.setDimensions(2, 4, 1);
        Macros.refused("run('Convert Objects...');", "made in a plain stack", image);
    }

    @Test
    void aRoiOfTheUsersKeepsItsSliceOfAHyperstackWhenItGetsItsNumber() {
        Roi roi = named("cell", 8);
        roi.setPosition(3);
        assertEquals("1:16@3 2:16@1", after(square(20, ""), with(blank(2, 4, 1), roi)));
    }

    @Test
    void roisThatOnlyShareOurNameStayApart() {
        ImagePlus image = with(blank(1, 1, 1), named("Object 1", 8), named("Object 1", 20));
        image.getOverlay().setFillColor(Color.RED);
        assertEquals("1:16@1 2:16@1", places(image));
    }

    @Test
    void aRoiOfEveryFrameJoinsNoLabelThatLiesElsewhere() {
        ImagePlus image = with(blank(1, 1, 2), named("cell", 8));
        for (int frame = 1; frame <= 2; frame++) {
            ImageProcessor plane = image.getStack().getProcessor(frame);
            plane.setColor(1);
            plane.fillRect(frame == 1 ? 20 : 8, 8, 5, 5);
        }
        assertEquals("1:25@1 2:16@1|1:25@1", after("run('Labels to Objects...');", image));
    }
}
