package org.tonthun.db.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.Random;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackupKeyTest {
    private static final String PASSPHRASE = "น้ำ ledger ${tuesday}";
    private static final BackupKey KEY =
            BackupKey.stored(BackupKey.from(PASSPHRASE).toStore());

    /** Over three of the cipher's segments. */
    private static final byte[] PLAIN = new byte[200_000];

    static {
        new Random(1).nextBytes(PLAIN);
    }

    private static byte[] sealed() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (OutputStream out = KEY.encrypting(file)) {
            out.write(PLAIN);
        }
        return file.toByteArray();
    }

    private static byte[] opened(byte[] file) throws IOException {
        return Channels.newInputStream(KEY.decrypting(new SeekableInMemoryByteChannel(file)))
                .readAllBytes();
    }

    @Test
    void thePassphraseAloneOpensIt() throws IOException {
        SeekableByteChannel file = new SeekableInMemoryByteChannel(sealed());
        // With SARA AM typed as its two parts.
        assertThat(Channels.newInputStream(BackupKey.of(file, "น้\u0e4dา ledger ${tuesday} ")
                                .orElseThrow()
                                .decrypting(file))
                        .readAllBytes())
                .isEqualTo(PLAIN);
        assertThat(BackupKey.of(file, "น้ำ ledger")).isEmpty();
    }

    @Test
    void aBackupMadeUnderAGarbledPassphraseOpensWithTheTrueOne() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        // Three Thai letters are nine bytes.
        BackupKey.from("\ufffd".repeat(9) + " ledger").encrypting(file).close();

        assertThat(BackupKey.of(new SeekableInMemoryByteChannel(file.toByteArray()), "น้ำ ledger"))
                .isPresent();
    }

    @Test
    void noTwoFilesAreAlike() throws IOException {
        assertThat(sealed()).isNotEqualTo(sealed());
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 36 + 65_536, 36 + 2 * 65_536, 200_000})
    void aChangedOrCutFileIsNoticed(int at) throws IOException {
        byte[] file = sealed();
        assertThatThrownBy(() -> opened(Arrays.copyOf(file, at))).isInstanceOf(IOException.class);
        file[at] ^= 1;
        assertThatThrownBy(() -> opened(file)).isInstanceOf(IOException.class);
    }
}
