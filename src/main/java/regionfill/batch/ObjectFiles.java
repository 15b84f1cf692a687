package regionfill.batch;

import ij.ImagePlus;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import regionfill.control.SafeFile;
import regionfill.imagej.document.ObjectsFile;
import regionfill.imagej.document.RoiSet;
import regionfill.imagej.files.ImageFiles;
import regionfill.objects.Layer;
import regionfill.recipe.Document;

/** One image's RoiSet and label images among the results. What a person has changed in them is read, and never written over. */
final class ObjectFiles {
    static final String SAVED_MEANWHILE = "Its objects were saved during the run, and are kept: run the folder again.";
    final File zip;
    final boolean hasCorrectedRoiSet;
    private final ResultsFolder results;
    private final String name;
    private final List<String> layers;
    /** Of all these files, when they were read. */
    private final List<Long> times;
    /** By layer, the checksum of a label image that a person has changed. */
    private final Map<String, String> labelSums = new HashMap<>();
    /** By their paths, the files that the draft is to replace; and those that are put aside first. */
    private final Set<String> replaced = new TreeSet<>();

    private final Set<File> superseded = new TreeSet<>();

    ObjectFiles(ResultsFolder results, String name, List<String> layers) {
        this.results = results;
        this.name = name;
        this.layers = layers;
        zip = new File(results.folder, name + RoiSet.ENDING);
        times = times();
        hasCorrectedRoiSet = zip.exists() && !RoiSet.isReplaceable(zip);
    }

    private String labelsPath(String layer) {
        return name + "-labels" + (layer.equals(layers.get(0)) ? "" : "-" + ImageFiles.allowed(layer)) + ".tif";
    }

    File labelsOf(String layer) {
        return new File(results.folder, labelsPath(layer));
    }

    private List<Long> times() {
        return Stream.concat(Stream.of(zip), layers.stream().map(this::labelsOf))
                .map(File::lastModified)
                .collect(Collectors.toList());
    }

    /** Whether a person has saved any of them since it was read. */
    boolean wasSavedMeanwhile() {
        return !times.equals(times());
    }

    /** The ROI Manager may have dropped its notes, which the last run's own copy still has. */
    Optional<ObjectsFile> readRoiSet() {
        if (!zip.isFile()) return Optional.empty();
        ObjectsFile saved = ObjectsFile.read(zip.getPath());
        return Optional.of(
                saved.hasNotes()
                        ? saved
                        : SearchCache.last(results, name).map(saved::knowing).orElse(saved));
    }

    /** By layer, the label images that are not as they were written. */
    Map<String, ImagePlus> changedLabels() {
        Map<String, ImagePlus> changed = new LinkedHashMap<>();
        for (String layer : layers) {
            LabelFile.ifChanged(labelsOf(layer)).ifPresent(labels -> changed.put(layer, labels));
        }
        changed.forEach((layer, labels) -> labelSums.put(layer, LabelFile.checksum(labels)));
        return changed;
    }

    /** The files are of another picture that had this name. */
    void disown(String cause, List<String> warnings) {
        changedLabels().keySet().forEach(layer -> superseded.add(labelsOf(layer)));
        if (hasCorrectedRoiSet) superseded.add(zip);
        superseded.forEach(file ->
                warnings.add(file.getName() + " was not used, and is kept with -earlier in its name: " + cause + "."));
    }

    /** A RoiSet of an earlier name has done its work, once this image has one of its own. */
    void retire(File lost) {
        if (lost.toPath().startsWith(results.folder.toPath())) superseded.add(lost);
    }

    /** Writes into the draft. */
    void write(Document document, ImagePlus image, PriorWork prior, List<String> warnings) {
        ObjectsFile objects = ObjectsFile.of(document, image);
        List<File> outdated = new ArrayList<>();
        boolean isAsSaved = prior.source == PriorWork.Source.ROI_SET
                ? document.objects.layers().stream()
                        .allMatch(layer -> isSame(layer, prior.document.objects.layer(layer.name)))
                : hasCorrectedRoiSet
                        && !superseded.contains(zip)
                        && ObjectsFile.read(zip.getPath()).hasObjectsOf(objects);
        if (!isAsSaved) {
            replaced.add(name + RoiSet.ENDING);
            if (hasCorrectedRoiSet && superseded.add(zip) && prior.source != PriorWork.Source.ROI_SET) {
                outdated.add(zip);
            }
            // Where the corrections are saved elsewhere, a later run can make this file again.
            boolean isSpare = prior.source.compareTo(PriorWork.Source.BESIDE) <= 0;
            if (objects.size() > 0 || prior.source != PriorWork.Source.NONE) {
                results.write(name + RoiSet.ENDING, file -> objects.write(file.getPath(), isSpare));
            }
        }
        for (String layer : layers) {
            Layer own = document.objects.layer(layer);
            ImagePlus labels = own.isEmpty() ? null : LabelFile.of(own, image);
            replaced.add(labelsPath(layer));
            if (labelSums.containsKey(layer)
                    && (labels == null || !LabelFile.checksum(labels).equals(labelSums.get(layer)))
                    && superseded.add(labelsOf(layer))
                    && prior.source != PriorWork.Source.LABELS) {
                outdated.add(labelsOf(layer));
            }
            if (labels != null) results.write(labelsPath(layer), file -> LabelFile.write(labels, file));
        }
        outdated.forEach(file -> warnings.add(
                "It has newer objects than those in " + file.getName() + ", which is kept with -earlier in its name."));
    }

    private static boolean isSame(Layer now, Layer before) {
        return now.digest(true) == before.digest(true);
    }

    /** What an earlier run found would pass for today's result. A person's corrections stay. */
    void withdraw() {
        replaced.clear();
        superseded.clear();
        results.draftOf(name + RoiSet.ENDING).delete();
        if (!hasCorrectedRoiSet) replaced.add(name + RoiSet.ENDING);
        for (String layer : layers) {
            results.draftOf(labelsPath(layer)).delete();
            if (LabelFile.isSpare(labelsOf(layer))) replaced.add(labelsPath(layer));
        }
    }

    void commit() {
        if (wasSavedMeanwhile()) return;
        superseded.forEach(SafeFile::putAside);
        replaced.forEach(results::replace);
    }
}
