package regionfill.host;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.ImageWindow;
import ij.plugin.GifWriter;
import ij.process.ColorProcessor;
import java.awt.AWTException;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.MouseInfo;
import java.awt.Point;
import java.awt.Polygon;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Robot;
import java.awt.image.BufferedImage;
import javax.swing.JDialog;

/** Works the Fill Tool with the real pointer on our own sample, and films that for the README. The argument is the GIF to write. */
public final class Animation {
    private final Hand hand = new Hand();
    private final ImageStack frames = new ImageStack();
    private final Rectangle view;

    private Animation(Rectangle view) throws AWTException {
        this.view = view;
    }

    public static void main(String[] arguments) throws AWTException {
        Desk.start();
        ImageWindow.setNextLocation(340, 140);
        IJ.run("Crowded Nuclei Sample");
        ImagePlus image = Desk.show(IJ.getImage());
        IJ.run("Select Fill Tool", "mode=object");
        JDialog panel = Desk.window(JDialog.class, "Objects");
        IJ.wait(1000);
        Rectangle canvas = new Rectangle(
                image.getCanvas().getLocationOnScreen(), image.getCanvas().getSize());
        Desk.onEventThread(() -> panel.setLocation(panel.getX(), canvas.y));
        IJ.wait(500);
        Animation film = new Animation(canvas.union(new Rectangle(
                panel.getContentPane().getLocationOnScreen(),
                panel.getContentPane().getSize())));
        film.play(image);
        ImagePlus gif = new ImagePlus("tool", film.frames);
        gif.getCalibration().fps = 1;
        GifWriter.save(gif, arguments[0]);
        System.exit(0);
    }

    private void play(ImagePlus image) throws AWTException {
        hand.hover(image, 340, 140);
        shoot("Point");
        hand.click(image, 340, 140);
        shoot("Click");
        hand.click(image, 368, 146);
        hand.click(image, 424, 158);
        shoot("Click two more");
        hand.use("Find Similar");
        shoot("Find Similar");
        shoot("Then measure, or save");
    }

    private void shoot(String caption) throws AWTException {
        IJ.wait(1200);
        BufferedImage frame = new Robot().createScreenCapture(view);
        Graphics2D pen = frame.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        Rectangle panel = Desk.window(JDialog.class, "Objects").getBounds();
        int below = panel.y + panel.height - view.y;
        pen.setColor(Color.WHITE);
        pen.fillRect(panel.x - view.x - 12, below - 8, panel.width + 24, view.height);
        pen.setColor(Color.BLACK);
        pen.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 22));
        pen.drawString(caption, panel.x - view.x + 8, below + 50);
        // A capture leaves out the pointer.
        Point at = MouseInfo.getPointerInfo().getLocation();
        pen.translate(at.x - view.x, at.y - view.y);
        Polygon arrow = new Polygon(new int[] {0, 0, 5, 13}, new int[] {0, 19, 14, 13}, 4);
        pen.draw(arrow);
        pen.setColor(Color.WHITE);
        pen.fill(arrow);
        frames.addSlice(new ColorProcessor(frame));
    }
}
