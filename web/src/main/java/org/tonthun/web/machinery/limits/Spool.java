package org.tonthun.web.machinery.limits;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;

/** Keeps a large body on disk until its turn comes, so that a slow sender holds neither memory nor a turn. */
final class Spool implements AutoCloseable {
    private final FileChannel file;

    Spool() throws IOException {
        file = FileChannel.open(Files.createTempFile("tonthun-body-", null), READ, WRITE, DELETE_ON_CLOSE);
    }

    /** Returns the whole body, from its start. */
    InputStream fill(byte[] start, InputStream rest, BodyLimit limit) throws IOException {
        OutputStream out = Channels.newOutputStream(file);
        out.write(start);
        long received = start.length;
        byte[] buffer = new byte[64 << 10];
        for (int count = rest.read(buffer); count >= 0; count = rest.read(buffer)) {
            received += count;
            limit.require(received);
            out.write(buffer, 0, count);
        }
        return new BufferedInputStream(Channels.newInputStream(file.position(0)));
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
