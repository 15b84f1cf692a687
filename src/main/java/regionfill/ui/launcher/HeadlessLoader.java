package regionfill.ui.launcher;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.regex.Pattern;

/**
 * Loads ImageJ so that its commands can read their options with no display. They do that through a dialog and its
 * widgets, none of which AWT will make without one. So {@link OptionDialog} is defined under the name of ImageJ's
 * GenericDialog, and ImageJ's classes are given {@link Widgets} for AWT's. No other class loader can see any of that.
 */
final class HeadlessLoader extends URLClassLoader {
    private static final String DIALOG = "ij/gui/GenericDialog";
    private static final String STAND_IN = "regionfill/ui/launcher/OptionDialog";
    private static final Pattern WIDGET =
            Pattern.compile("java/awt/(TextField|TextArea|Checkbox|Choice|Label|Button|Scrollbar)(?=;|$)");

    /** The bytes that follow each tag of a class file's constants, by JVMS 4.4. Text, tag 1, gives its own length. */
    private static final int[] CONSTANT_SIZES = {0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2};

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
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(source.openStream()))) {
            byte[] code = renamed(in);
            return defineClass(name, code, 0, code.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    private static byte[] renamed(DataInputStream in) throws IOException {
        ByteArrayOutputStream code = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(code);
        out.writeLong(in.readLong());
        int constants = in.readUnsignedShort();
        out.writeShort(constants);
        for (int i = 1; i < constants; i++) {
            int tag = in.readUnsignedByte();
            out.write(tag);
            if (tag == 1) out.writeUTF(renamed(in.readUTF()));
            for (int left = CONSTANT_SIZES[tag]; left > 0; left--) out.write(in.read());
            // A long or a double counts twice.
            if (CONSTANT_SIZES[tag] == 8) i++;
        }
        byte[] rest = new byte[8192];
        for (int count = in.read(rest); count > 0; count = in.read(rest)) out.write(rest, 0, count);
        return code.toByteArray();
    }

    private static String renamed(String text) {
        return text.indexOf('/') < 0
                ? text
                : WIDGET.matcher(text.replace(STAND_IN, DIALOG)).replaceAll("regionfill/ui/launcher/Widgets\\$$1");
    }
}
