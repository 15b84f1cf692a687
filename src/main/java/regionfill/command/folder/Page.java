package regionfill.command.folder;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The page of a folder's results. It has no script, and loads nothing but the pictures beside it. */
final class Page {
    private static final String STYLE = "body{font:15px/1.4 sans-serif;margin:1.5em;color:#222;background:#fff}"
            + "main{display:grid;grid-template-columns:repeat(auto-fill,minmax(360px,1fr));gap:1em}"
            + "figure{margin:0;padding:.6em;border:3px solid #ddd;overflow-wrap:anywhere}"
            + "img{max-width:100%;margin-top:.4em}.doubtful{border-color:#e69f00}.failed{border-color:#b00020}"
            + "th{text-align:left;padding-right:1em}td{overflow-wrap:anywhere}figcaption p{margin:.2em 0}";

    private static final String START =
            "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><title>Objects in ";

    private Page() {}

    static boolean isOurs(File file) {
        try {
            return new String(Files.readAllBytes(file.toPath()), StandardCharsets.UTF_8).startsWith(START);
        } catch (IOException absent) {
            return false;
        }
    }

    static String html(FolderReport report, ResultsFolder results, Map<String, String> settings, List<String> notes) {
        String folder = text(report.listing.input.getName());
        StringBuilder page = new StringBuilder(START);
        page.append(folder + "</title><style>" + STYLE + "</style></head><body>\n");
        page.append(
                "<h1>Objects in " + folder + "</h1>\n<p>" + report.headline() + ". The doubtful come first. Tables: ");
        page.append(link(FolderReport.SUMMARY)
                + (results.draftOf(RowFile.NAME).isFile() ? ", " + link(RowFile.NAME) : "") + ".</p>\n");
        page.append(
                "<p>To mend an image, open it from the list that Process Folder shows; or open it in ImageJ, and give its RoiSet to Open Objects."
                        + " Correct the objects, save them, and run the folder again. Your corrections are kept.</p>\n");
        for (String note : notes) page.append("<p><b>" + text(note) + "</b></p>\n");
        page.append("<main>\n");
        for (Verdict file : report.files) {
            page.append(figure(
                    file,
                    results.draftOf(file.name + ObjectFiles.ROI_SET).isFile()
                            || (!file.origin.isEmpty() && report.roiSetOf(file).isFile())));
        }
        page.append("</main>\n<h2>Settings</h2>\n<table>\n");
        settings.forEach((key, value) ->
                page.append("<tr><th>" + key + "</th><td>" + (value.isEmpty() ? "yes" : text(value)) + "</td></tr>\n"));
        return page.append("</table>\n</body></html>\n").toString();
    }

    private static String figure(Verdict file, boolean hasRoiSet) {
        String picture = address(FolderReport.picture(file.name));
        return "<figure" + (file.failed ? " class=\"failed\"" : file.warnings.isEmpty() ? "" : " class=\"doubtful\"")
                + "><figcaption><b>"
                + text(file.name) + "</b>: " + file.result()
                + (hasRoiSet ? " (<a href=\"" + address(file.name + ObjectFiles.ROI_SET) + "\">RoiSet</a>)" : "")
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

    private static String text(String text) {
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
