package org.tonthun.db.history;

/** Someone else saved first. */
public final class EditConflict extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Stamp theirs;

    EditConflict(Stamp theirs) {
        super("version " + theirs.version() + " is newer");
        this.theirs = theirs;
    }

    public Stamp theirs() {
        return theirs;
    }
}
