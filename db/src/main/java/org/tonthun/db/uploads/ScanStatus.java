package org.tonthun.db.uploads;

import java.util.UUID;

/**
 * How far the reading of a PDF or a picture has come.
 *
 * @param refusal the key of the message that says why it failed; empty otherwise
 */
public record ScanStatus(
        UUID upload, String fileName, State state, String namedPages, int pagesDone, int pages, String refusal) {

    public enum State {
        WAITING,
        READING,
        DONE,
        FAILED
    }

    public boolean isBusy() {
        return state == State.WAITING || state == State.READING;
    }
}
