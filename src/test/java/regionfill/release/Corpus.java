package regionfill.release;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.OvalRoi;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.util.Random;
import regionfill.testing.Macros;
import regionfill.ui.samples.Samples;

/**
 * Seeded images, and macro lines in the keys of release 1.0.0. Automatic regions may improve, so on noisy images none is asked
 * for. The last lines have clean images and no key of a rule, and give what release 1.2.0 gave.
 */
final class Corpus {
    static final int NOISY = 1500;
    static final int SIZE = NOISY + 400;

    private static final int WIDTH = 70;
    private static final int HEIGHT = 40;

    final String command;
    final String options;
    private final int number;
    private final Random random;
    private final String type;
    private final int slices;

    Corpus(int number) {
        this.number = number;
        random = new Random(number * 7919L);
        type = any("8", "8", "palette", "16", "signed", "32", "rgb", "rgb", "composite");
        slices = random.nextInt(4) == 0 ? 3 : 1;
        command = number < NOISY
                ? any("Flood", "Flood", "Boundary", "Tint", "Soft", "Hill", "Hill", "Matte", "Shape")
                : any("Tint", "Soft", "Hill", isFigure() ? "Soft" : "Matte");
        options = (place() + (number < NOISY ? rule() : noRule()) + refinements() + output()).strip();
    }

    private boolean isFigure() {
        return number >= NOISY && number % 2 == 0;
    }

    private String noRule() {
        return switch (command) {
            case "Matte" -> " source=other weight=other";
            case "Hill" -> sometimes("dark");
            // In a composite, other dyes stop the plain rule.
            default -> (type.equals("composite") ? " tolerance=2" : "") + sometimes("everywhere");
        };
    }

    /** The changelog's step for a line that is to keep Smith's rule on a noisy image. */
    static String upgraded(String lines) {
        return lines.replaceAll("((?:Hill|Matte) Fill...\", \")", "$1auto=false ");
    }

    String line() {
        String call = Macros.call(command + " Fill...", options);
        return number < NOISY ? upgraded(call) : call;
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String sometimes(String... choices) {
        return random.nextInt(4) == 0 ? " " + any(choices) : "";
    }

    private String point(String between) {
        if (isFigure()) return (20 + random.nextInt(280)) + between + (20 + random.nextInt(200));
        return (8 + random.nextInt(WIDTH - 16)) + between + (8 + random.nextInt(HEIGHT - 16));
    }

    private String place() {
        if (isFigure()) return "x=" + point(" y=");
        String plane = slices > 1
                ? sometimes("slice=2", "slice=3") + any("", " connectivity=6", " connectivity=26")
                : sometimes("connectivity=8");
        if (type.equals("composite")) plane += sometimes("channel=2");
        if (command.equals("Shape")) return plane;
        return plane
                + (random.nextBoolean()
                        ? " x=" + point(" y=")
                        : " seeds=[" + point(" ") + "; " + point(" ") + "; " + point(" ") + (slices > 1 ? " 2]" : "]"));
    }

    private String rule() {
        String hill = sometimes("dark")
                + sometimes("slack=12", "slack=60")
                + sometimes("floor=30%", "floor=5")
                + sometimes("smooth=0.8", "smooth=2", "smooth=6")
                + sometimes("climb")
                + sometimes("valleys")
                + sometimes("outline");
        return " "
                + switch (command) {
                    case "Flood" ->
                        any("tolerance=0", "tolerance=25", "tolerance=8 compare=neighbor", "lower=10 upper=200")
                                + sometimes("gap=2", "gap=5");
                    case "Boundary" ->
                        any("lower=190", "boundary=200 tolerance=30", "boundary=white tolerance=70")
                                + sometimes("gap=3");
                    case "Tint" ->
                        "tolerance=20" + sometimes("slack=15") + sometimes("floor=20%") + sometimes("change=hue");
                    case "Soft" ->
                        any("background=[0]", "background=[255]") + " tolerance=30"
                                + sometimes("spread=any", "spread=downhill");
                    case "Hill" -> hill + sometimes("weight=other");
                    case "Matte" ->
                        "source=other weight=other" + hill + sometimes("normalize") + sometimes("invert")
                                + sometimes("whole");
                    default ->
                        any("polygon=[3.5 2 60 9.2 20 38 50 1]", "ellipse=[30.3 20 22 9.5]")
                                + sometimes("antialias", "inclusive")
                                + sometimes("rule=nonzero");
                };
    }

    private String refinements() {
        return sometimes("holes")
                + sometimes("grow=1.5", "grow=4", "grow=-1")
                + sometimes("feather=2")
                + sometimes("opacity=40")
                + sometimes("measure");
    }

    private String output() {
        String output =
                " output=" + any("image", "image", "image", "copy", "mask", "selection", "overlay", "labels", "none");
        if (command.equals("Matte")) return output;
        String ink = any("", " value=77", " color=#20c080", " color=orange" + sometimes("lut=rgb", "lut=nearest"));
        if (command.equals("Tint") || command.equals("Soft")) return output + ink;
        return output
                + (random.nextInt(10) == 0 ? " tile=other" : ink + sometimes("paint=tint"))
                + sometimes(
                        "pattern=diagonal spacing=5 width=2",
                        "pattern=random density=30% random=4",
                        "stencil=aa55aa55ff00ff00 anchor=region");
    }

    /** The second image that some lines name, and then the one to fill. They are new at each call. */
    ImagePlus[] images() {
        if (isFigure()) {
            return new ImagePlus[] {
                new ImagePlus(
                        "picture",
                        Samples.open(number % 3 == 0 ? "palette" : "figure").getProcessor())
            };
        }
        ImagePlus image = image("picture", new Random(number));
        if (number % 5 == 0) image.setRoi(new OvalRoi(-2, -2, WIDTH, HEIGHT + 3));
        ImagePlus other = image("other", new Random(-number - 1));
        // The changelog's step for a camera's weights that are to count out of 65535.
        if (command.equals("Matte") && other.getBitDepth() == 16) other.setDisplayRange(0, 65535);
        return new ImagePlus[] {other, image};
    }

    /** Earlier releases left NaN where paint was blended in, which InpaintTest now holds to be wrong. Other fills have NaN as a wall. */
    private boolean blendsIntoNaN() {
        return options.contains("whole")
                || (command.equals("Shape") && options.matches(".*(feather|opacity|antialias).*"));
    }

    private ImagePlus image(String title, Random noise) {
        int channels = type.equals("composite") ? 2 : 1;
        int bitDepth =
                switch (type) {
                    case "16", "signed" -> 16;
                    case "32" -> 32;
                    case "rgb" -> 24;
                    default -> 8;
                };
        ImageStack stack = ImageStack.create(WIDTH, HEIGHT, slices * channels, bitDepth);
        double phase = 9 * noise.nextDouble();
        for (int n = 1; n <= stack.size(); n++) {
            ImageProcessor plane = stack.getProcessor(n);
            for (int i = 0; i < WIDTH * HEIGHT; i++) {
                double wave = StrictMath.sin(i % WIDTH / 5.0 + phase) * StrictMath.cos(i / WIDTH / 4.0 + n / 3.0);
                int level =
                        (int) (wave * 12) * 9 + 120 + (number < NOISY && noise.nextInt(4) == 0 ? noise.nextInt(9) : 0);
                if (bitDepth == 24) {
                    plane.set(i, level << 16 | level / 2 << 8 | level / 3);
                } else {
                    plane.setf(
                            i,
                            bitDepth == 32 && i % 97 == 0 && !(title.equals("picture") && blendsIntoNaN())
                                    ? Float.NaN
                                    : level + (type.equals("signed") ? 32768 : 0));
                }
            }
        }
        ImagePlus image = new ImagePlus(title, stack);
        image.setDimensions(channels, slices, 1);
        if (type.equals("palette")) image.setLut(LUT.createLutFromColor(Color.ORANGE));
        if (type.equals("signed")) image.getCalibration().setSigned16BitCalibration();
        if (bitDepth == 16 || bitDepth == 32) image.resetDisplayRange();
        return channels > 1 ? new CompositeImage(image, IJ.COMPOSITE) : image;
    }
}
