package regionfill.recipe;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import regionfill.objects.Category;
import regionfill.objects.Channels;
import regionfill.objects.Footprint;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.Provenance;
import regionfill.objects.Rejection;
import regionfill.region.Grid;
import regionfill.region.MaskBuilder;

/** A layer as big-endian numbers: its size, each object with its runs of pixels, and the rejections. */
final class LayerBytes {
    private LayerBytes() {}

    static void write(DataOutputStream out, Layer layer) throws IOException {
        for (int number : new int[] {
            layer.grid.width, layer.grid.height, layer.grid.depth, layer.all().size()
        }) {
            out.writeInt(number);
        }
        for (ImageObject object : layer.all()) {
            for (int number : new int[] {
                object.number,
                object.frame,
                object.color,
                object.mother,
                object.category.origin.name().charAt(0)
            }) {
                out.writeInt(number);
            }
            out.writeDouble(object.opacity);
            out.writeDouble(object.provenance.sureness);
            for (String text : Arrays.asList(
                    object.provenance.channels.toString(),
                    object.provenance.included,
                    object.provenance.excluded,
                    object.category.name)) {
                out.writeUTF(text);
            }
            IntStream.Builder runs = IntStream.builder();
            object.mask()
                    .forEachRun(
                            (x, y, z, length) -> runs.add(length).add(x).add(y).add(z));
            for (int number : runs.add(0).build().toArray()) out.writeInt(number);
        }
        out.writeInt(layer.rejections.size());
        for (Rejection rejection : layer.rejections) {
            out.writeInt(rejection.frame);
            out.writeLong(rejection.pixel);
        }
    }

    static Layer read(DataInputStream in, String name) throws IOException {
        Grid grid = new Grid(in.readInt(), in.readInt(), in.readInt());
        List<ImageObject> objects = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) objects.add(object(in, grid));
        List<Rejection> rejections = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) rejections.add(new Rejection(in.readInt(), in.readLong()));
        return new Layer(name, grid).with(objects).rejecting(rejections);
    }

    private static ImageObject object(DataInputStream in, Grid grid) throws IOException {
        int number = in.readInt();
        int frame = in.readInt();
        int color = in.readInt();
        int mother = in.readInt();
        int initial = in.readInt();
        double opacity = in.readDouble();
        Provenance provenance =
                new Provenance(in.readDouble(), Channels.parse(in.readUTF()), in.readUTF(), in.readUTF());
        Category category = Category.of(
                in.readUTF(),
                Arrays.stream(Category.Origin.values())
                        .filter(origin -> origin.name().charAt(0) == initial)
                        .findFirst()
                        .orElseThrow(IOException::new));
        MaskBuilder pixels = new MaskBuilder(grid);
        for (int length = in.readInt(); length > 0; length = in.readInt()) {
            int x = in.readInt();
            int y = in.readInt();
            int z = in.readInt();
            if (!grid.contains(x, y, z) || length > grid.width - x) throw new IOException();
            pixels.addRun(x, y, z, length);
        }
        return new ImageObject(number, frame, Footprint.of(pixels.build()), provenance, category, color, opacity)
                .daughterOf(mother);
    }
}
