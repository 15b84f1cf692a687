package regionfill.ui.launcher;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a macro as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, or ImageJ's Windows-1252; and any line ends. */
final class MacroFile {
    private MacroFile() {}

    static String read(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        String text;
        try {
            text = charsetOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            // A wrong guess could open or title the wrong file, so it is not made in silence.
            System.err.println("Warning: " + file.getFileName() + " is not UTF-8, and is read as Windows-1252.");
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        return text.replaceFirst("^\\uFEFF", "").replaceAll("\r\n?", "\n");
    }

    /** A macro starts with a character of ASCII, so in UTF-16 without a mark one of the first two bytes is 0. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 2) return StandardCharsets.UTF_8;
        int first = bytes[0] & 255;
        int second = bytes[1] & 255;
        if (first == 0 || (first == 0xfe && second == 0xff)) return StandardCharsets.UTF_16BE;
        return second == 0 || (first == 0xff && second == 0xfe) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }
}
