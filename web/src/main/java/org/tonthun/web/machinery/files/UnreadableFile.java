package org.tonthun.web.machinery.files;

import org.jspecify.annotations.Nullable;
import org.tonthun.domain.text.Text;

/** Refuses a file, saying why and what to do instead. */
public final class UnreadableFile extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Text reason;
    private final boolean tooLarge;

    private UnreadableFile(Text reason, boolean tooLarge, @Nullable Throwable cause) {
        super(reason.toString(), cause);
        this.reason = reason;
        this.tooLarge = tooLarge;
    }

    public static UnreadableFile because(Text reason) {
        return new UnreadableFile(reason, false, null);
    }

    public static UnreadableFile pastLimit(Text reason) {
        return new UnreadableFile(reason, true, null);
    }

    static UnreadableFile broken(Throwable cause) {
        return new UnreadableFile(Text.of("file.broken"), false, cause);
    }

    public Text reason() {
        return reason;
    }

    /** Whether it is past one of the limits on size, rather than of the wrong kind. */
    public boolean tooLarge() {
        return tooLarge;
    }
}
