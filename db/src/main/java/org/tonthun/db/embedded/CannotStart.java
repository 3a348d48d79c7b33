package org.tonthun.db.embedded;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.disk.DiskSpace;
import org.tonthun.domain.text.Text;

/** A reason not to start, which tells the operator what to do. */
public final class CannotStart extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Text reason;

    public CannotStart(Text reason) {
        this(reason, null);
    }

    public CannotStart(Text reason, @Nullable Throwable cause) {
        super(reason.toString(), cause);
        this.reason = reason;
    }

    /** A full disk makes a start fail in many ways, whose own advice would be wrong. */
    public static Optional<CannotStart> ifDiskIsFull(Path dataFolder, @Nullable Throwable cause) {
        return DiskSpace.fullAround(dataFolder)
                .map(folder -> new CannotStart(Text.of("console.diskFull", Text.literal(folder.toString())), cause));
    }

    public Text reason() {
        return reason;
    }
}
