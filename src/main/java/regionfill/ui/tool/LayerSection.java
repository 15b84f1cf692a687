package regionfill.ui.tool;

import ij.IJ;
import java.awt.Dimension;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.table.AbstractTableModel;
import regionfill.objects.Channels;
import regionfill.objects.Layer;
import regionfill.ui.dialog.Shell;

/** The list of layers, each with its channel and a tick that hides it; and the class of new objects. */
final class LayerSection extends Section {
    private static final String[] HEADINGS = {"Show", "Layer", "Picked in", "Objects"};

    private final Set<String> hidden = new HashSet<>();
    private final Rows rows = new Rows();
    private final JTable table = new JTable(rows);
    private final NameList classes =
            new NameList("class", "The class of the objects that you make from now on", "(none)", 100);
    private List<Layer> layers = Collections.emptyList();
    /** The image, and those of its layers that had objects when it was last shown. */
    private int described;

    private Set<String> filled = Collections.emptySet();

    @SuppressWarnings("serial") // never stored
    private final class Rows extends AbstractTableModel {
        @Override
        public int getRowCount() {
            return layers.size();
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
        public Class<?> getColumnClass(int column) {
            return column == 0 ? Boolean.class : Object.class;
        }

        @Override
        public Object getValueAt(int row, int column) {
            Layer layer = layers.get(row);
            if (column == 0) return !hidden.contains(layer.name);
            if (column != 2) return column == 1 ? layer.name : Integer.toString(layer.count());
            return layer.all().stream()
                    .map(object -> object.provenance.channels)
                    .filter(Channels::isKnown)
                    .findFirst()
                    .map(Searches::inWords)
                    .orElse("");
        }
    }

    LayerSection() {
        table.setName("layer");
        table.setToolTipText(
                "Click a layer to work in it. Objects of different layers may overlap, as a nucleus and its cell do");
        table.setDefaultRenderer(Object.class, Shell.plainCells());
        table.getTableHeader().setReorderingAllowed(false);
        table.getColumnModel().getColumn(0).setMaxWidth(46);
        table.setPreferredScrollableViewportSize(new Dimension(FillWindow.WIDTH - 6, 3 * table.getRowHeight()));
        table.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseReleased(MouseEvent event) {
                int row = table.rowAtPoint(event.getPoint());
                if (row >= 0 && table.isEnabled()) {
                    clicked(layers.get(row).name, table.columnAtPoint(event.getPoint()) == 0);
                }
            }
        });
        JScrollPane pane = new JScrollPane(table);
        pane.setAlignmentX(0);
        panel.add(pane);
        classes.box.addActionListener(event -> byUser(() -> useClass(classes.chosen())));
        JButton newLayer = button(
                "New Layer",
                "Starts another layer",
                () -> ask("layer", "nuclei").ifPresent(LayerSection::useLayer));
        JButton newClass = button(
                "New Class",
                "Starts another class",
                () -> ask("class", "positive").ifPresent(LayerSection::useClass));
        newLayer.setName("new layer");
        newClass.setName("new class");
        row(newLayer, new JLabel("      Class"), classes.box, newClass);
    }

    private void clicked(String name, boolean onTick) {
        // The layer that is chosen to work in must be seen.
        if (!hidden.remove(name) && onTick) hidden.add(name);
        if (onTick) FillWindow.redraw();
        else useLayer(name);
    }

    Set<String> hidden() {
        return new HashSet<>(hidden);
    }

    private static Optional<String> ask(String what, String example) {
        return Optional.ofNullable(JOptionPane.showInputDialog(
                        IJ.getInstance(),
                        "The new " + what + "'s name, such as " + example + ":",
                        "New " + what,
                        JOptionPane.PLAIN_MESSAGE))
                .map(String::trim)
                .filter(name -> !name.isEmpty());
    }

    private static void useLayer(String name) {
        Outliner.onActive(outliner -> {
            WindowChoices.useLayer(name);
            outliner.choose(Collections.emptySet());
            outliner.review.end();
        });
    }

    private static void useClass(String name) {
        Outliner.onActive(outliner -> WindowChoices.className = name);
    }

    @Override
    void show(ObjectsSnapshot snapshot) {
        followNewLayers(snapshot);
        SortedSet<String> names = new TreeSet<>(snapshot.set.names());
        names.add(snapshot.layer.name);
        layers = names.stream().map(snapshot.set::layer).collect(Collectors.toList());
        rows.fireTableDataChanged();
        int row = names.headSet(snapshot.layer.name).size();
        table.setRowSelectionInterval(row, row);
        SortedSet<String> known = snapshot.layer.classes();
        Collections.addAll(known, "", WindowChoices.className);
        classes.show(known, WindowChoices.className);
    }

    /** An image whose objects have all come in other layers, with itself or from a file, must not seem to have none. */
    private void followNewLayers(ObjectsSnapshot snapshot) {
        List<String> fresh = new ArrayList<>(snapshot.otherLayers());
        fresh.remove(Layer.INPAINTED);
        if (described == snapshot.image.getID()) fresh.removeAll(filled);
        else hidden.clear();
        described = snapshot.image.getID();
        filled = new HashSet<>(snapshot.otherLayers());
        if (!snapshot.layer.isEmpty()) filled.add(snapshot.layer.name);
        else if (!fresh.isEmpty()) {
            useLayer(fresh.get(0));
        }
    }
}
