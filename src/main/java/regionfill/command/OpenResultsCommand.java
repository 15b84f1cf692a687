package regionfill.command;

import ij.IJ;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import regionfill.batch.FolderReport;
import regionfill.command.option.Option;
import regionfill.control.FillException;

/** Open Results: brings back what Process Folder found, with no new run. */
@Plugin(type = Command.class, headless = true, attrs = @Attr(name = "no-record"))
public final class OpenResultsCommand extends MenuCommand {
    @Parameter(
            persist = false,
            label = "Folder of results",
            style = Option.FOLDER,
            description = "The folder that Process Folder wrote, or the folder of its images.")
    @Nullable
    String folder;

    public OpenResultsCommand() {
        super("Open Results...");
    }

    public FolderReport report() {
        if (folder == null) throw new FillException("Open Results needs the folder of the results, as folder=.");
        return FolderReport.open(new File(folder));
    }

    @Override
    public void run() {
        execute().warnings.forEach(IJ::log);
    }

    /** With no window to list them in, the Log gets the images that are worth a look. */
    @Override
    public Outcome execute() {
        FolderReport report = report();
        List<String> sentences = new ArrayList<>(Collections.singletonList(report.headline() + "."));
        report.files.stream()
                .filter(file -> !file.warning().isEmpty())
                .forEach(file -> sentences.add(file.name + ": " + file.warning()));
        return new Outcome(null, title(), arguments(given()), "", sentences);
    }
}
