package org.tonthun.app.bench;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** One kept-alive HTTP connection on loopback, so plain that its own time hardly adds to the floor. */
final class Wire implements AutoCloseable {
    private final Socket socket;
    private final InputStream replies;
    private final String cookies;

    Wire(int port, String cookies) throws IOException {
        this.socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(60_000);
        this.replies = new BufferedInputStream(socket.getInputStream(), 1 << 16);
        this.cookies = cookies;
    }

    /** With a form, posts it as HTMX does for the element that is the target. Returns the status, after reading the whole reply. */
    int send(String path, String form, String target) throws IOException {
        String posted = form.isEmpty()
                ? ""
                : "HX-Request: true\r\nHX-Target: " + target
                        + "\r\nContent-Type: application/x-www-form-urlencoded\r\nContent-Length: " + form.length()
                        + "\r\n";
        socket.getOutputStream()
                .write(((form.isEmpty() ? "GET " : "POST ") + path + " HTTP/1.1\r\nHost: localhost\r\nCookie: "
                                + cookies + "\r\n" + posted + "\r\n" + form)
                        .getBytes(StandardCharsets.US_ASCII));
        int status = Integer.parseInt(line().substring(9, 12));
        int length = -1;
        for (String header = line(); !header.isEmpty(); header = line()) {
            if (header.toLowerCase(Locale.ROOT).startsWith("content-length:")) {
                length = Integer.parseInt(
                        header.substring(header.indexOf(':') + 1).strip());
            }
        }
        if (length >= 0) {
            replies.skipNBytes(length);
            return status;
        }
        for (int chunk = 1; chunk > 0; replies.skipNBytes(chunk + 2L)) {
            chunk = Integer.parseInt(line(), 16);
        }
        return status;
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = replies.read(); next != '\n'; next = replies.read()) {
            if (next < 0) {
                throw new IOException("The server closed the connection");
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }
}
