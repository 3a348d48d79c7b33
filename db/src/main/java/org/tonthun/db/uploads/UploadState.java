package org.tonthun.db.uploads;

/** How far an upload has come. One that is discarded is deleted. */
public enum UploadState {
    WAITING,
    READING,
    IN_PREVIEW,
    SAVED,
    REFUSED;

    public boolean isBusy() {
        return this == WAITING || this == READING;
    }
}
