package regionfill.batch;

import ij.ImagePlus;
import java.io.File;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import regionfill.control.Monitor;
import regionfill.control.Words;
import regionfill.imagej.document.ImageDocument;
import regionfill.imagej.document.ObjectsFile;
import regionfill.imagej.document.RoiSet;
import regionfill.imagej.measure.Coverage;
import regionfill.imagej.planes.LabelImage;
import regionfill.imagej.planes.Planes;
import regionfill.objects.Filter;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;
import regionfill.objects.ObjectSet;
import regionfill.objects.Provenance;
import regionfill.recipe.Document;
import regionfill.recipe.Recipe;

/** What a person has done on one image before the run, wherever it was saved. The recipe starts from that. */
final class PriorWork {
    /** Where an image's objects come from. */
    enum Source {
        NONE(""),
        IMAGE("kept from the image"),
        BESIDE("kept from the RoiSet beside it"),
        WINDOW("kept from its open window"),
        ROI_SET("kept from its corrected RoiSet"),
        RENAMED("kept from the RoiSet of its earlier name"),
        LABELS("kept from its corrected label image");
        final String words;

        Source(String words) {
            this.words = words;
        }
    }

    Source source = Source.NONE;
    Document document;
    private final ImagePlus image;
    private final Recipe recipe;
    private final List<String> warnings;
    /** When the objects were saved; or -1. */
    private long time = -1;

    /** Takes the open window if that has changes which are not saved, and otherwise the newest file. */
    PriorWork(
            FolderImage entry,
            ImagePlus image,
            ObjectFiles files,
            Recipe recipe,
            LostRoiSets lost,
            List<String> warnings) {
        this.image = image;
        this.recipe = recipe;
        this.warnings = warnings;
        document = new Document(new ObjectSet(Planes.onView(image).grid()));
        readOverlay(ImageDocument.of(image).document(), entry.file.lastModified());
        RoiSet.beside(image)
                .filter(zip -> zip.isFile() && zip.lastModified() >= time)
                .ifPresent(zip -> take(ObjectsFile.read(zip.getPath()), zip, Source.BESIDE));
        readResults(files);
        if (source == Source.NONE) {
            lost.claim(image).ifPresent(zip -> {
                if (take(ObjectsFile.read(zip.getPath()), zip, Source.RENAMED)) files.retire(zip);
            });
        }
        readWindow(entry);
        if (!document.objects.isEmpty()
                && recipe.layers().stream()
                        .allMatch(name -> document.objects.layer(name).isEmpty())) {
            warnings.add("It was searched, since its own objects are not in the layer \""
                    + recipe.layers().get(0) + "\": " + document.objects.listOfLayers() + ".");
        }
    }

    /** Plain ROIs in an overlay may be notes on the picture, so they neither count nor hinder. */
    private void readOverlay(Document own, long saved) {
        Layer usual = own.objects.layer(Layer.USUAL_NAME);
        List<ImageObject> plain = plainIn(usual);
        if (!plain.isEmpty()) {
            warnings.add("Its overlay has "
                    + Words.count(
                            plain.stream()
                                    .mapToInt(roi -> roi.number)
                                    .distinct()
                                    .count(),
                            "plain ROI")
                    + ", which played no part. To use them as objects, give them to Save Objects.");
        }
        Document objects = own.with(own.objects.with(usual.without(plain)));
        if (objects.objects.isEmpty()) return;
        document = objects;
        source = Source.IMAGE;
        time = saved;
    }

    private static List<ImageObject> plainIn(Layer layer) {
        return Filter.ALL
                .and(object -> object.provenance.equals(Provenance.LOOSE))
                .in(layer);
    }

    private void readResults(ObjectFiles files) {
        Optional<ObjectsFile> saved = files.readRoiSet();
        if (saved.isPresent() && saved.get().misfit(image).isPresent()) {
            files.disown(saved.get().misfit(image).get(), warnings);
            return;
        }
        if (files.hasCorrectedRoiSet && files.zip.lastModified() >= time) {
            saved.ifPresent(own -> take(own, files.zip, Source.ROI_SET));
        }
        long before = time;
        files.changedLabels().forEach((layer, labels) -> {
            if (files.labelsOf(layer).lastModified() <= before) return;
            // A label image holds neither classes nor sureness, which the RoiSet of the same run has.
            if (source != Source.LABELS && source != Source.ROI_SET) {
                saved.ifPresent(own -> document = own.documentOn(image));
            }
            Layer old = document.objects.layer(layer);
            Layer now =
                    LabelImage.read(labels, Planes.onView(image), Monitor.NONE).correcting(old);
            if (source == Source.ROI_SET
                    && now.changedFrom(old).isEmpty()
                    && old.changedFrom(now).isEmpty()) {
                return;
            }
            document = settled(document.with(document.objects.keeping(now)), Collections.singleton(layer));
            source = Source.LABELS;
        });
    }

    private boolean take(ObjectsFile file, File zip, Source from) {
        Optional<String> misfit = file.misfit(image);
        misfit.ifPresent(cause -> warnings.add(zip.getName() + " was not used: " + cause + "."));
        if (misfit.isPresent()) return false;
        Document read = withPlainRois(file.documentOn(image));
        // What a person saved among the results, with no word on how it was made, is that image's result.
        document = from == Source.ROI_SET && read.bases.isEmpty() && !(file.hasNotes() && isOnlyClicks(read))
                ? settled(
                        read,
                        read.objects.isEmpty()
                                ? Collections.singleton(recipe.layers().get(0))
                                : read.objects.names())
                : read;
        source = from;
        time = zip.lastModified();
        return true;
    }

    private static boolean isOnlyClicks(Document read) {
        return !read.objects.isEmpty()
                && read.objects.layers().stream()
                        .flatMap(layer -> layer.all().stream())
                        .noneMatch(object -> object.provenance.isGuess());
    }

    /** Objects in one plane of a stack or a movie do not speak for the others. */
    private Document settled(Document read, Set<String> layers) {
        return read.settling(
                recipe,
                layers.stream()
                        .filter(name -> !Coverage.doubt(read.objects.layer(name).all(), image)
                                .isPresent())
                        .collect(Collectors.toSet()));
    }

    /** ROIs that were added in the ROI Manager name no layer, and join the first. */
    private Document withPlainRois(Document read) {
        List<ImageObject> plain = plainIn(read.objects.layer(Layer.USUAL_NAME));
        if (plain.isEmpty()) return read;
        ObjectSet rest = read.objects.with(read.objects.layer(Layer.USUAL_NAME).without(plain));
        Layer first = rest.layer(recipe.layers().get(0));
        int shift = first.nextNumber()
                - plain.stream().mapToInt(roi -> roi.number).min().orElse(1);
        if (recipe.layers().size() > 1) {
            warnings.add("The ROIs of its RoiSet that name no layer were taken for objects of \"" + first.name + "\".");
        }
        return read.with(rest.with(first.with(plain.stream()
                .map(roi -> roi.mended(roi.mask()).renumbered(roi.number + shift))
                .collect(Collectors.toList()))));
    }

    private void readWindow(FolderImage entry) {
        for (ImagePlus open : entry.opened().collect(Collectors.toList())) {
            ImageDocument owner = ImageDocument.of(open);
            boolean isUnsaved =
                    open.changes ? !owner.home.isSaved() : source == Source.NONE && owner.home.path() == null;
            Document shown = owner.wherever();
            if (!isUnsaved
                    || shown.objects.layers().stream()
                            .allMatch(layer ->
                                    plainIn(layer).size() == layer.all().size())) {
                continue;
            }
            ObjectsFile objects = owner.export(shown, shown.objects.layers());
            if (!Arrays.equals(open.getDimensions(), image.getDimensions())
                    || objects.misfit(image).isPresent()) {
                warnings.add(
                        "The objects in its open window were not used, since that no longer shows the picture of the file.");
                continue;
            }
            document = objects.documentOn(image);
            source = Source.WINDOW;
            return;
        }
    }
}
