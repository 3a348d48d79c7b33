package org.tonthun.web.machinery.access;

import com.nulabinc.zxcvbn.StandardDictionaries;
import com.nulabinc.zxcvbn.StandardKeyboards;
import com.nulabinc.zxcvbn.ZxcvbnBuilder;
import io.quarkus.elytron.security.common.BcryptUtil;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tonthun.db.accounts.Accounts.StoredPassword;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.text.Text;

/** What a password must be, and how it is stored. */
public final class Passwords {
    private static final int SHORTEST = 10;

    private static final int LONGEST = 200;

    /** A shorter name turns up in good passwords by chance. */
    private static final int SHORTEST_NAME_REFUSED = 3;

    private static final double FEWEST_GUESSES = 1e7;

    /** The estimate's time grows steeply with length. */
    private static final int LONGEST_ESTIMATED = 64;

    /** What someone would try here first, with "password", the digits and the top rows as a Thai keyboard types them. */
    private static final List<String> LOCAL_WORDS = List.of(
            "tonthun",
            "sahakorn",
            "coop",
            "cooperative",
            "admin",
            "ต้นทุน",
            "สหกรณ์",
            "ออมทรัพย์",
            "รหัสผ่าน",
            "ยฟหหไนพก",
            "ๅ/-ภถุึคตจ",
            "ๆไำพะัีรนย",
            "ฟหกดเ้่าสว");

    private Passwords() {}

    public static Checks check(Checks checks, String field, String password, String username) {
        faultOf(password, username).ifPresent(fault -> checks.that(false, field, fault));
        return checks;
    }

    /** For the fields {@code newPassword} and {@code passwordAgain}. */
    public static Checks checkRepeated(Checks checks, String password, String again, String username) {
        return check(checks, "newPassword", password, username)
                .that(password.equals(again), "passwordAgain", Text.of("problem.passwordsDiffer"));
    }

    public static Optional<Text> faultOf(String password, String username) {
        String name = username.strip().toLowerCase(Locale.ROOT);
        if (password.length() < SHORTEST) {
            return Optional.of(Text.of("problem.passwordShort", Text.count(SHORTEST)));
        }
        if (password.length() > LONGEST) {
            return Optional.of(Text.of("problem.tooLong", Text.count(LONGEST)));
        }
        if (name.length() >= SHORTEST_NAME_REFUSED
                && password.toLowerCase(Locale.ROOT).contains(name)) {
            return Optional.of(Text.of("problem.passwordHasName"));
        }
        return guesses(password) < FEWEST_GUESSES ? Optional.of(Text.of("problem.passwordCommon")) : Optional.empty();
    }

    /** One that its user chose. */
    public static StoredPassword own(String password) {
        return new StoredPassword(hash(password), false);
    }

    public static StoredPassword temporary(String password) {
        return new StoredPassword(hash(password), true);
    }

    /** From zxcvbn's 30,000 common passwords, and its patterns. The list is seldom needed, so it is not kept in memory. */
    private static double guesses(String password) {
        try {
            return new ZxcvbnBuilder()
                    .dictionary(StandardDictionaries.PASSWORDS_LOADER.load())
                    .keyboards(StandardKeyboards.loadAllKeyboards())
                    .build()
                    .measure(password.substring(0, Math.min(LONGEST_ESTIMATED, password.length())), LOCAL_WORDS)
                    .getGuesses();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String hash(String password) {
        return BcryptUtil.bcryptHash(digest(password));
    }

    public static boolean matches(String password, String hash) {
        return BcryptUtil.matches(digest(password), hash);
    }

    /** Bcrypt reads only 72 bytes, which is 24 Thai letters. */
    private static String digest(String password) {
        try {
            return Base64.getEncoder()
                    .encodeToString(
                            MessageDigest.getInstance("SHA-256").digest(password.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
