package regionfill.ui.tool;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.BoxLayout;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import regionfill.ui.dialog.Shell;

/** Object mode's part of the window: the layers, what the pointer does, and one stage of the job at a time. Use it on the event thread. */
final class ObjectsPanel {
    final JPanel panel = new JPanel(new BorderLayout(0, 2));

    private final JTextArea basis = Shell.paragraph(2);
    private final JLabel count = Section.label("count", FillWindow.WIDTH);
    private final LayerSection layers = new LayerSection();
    private final ObjectList list = new ObjectList();
    private final LookSection look = new LookSection();
    private final JTabbedPane stages = new JTabbedPane();
    private final List<Section> sections = new ArrayList<>();
    private final JPanel coloring;

    ObjectsPanel() {
        PickSection pick = new PickSection();
        JPanel top = column(layers, pick);
        basis.setName("basis");
        basis.setAlignmentX(0);
        basis.setPreferredSize(new Dimension(FillWindow.WIDTH, basis.getPreferredSize().height));
        top.add(basis, 0);
        stages.setName("stages");
        stages.addTab("Find", column(new SearchSection(), new FilterSection(), look));
        stages.addTab("Check", column(list));
        stages.addTab("Learn", column(new LearnSection(pick.areaButton())));
        stages.addTab("Measure", column(new MeasureSection(), new SaveSection()));
        coloring = column(new ColorSection(), new GreysSection());
        stages.addTab("Colour", coloring);
        stages.addChangeListener(event -> {
            FillWindow.redraw();
            if (coloring.equals(stages.getSelectedComponent())) {
                FillWindow.say(
                        "Choose a colour, and click the objects that are to have it. Ground is all the rest, or all the rest in a selection. Ribs and other networks go by their greys.");
            }
        });
        panel.add(top, BorderLayout.NORTH);
        panel.add(stages, BorderLayout.CENTER);
        panel.add(count, BorderLayout.SOUTH);
    }

    private JPanel column(Section... parts) {
        JPanel column = new JPanel();
        column.setLayout(new BoxLayout(column, BoxLayout.Y_AXIS));
        for (Section part : parts) {
            part.panel.setAlignmentX(0);
            part.panel.setBorder(BorderFactory.createEmptyBorder(3, 0, 1, 0));
            column.add(part.panel);
            sections.add(part);
        }
        return column;
    }

    ObjectsLook look() {
        return look.look().with(layers.hidden(), coloring.equals(stages.getSelectedComponent()));
    }

    void showBare(boolean bare) {
        look.showBare(bare);
    }

    void follow(ObjectsSnapshot snapshot) {
        basis.setText(snapshot.outliner.searches.describeBasis());
        count.setText(snapshot.summary());
        sections.forEach(section -> section.follow(snapshot));
    }

    void clear() {
        basis.setText(" ");
        count.setText(" ");
        list.clear();
    }
}
