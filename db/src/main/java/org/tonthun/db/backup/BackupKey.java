package org.tonthun.db.backup;

import com.google.crypto.tink.subtle.AesGcmHkdfStreaming;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/**
 * The key that a passphrase gives, with the header that lets it be derived again. The header is a mark, PBKDF2's rounds and salt,
 * and a check, which tells a wrong passphrase from a damaged file.
 */
final class BackupKey {
    private static final byte[] MARK = "TONTHUN1".getBytes(StandardCharsets.US_ASCII);
    private static final int SALT_BYTES = 16;
    private static final int CHECK_BYTES = 8;
    private static final int HEADER_BYTES = MARK.length + Integer.BYTES + SALT_BYTES + CHECK_BYTES;
    private static final int KEY_BYTES = 32;
    private static final int SEGMENT_BYTES = 1 << 16;
    private static final int ROUNDS = 600_000;

    /** A damaged header must not keep the processor for an hour. */
    private static final int MOST_ROUNDS = 10_000_000;

    private static final SecureRandom RANDOM = new SecureRandom();

    private final byte[] header;
    private final byte[] key;

    private BackupKey(byte[] header, byte[] key) {
        this.header = header;
        this.key = key;
    }

    static BackupKey from(String passphrase) {
        byte[] salt = new byte[SALT_BYTES];
        RANDOM.nextBytes(salt);
        return derive(passphrase, ROUNDS, salt);
    }

    /** Reads a file's header. Empty if the passphrase is not its own. */
    static Optional<BackupKey> of(SeekableByteChannel file, String passphrase) throws IOException {
        byte[] header = startOf(file, HEADER_BYTES);
        ByteBuffer fields = ByteBuffer.wrap(header);
        int rounds =
                header.length == HEADER_BYTES ? fields.position(MARK.length).getInt() : 0;
        if (rounds < 1 || rounds > MOST_ROUNDS) {
            throw new ZipException("no header");
        }
        byte[] salt = new byte[SALT_BYTES];
        fields.get(salt);
        // An earlier release took a passphrase as an ASCII locale had garbled it, and made backups under that.
        String garbled = new String(passphrase.getBytes(StandardCharsets.UTF_8), StandardCharsets.US_ASCII);
        return Stream.of(passphrase, garbled)
                .distinct()
                .map(words -> derive(words, rounds, salt))
                .filter(derived -> MessageDigest.isEqual(derived.header, header))
                .findFirst();
    }

    static boolean encrypts(SeekableByteChannel file) throws IOException {
        return Arrays.equals(startOf(file, MARK.length), MARK);
    }

    private static byte[] startOf(SeekableByteChannel file, int bytes) throws IOException {
        return Channels.newInputStream(file.position(0)).readNBytes(bytes);
    }

    static BackupKey stored(String text) {
        byte[] both = HexFormat.of().parseHex(text);
        return new BackupKey(Arrays.copyOf(both, HEADER_BYTES), Arrays.copyOfRange(both, HEADER_BYTES, both.length));
    }

    String toStore() {
        return HexFormat.of().formatHex(header) + HexFormat.of().formatHex(key);
    }

    /** Writes the header. Closing the stream seals the file. */
    OutputStream encrypting(OutputStream file) throws IOException {
        file.write(header);
        try {
            return cipher().newEncryptingStream(file, header);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Decrypts each part as it is read, so that no plain copy is ever on a disk. */
    SeekableByteChannel decrypting(SeekableByteChannel file) throws ZipException {
        try {
            return cipher().newSeekableDecryptingChannel(new AfterHeader(file, HEADER_BYTES), header);
        } catch (IOException e) {
            throw BackupArchive.damage("it does not decrypt", e);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** It derives a key of its own for each file, and notices a segment that is changed, moved or missing. */
    private AesGcmHkdfStreaming cipher() throws GeneralSecurityException {
        return new AesGcmHkdfStreaming(key, "HmacSha256", KEY_BYTES, SEGMENT_BYTES, 0);
    }

    private static BackupKey derive(String passphrase, int rounds, byte[] salt) {
        try {
            // The same words may come from another keyboard in other code points, or with a space after them.
            char[] letters = Normalizer.normalize(passphrase.strip(), Normalizer.Form.NFKC)
                    .toCharArray();
            byte[] key = SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                    .generateSecret(new PBEKeySpec(letters, salt, rounds, KEY_BYTES * Byte.SIZE))
                    .getEncoded();
            byte[] check = MessageDigest.getInstance("SHA-256").digest(key);
            return new BackupKey(
                    ByteBuffer.allocate(HEADER_BYTES)
                            .put(MARK)
                            .putInt(rounds)
                            .put(salt)
                            .put(check, 0, CHECK_BYTES)
                            .array(),
                    key);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
