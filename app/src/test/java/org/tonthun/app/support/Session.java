package org.tonthun.app.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;

/** A browser without scripts: it keeps its cookies and sends its CSRF token. */
public final class Session {
    private static final Pattern CSRF = Pattern.compile("name=\"csrf\" value=\"(\\w+)\"");

    private final Map<String, String> cookies = new HashMap<>();
    private final String baseUrl;
    private String csrf = "";

    private Session(String baseUrl) {
        this.baseUrl = baseUrl;
    }

    /** Of the application under test. */
    public static Session anonymous() {
        return at("http://127.0.0.1:" + RestAssured.port);
    }

    public static Session at(String baseUrl) {
        Session session = new Session(baseUrl);
        session.get("/sign-in");
        return session;
    }

    public static Session of(String username, String password) {
        return anonymous().signIn(username, password);
    }

    public Session signIn(String username, String password) {
        post("/sign-in", "username", username, "password", password).then().statusCode(303);
        get("/account/password");
        return this;
    }

    /** As a user must whose password someone else chose. */
    public Session replacePassword(String current) {
        String own = "a password of my own";
        post("/account/password", "currentPassword", current, "newPassword", own, "passwordAgain", own)
                .then()
                .statusCode(303);
        get("/account/password");
        return this;
    }

    /** The same browser, sent to another instance. */
    public Session movedTo(String otherUrl) {
        Session moved = new Session(otherUrl);
        moved.cookies.putAll(cookies);
        moved.csrf = csrf;
        return moved;
    }

    public RequestSpecification request() {
        return RestAssured.given()
                .baseUri(baseUrl)
                .port(URI.create(baseUrl).getPort())
                .cookies(cookies)
                .header("Accept-Language", "en")
                .redirects()
                .follow(false);
    }

    public String cookieHeader() {
        return cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; "));
    }

    /** Opens a page and sends its main form as it stands, with one button pressed. */
    public Response submit(String path, String button, Object value) {
        return draw(path, "main form").with(button, value).send();
    }

    /** A page's main form as it is drawn, to be changed and sent later, as from a tab that was left open. */
    public Drawn draw(String path) {
        return draw(path, "main form[method=post]");
    }

    public Drawn draw(String path, String selector) {
        return new Drawn(this, path, get(path).then().statusCode(200).extract().asString(), selector);
    }

    /** Sends text as a file, and gives the address of its preview or batch. */
    public String upload(String path, String... files) {
        RequestSpecification request = request().multiPart("csrf", csrf);
        for (int index = 0; index < files.length; index++) {
            request.multiPart("file", "file" + index + ".csv", files[index].getBytes(StandardCharsets.UTF_8));
        }
        return request.post(path).then().statusCode(303).extract().header("Location");
    }

    /** The words of a page that must open. */
    public String read(String path) {
        return Jsoup.parse(get(path).then().statusCode(200).extract().asString())
                .select("main")
                .text();
    }

    public String csrf() {
        return csrf;
    }

    public Response get(String path) {
        return noting(request().get(path));
    }

    /** Takes names and values in turn. */
    public Response post(String path, Object... fields) {
        RequestSpecification request = request()
                .contentType("application/x-www-form-urlencoded; charset=UTF-8")
                .formParam("csrf", csrf);
        for (int index = 0; index < fields.length; index += 2) {
            request.formParam((String) fields[index], fields[index + 1].toString());
        }
        return noting(request.post(path));
    }

    private Response noting(Response reply) {
        cookies.putAll(reply.cookies());
        Matcher token = CSRF.matcher(reply.asString());
        if (token.find()) {
            csrf = token.group(1);
        }
        return reply;
    }

    /** The words of a page, once they hold these. For work that the queue does. */
    public String await(String path, String words) throws InterruptedException {
        String text = "";
        for (int tries = 0; tries < 450 && !text.contains(words); tries++) {
            Thread.sleep(200);
            text = Jsoup.parse(request().redirects().follow(true).get(path).asString())
                    .select("main")
                    .text();
        }
        assertThat(text).contains(words);
        return text;
    }
}
