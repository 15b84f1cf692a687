package regionfill.ui.launcher;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * Loads ImageJ so that its commands can read their options with no display. They do that through a dialog and its
 * widgets, none of which AWT will make without one. So {@link OptionDialog} is defined under the name of ImageJ's
 * GenericDialog, and ImageJ's classes are given {@link Widgets} for AWT's. No other class loader can see any of that.
 */
final class HeadlessLoader extends URLClassLoader {
    private static final String DIALOG = "ij/gui/GenericDialog";
    private static final String STAND_IN = "regionfill/ui/launcher/OptionDialog";
    private static final String AWT = "java/awt/";
    private static final List<String> WIDGETS =
            Arrays.asList("TextField", "TextArea", "Checkbox", "Choice", "Label", "Button", "Scrollbar");

    /** The bytes that follow each tag of a class file's constants, by JVMS 4.4. Text, tag 1, gives its own length. */
    private static final int[] CONSTANT_SIZES = {0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2};

    private static final int FIRST_CONSTANT = 10;

    static {
        registerAsParallelCapable();
    }

    HeadlessLoader(URL[] jars, ClassLoader parent) {
        super(jars, parent);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        String path = name.replace('.', '/');
        URL source = path.startsWith("ij/") ? findResource((path.equals(DIALOG) ? STAND_IN : path) + ".class") : null;
        if (source == null) return super.findClass(name);
        try (InputStream in = source.openStream()) {
            byte[] code = renamed(bytesOf(in));

            return defineClass(name, code, 0, code.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    private static byte[] bytesOf(InputStream in) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        byte[] part = new byte[16384];
        for (int count = in.read(part); count > 0; count = in.read(part)) all.write(part, 0, count);
        return all.toByteArray();
    }

    /** Most classes name no widget, and most constants no class, so as little as possible is decoded: every start waits for this. */
    private static byte[] renamed(byte[] code) {
        String text = new String(code, StandardCharsets.ISO_8859_1);
        boolean whole = text.contains(STAND_IN);
        int next = whole ? 0 : text.indexOf(AWT);
        StringBuilder changed = new StringBuilder();
        int copied = 0;
        for (int left = unsignedShort(code, FIRST_CONSTANT - 2) - 1, at = FIRST_CONSTANT;
                left > 0 && next >= 0;
                left--) {
            int tag = code[at++];
            int end = at + (tag == 1 ? 2 + unsignedShort(code, at) : CONSTANT_SIZES[tag]);
            if (tag == 1 && next < end) {
                String name = renamed(text.substring(at + 2, end));
                changed.append(text.substring(copied, at))
                        .append((char) (name.length() >> 8))
                        .append((char) (name.length() & 255))
                        .append(name);
                copied = end;
                next = whole ? 0 : text.indexOf(AWT, end);
            }
            at = end;
            // A long or a double counts twice.
            if (CONSTANT_SIZES[tag] == 8) left--;
        }
        return changed.append(text.substring(copied)).toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static int unsignedShort(byte[] code, int at) {
        return (code[at] & 255) << 8 | (code[at + 1] & 255);
    }

    private static String renamed(String constant) {
        String name = constant.replace(STAND_IN, DIALOG);
        for (String widget : WIDGETS) {
            if (!name.contains(widget)) continue;
            String own = "regionfill/ui/launcher/Widgets$" + widget;
            name = name.equals(AWT + widget) ? own : name.replace(AWT + widget + ";", own + ";");
        }

        return name;
    }
}
