package org.tonthun.app.support;

import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A browser without scripts: it keeps its cookies and sends its CSRF token. */
public final class Session {
    private static final Pattern CSRF = Pattern.compile("name=\"csrf\" value=\"(\\w+)\"");

    private final Map<String, String> cookies = new HashMap<>();
    private String csrf = "";

    public static Session anonymous() {
        Session session = new Session();
        session.get("/sign-in");
        return session;
    }

    public static Session of(String username, String password) {
        Session session = anonymous();
        session.post("/sign-in", "username", username, "password", password)
                .then()
                .statusCode(303);
        session.get("/account");
        return session;
    }

    public RequestSpecification request() {
        return RestAssured.given()
                .cookies(cookies)
                .header("Accept-Language", "en")
                .redirects()
                .follow(false);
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
}
