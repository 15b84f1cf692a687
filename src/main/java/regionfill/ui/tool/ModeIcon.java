package regionfill.ui.tool;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.GradientPaint;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import javax.swing.Icon;
import regionfill.objects.Colors;
import regionfill.ui.Mode;

/** A mode's picture. Its lines have the colour of the button's text, so that they show in a dark look too. */
final class ModeIcon implements Icon {
    private static final int SIDE = 24;
    private static final Color PAINT = new Color(Colors.FIRST);
    private static final Color CLEAR = new Color(Colors.FIRST, true);

    private final Mode mode;

    ModeIcon(Mode mode) {
        this.mode = mode;
    }

    @Override
    public int getIconWidth() {
        return SIDE;
    }

    @Override
    public int getIconHeight() {
        return SIDE;
    }

    @Override
    public void paintIcon(Component button, Graphics graphics, int x, int y) {
        Graphics2D pen = (Graphics2D) graphics.create(x, y, SIDE, SIDE);
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setPaint(PAINT);
        Shape lines = paint(pen);
        pen.setPaint(button.getForeground());
        pen.setStroke(
                mode == Mode.INPAINT
                        ? new BasicStroke(
                                1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {2.5f, 2}, 0)
                        : new BasicStroke(
                                mode == Mode.BOUNDARY ? 3 : 1.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        pen.draw(lines);
        pen.dispose();
    }

    /** Puts down the colour, and returns the lines that go over it. */
    private Shape paint(Graphics2D pen) {
        Path2D lines = new Path2D.Float();
        Shape disc = new Ellipse2D.Float(2, 2, 20, 20);
        switch (mode) {
            case OBJECT:
                lines.append(new Ellipse2D.Float(1, 2, 15, 12), false);
                pen.fill(lines);
                lines.append(new Ellipse2D.Float(12, 14, 10, 8), false);
                return lines;
            case TINT:
                pen.setPaint(new java.awt.RadialGradientPaint(9, 8, 15, new float[] {0, 0.45f, 1}, new Color[] {
                    Color.WHITE, PAINT, PAINT.darker().darker()
                }));
                pen.fill(disc);
                return lines;
            case SOFT:
                pen.setPaint(new java.awt.RadialGradientPaint(
                        12, 12, 12, new float[] {0.4f, 1}, new Color[] {PAINT, CLEAR}));
                pen.fillRect(0, 0, SIDE, SIDE);
                return lines;
            case HILL:
                lines.moveTo(1, 21);
                lines.curveTo(8, 21, 7, 3, 12, 3);
                lines.curveTo(17, 3, 16, 21, 23, 21);
                pen.fill(lines);
                return lines;
            case MATTE:
                pen.fill(new Ellipse2D.Float(9, 9, 14, 14));
                return new Rectangle(2, 2, 14, 14);
            case FLOOD:
                lines.moveTo(12, 2);
                lines.curveTo(26, 18, 17, 22, 12, 22);
                lines.curveTo(7, 22, -2, 18, 12, 2);
                pen.fill(lines);
                return lines;
            case BOUNDARY:
                pen.fill(disc);
                return disc;
            default:
                pen.setPaint(new GradientPaint(4, 0, PAINT, 20, 0, CLEAR));
                pen.fillRect(2, 7, 20, 10);
                return new Rectangle(2, 7, 20, 10);
        }
    }
}
