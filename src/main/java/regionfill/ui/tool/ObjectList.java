package regionfill.ui.tool;

import java.awt.Dimension;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.table.AbstractTableModel;
import regionfill.objects.ImageObject;
import regionfill.ui.dialog.Shell;

/** The objects of the frame on view, the doubtful first. It follows the image, and the image follows it. */
final class ObjectList extends Section {
    private static final String[] HEADINGS = {"No.", "Sure", "Pixels", "Class"};
    private static final int[] WIDTHS = {40, 48, 52, 62};

    private List<ImageObject> objects = Collections.emptyList();
    private final Rows rows = new Rows();
    private final JTable table = new JTable(rows);
    private final JPanel tracks;

    /** A size is worked out only when its row comes into view. */
    @SuppressWarnings("serial") // never stored
    private final class Rows extends AbstractTableModel {
        @Override
        public int getRowCount() {
            return objects.size();
        }

        @Override
        public int getColumnCount() {
            return HEADINGS.length;
        }

        @Override
        public String getColumnName(int column) {
            return HEADINGS[column];
        }

        @Override
        public Object getValueAt(int row, int column) {
            ImageObject object = objects.get(row);
            switch (column) {
                case 0:
                    return object.number;
                case 1:
                    return object.provenance.isGuess() ? (int) object.provenance.sureness + "%" : "yours";
                case 2:
                    return object.mask().size();
                default:
                    return object.category.name;
            }
        }
    }

    ObjectList() {
        table.setName("list");
        table.setDefaultRenderer(Object.class, Shell.plainCells());
        table.getTableHeader().setReorderingAllowed(false);
        for (int i = 0; i < WIDTHS.length; i++) {
            table.getColumnModel().getColumn(i).setPreferredWidth(WIDTHS[i]);
        }
        table.setPreferredScrollableViewportSize(
                new Dimension(Arrays.stream(WIDTHS).sum(), 100));
        table.getSelectionModel().addListSelectionListener(event -> byUser(this::chosen));
        JScrollPane pane = new JScrollPane(table);
        pane.setAlignmentX(0);
        panel.add(pane);
        row(
                step(
                        "Next",
                        "The key N: goes to the next doubtful object; Shift+N goes back",
                        outliner -> outliner.review.step(true)),
                step(
                        "Accept",
                        "The key A: the chosen objects are right. A search keeps them, and Learn learns from them",
                        outliner -> outliner.mending.accept()),
                step(
                        "Delete",
                        "Removes the chosen objects here. Shift+Delete removes them from here on",
                        outliner -> outliner.mending.delete(new ViewedPlane(outliner.image), false)),
                step("Merge", "Makes one of the chosen objects", outliner -> outliner.mending.merge()),
                step(
                        "Give Class",
                        "Gives the chosen objects the class that is set at the top",
                        outliner -> outliner.mending.giveClass()));
        tracks = row(
                step(
                        "Join Tracks",
                        "Makes one track of the chosen object and the one that you click next, in any frame",
                        outliner -> outliner.mending.awaitTrack(false)),
                step(
                        "Set Mother",
                        "Says that the chosen objects divided from the one that you click next, in an earlier frame",
                        outliner -> outliner.mending.awaitTrack(true)));
    }

    private void chosen() {
        List<Integer> numbers = Arrays.stream(table.getSelectedRows())
                .mapToObj(row -> objects.get(row).number)
                .collect(Collectors.toList());
        Outliner.onActive(outliner -> outliner.review.choose(numbers));
    }

    void clear() {
        objects = Collections.emptyList();
        rows.fireTableDataChanged();
    }

    @Override
    void show(ObjectsSnapshot snapshot) {
        tracks.setVisible(snapshot.image.getNFrames() > 1 || new ObjectSettings(snapshot.image).throughTime);
        if (table.getSelectionModel().getValueIsAdjusting()) return;
        List<ImageObject> now = snapshot.layer.in(snapshot.frame);
        now.sort(Review.DOUBTFUL_FIRST);
        boolean sameRows = Outliner.numbers(now).equals(Outliner.numbers(objects));
        objects = now;
        if (sameRows) table.repaint();
        else rows.fireTableDataChanged();
        Set<ImageObject> chosen = new HashSet<>(snapshot.chosen);
        int[] wanted = IntStream.range(0, now.size())
                .filter(row -> chosen.contains(now.get(row)))
                .toArray();
        // Setting it anew would lose the row from which a Shift-click reaches.
        if (sameRows && Arrays.equals(wanted, table.getSelectedRows())) return;
        table.clearSelection();
        for (int row : wanted) table.addRowSelectionInterval(row, row);
        table.scrollRectToVisible(table.getCellRect(wanted.length == 0 ? 0 : wanted[0], 0, true));
    }
}
