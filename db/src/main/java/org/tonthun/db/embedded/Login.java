package org.tonthun.db.embedded;

/** Where a PostgreSQL database is, and who to connect as. */
public record Login(String url, String user, String password) {
    @Override
    public String toString() {
        return user + " at " + address();
    }

    /** The URL without the parts that may hold a password. */
    public String address() {
        return url.replaceFirst("\\?.*", "").replaceFirst("//.*@", "//");
    }
}
