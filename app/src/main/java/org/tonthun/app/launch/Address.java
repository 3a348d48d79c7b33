package org.tonthun.app.launch;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Set;
import org.tonthun.db.embedded.CannotStart;

/** Where the pages are served. */
record Address(String host, int port) {
    /** Finds a busy port before the database is started for nothing. */
    void requireFree() {
        try {
            listenBriefly(0);
        } catch (IOException e) {
            throw new CannotStart(
                    "QUARKUS_HTTP_HOST is \"" + host + "\", which is not an address of this computer."
                            + " Set it to 127.0.0.1, or to 0.0.0.0 to serve the network.",
                    e);
        }
        try {
            listenBriefly(port);
        } catch (IOException e) {
            throw new CannotStart(
                    "Port " + port + " on " + host + " is not free (" + e.getMessage()
                            + "). Stop the program that uses it, or set QUARKUS_HTTP_PORT to another port.",
                    e);
        }
    }

    /** What to type into a browser on this computer. */
    String url() {
        String name = Set.of("0.0.0.0", "::").contains(host) ? "localhost" : host;
        return "http://" + (name.contains(":") && !name.startsWith("[") ? "[" + name + "]" : name) + ":" + port;
    }

    private void listenBriefly(int onPort) throws IOException {
        new ServerSocket(onPort, 1, InetAddress.getByName(host)).close();
    }
}
