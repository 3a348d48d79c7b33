package org.tonthun.db.embedded;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What PostgreSQL and its folder need on Windows. The rules take their facts as arguments, so that they can be tested anywhere. */
public final class Windows {

    private static final System.Logger LOG = System.getLogger(Windows.class.getName());
    private static final Pattern USER_SID = Pattern.compile("\"(S-1-[0-9-]+)\"\\s*$");
    private static final String SYSTEM_SID = "S-1-5-18";
    private static final String ADMINISTRATORS_SID = "S-1-5-32-544";

    /** A DLL that is missing, lacks a function, or is for another processor. */
    private static final Set<Integer> CANNOT_LOAD = Set.of(0xC0000135, 0xC0000139, 0xC000007B);

    private Windows() {}

    public static boolean isNamedBy(String osName) {
        return osName.startsWith("Windows");
    }

    /** PostgreSQL's programs read their own path in the system's code page, and initdb then takes it for UTF-8. */
    public static boolean suitsPostgres(Path folder) {
        return StandardCharsets.US_ASCII.newEncoder().canEncode(folder.toString());
    }

    static boolean isHere() {
        return isNamedBy(System.getProperty("os.name"));
    }

    static boolean lacksRuntime(int exitCode) {
        return CANNOT_LOAD.contains(exitCode);
    }

    /** A disk without access lists, such as a memory stick, cannot be made private, and is still used. */
    static void makePrivate(Path folder) {
        Path tools = Path.of(Objects.requireNonNullElse(System.getenv("SystemRoot"), "C:\\Windows"), "System32");
        try {
            String whoami = run(List.of(tools.resolve("whoami.exe").toString(), "/user", "/fo", "csv", "/nh"));
            List<String> command =
                    new ArrayList<>(List.of(tools.resolve("icacls.exe").toString(), folder.toString()));
            command.addAll(privateAccess(whoami));
            run(command);
        } catch (IOException e) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "The data folder " + folder + " could not be made private (" + e.getMessage()
                            + "). Other users of this computer may be able to read it.");
        }
    }

    /**
     * The arguments of icacls. The user is named even if an administrator, because PostgreSQL gives up that group's rights.
     * Identifiers stand for names, which differ with the system's language.
     */
    static List<String> privateAccess(String whoami) throws IOException {
        Matcher user = USER_SID.matcher(whoami);
        if (!user.find()) {
            throw new IOException("whoami did not name the user");
        }
        return Stream.concat(
                        Stream.of("/inheritance:r", "/grant:r"),
                        Stream.of(user.group(1), SYSTEM_SID, ADMINISTRATORS_SID)
                                .distinct()
                                .map(sid -> "*" + sid + ":(OI)(CI)F"))
                .toList();
    }

    private static String run(List<String> command) throws IOException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
        int exitCode = process.onExit().join().exitValue();
        if (exitCode != 0) {
            throw new IOException(command.get(0) + " ended with code " + exitCode);
        }
        return said;
    }
}
