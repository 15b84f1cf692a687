package regionfill.batch;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import regionfill.control.FillException;

/** The rows of all images that did not fail. They wait on disk, since neither their columns nor their unit is known before the last. */
final class RowSpool {
    /** In the order in which they first came up. */
    final List<String> columns = new ArrayList<>();

    private final ResultsFolder results;
    private final File file;

    RowSpool(ResultsFolder results) {
        this.results = results;
        file = results.draftOf(ResultsFolder.MANIFEST + ".rows");
    }

    void add(List<MeasuredRow> rows) {
        results.write(file, any -> {
            try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(
                    Files.newOutputStream(file.toPath(), StandardOpenOption.CREATE, StandardOpenOption.APPEND)))) {
                out.writeInt(rows.size());
                for (MeasuredRow row : rows) write(out, row);
            } catch (IOException e) {
                throw new FillException(file + " cannot be written: " + e.getMessage() + ".");
            }
        });
    }

    private void write(DataOutputStream out, MeasuredRow row) throws IOException {
        out.writeUTF(row.layer);
        out.writeUTF(row.inner);
        out.writeBoolean(row.isOfOneClass);
        out.writeInt(row.cells.size());
        for (Map.Entry<String, Object> cell : row.cells.entrySet()) {
            if (!columns.contains(cell.getKey())) columns.add(cell.getKey());
            out.writeShort(columns.indexOf(cell.getKey()));
            out.writeBoolean(cell.getValue() instanceof String);
            if (cell.getValue() instanceof String) {
                out.writeUTF((String) cell.getValue());
            } else {
                out.writeDouble((Double) cell.getValue());
            }
        }
    }

    /** Takes one image's rows. */
    interface Visitor {
        void visit(ImageResult image, List<MeasuredRow> rows) throws IOException;
    }

    /** Goes through the images that were added, in their order. */
    void forEach(List<ImageResult> images, Visitor visitor) {
        if (images.isEmpty()) return;
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file.toPath())))) {
            for (ImageResult image : images) {
                List<MeasuredRow> rows = new ArrayList<>();
                for (int left = in.readInt(); left > 0; left--) rows.add(read(in));
                visitor.visit(image, rows);
            }
        } catch (IOException e) {
            throw new ResultsFolder.WriteFailure(
                    new FillException("The tables cannot be written: " + e.getMessage() + "."));
        }
    }

    private MeasuredRow read(DataInputStream in) throws IOException {
        MeasuredRow row = new MeasuredRow(in.readUTF(), in.readUTF(), in.readBoolean(), new LinkedHashMap<>());
        for (int left = in.readInt(); left > 0; left--) {
            row.cells.put(columns.get(in.readShort()), in.readBoolean() ? in.readUTF() : (Object) in.readDouble());
        }
        return row;
    }
}
