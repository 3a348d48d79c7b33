package org.tonthun.web.machinery.access;

import io.quarkus.elytron.security.common.BcryptUtil;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.text.Text;

/** What a password must be, and how it is stored. */
public final class Passwords {
    private static final int SHORTEST = 10;

    private Passwords() {}

    public static Checks check(Checks checks, String field, String password) {
        return checks.that(password.length() >= SHORTEST, field, Text.of("problem.passwordShort", Text.count(SHORTEST)))
                .length(field, password, 200);
    }

    public static Checks checkRepeated(Checks checks, String password, String again) {
        return check(checks, "newPassword", password)
                .that(password.equals(again), "passwordAgain", Text.of("problem.passwordsDiffer"));
    }

    public static String hash(String password) {
        return BcryptUtil.bcryptHash(digest(password));
    }

    static boolean matches(String password, String hash) {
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
