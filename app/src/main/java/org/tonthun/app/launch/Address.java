package org.tonthun.app.launch;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Set;
import org.eclipse.microprofile.config.Config;
import org.tonthun.db.embedded.CannotStart;
import org.tonthun.domain.text.Text;

/** Where the pages are served. */
record Address(String host, int port) {
    static Address inUse(Config config) {
        return new Address(
                config.getValue("quarkus.http.host", String.class),
                config.getValue("quarkus.http.port", Integer.class));
    }

    /** Finds a busy port before the database is started for nothing. */
    void requireFree() {
        try {
            listenBriefly(0);
        } catch (IOException e) {
            throw new CannotStart(Text.of("console.host", Text.literal(host)), e);
        }
        try {
            listenBriefly(port);
        } catch (IOException e) {
            throw new CannotStart(
                    Text.of(
                            "console.portBusy",
                            Text.literal(Integer.toString(port)),
                            Text.literal(host),
                            Text.literal(String.valueOf(e.getMessage()))),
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
