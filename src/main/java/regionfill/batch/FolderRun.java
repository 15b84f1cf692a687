package regionfill.batch;

import java.io.File;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.imagej.files.ImageSource;
import regionfill.region.Monitors;

/**
 * One run over a folder. Small images are worked on side by side, and a large one alone. They are opened and reported in their order on the
 * calling thread, since ImageJ keeps the state of its readers in statics.
 */
public final class FolderRun {
    /** The memory that a search may need beside its image, and the largest image that shares the memory with others. */
    private static final long SEARCH_BYTES = 350L << 20;

    static final long SMALL_BYTES = 32L << 20;
    private final FolderListing listing;
    private final FolderPlan plan;
    private final List<ImageResult> done = new ArrayList<>();
    private final Map<ImageResult, ObjectFiles> written = new LinkedHashMap<>();
    private final Deque<ImageJob> waiting = new ArrayDeque<>();
    /** How many of the files have been opened. */
    private int begun;

    public FolderRun(FolderListing listing, FolderPlan plan) {
        this.listing = listing;
        this.plan = plan;
    }

    /** What the user should know beforehand, a sentence each. */
    public List<String> notes() {
        return Stream.concat(listing.notes.stream(), plan.notes.stream()).collect(Collectors.toList());
    }

    /**
     * Does the files, and replaces the last run whole or not at all. If a first run is stopped, its tables say which were not done.
     *
     * @param log hears a sentence for each image
     */
    public FolderReport run(Monitor monitor, Consumer<String> log) {
        try (ResultsFolder results = new ResultsFolder(listing.output, plan.recipe.layers())) {
            LostRoiSets lost = new LostRoiSets(listing);
            notes().forEach(log);
            if (plan.settings.containsKey("recipe")) {
                results.write(ResultsFolder.RECIPE, file -> plan.given.save(file.getPath()));
            }
            if (plan.settings.containsKey("model")) {
                plan.recipe
                        .searches()
                        .forEach(search -> search.learned()
                                .ifPresent(model ->
                                        results.write(ResultsFolder.MODEL, file -> model.save(file.getPath()))));
            }
            RowSpool rows = new RowSpool(results);
            try {
                new Lanes(results, rows, lost, monitor, log).doAll();
            } catch (CancellationException e) {
                Stream.concat(
                                waiting.stream().map(job -> job.entry.name),
                                listing.names.stream().skip(begun))
                        .forEach(name -> done.add(ImageResult.failed(name, "The run was stopped before this file.")));
                if (!results.hasEarlierRun()) commit(results, rows, log);
                throw e;
            }
            if (results.hasEarlierRun() && done.stream().allMatch(image -> image.failed)) {
                throw new FillException("Every file failed, so the last results are kept. "
                        + (done.isEmpty()
                                ? ""
                                : done.get(0).name + " " + done.get(0).warning()));
            }
            FolderReport report = commit(results, rows, log);
            log.accept(report.headline() + ". The labels, ROIs, measurements and index.html are in " + listing.output);
            return report;
        } catch (ResultsFolder.WriteFailure e) {
            throw new FillException(e.getMessage() + " The run has ended, and has changed no result.");
        }
    }

    private FolderReport commit(ResultsFolder results, RowSpool rows, Consumer<String> log) {
        written.forEach((image, files) -> {
            if (!image.failed && files.wasSavedMeanwhile()) image.warnings.add(ObjectFiles.SAVED_MEANWHILE);
        });
        OutlierCheck.mark(done);
        ExperimentTables tables = new ExperimentTables(done, rows);
        tables.write(results);
        FolderReport report = new FolderReport(listing.input, listing.output, done, plan.settings);
        ReportPage.write(report, results, plan, notes(), new ConditionPlots(tables));
        results.commit(() -> written.forEach((image, files) -> {
                    files.commit();
                    results.replace(FolderReport.picture(image.name));
                }))
                .forEach(log);
        return report;
    }

    /** Keeps the cores busy. */
    private final class Lanes {
        private final ResultsFolder results;
        private final RowSpool rows;
        private final LostRoiSets lost;
        private final Monitor monitor;
        private final Consumer<String> log;
        private final int count;
        private final ExecutorService workers;
        /** The files that have been reported, wholly or in part. */
        private final Set<File> reported = new HashSet<>();

        Lanes(ResultsFolder results, RowSpool rows, LostRoiSets lost, Monitor monitor, Consumer<String> log) {
            this.results = results;
            this.rows = rows;
            this.lost = lost;
            this.monitor = monitor;
            this.log = log;
            count = (int)
                    Math.max(1, Math.min(monitor.threads(), Runtime.getRuntime().maxMemory() / SEARCH_BYTES));
            workers = Executors.newFixedThreadPool(count);
        }

        void doAll() {
            try {
                while (begun < listing.names.size()) startFile(listing.names.get(begun));
                while (!waiting.isEmpty()) finishFirst();
            } finally {
                waiting.forEach(ImageJob::stop);
                workers.shutdown();
                awaitWorkers();
            }
        }

        /** None may write to the draft once that is committed or deleted. */
        private void awaitWorkers() {
            try {
                workers.awaitTermination(1, TimeUnit.HOURS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }

        private void startFile(String path) {
            File file = new File(listing.input, path);
            makeRoom(file.length() <= SMALL_BYTES);
            begun++;
            ImageSource source;
            try {
                source = ImageSource.of(file);
            } catch (RuntimeException | OutOfMemoryError e) {
                enqueue(path, 0).fail(e);
                return;
            }
            try (ImageSource images = source) {
                if (images.count() == 0) listing.notes.add(path + " is part of an image that begins in another file.");
                for (int series = 1; series <= images.count(); series++) {
                    makeRoom(true);
                    boolean isLast = begun == listing.names.size() && series == images.count();
                    ImageJob job = enqueue(path, images.count() == 1 ? 0 : series);
                    try {
                        workers.execute(job.open(
                                images,
                                lost,
                                isLast ? monitor.threads() : Math.max(1, monitor.threads() / count),
                                monitor.threads()));
                    } catch (RuntimeException | OutOfMemoryError e) {
                        job.fail(e);
                    }
                }
            }
        }

        private ImageJob enqueue(String path, int series) {
            ImageJob job = new ImageJob(new FolderImage(listing.input, path, series), plan, results);
            listing.twinOf(path)
                    .ifPresent(twin ->
                            job.warnings.add("If " + twin + " is the same picture, its objects are counted twice."));
            waiting.add(job);
            return job;
        }

        /** Twice as many wait as there are lanes, so that one slow image does not leave a core idle. */
        private void makeRoom(boolean isSmall) {
            while (!waiting.isEmpty()
                    && (!isSmall || count == 1 || waiting.size() >= 2 * count || !waiting.getLast().isSmall)) {
                finishFirst();
            }
        }

        private void finishFirst() {
            ImageJob job = waiting.getFirst();
            reported.add(job.entry.file);
            ImageResult image = job.finish(Monitors.part(monitor, reported.size() - 1, listing.names.size()));
            waiting.remove();
            if (!image.failed) rows.add(job.rows);
            if (job.files != null) written.put(image, job.files);
            done.add(image);
            log.accept(reported.size() + " of " + listing.names.size() + ": " + image.name
                    + (image.failed ? " " : ": " + image.result() + (image.warnings.isEmpty() ? "" : ". "))
                    + image.warning());
        }
    }
}
