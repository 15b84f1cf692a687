package regionfill.command.folder;

import ij.ImagePlus;
import java.io.File;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import regionfill.command.find.ExampleSource;
import regionfill.command.request.Judged;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.control.Words;
import regionfill.imagej.files.ImageSource;
import regionfill.imagej.measure.Measurement;
import regionfill.imagej.measure.ObjectRows;
import regionfill.imagej.overlay.StoredObjects;
import regionfill.objects.Layer;
import regionfill.objects.Provenance;
import regionfill.region.Monitors;

/**
 * One run over a folder. Small images are searched side by side, and a large one alone. Files are opened and written in their order on the
 * calling thread, since ImageJ keeps the state of both in statics.
 */
public final class FolderRun {
    /** The memory that a search may need beside its image, and the largest file that shares the memory with others. */
    private static final long SEARCH_BYTES = 350L << 20;

    private static final long SMALL_BYTES = 32L << 20;
    private static final long LOOK_MILLIS = 50;

    /** What the Commands do to one image. */
    public interface Steps {
        /** Changes nothing, and is safe for any thread. */
        Layer search(ImagePlus image, List<String> warnings, Monitor monitor);

        /** How many of a search's guesses in a layer the filters would drop. */
        long unfilteredGuesses(ImagePlus image, Layer layer);

        ImagePlus labels(ImagePlus image, String layer, Monitor monitor);
    }

    /** One file on its way. It is the monitor of its own search. */
    private final class Job implements Monitor {
        final String name;
        final List<String> warnings = new ArrayList<>();
        final int threads;
        final CompletableFuture<Layer> found = new CompletableFuture<>();

        @Nullable
        ImagePlus image;

        @Nullable
        ObjectFiles files;

        volatile double share;

        Job(String name, int threads) {
            this.name = name;
            this.threads = threads;
        }

        @Override
        public boolean isCanceled() {
            return stopped;
        }

        @Override
        public void progress(long done, long total) {
            share = (double) done / Math.max(1, total);
        }

        @Override
        public int threads() {
            return threads;
        }
    }

    private final Listing listing;
    private final Sought sought;
    private final Steps steps;
    private final boolean eachChannel;
    private final Map<String, String> settings;
    private final List<Verdict> verdicts = new ArrayList<>();
    private final Map<Verdict, ObjectFiles> written = new LinkedHashMap<>();
    private volatile boolean stopped;

    /** @param settings the options, for the page */
    public FolderRun(Listing listing, Sought sought, Steps steps, boolean eachChannel, Map<String, String> settings) {
        this.listing = listing;
        this.sought = sought;
        this.steps = steps;
        this.eachChannel = eachChannel;
        this.settings = settings;
    }

    /** What the user should know beforehand, a sentence each. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>(listing.notes);
        notes.addAll(sought.notes);
        return notes;
    }

    /**
     * Does the files, and replaces the last run whole or not at all. If a first run is stopped, its tables say which were not done.
     *
     * @param log hears a sentence for each file
     */
    public FolderReport run(Monitor monitor, Consumer<String> log) {
        try (ResultsFolder results = new ResultsFolder(listing.output, sought.layer)) {
            notes().forEach(log);
            if (settings.containsKey("model")) {
                results.write(ResultsFolder.MODEL, file -> sought.model.save(file.getPath()));
            }
            int lanes = (int)
                    Math.max(1, Math.min(monitor.threads(), Runtime.getRuntime().maxMemory() / SEARCH_BYTES));
            ExecutorService searchers = Executors.newFixedThreadPool(lanes);
            try {
                doAll(results, searchers, lanes, monitor, log);
            } catch (CancellationException e) {
                for (String name : listing.names.subList(verdicts.size(), listing.names.size())) {
                    verdicts.add(Verdict.failed(name, "The run was stopped before this file."));
                }
                if (!results.hasEarlierRun()) commit(results, log);
                throw e;
            } finally {
                stopped = true;
                searchers.shutdown();
            }
            if (results.hasEarlierRun() && verdicts.stream().allMatch(verdict -> verdict.failed)) {
                throw new FillException("Every file failed, so the last results are kept. " + verdicts.get(0).name + " "
                        + verdicts.get(0).warning());
            }
            FolderReport report = commit(results, log);
            log.accept(report.headline() + ". The labels, ROIs, measurements and index.html are in " + listing.output);
            return report;
        } catch (ResultsFolder.WriteFailure e) {
            throw new FillException(e.getMessage() + " The run has ended, and has changed no result.");
        }
    }

    private FolderReport commit(ResultsFolder results, Consumer<String> log) {
        written.forEach((verdict, files) -> {
            if (!verdict.failed && files.wasSavedMeanwhile()) verdict.warnings.add(ObjectFiles.SAVED_MEANWHILE);
        });
        FolderReport report = new FolderReport(listing, verdicts);
        Map<String, String> cited = new LinkedHashMap<>(settings);
        cited.computeIfPresent("model", (key, path) -> ResultsFolder.MODEL + ", a copy of " + new File(path).getName());
        report.write(results, cited, notes());
        results.commit(() -> written.forEach((verdict, files) -> {
                    files.commit();
                    results.replace(FolderReport.picture(verdict.name));
                }))
                .forEach(log);
        return report;
    }

    private void doAll(
            ResultsFolder results, ExecutorService searchers, int lanes, Monitor monitor, Consumer<String> log) {
        RowFile rows = new RowFile(results.draftOf(RowFile.NAME));
        int all = listing.names.size();

        Deque<Job> waiting = new ArrayDeque<>();
        for (int next = 0; verdicts.size() < all; ) {
            // One more than there are lanes, so that the cores stay busy while a file is written.
            while (next < all
                    && (waiting.isEmpty()
                            || (lanes > 1 && waiting.size() <= lanes && isSmall(next) && isSmall(next - 1)))) {
                Job job = new Job(
                        listing.names.get(next),
                        isSmall(next) && next + lanes < all
                                ? Math.max(1, monitor.threads() / lanes)
                                : monitor.threads());
                next++;
                start(job, results, searchers);
                waiting.add(job);
            }
            Job done = waiting.remove();
            Verdict verdict = finish(done, results, rows, Monitors.part(monitor, verdicts.size(), all));
            if (done.files != null) written.put(verdict, done.files);
            verdicts.add(verdict);
            log.accept(verdicts.size() + " of " + all + ": " + verdict.name
                    + (verdict.failed ? " " : ": " + verdict.result() + (verdict.warnings.isEmpty() ? "" : ". "))
                    + verdict.warning());
        }
    }

    private boolean isSmall(int index) {
        return new File(listing.input, listing.names.get(index)).length() <= SMALL_BYTES;
    }

    private void start(Job job, ResultsFolder results, ExecutorService searchers) {
        try {
            File file = new File(listing.input, job.name);
            ImagePlus image = ImageSource.only(file.getPath());
            image.setTitle(job.name);
            image.deleteRoi();
            image.setIgnoreGlobalCalibration(true);
            job.image = image;
            job.files = new ObjectFiles(results, job.name, image, file, sought.layer, job);
            if (job.files.source != ObjectFiles.Source.SEARCH) {
                job.found.complete(ExampleSource.layerIn(StoredObjects.read(image).set, sought.layer));
                return;
            }
            searchers.execute(() -> {
                try {
                    job.found.complete(steps.search(image, job.warnings, job));
                } catch (RuntimeException | Error e) {
                    job.found.completeExceptionally(e);
                }
            });
        } catch (RuntimeException | OutOfMemoryError e) {
            job.found.completeExceptionally(e);
        }
    }

    private Verdict finish(Job job, ResultsFolder results, RowFile rows, Monitor monitor) {
        try {
            do {
                Monitors.report(monitor, (long) (1000 * job.share), 1000);
            } while (!isDone(job));
            return write(job, job.found.join(), results, rows, Monitors.withoutProgress(monitor));
        } catch (CancellationException | ResultsFolder.WriteFailure e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError e) {
            job.image = null;
            if (job.files != null) job.files.withdraw();
            Throwable cause = e instanceof CompletionException && e.getCause() != null ? e.getCause() : e;
            return Verdict.failed(
                    job.name,
                    cause instanceof FillException
                            ? String.valueOf(cause.getMessage())
                            : cause instanceof OutOfMemoryError
                                    ? "There is not enough memory to search it."
                                    : "It met a fault: " + cause + ".");
        }
    }

    private static boolean isDone(Job job) {
        try {
            job.found.get(LOOK_MILLIS, TimeUnit.MILLISECONDS);
            return true;
        } catch (ExecutionException | TimeoutException e) {
            return job.found.isDone();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private Verdict write(Job job, Layer layer, ResultsFolder results, RowFile rows, Monitor monitor) {
        ImagePlus image = Objects.requireNonNull(job.image);
        ObjectFiles files = Objects.requireNonNull(job.files);
        if (files.source == ObjectFiles.Source.SEARCH) {
            StoredObjects before = StoredObjects.read(image);
            before.write(before.set.with(layer), layer.name, monitor);
        } else {
            doubtKept(image, layer, job.warnings);
        }
        listing.twinOf(job.name)
                .ifPresent(twin ->
                        job.warnings.add("If " + twin + " is the same picture, its objects are counted twice."));
        StoredObjects objects = StoredObjects.read(image);
        Judged judged = sought.judged(image);
        List<Measurement> measured = new ObjectRows(objects.set, layer, null, null)
                .unredirected()
                .measure(judged.planes, judged.component, null, eachChannel, monitor)
                .rows;
        files.write(objects, layer.isEmpty() ? null : steps.labels(image, layer.name, monitor), job.warnings);
        results.write(FolderReport.picture(job.name), file -> Thumbnail.write(judged, layer, file));
        results.write(RowFile.NAME, file -> rows.add(measured));
        return Verdict.of(job.name, layer, files.source.words, job.warnings);
    }

    private void doubtKept(ImagePlus image, Layer layer, List<String> warnings) {
        if (!layer.name.equals(sought.layer)) {
            warnings.add("Its objects are in the layer \"" + layer.name + "\", and not in \"" + sought.layer + "\".");
        }
        if (!layer.isEmpty() && layer.all().stream().allMatch(object -> object.provenance.equals(Provenance.LOOSE))) {
            warnings.add("It was not searched, since the ROIs in its overlay count as its objects.");
        }
        // What a person made is meant, but a later search may have brought back what the filters had dropped.
        long unfiltered = steps.unfilteredGuesses(image, layer);
        if (unfiltered > 0) {
            warnings.add(
                    "It keeps " + Words.count(unfiltered, "object") + " that the filters drop from the other images.");
        }
    }
}
