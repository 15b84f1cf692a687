package regionfill.ui.tool;

import java.awt.Dimension;
import java.awt.GridLayout;
import java.awt.Insets;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.SwingConstants;
import regionfill.ui.Mode;

/** The row of modes. None is pressed while another of ImageJ's tools is in the hand. */
final class ModeBar {
    final JPanel panel = new JPanel(new GridLayout(1, 0, 1, 0));
    private final Map<Mode, JToggleButton> buttons = new EnumMap<>(Mode.class);

    ModeBar() {
        for (Mode mode : FillTool.MODES) {
            JToggleButton button = Section.named(
                    new JToggleButton(mode.title().replace(" Fill", ""), new ModeIcon(mode)), mode.summary);
            button.setVerticalTextPosition(SwingConstants.BOTTOM);
            button.setHorizontalTextPosition(SwingConstants.CENTER);
            button.setIconTextGap(1);
            button.setFont(button.getFont().deriveFont(10f));
            button.setMargin(new Insets(2, -4, 1, -4));
            button.addActionListener(event -> FillTool.select(Collections.singletonMap("mode", mode.id())));
            buttons.put(mode, button);
            panel.add(button);
        }
        panel.setPreferredSize(new Dimension(FillWindow.WIDTH, panel.getPreferredSize().height));
    }

    void follow() {
        buttons.forEach((mode, button) -> button.setSelected(FillTool.isInHand() && mode == FillTool.mode()));
    }
}
