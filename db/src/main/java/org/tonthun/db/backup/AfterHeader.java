package org.tonthun.db.backup;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;

/** The part of a file that follows its header, as a read-only file of its own. */
record AfterHeader(SeekableByteChannel file, int headerBytes) implements SeekableByteChannel {
    @Override
    public int read(ByteBuffer into) throws IOException {
        return file.read(into);
    }

    @Override
    public long position() throws IOException {
        return file.position() - headerBytes;
    }

    @Override
    public SeekableByteChannel position(long position) throws IOException {
        file.position(position + headerBytes);
        return this;
    }

    @Override
    public long size() throws IOException {
        return file.size() - headerBytes;
    }

    @Override
    public int write(ByteBuffer from) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return file.isOpen();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
