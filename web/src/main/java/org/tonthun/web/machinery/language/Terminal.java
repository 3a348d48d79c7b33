package org.tonthun.web.machinery.language;

import java.io.Console;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.tonthun.domain.text.Text;

/** Speaks to the operator, whose language is not known: one line in English, then one in Thai if the console can show it. */
public final class Terminal {
    private Terminal() {}

    public static void say(Text text) {
        print(System.out, text);
    }

    public static void complain(Text text) {
        print(System.err, text);
    }

    /** ASCII means only that no locale was set, as under a service manager, whose logs are read as UTF-8. */
    static byte[] lines(Text text, Charset ofConsole) {
        Charset charset = ofConsole.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : ofConsole;
        String english = line(Language.EN, text);
        return (charset.newEncoder().canEncode('ก') ? english + line(Language.TH, text) : english).getBytes(charset);
    }

    /** A program's own words may run over several lines. */
    private static String line(Language language, Text text) {
        return language.say(text).strip().replaceAll("\\s*\\R\\s*", " ") + System.lineSeparator();
    }

    @SuppressWarnings("SystemConsoleNull") // a redirected console, as newer Javas give, serves too
    private static void print(PrintStream stream, Text text) {
        Console console = System.console();
        stream.writeBytes(lines(text, console == null ? Charset.defaultCharset() : console.charset()));
        stream.flush();
    }
}
