package regionfill.batch;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;
import regionfill.control.Monitor;
import regionfill.imagej.ImageSteps;
import regionfill.imagej.files.ImageSource;
import regionfill.imagej.planes.Units;
import regionfill.recipe.Document;
import regionfill.region.Monitors;

/** One image on its way through a run. It is opened on the caller's thread and worked on by another, to which it is the monitor. */
final class ImageJob implements Monitor {
    private static final long LOOK_MILLIS = 50;
    final FolderImage entry;
    final List<String> warnings = new ArrayList<>();
    private final FolderPlan plan;
    private final ResultsFolder results;
    private final CompletableFuture<ImageResult> done = new CompletableFuture<>();
    /** Its rows in its own unit, once it is done. */
    final List<MeasuredRow> rows = new ArrayList<>();

    @Nullable
    ObjectFiles files;
    /** Whether it leaves the memory room for other searches. */
    boolean isSmall = true;

    private int threads = 1;
    private volatile boolean stopped;
    private volatile double share;

    ImageJob(FolderImage entry, FolderPlan plan, ResultsFolder results) {
        this.entry = entry;
        this.plan = plan;
        this.results = results;
    }

    @Override
    public boolean isCanceled() {
        return stopped;
    }

    @Override
    public void progress(long part, long total) {
        share = (double) part / Math.max(1, total);
    }

    @Override
    public int threads() {
        return threads;
    }

    void stop() {
        stopped = true;
    }

    void fail(Throwable cause) {
        done.completeExceptionally(cause);
    }

    /** Opens it and reads the corrections, which goes through ImageJ's statics. Returns the rest of the work. */
    Runnable open(ImageSource source, LostRoiSets lost, int shareOfThreads, int allThreads) {
        ObjectFiles own = new ObjectFiles(results, entry.name, plan.recipe.layers());
        files = own;
        ImagePlus image = entry.open(source);
        image.deleteRoi();
        image.setIgnoreGlobalCalibration(true);
        new Units(image).normalise();
        isSmall = image.getSizeInBytes() <= FolderRun.SMALL_BYTES;
        threads = isSmall ? shareOfThreads : allThreads;
        PriorWork prior = new PriorWork(entry, image, own, plan.recipe, lost, warnings);
        if (prior.source == PriorWork.Source.NONE) plan.requireType(image);
        image.setTitle(entry.name);
        return () -> {
            try {
                done.complete(work(image, own, prior));
            } catch (RuntimeException | Error e) {
                fail(e);
            }
        };
    }

    private ImageResult work(ImagePlus image, ObjectFiles own, PriorWork prior) {
        Monitors.report(this, 0, 1);
        Document document = SearchCache.replay(results, entry.name, image, plan.recipe, prior.document, warnings, this);
        ImageSteps.rows(image, plan.recipe, document.objects, Monitors.withoutProgress(this))
                .forEach(
                        (step, measured) -> measured.rows.forEach(row -> rows.add(new MeasuredRow(step, row.cells()))));
        own.write(document, image, prior, warnings);
        results.write(
                FolderReport.picture(entry.name), file -> Thumbnail.write(image, plan.recipe, document.objects, file));
        return ImageResult.of(entry.name, plan, document.objects, image, prior.source.words, warnings);
    }

    /** Waits for it, and tells a monitor how far it is. */
    ImageResult finish(Monitor monitor) {
        try {
            do {
                Monitors.report(monitor, (long) (1000 * share), 1000);
            } while (!isDone());
            if (files != null && files.wasSavedMeanwhile()) throw new FillException(ObjectFiles.SAVED_MEANWHILE);
            return done.join();
        } catch (CompletionException | FillException e) {
            Throwable cause = e instanceof CompletionException && e.getCause() != null ? e.getCause() : e;
            if (cause instanceof ResultsFolder.WriteFailure) throw (ResultsFolder.WriteFailure) cause;
            rows.clear();
            if (files != null) files.withdraw();
            return ImageResult.failed(
                    entry.name,
                    cause instanceof FillException
                            ? String.valueOf(cause.getMessage())
                            : cause instanceof OutOfMemoryError
                                    ? "There is not enough memory to search it."
                                    : "It met a fault: " + cause + ".");
        }
    }

    private boolean isDone() {
        try {
            done.get(LOOK_MILLIS, TimeUnit.MILLISECONDS);
            return true;
        } catch (ExecutionException | TimeoutException e) {
            return done.isDone();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
