package regionfill.batch;

import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import regionfill.control.FillException;
import regionfill.control.SafeFile;
import regionfill.imagej.document.RoiSet;
import regionfill.recipe.Recipe;

/**
 * The folder of a run's results, which one run holds at a time. All is written to a draft first, and takes the place of the last
 * run's files only when it is whole. A file that a person made or changed is never written over.
 */
final class ResultsFolder implements AutoCloseable {
    /** The results cannot be written, which ends the run and not only one file's part in it. */
    @SuppressWarnings("serial") // never stored
    static final class WriteFailure extends RuntimeException {
        WriteFailure(FillException cause) {
            super(cause.getMessage(), cause);
        }
    }

    static final String MODEL = "model.fill";
    static final String RECIPE = "analysis" + Recipe.ENDING;

    /** Which layer the results are of, and the checksums of the files that are about all images. */
    static final String MANIFEST = ".region-fill";

    private static final String LOCK = MANIFEST + ".lock";
    private static final int VERSION = 1;

    /** The page comes first, so that none is left to speak for tables that are being replaced. */
    private static final List<String> SHARED = Arrays.asList(
            FolderReport.PAGE, FolderReport.SUMMARY, FolderReport.ROWS, FolderReport.CONDITIONS, MODEL, RECIPE);
    /** A run cannot make these again, and may have been given them. */
    private static final List<String> INPUTS = Arrays.asList(MODEL, RECIPE);

    /** Closing any channel of a file may release this process's lock on it, so a second is never opened. */
    private static final Set<File> HELD = ConcurrentHashMap.newKeySet();

    final File folder;
    private final File draft;
    private final List<String> layers;
    private final FileChannel lock;

    /** Takes the folder, and finds out whether it can be written. */
    ResultsFolder(File folder, List<String> layers) {
        this.folder = folder;
        this.layers = layers;
        draft = new File(folder, MANIFEST + ".draft");
        if (!folder.mkdirs() && !folder.isDirectory()) {
            throw new FillException("The folder " + folder + " cannot be made.");
        }
        if (!HELD.add(FolderListing.real(folder))) throw busy();
        try {
            lock = FileChannel.open(
                    new File(folder, LOCK).toPath(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException e) {
            HELD.remove(FolderListing.real(folder));
            throw new FillException("The folder " + folder + " cannot be written to: choose another for the results.");
        }
        boolean taken = false;
        try {
            if (lock.tryLock() == null) throw busy();
            requireFree(folder, layers.get(0));
            for (String name : SHARED) {
                Path file = new File(folder, name).toPath();
                if (Files.exists(file)) {
                    FileChannel.open(file, StandardOpenOption.WRITE).close();
                }
            }
            discardDraft();
            Files.createDirectory(draft.toPath());
            taken = true;
        } catch (IOException e) {
            throw new FillException("The results cannot be written, perhaps since another program has one open: "
                    + e.getMessage() + ".");
        } finally {
            if (!taken) release();
        }
    }

    private FillException busy() {
        return new FillException(
                "Another run is writing to " + folder + ": wait for it, or choose another folder for the results.");
    }

    /** Whether a run has left its results there. */
    static boolean isOne(File folder) {
        return new File(folder, MANIFEST).isFile()
                || (new File(folder, FolderReport.SUMMARY).isFile()
                        && ReportPage.isOurs(new File(folder, FolderReport.PAGE)))
                || (folder.getName().equals(FolderListing.USUAL_OUTPUT)
                        && roiSetsIn(folder).findAny().isPresent());
    }

    static boolean isOneOrBegun(File folder) {
        return new File(folder, LOCK).isFile() || isOne(folder);
    }

    private static Stream<File> roiSetsIn(File folder) {
        File[] files = folder.listFiles((parent, name) -> name.endsWith(RoiSet.ENDING));
        return files == null ? Stream.empty() : Arrays.stream(files).sorted();
    }

    /** The layer that a folder holds the results of. Without a manifest, the RoiSets that a search wrote tell. */
    static Optional<String> layerOf(File folder) {
        String noted = manifestOf(folder).getProperty("layer");
        return noted != null
                ? Optional.of(noted)
                : roiSetsIn(folder)
                        .filter(RoiSet::isReplaceable)
                        .map(zip -> RoiSet.layersOf(RoiSet.read(zip.getPath())))
                        .filter(layers -> layers.size() == 1)
                        .map(layers -> layers.iterator().next())
                        .findFirst();
    }

    /** Refuses a folder whose files a run for this layer would take the place of wrongly. */
    static void requireFree(File folder, String layer) {
        layerOf(folder).filter(other -> !other.equals(layer)).ifPresent(other -> {
            throw new FillException(folder + " holds the results of the layer \"" + other
                    + "\": choose another folder for \"" + layer + "\".");
        });
        for (String name :
                isOne(folder) ? Collections.<String>emptyList() : SHARED.subList(0, SHARED.size() - INPUTS.size())) {
            if (new File(folder, name).exists()) {
                throw new FillException(folder + " has a file " + name
                        + " that is not of an earlier run: move it, or choose another folder for the results.");
            }
        }
    }

    static Properties manifestOf(File folder) {
        Properties manifest = new Properties();
        File file = new File(folder, MANIFEST);
        if (!file.isFile()) return manifest;
        try (InputStream in = Files.newInputStream(file.toPath())) {
            manifest.load(in);
        } catch (IOException | IllegalArgumentException e) {
            throw new FillException(file + " cannot be read: " + e.getMessage() + ".");
        }
        if (!manifest.getProperty("version", "1").equals(Integer.toString(VERSION))) {
            throw new FillException(
                    "The results in " + folder + " were made by a later release of Region Fill: update it.");
        }
        return manifest;
    }

    boolean hasEarlierRun() {
        return new File(folder, FolderReport.SUMMARY).isFile() || new File(folder, FolderReport.ROWS).isFile();
    }

    /** Where a file of the results is written first. */
    File draftOf(String name) {
        return new File(draft, name);
    }

    void write(String name, Consumer<File> writer) {
        write(draftOf(name), writer);
    }

    void write(File file, Consumer<File> writer) {
        file.getParentFile().mkdirs();
        try {
            writer.accept(file);
        } catch (FillException e) {
            throw new WriteFailure(e);
        }
    }

    /** What goes into a text file. */
    interface Text {
        void writeTo(Writer out) throws IOException;
    }

    void writeText(String name, Text text) {
        write(
                name,
                file -> SafeFile.write(file.getPath(), bytes -> {
                    Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
                    text.writeTo(out);
                    out.flush();
                }));
    }

    /** Moves a file from the draft to its place; or if the draft has none, deletes what is there. */
    void replace(String name) {
        Path to = new File(folder, name).toPath();
        try {
            if (draftOf(name).isFile()) {
                Files.createDirectories(to.getParent());
                Files.move(draftOf(name).toPath(), to, StandardCopyOption.ATOMIC_MOVE);
            } else {
                Files.deleteIfExists(to);
            }
        } catch (IOException e) {
            throw new FillException(to + " cannot be replaced: " + e.getMessage() + ".");
        }
    }

    /**
     * Puts the draft in the place of the last run. Meanwhile the last tables have other names, so that whenever this is
     * cut short they are still there, and nothing passes for a whole result.
     *
     * @param images moves each image's own files
     * @return what the user should know, a sentence each
     */
    List<String> commit(Runnable images) {
        Properties manifest = new Properties();
        manifest.setProperty("version", Integer.toString(VERSION));
        manifest.setProperty("layer", layers.get(0));
        manifest.setProperty("layers", String.join("\n", layers));
        SHARED.stream()
                .filter(name -> draftOf(name).isFile())
                .forEach(name -> manifest.setProperty(name, checksum(draftOf(name))));
        write(MANIFEST, file -> SafeFile.write(file.getPath(), out -> manifest.store(out, null)));
        Properties last = manifestOf(folder);
        boolean dropsLayers = !layers.containsAll(
                Arrays.asList(last.getProperty("layers", layers.get(0)).split("\n", -1)));
        List<File> outdated = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (String name : SHARED) {
            File file = new File(folder, name);
            if (!file.isFile() || (INPUTS.contains(name) && !manifest.containsKey(name))) continue;
            String sum = checksum(file);

            boolean isSpare = sum.equals(manifest.getProperty(name))
                    || (sum.equals(last.getProperty(name)) && !INPUTS.contains(name) && !dropsLayers);
            File aside = SafeFile.putAside(file);
            if (isSpare) outdated.add(aside);
            else notes.add("The earlier " + name + " may hold work of yours, and is now " + aside.getName() + ".");
        }
        replace(MANIFEST);
        images.run();
        for (int i = SHARED.size() - 1; i >= 0; i--) {
            if (draftOf(SHARED.get(i)).isFile()) replace(SHARED.get(i));
        }
        outdated.forEach(File::delete);
        return notes;
    }

    private static String checksum(File file) {
        CRC32 crc = new CRC32();
        byte[] block = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file.toPath())) {
            for (int count = in.read(block); count > 0; count = in.read(block)) crc.update(block, 0, count);
        } catch (IOException e) {
            throw new FillException(file + " cannot be read: " + e.getMessage() + ".");
        }
        return Long.toHexString(crc.getValue());
    }

    private void discardDraft() throws IOException {
        if (!draft.exists()) return;
        try (Stream<Path> files = Files.walk(draft.toPath())) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }

    private void release() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            HELD.remove(FolderListing.real(folder));
        }
    }

    @Override
    public void close() {
        try {
            discardDraft();
        } catch (IOException e) {
            throw new FillException(draft + " cannot be deleted: " + e.getMessage() + ".");
        } finally {
            release();
        }
    }
}
