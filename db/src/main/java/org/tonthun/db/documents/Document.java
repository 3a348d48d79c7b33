package org.tonthun.db.documents;

import org.tonthun.db.history.Stamp;

/** One version of something that an organisation keeps. */
public record Document<T>(long id, String name, T content, boolean deleted, Stamp stamp) {}
