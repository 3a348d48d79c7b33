package org.tonthun.web.features.account;

import java.util.regex.Pattern;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.text.Text;

/** What a username may be. */
public final class Usernames {
    private static final Pattern ALLOWED = Pattern.compile("[\\p{L}\\p{M}\\p{N}._@-]{2,64}");

    private Usernames() {}

    public static Checks check(String username, String fullName) {
        return new Checks()
                .that(ALLOWED.matcher(username.strip()).matches(), "username", Text.of("problem.username"))
                .name("fullName", fullName);
    }
}
