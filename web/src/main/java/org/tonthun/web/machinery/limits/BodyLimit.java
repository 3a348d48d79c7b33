package org.tonthun.web.machinery.limits;

import jakarta.ws.rs.core.MediaType;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Open;
import org.tonthun.web.machinery.access.Refusal;

/** How large a request's body may be. */
public enum BodyLimit {
    /** Of a route that needs no sign-in. */
    OPEN(64 << 10, "64 KB"),
    /** Of a form without a file, all of which is held in memory more than once. A 10 MB file sent as one passes. */
    FORM(12 << 20, "12 MB"),
    ANY(32 << 20, "32 MB"),
    /** Room for a PDF of 60 MB and the rest of its form. */
    SCAN(64 << 20, "64 MB"),
    /** Room for a loan register of 400 MB and the rest of its form. */
    REGISTER(401 << 20, "400 MB");

    public final int bytes;
    private final String size;

    BodyLimit(int bytes, String size) {
        this.bytes = bytes;
        this.size = size;
    }

    static BodyLimit of(Method route, @Nullable String contentType) {
        if (route.isAnnotationPresent(Open.class) && !route.isAnnotationPresent(TakesLargeFiles.class)) {
            return OPEN;
        }
        return contentType != null && contentType.startsWith(MediaType.APPLICATION_FORM_URLENCODED)
                ? FORM
                : route.isAnnotationPresent(TakesLargeFiles.class)
                        ? route.getAnnotation(TakesLargeFiles.class).value()
                        : ANY;
    }

    public Text reason() {
        return Text.of(this == OPEN ? "error.openBodyTooLarge" : "error.bodyTooLarge", Text.literal(size));
    }

    void require(long received) {
        if (received > bytes) {
            throw new Refusal(413, reason());
        }
    }
}
