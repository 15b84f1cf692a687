package regionfill.command.folder;

import ij.ImagePlus;
import ij.gui.Roi;
import java.io.File;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import regionfill.command.edit.LabelsStep;
import regionfill.command.edit.Step;
import regionfill.command.option.ImageTitles;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.control.SafeFile;
import regionfill.imagej.files.ImageFiles;
import regionfill.imagej.overlay.ObjectsHome;
import regionfill.imagej.overlay.RoiSet;
import regionfill.imagej.overlay.StoredObjects;
import regionfill.imagej.planes.Planes;
import regionfill.objects.Category;

/** One image's RoiSet and label image among the results. What a person has changed in them is read, and never written over. */
final class ObjectFiles {
    static final String ROI_SET = RoiSet.ENDING;

    static final String SAVED_MEANWHILE = "Its objects were saved during the run, and are kept: run the folder again.";

    private static final String LABEL_IMAGE = "-labels.tif";
    private static final long TOGETHER_MILLIS = 10_000;

    /** Where an image's objects come from. */
    enum Source {
        SEARCH(""),
        IMAGE("kept from the image"),
        WINDOW("kept from its open window"),
        ROI_SET("kept from its corrected RoiSet"),
        LABELS("kept from its corrected label image");

        final String words;

        Source(String words) {
            this.words = words;
        }
    }

    final Source source;
    private final ResultsFolder results;
    private final String name;
    private final File zip;
    private final File labels;
    private final boolean zipIsPersons;

    /** Of the two files, when they were read. */
    private final List<Long> times;

    /** The checksum of a label image that a person has changed, or nothing. */
    private final String changedLabels;

    /** By their endings, the files that the draft is to replace, and those that are put aside first. */
    private final Set<String> replaced = new TreeSet<>();

    private final Set<String> superseded = new TreeSet<>();

    /** Gives the image the objects that a person last saved for it, or has in its window. */
    ObjectFiles(ResultsFolder results, String name, ImagePlus image, File file, String layer, Monitor monitor) {
        this.results = results;
        this.name = name;
        zip = new File(results.folder, name + ROI_SET);
        labels = new File(results.folder, name + LABEL_IMAGE);
        times = times();
        zipIsPersons = zip.exists() && !RoiSet.isReplaceable(zip);
        Optional<ImagePlus> changed = LabelFile.ifChanged(labels);
        changedLabels = changed.map(LabelFile::checksum).orElse("");
        long imageTime = StoredObjects.read(image).set.isEmpty() ? -1 : file.lastModified();
        long zipTime = zipIsPersons ? zip.lastModified() : -1;
        // Release 1.1.0 wrote its labels just after their RoiSet, with no checksum, and a RoiSet knows more.
        long labelsTime = changed.isPresent()
                        && (!zipIsPersons
                                || changed.get().getProp(LabelFile.CHECKSUM) != null
                                || labels.lastModified() > zipTime + TOGETHER_MILLIS)
                ? labels.lastModified()
                : -1;
        Optional<ImagePlus> window = windowOf(file, image, imageTime < 0 && !zipIsPersons);
        if (window.isPresent()) {
            source = Source.WINDOW;
            StoredObjects shown = StoredObjects.read(window.get());
            StoredObjects.replaceAll(image, shown.export(shown.set.layers()));
        } else if (labelsTime > Math.max(imageTime, zipTime)) {
            source = Source.LABELS;
            StoredObjects.replaceAll(image, Collections.emptyList());
            StoredObjects none = StoredObjects.read(image);
            Step step = new LabelsStep(changed.get(), Planes.onView(image), layer, Category.NONE, false);
            none.write(none.set.with(step.apply(none.set, monitor).layer), layer, monitor);
        } else if (zipIsPersons && zipTime >= imageTime) {
            source = Source.ROI_SET;
            StoredObjects.replaceAll(image, RoiSet.read(zip.getPath()));
        } else {
            source = imageTime < 0 ? Source.SEARCH : Source.IMAGE;
        }
    }

    private List<Long> times() {
        return Arrays.asList(zip.lastModified(), labels.lastModified());
    }

    /** The same file, open in ImageJ with objects that may be saved nowhere. */
    private static Optional<ImagePlus> windowOf(File file, ImagePlus image, boolean noneSaved) {
        return ImageTitles.open().stream()
                .filter(open -> ImageFiles.fileOf(open).map(Listing::real).equals(Optional.of(Listing.real(file))))
                .filter(open -> Arrays.equals(open.getDimensions(), image.getDimensions()))
                .filter(open -> open.changes ? !ObjectsHome.isSaved(open) : noneSaved && ObjectsHome.of(open) == null)
                .filter(open -> !StoredObjects.read(open).set.isEmpty())
                .findFirst();
    }

    /** Whether a person has saved either file since it was read. */
    boolean wasSavedMeanwhile() {
        return !times.equals(times());
    }

    /**
     * Writes into the draft.
     *
     * @param labelImage null if there is no object */
    void write(StoredObjects objects, @Nullable ImagePlus labelImage, List<String> warnings) {
        if (wasSavedMeanwhile()) throw new FillException(SAVED_MEANWHILE);
        List<Roi> rois = objects.export(objects.set.layers());
        if (source != Source.ROI_SET && !(zipIsPersons && RoiSet.holds(zip, rois))) {
            replaced.add(ROI_SET);
            if (zipIsPersons) superseded.add(ROI_SET);
            if (!rois.isEmpty() || source != Source.SEARCH) {
                results.write(
                        name + ROI_SET,
                        file -> RoiSet.write(rois, file.getPath(), source == Source.SEARCH || source == Source.IMAGE));
            }
        }
        replaced.add(LABEL_IMAGE);
        if (!changedLabels.isEmpty()
                && source != Source.LABELS
                && (labelImage == null || !changedLabels.equals(LabelFile.checksum(labelImage)))) {
            superseded.add(LABEL_IMAGE);
        }
        if (labelImage != null) results.write(name + LABEL_IMAGE, file -> LabelFile.write(labelImage, file));
        for (String ending : superseded) {
            warnings.add("It has newer objects than those in " + name + ending
                    + ", which is kept with -earlier in its name.");
        }
    }

    /** What an earlier run found would pass for today's result. A person's corrections stay. */
    void withdraw() {
        replaced.clear();
        superseded.clear();
        Stream.of(ROI_SET, LABEL_IMAGE)
                .forEach(ending -> results.draftOf(name + ending).delete());
        if (!zipIsPersons) replaced.add(ROI_SET);
        if (changedLabels.isEmpty()) replaced.add(LABEL_IMAGE);
    }

    void commit() {
        if (wasSavedMeanwhile()) return;
        superseded.forEach(ending -> SafeFile.putAside(new File(results.folder, name + ending)));
        replaced.forEach(ending -> results.replace(name + ending));
    }
}
