package org.tonthun.app.support;

import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.Map;
import org.tonthun.db.json.StoredJson;
import org.tonthun.domain.statement.FiscalYear;

/** A program that uses the API as one user. */
public record Api(String token) {
    public static final String ADMIN_PASSWORD = "test-admin-password";

    private static Api admin;

    public static synchronized Api admin() {
        if (admin == null) {
            admin = as("admin", ADMIN_PASSWORD);
        }
        return admin;
    }

    public static Api as(String username, String password) {
        return new Api(requestToken(username, password)
                .then()
                .statusCode(200)
                .extract()
                .path("token"));
    }

    public static Response requestToken(String username, String password) {
        return RestAssured.given()
                .contentType("application/json")
                .body(Map.of("username", username, "password", password))
                .post("/api/v1/tokens");
    }

    public RequestSpecification request() {
        return RestAssured.given().header("Authorization", "Bearer " + token).header("Accept-Language", "en");
    }

    /** A string is sent as it is, anything else as JSON. */
    public RequestSpecification json(Object body) {
        return request()
                .contentType("application/json")
                .body(body instanceof String text ? text : StoredJson.write(body));
    }

    public Response calculate(String name, Object request) {
        return json(request).post("/api/v1/calculations/" + name);
    }

    public Response putYear(long organisation, FiscalYear year) {
        return json(year).put("/api/v1/organisations/{id}/years/{year}", organisation, year.year());
    }

    public FiscalYear year(long organisation, int year) {
        return StoredJson.read(
                request()
                        .get("/api/v1/organisations/{id}/years/{year}", organisation, year)
                        .then()
                        .statusCode(200)
                        .extract()
                        .asString(),
                FiscalYear.class);
    }
}
