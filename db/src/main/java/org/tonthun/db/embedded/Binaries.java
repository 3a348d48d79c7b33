package org.tonthun.db.embedded;

import java.io.ByteArrayInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tonthun.domain.text.Text;
import org.tukaani.xz.XZInputStream;

/**
 * Unpacks the packaged PostgreSQL into the data folder. The system's temporary folder would not do: other users can
 * write to it, and it is cleaned under a running server.
 */
final class Binaries {
    private Binaries() {}

    /** Returns the folder of programs. It is named after the archive's checksum, so an upgrade gets a new one. */
    static Path unpackInto(Path programs) throws IOException {
        byte[] archive = archive();
        CRC32 checksum = new CRC32();
        checksum.update(archive);
        Path home = Files.createDirectories(programs).resolve(Long.toHexString(checksum.getValue()));
        Disk.discardDraftsOf(home);
        if (!Files.isDirectory(home)) {
            Path draft = Disk.newDraftOf(home);
            extract(archive, draft);
            Disk.publish(draft, home);
        }
        return home.resolve("bin");
    }

    private static byte[] archive() throws IOException {
        String name = "postgres-" + platform() + ".txz";
        try (InputStream archive = Binaries.class.getResourceAsStream("/" + name)) {
            if (archive == null) {
                throw new CannotStart(Text.of("console.noBinaries", Text.literal(platform())));
            }
            return archive.readAllBytes();
        }
    }

    private static String platform() {
        String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String system = name.startsWith("mac") ? "darwin" : name.startsWith("windows") ? "windows" : name;
        String processor = System.getProperty("os.arch");
        return system + "-" + processor.replace("amd64", "x86_64").replace("aarch64", "arm_64");
    }

    private static void extract(byte[] archive, Path home) throws IOException {
        try (var tar = new TarArchiveInputStream(new XZInputStream(new ByteArrayInputStream(archive)))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path file = entry.resolveIn(home);
                Files.createDirectories(Disk.parentOf(file));
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else if (entry.isFile()) {
                    try (var out = new FileOutputStream(file.toFile())) {
                        tar.transferTo(out);
                        out.getFD().sync();
                    }
                    Disk.setPermissions(file, "rwxr-xr-x");
                }
            }
        }
    }
}
