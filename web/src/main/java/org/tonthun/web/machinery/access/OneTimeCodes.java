package org.tonthun.web.machinery.access;

import com.eatthepath.otp.TimeBasedOneTimePasswordGenerator;
import java.nio.charset.StandardCharsets;
import java.security.InvalidKeyException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.crypto.spec.SecretKeySpec;
import org.apache.commons.codec.binary.Base32;

/** An authenticator app's codes (RFC 6238: six digits, every 30 seconds), and the recovery codes that stand in for them. */
public final class OneTimeCodes {
    private static final TimeBasedOneTimePasswordGenerator TOTP = new TimeBasedOneTimePasswordGenerator();
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int KEY_BYTES = 20;

    /** 120 bits, which need no slow hash. */
    private static final int RECOVERY_CODE_BYTES = 15;

    private static final int RECOVERY_CODES = 10;

    private OneTimeCodes() {}

    public static String newKey() {
        return random(KEY_BYTES);
    }

    public static boolean isKey(String text) {
        return text.matches("[A-Z2-7]{32}");
    }

    public static List<String> newRecoveryCodes() {
        return Stream.generate(() -> random(RECOVERY_CODE_BYTES))
                .limit(RECOVERY_CODES)
                .toList();
    }

    /** In fours, for reading and typing. */
    public static String grouped(String code) {
        return code.replaceAll("(.{4})(?!$)", "$1 ");
    }

    /** The time step that gives this code. One step either way allows for a phone's clock, and for typing. */
    public static OptionalLong stepOf(String key, String typed, Instant now) {
        long current = now.getEpochSecond() / TOTP.getTimeStep().toSeconds();
        byte[] code = tidied(typed).getBytes(StandardCharsets.UTF_8);
        return LongStream.of(current, current - 1, current + 1)
                .filter(step -> MessageDigest.isEqual(code, codeAt(key, step).getBytes(StandardCharsets.UTF_8)))
                .findFirst();
    }

    /** These codes have no 0, 1 or 8, so one copied by hand means the letter that looks like it. */
    static String asRecoveryCode(String typed) {
        return tidied(typed).replace('0', 'O').replace('1', 'I').replace('8', 'B');
    }

    /** Without spaces or dashes, in capitals, and with Thai digits as Arabic. */
    private static String tidied(String typed) {
        StringBuilder code = new StringBuilder();
        typed.codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(each -> code.appendCodePoint(
                        Character.isDigit(each) ? '0' + Character.digit(each, 10) : Character.toUpperCase(each)));
        return code.toString();
    }

    private static String codeAt(String key, long step) {
        try {
            return TOTP.generateOneTimePasswordString(
                    new SecretKeySpec(new Base32().decode(key), TOTP.getAlgorithm()),
                    Instant.ofEpochSecond(step * TOTP.getTimeStep().toSeconds()),
                    Locale.ROOT);
        } catch (InvalidKeyException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String random(int length) {
        byte[] bytes = new byte[length];
        RANDOM.nextBytes(bytes);
        return new Base32().encodeToString(bytes);
    }
}
