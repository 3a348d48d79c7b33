package org.tonthun.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** The packaged jar as a process of its own, for tests named {@code *IT}. Closing it stops the process. */
public final class PackagedApp implements AutoCloseable {
    public static final String ADMIN_PASSWORD = "packaged mango ledger";

    private static final Path JAR = Path.of("target/quarkus-app/quarkus-run.jar");
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final ObjectMapper JSON = new ObjectMapper();

    /** For all but those that bring options of their own: the benchmarks, and the journey, which starts as users do. */
    private static final List<String> QUICK_START = List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-BytecodeVerificationRemote");

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Path console = Files.createTempFile(Path.of("target"), "console-", ".log");
    private final Process process;
    private final String port;
    private String token;

    private PackagedApp(Path dataDir, Map<String, String> settings, String... arguments) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java));
        if (!settings.containsKey("JDK_JAVA_OPTIONS")) {
            command.addAll(QUICK_START);
        }
        command.addAll(List.of("-jar", JAR.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command);
        Map<String, String> environment = builder.environment();
        // The JVM announces its option variables on the console.
        environment.keySet().removeIf(name -> name.matches("(TONTHUN|QUARKUS)_.*|.*JAVA.*_OPTIONS"));
        environment.put("TONTHUN_DATA_DIR", dataDir.toString());
        environment.put("TONTHUN_ADMIN_PASSWORD", ADMIN_PASSWORD);
        environment.put("QUARKUS_HTTP_PORT", String.valueOf(freePort()));
        environment.putAll(settings);
        environment.values().removeIf(String::isEmpty);
        port = environment.get("QUARKUS_HTTP_PORT");
        process = builder.redirectErrorStream(true)
                .redirectOutput(console.toFile())
                .start();
    }

    /** Starts on a free port with the user {@code admin}, and waits until it is ready. */
    public static PackagedApp start(Path dataDir) throws Exception {
        return start(dataDir, Map.of());
    }

    /** The settings are environment variables that replace the defaults; an empty one is left unset. */
    public static PackagedApp start(Path dataDir, Map<String, String> settings) throws Exception {
        PackagedApp app = launch(dataDir, settings);
        try {
            app.await("it is ready", () -> app.console().contains("Tonthun is ready at "));
            return app;
        } catch (AssertionError e) {
            app.close();
            throw e;
        }
    }

    /** Starts without waiting. */
    public static PackagedApp launch(Path dataDir, Map<String, String> settings, String... arguments)
            throws IOException {
        return new PackagedApp(dataDir, settings, arguments);
    }

    public static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    public String url(String path) {
        return "http://127.0.0.1:" + port + path;
    }

    /** All that it has printed, on both streams. */
    public String console() throws IOException {
        return new String(Files.readAllBytes(console), StandardCharsets.UTF_8);
    }

    public String setUpLink() throws IOException {
        return Pattern.compile("http://\\S+/set-up/\\S+")
                .matcher(console())
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    /** Fails, showing the console, if the process ends first or the wait is hopelessly long. */
    public void await(String what, Callable<Boolean> condition) throws Exception {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!condition.call()) {
            if (!process.isAlive() || Instant.now().isAfter(deadline)) {
                throw new AssertionError("Gave up waiting until " + what + ". The console:\n" + console());
            }
            Thread.sleep(20);
        }
    }

    /** Gets the administrator's API token, which later calls carry. */
    public void signIn() throws Exception {
        String credentials = JSON.writeValueAsString(Map.of("username", "admin", "password", ADMIN_PASSWORD));
        token = call("POST", "/api/v1/tokens", credentials).required("token").asText();
    }

    /** A call that must succeed. The body is JSON, or empty. */
    public JsonNode call(String method, String path, String body) throws Exception {
        HttpResponse<String> reply = send(method, path, body);
        assertThat(reply.statusCode())
                .as("%s %s: %s", method, path, reply.body())
                .isBetween(200, 299);
        return JSON.readTree(reply.body());
    }

    public HttpResponse<String> send(String method, String path, String body) throws Exception {
        return send(method, path, body.getBytes(StandardCharsets.UTF_8));
    }

    public HttpResponse<String> send(String method, String path, byte[] body) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url(path)))
                .timeout(PATIENCE)
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        if (body.length > 0) {
            request.header("Content-Type", "application/json");
        }
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    /** As {@code kill} does: asks it to stop, without waiting. */
    public void signalStop() {
        process.destroy();
    }

    /** As {@code kill -9} does. Its database runs on until the next start on the same folder. */
    public void kill() {
        process.destroyForcibly();
        awaitExit();
    }

    /** Returns the exit code. */
    public int awaitExit() {
        return awaitExit(PATIENCE);
    }

    public int awaitExit(Duration patience) {
        return process.onExit()
                .orTimeout(patience.toSeconds(), TimeUnit.SECONDS)
                .join()
                .exitValue();
    }

    @Override
    public void close() {
        signalStop();
        try {
            awaitExit();
        } finally {
            process.destroyForcibly();
        }
    }
}
