package org.tonthun.web.machinery.access;

import jakarta.enterprise.context.ApplicationScoped;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.accounts.Installation;

/** A form's token is its session cookie, signed with the installation's key, which every instance reads from the database. */
@ApplicationScoped
class Csrf {
    private static final String ALGORITHM = "HmacSHA256";

    private final SecretKeySpec key;

    Csrf(Installation installation) {
        this.key = new SecretKeySpec(installation.secret().getBytes(StandardCharsets.UTF_8), ALGORITHM);
    }

    String tokenFor(String session) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(key);
            return HexFormat.of().formatHex(mac.doFinal(session.getBytes(StandardCharsets.UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    boolean accepts(@Nullable String session, @Nullable String token) {
        return session != null
                && token != null
                && MessageDigest.isEqual(
                        tokenFor(session).getBytes(StandardCharsets.UTF_8), token.getBytes(StandardCharsets.UTF_8));
    }
}
