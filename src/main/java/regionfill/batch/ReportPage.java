package regionfill.batch;

import ij.IJ;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import regionfill.color.Rgb;
import regionfill.control.Words;
import regionfill.imagej.document.RoiSet;

/** The page of a folder's results. It has no script, and loads nothing but the pictures beside it. */
final class ReportPage {
    private static final String STYLE = "body{font:15px/1.4 sans-serif;margin:1.5em;color:#222;background:#fff}"
            + "main{display:grid;grid-template-columns:repeat(auto-fill,minmax(360px,1fr));gap:1em}"
            + "figure{margin:0;padding:.6em;border:3px solid #ddd;overflow-wrap:anywhere}"
            + "img{max-width:100%;margin-top:.4em}.doubtful{border-color:#e69f00}.failed{border-color:#b00020}"
            + "th{text-align:left;padding-right:1em}td{overflow-wrap:anywhere}figcaption p{margin:.2em 0}p{max-width:60em}summary{cursor:pointer;margin:.5em 0}"
            + ".plots{display:flex;flex-wrap:wrap;gap:.5em 1.5em}.plots figure{border:0;padding:0;max-width:100%;overflow-x:auto}.plots figcaption{font-weight:bold;font-size:13px;width:0;min-width:100%;min-height:2.8em}"
            + "svg{font-size:12px}svg path{fill:none;stroke-linecap:round;stroke-linejoin:round}.grid{stroke:#e4e4e4}.dots{stroke-width:3.5;opacity:.4}.trace{stroke-width:1.3;opacity:.45}"
            + ".mean{stroke:#000;stroke-width:2}circle{stroke:#000}.name,.note{text-anchor:middle}.note{fill:#666}";
    private static final Pattern SETTING = Pattern.compile("<tr><th>(\\w+)</th><td>(.*)</td></tr>");
    private static final String START =
            "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><title>Objects in ";

    private ReportPage() {}

    private static String read(File file) {
        try {
            return new String(Files.readAllBytes(file.toPath()), StandardCharsets.UTF_8);
        } catch (IOException absent) {
            return "";
        }
    }

    static boolean isOurs(File file) {
        return read(file).startsWith(START);
    }

    /** The options of the run that wrote a page. A flag is "yes". */
    static Map<String, String> settingsIn(File file) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (Matcher row = SETTING.matcher(read(file)); row.find(); ) {
            settings.put(
                    row.group(1),
                    row.group(2)
                            .replace("&quot;", "\"")
                            .replace("&gt;", ">")
                            .replace("&lt;", "<")
                            .replace("&amp;", "&"));
        }
        return settings;
    }

    /** Into the draft. */
    static void write(
            FolderReport report, ResultsFolder results, FolderPlan plan, List<String> notes, ConditionPlots plots) {
        String folder = text(report.input.getName());
        results.writeText(FolderReport.PAGE, out -> {
            out.write(START + folder + "</title><style>" + STYLE + "</style></head><body>\n<h1>Objects in " + folder
                    + "</h1>\n<p><a href=\"#images\">" + report.headline() + "</a>. Tables: "
                    + Stream.of(FolderReport.CONDITIONS, FolderReport.SUMMARY, FolderReport.ROWS)
                            .filter(name -> results.draftOf(name).isFile())
                            .map(ReportPage::link)
                            .collect(Collectors.joining(", "))
                    + ".</p>\n");
            for (String note : notes) out.write("<p><b>" + text(note) + "</b></p>\n");
            out.write(
                    "<h2>Results</h2>\n<p>A small dot is an object, and a large one is the mean of an image. The black cross is the mean and the standard deviation of those means, since the image and not the cell is the replicate.</p>\n");
            plots.write(out);
            out.write("<h2>Methods</h2>\n<p id=\"methods\">" + text(methods(report, plan)) + "</p>\n");
            out.write(
                    "<h2 id=\"images\">Images</h2>\n<p>The doubtful come first. Outlines: "
                            + legend(plan.recipe.layers())
                            + ".</p>\n<p>To mend an image, choose Open Results in ImageJ, and then Open to Mend."
                            + " Correct the objects, save them, and run the folder again. Your corrections are kept.</p>\n<main>\n");
            for (ImageResult file : report.files) {
                out.write(figure(
                        file,
                        results.draftOf(file.name + RoiSet.ENDING).isFile()
                                || (!file.origin.isEmpty()
                                        && report.roiSetOf(file).isFile())));
            }
            out.write("</main>\n<h2>Settings</h2>\n<table>\n");
            for (Map.Entry<String, String> setting : plan.settings.entrySet()) {
                String copy = setting.getKey().equals("model")
                        ? ResultsFolder.MODEL
                        : setting.getKey().equals("recipe") ? ResultsFolder.RECIPE : "";
                out.write("<tr><th>" + setting.getKey() + "</th><td>"
                        + text(
                                !copy.isEmpty()
                                        ? copy + ", a copy of " + new File(setting.getValue()).getName()
                                        : setting.getValue().isEmpty() ? "yes" : setting.getValue())
                        + "</td></tr>\n");
            }
            out.write("</table>\n</body></html>\n");
        });
    }

    private static String methods(FolderReport report, FolderPlan plan) {
        String version = ReportPage.class.getPackage().getImplementationVersion();
        long done = report.files.stream().filter(file -> !file.failed).count();
        long corrected =
                report.files.stream().filter(file -> !file.origin.isEmpty()).count();
        return Words.count(done, "image") + (done == 1 ? " was" : " were") + " analysed with Region Fill"
                + (version == null ? "" : " " + version) + " in ImageJ "
                + IJ.getVersion().replaceFirst(".*/", "") + ". " + String.join(" ", plan.recipe.describe())
                + (corrected == 0
                        ? ""
                        : " In " + Words.count(corrected, "image")
                                + ", outlines that had been picked or corrected by hand were kept.")
                + " Each measurement was averaged within each image, and a condition is given as the mean and standard deviation of its images' means.";
    }

    private static String legend(List<String> layers) {
        return layers.stream()
                .map(layer -> "<span style=\"border-bottom:4px solid "
                        + Rgb.text(Thumbnail.colorOf(layers.indexOf(layer))) + "\">" + text(layer) + "</span>")
                .collect(Collectors.joining(", "));
    }

    private static String figure(ImageResult file, boolean hasRoiSet) {
        String picture = address(FolderReport.picture(file.name));
        return "<figure" + (file.failed ? " class=\"failed\"" : file.warnings.isEmpty() ? "" : " class=\"doubtful\"")
                + "><figcaption><b>"
                + text(file.name) + "</b>: " + file.result()
                + (hasRoiSet ? " (<a href=\"" + address(file.name + RoiSet.ENDING) + "\">RoiSet</a>)" : "")
                + "<p>" + text(file.warning()) + "</p></figcaption>"
                + (file.failed
                        ? ""
                        : "<a href=\"" + picture + "\"><img loading=\"lazy\" alt=\"The image with its outlines\" src=\""
                                + picture + "\"></a>")
                + "</figure>\n";
    }

    private static String link(String name) {
        return "<a href=\"" + name + "\">" + name + "</a>";
    }

    static String text(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** With its colon escaped too, no name can pass for a protocol. */
    private static String address(String path) {
        StringBuilder address = new StringBuilder();
        for (byte letter : path.getBytes(StandardCharsets.UTF_8)) {
            boolean plain = letter > 0 && (Character.isLetterOrDigit(letter) || "/.-_".indexOf(letter) >= 0);
            address.append(plain ? Character.toString((char) letter) : String.format(Locale.ROOT, "%%%02X", letter));
        }
        return address.toString();
    }
}
