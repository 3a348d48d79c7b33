package org.tonthun.db.embedded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.tonthun.domain.text.Text;

/** Who PostgreSQL runs as. It refuses to run as root, which is the only user that many containers have. */
final class SystemUser {
    private static final int ROOT = 0;
    private static final int NOBODY = 65534;

    private final List<String> prefix;
    private final OptionalInt otherUser;

    private SystemUser(List<String> prefix, OptionalInt otherUser) {
        this.prefix = prefix;
        this.otherUser = otherUser;
    }

    static SystemUser of(Path folder, Path cluster) throws IOException {
        if (Windows.isHere() || !"root".equals(System.getProperty("user.name"))) {
            return new SystemUser(List.of(), OptionalInt.empty());
        }
        int owner = Files.exists(cluster) ? ownerOf(cluster) : ROOT;
        SystemUser namespaced = new SystemUser(List.of("unshare", "--user"), OptionalInt.empty());
        if (owner == ROOT && namespaced.canWrite(folder)) {
            return namespaced;
        }
        SystemUser switched = switchedTo(owner == ROOT ? NOBODY : owner);
        if (switched.canWrite(folder)) {
            return switched;
        }
        throw new CannotStart(Text.of("console.root"));
    }

    /** The one capability that is kept lets the user through root's private folders to the data. */
    private static SystemUser switchedTo(int user) {
        return new SystemUser(
                List.of(
                        "setpriv",
                        "--reuid=" + user,
                        "--regid=" + NOBODY,
                        "--clear-groups",
                        "--securebits=+no_setuid_fixup",
                        "--inh-caps=+dac_override",
                        "--ambient-caps=+dac_override"),
                OptionalInt.of(user));
    }

    List<String> command(List<String> program) {
        return Stream.concat(prefix.stream(), program.stream()).toList();
    }

    /** PostgreSQL must own its files. The top folder changes last, so that an interrupted change is done again. */
    void takeOver(Path tree) throws IOException {
        if (otherUser.isEmpty() || ownerOf(tree) == otherUser.getAsInt()) {
            return;
        }
        try (Stream<Path> files = Files.walk(tree)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.setAttribute(file, "unix:uid", otherUser.getAsInt(), LinkOption.NOFOLLOW_LINKS);
            }
        }
    }

    private boolean canWrite(Path folder) {
        try {
            Process probe = new ProcessBuilder(command(List.of("test", "-w", folder.toString())))
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return probe.onExit().join().exitValue() == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }

    private static int ownerOf(Path path) throws IOException {
        return (Integer) Files.getAttribute(path, "unix:uid");
    }
}
