package regionfill.ui.tool;

import ij.gui.ImageCanvas;
import ij.gui.Roi;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import regionfill.imagej.document.InpaintRecord;
import regionfill.imagej.document.Overlays;
import regionfill.objects.ImageObject;
import regionfill.objects.Layer;

/** Draws the picture over its overlay, and the objects over that in another look. To hide the overlay itself would keep it out of a saved file. */
@SuppressWarnings("serial") // never stored
final class Repainting extends Roi {
    private static final Font NUMBERS = new Font(Font.SANS_SERIF, Font.BOLD, 11);

    private final ObjectsLook look;
    private final List<Roi> shapes = new ArrayList<>();
    private final Map<Integer, Rectangle> numbers = new HashMap<>();

    Repainting(ObjectsSnapshot snapshot, ObjectsLook look) {
        super(0, 0, 1, 1);
        this.look = look;
        for (Layer layer : look.bare || look.colored ? Collections.<Layer>emptyList() : snapshot.set.layers()) {
            if (look.hidden.contains(layer.name)
                    || (layer.name.equals(Layer.INPAINTED) && !InpaintRecord.isShown(snapshot.image))) continue;
            for (ImageObject object : layer.in(snapshot.frame)) {
                for (Roi part : Overlays.outline(object, snapshot.slice)) {
                    if (look.numbers && layer.name.equals(snapshot.layer.name)) {
                        numbers.put(object.number, part.getBounds());
                    }
                    if (look.hidesOverlay()) add(part, object.color);
                }
            }
        }
    }

    private void add(Roi part, int color) {
        part.setStrokeColor(null);
        part.setFillColor(new Color(color | (255 * look.opacity / 100) << 24, true));
        shapes.add(part);
        if (look.outlines) shapes.add(Marks.stroked((Roi) part.clone(), new Color(color), 1));
    }

    @Override
    public void drawOverlay(Graphics graphics) {
        ImageCanvas canvas = imp == null ? null : imp.getCanvas();
        if (canvas == null) return;
        Rectangle view = canvas.getSrcRect();
        if (look.hidesOverlay()) {
            double zoom = canvas.getMagnification();
            graphics.drawImage(
                    imp.getImage(),
                    0,
                    0,
                    (int) (view.width * zoom + 0.5),
                    (int) (view.height * zoom + 0.5),
                    view.x,
                    view.y,
                    view.x + view.width,
                    view.y + view.height,
                    null);
        }
        for (Roi shape : shapes) {
            shape.setImage(imp);
            if (view.intersects(shape.getBounds())) shape.drawOverlay(graphics);
        }
        graphics.setFont(NUMBERS);
        numbers.forEach((number, box) -> {
            String text = number.toString();
            int left = canvas.screenXD(box.getCenterX())
                    - graphics.getFontMetrics().stringWidth(text) / 2;
            int base = canvas.screenYD(box.getCenterY()) + 4;
            graphics.setColor(Color.BLACK);
            for (int corner = 0; corner < 4; corner++) {
                graphics.drawString(text, left + corner % 2 * 2 - 1, base + corner / 2 * 2 - 1);
            }
            graphics.setColor(Color.WHITE);
            graphics.drawString(text, left, base);
        });
    }
}
