package org.tonthun.db.backup;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.tonthun.db.json.StoredJson;

/** A backup's zip, open for reading. Any damage, a broken seal included, comes as a {@link ZipException}. */
final class BackupArchive implements AutoCloseable {
    private static final int LONGEST_MANIFEST = 1 << 20;

    private final ZipFile zip;

    interface TableReader<E extends Exception> {
        void read(InputStream csv) throws IOException, E;
    }

    BackupArchive(SeekableByteChannel bytes) throws ZipException {
        try {
            zip = ZipFile.builder().setSeekableByteChannel(bytes).get();
        } catch (IOException | IllegalArgumentException e) {
            throw damage("its list of contents is missing", e);
        }
    }

    /** As text, since a later format may have other fields. */
    String manifestJson() throws IOException {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        read(Manifest.ENTRY, entry -> json.write(entry.readNBytes(LONGEST_MANIFEST)));
        return json.toString(StandardCharsets.UTF_8);
    }

    void readEveryTable() throws IOException {
        for (Manifest.Contents table :
                StoredJson.read(manifestJson(), Manifest.class).tables()) {
            read(table.entry(), csv -> csv.transferTo(OutputStream.nullOutputStream()));
        }
    }

    /** The reader must read to the end, for the entry is then held to its checksum. */
    <E extends Exception> void read(String name, TableReader<E> reader) throws ZipException, E {
        ZipArchiveEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException(name + " is missing");
        }
        try (CheckedInputStream content = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            reader.read(content);
            if (content.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("wrong checksum");
            }
        } catch (IOException e) {
            throw damage(name + " is not as it was written", e);
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    static ZipException damage(String what, Exception cause) {
        return (ZipException) new ZipException(what).initCause(cause);
    }
}
