package regionfill.ui.launcher;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import regionfill.imagej.files.FileNames;

/** The jar's main class. It names no ImageJ type, since it must first find the jars beside it. */
public final class Launcher {
    private static final String USAGE = "Usage: java -jar Region_Fill.jar MACRO.ijm [ARGUMENT]";
    private static final String HELP =
            "\n\nRuns an ImageJ macro with no display. The macro reads ARGUMENT with getArgument()."
                    + "\nThe jar must lie in the plugins folder of ImageJ or Fiji, or ImageJ be on the class path."
                    + "\nThe exit code is 0, or 1 after an error, which goes to standard error."
                    + "\n\n  --help     prints this\n  --version  prints the version";

    private Launcher() {}

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException, URISyntaxException {
        if (arguments.length == 1 && Arrays.asList("--help", "-h", "--version").contains(arguments[0])) {
            System.out.println(
                    arguments[0].equals("--version")
                            ? "Region Fill " + Launcher.class.getPackage().getImplementationVersion()
                            : USAGE + HELP);
            return;
        }
        if (arguments.length < 1 || arguments.length > 2) fail(USAGE);
        System.setProperty("java.awt.headless", "true");
        Path jar = Paths.get(Launcher.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toAbsolutePath();
        Path home = jar.resolveSibling("..").normalize();
        if (System.getProperty("plugins.dir") == null) System.setProperty("plugins.dir", home.toString());
        Class<?> runner =
                loader(jar, home).loadClass(Launcher.class.getPackage().getName() + ".HeadlessMacro");
        Object error = runner.getMethod("runFile", String.class, String.class)
                .invoke(null, arguments[0], arguments.length > 1 ? arguments[1] : "");
        if (error != null) fail(error + (error.toString().contains("LC_ALL") ? "" : FileNames.hint(error.toString())));
        System.exit(0);
    }

    /** The class path that we were given, if it has ImageJ, and otherwise the jars of the folder that we are in. */
    private static ClassLoader loader(Path jar, Path home) throws IOException {
        ClassLoader own = Launcher.class.getClassLoader();
        List<URL> jars = new ArrayList<>(Collections.singleton(jar.toUri().toURL()));
        if (own.getResource("ij/IJ.class") != null) {
            for (String entry : Pattern.compile(File.pathSeparator).split(System.getProperty("java.class.path"), -1)) {
                jars.add(new File(entry).toURI().toURL());
            }
        } else {
            for (Path folder : Arrays.asList(
                    home, home.resolve("jars"), home.resolve("jars").resolve("bio-formats"))) {
                if (!Files.isDirectory(folder)) continue;
                try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, "*.jar")) {
                    for (Path other : found) jars.add(other.toUri().toURL());
                }
            }
        }
        ClassLoader loader = new HeadlessLoader(jars.toArray(new URL[0]), own.getParent());

        if (loader.getResource("ij/IJ.class") == null) {
            fail("There is no ij.jar in " + home + ": run the jar from ImageJ's plugins folder.");
        }
        Thread.currentThread().setContextClassLoader(loader);
        return loader;
    }

    private static void fail(String sentence) {
        System.err.println(sentence);
        System.exit(1);
    }
}
