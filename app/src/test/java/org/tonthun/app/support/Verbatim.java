package org.tonthun.app.support;

import io.restassured.RestAssured;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;

/** A client with one header, which sends an address as it is spelled, and a body as it is given. RestAssured tidies both. */
public record Verbatim(String header, String value) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public HttpResponse<String> send(String verb, String address) throws IOException, InterruptedException {
        return send(verb, address, "application/json", BodyPublishers.noBody());
    }

    public HttpResponse<String> send(String verb, String address, String type, BodyPublisher body)
            throws IOException, InterruptedException {
        return HTTP.send(
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + RestAssured.port + address))
                        .headers(header, value, "Content-Type", type, "Accept-Language", "en")
                        .method(verb, body)
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }
}
