package regionfill.ui.dialog;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.swing.JDialog;
import javax.swing.JEditorPane;
import javax.swing.JScrollPane;
import javax.swing.WindowConstants;
import regionfill.command.option.Option;
import regionfill.ui.Mode;

/** A mode's help, made from its parameters, so that it needs no network and cannot fall behind. */
final class Help {
    private Help() {}

    static void show(JDialog owner, Mode mode) {
        JEditorPane page = new JEditorPane("text/html", html(mode));
        page.setEditable(false);
        page.setCaretPosition(0);
        JDialog window = new JDialog(owner, mode.title() + " Help");
        window.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        window.add(new JScrollPane(page));
        Shell.closeOnEscape(window);
        window.setSize(680, 520);
        window.setLocationRelativeTo(owner);
        window.setVisible(true);
    }

    private static String html(Mode mode) {
        Map<String, Option> options = mode.options();
        StringBuilder page = new StringBuilder("<html><body style='font-family:sans-serif;margin:10px'><h2>")
                .append(mode.title())
                .append("</h2><p>")
                .append(mode.summary)
                .append("</p>");
        if (options.containsKey("x")) {
            page.append(
                            "<p>Click in the image to place the seed, and Shift-click to add another. An area selection is a wall. Nothing changes until you press OK,")
                    .append(" and Undo Fill takes it back.</p>");
        }
        if (options.containsKey("value")) {
            page.append(
                            "<p>A <b>value</b> is written in place. A <b>colour</b> on a grey image gives an RGB copy, and leaves")
                    .append(" your measurements alone.</p>");
        }
        page.append(
                "<br><table cellpadding=3><tr><th align=left>Field</th><th align=left>Macro key</th><th align=left>Meaning</th></tr>");
        Set<String> keys =
                new LinkedHashSet<>(mode.command(null, Collections.emptyMap()).mainKeys());
        keys.addAll(options.keySet());
        for (String key : keys) {
            Option option = Objects.requireNonNull(options.get(key));
            page.append("<tr valign=top><td nowrap>")
                    .append(option.label)
                    .append("</td><td><code>")
                    .append(key)
                    .append("</code></td><td>")
                    .append(option.description)
                    .append("</td></tr>");
        }
        return page.append("</table></body></html>").toString();
    }
}
