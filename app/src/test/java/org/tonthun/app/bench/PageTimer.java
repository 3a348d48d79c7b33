package org.tonthun.app.bench;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.tonthun.app.launch.PackagedApp;
import org.tonthun.app.support.Session;

/** Times whole pages of the packaged jar on one connection. */
final class PageTimer {
    private static final int ROUNDS = 600;

    private final PackagedApp app;
    private final Random order = new Random(1);

    record Request(String path, String form, String target) {

        Request(String path, String form) {
            this(path, form, "");
        }
    }

    PageTimer(PackagedApp app) {
        this.app = app;
    }

    /** In milliseconds. The pages take shuffled turns, so that drift, and following a heavy page, fall on all alike. */
    Map<String, Double> medians(Session session, Supplier<Map<String, Request>> pages) throws IOException {
        Map<String, List<Double>> times = new LinkedHashMap<>();
        try (Wire connection = connect(session)) {
            for (int round = 0; round < ROUNDS; round++) {
                var turns = new ArrayList<>(pages.get().entrySet());
                turns.forEach(page -> times.computeIfAbsent(page.getKey(), key -> new ArrayList<>()));
                Collections.shuffle(turns, order);
                for (var page : turns) {
                    long start = System.nanoTime();
                    int status = connection.send(
                            page.getValue().path(),
                            page.getValue().form(),
                            page.getValue().target());
                    times.get(page.getKey()).add((System.nanoTime() - start) / 1e6);
                    if (status != 200) {
                        throw new IllegalStateException(page + " answered " + status + "\n" + app.console());
                    }
                }
            }
        }
        Map<String, Double> medians = new LinkedHashMap<>();
        times.forEach(
                (page, all) -> medians.put(page, all.stream().sorted().toList().get(ROUNDS / 2)));
        return medians;
    }

    Wire connect(Session session) throws IOException {
        return new Wire(URI.create(app.url("")).getPort(), session.cookieHeader());
    }
}
