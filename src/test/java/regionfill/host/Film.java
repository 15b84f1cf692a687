package regionfill.host;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ColorProcessor;
import java.awt.AWTException;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Robot;
import java.awt.Window;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;

/** Pictures of windows on a plain ground, each saved for the tutorial, and some with a caption for the README's animation. */
final class Film {
    private final Path folder;
    private final ImageStack frames = new ImageStack();

    Film(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
    }

    private static BufferedImage capture(Window... windows) throws AWTException {
        Desk.raise(windows);
        // A window that has been moved or resized may still show some of its old paint.
        Desk.onEventThread(() -> Arrays.stream(windows).forEach(Window::repaint));
        Desk.settle(windows);
        int width =
                Arrays.stream(windows).mapToInt(window -> window.getWidth() + 8).sum() - 8;
        BufferedImage picture = new BufferedImage(
                width,
                Arrays.stream(windows).mapToInt(Window::getHeight).max().orElseThrow(),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = picture.createGraphics();
        pen.fillRect(0, 0, width, picture.getHeight());
        for (Window window : windows) {
            pen.drawImage(new Robot().createScreenCapture(window.getBounds()), 0, 0, null);
            pen.translate(window.getWidth() + 8, 0);
        }
        return picture;
    }

    /** @param caption null to leave it out of the animation */
    void shoot(String name, String caption, Window... windows) throws AWTException, IOException {
        BufferedImage picture = capture(windows);
        ImageIO.write(picture, "jpg", folder.resolve(name + ".jpg").toFile());
        if (caption == null) return;
        Graphics2D pen = picture.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setColor(Color.BLACK);
        pen.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 22));
        pen.drawString(caption, 8, windows[0].getHeight() + 45);
        frames.addSlice(new ColorProcessor(picture));
    }

    void saveAnimation(String name) {
        ImagePlus gif = new ImagePlus(name, frames);
        gif.getCalibration().fps = 0.5;
        ij.plugin.GifWriter.save(gif, folder.resolve(name + ".gif").toString());
    }
}
