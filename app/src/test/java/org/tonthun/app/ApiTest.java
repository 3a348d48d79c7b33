package org.tonthun.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.*;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonthun.app.examples.ExampleFiles;
import org.tonthun.app.support.Api;
import org.tonthun.app.support.World;
import org.tonthun.db.json.StoredJson;
import org.tonthun.domain.realised.RealisedRequest;
import org.tonthun.domain.spread.SpreadRequest;
import org.tonthun.web.machinery.files.StatementTemplate;
import org.tonthun.web.machinery.language.Language;

@QuarkusTest
class ApiTest {
    @Inject
    World world;

    @Test
    void aRouteNeedsAValidToken() {
        RestAssured.given()
                .contentType("application/json")
                .body("{}")
                .post("/api/v1/calculations/spread")
                .then()
                .statusCode(401)
                .contentType("application/problem+json");
        new Api("made-up").calculate("spread", "{}").then().statusCode(401);
        Api.requestToken("admin", "wrong").then().statusCode(401);
    }

    @Test
    void aSessionCookieDoesNotOpenTheApi() {
        world.user(false).session().get("/api/v1/organisations").then().statusCode(401);
    }

    @Test
    void figuresAreUnroundedAndAnUndefinedOneHasItsReason() {
        Api api = Api.admin();
        SpreadRequest thongEk = new SpreadRequest(List.of(ExampleFiles.thongEk()));

        assertThat(api.calculate("spread", thongEk).jsonPath().getDouble("figures.'spread.economic'"))
                .isCloseTo(0.597125, within(1e-6));
        api.calculate("realised", new RealisedRequest(thongEk.years(), null))
                .then()
                .body("figures", hasEntry("wacc", null))
                .body("undefined.wacc", containsString("bond yield"));
    }

    @Test
    void everyFieldAtFaultIsNamed() {
        Api.admin()
                .calculate("realised", """
                {"basis": "middle", "colour": 1, "years": [{"year": 2568, "facts": {"bondYeild": 2}, "lines": [
                  {"name": "a", "category": "CASH", "amount": "12"}, {"category": "CASH", "amount": 1e999999},
                  {"name": "c", "category": "CASH", "amount": 1, "rate": 250}, null]}]}""")
                .then()
                .statusCode(400)
                .contentType("application/problem+json")
                .body(
                        "errors.field",
                        hasItems(
                                "basis",
                                "colour",
                                "years[0].facts.bondYeild",
                                "years[0].lines[0].amount",
                                "years[0].lines[1].name",
                                "years[0].lines[1].amount",
                                "years[0].lines[2].rate",
                                "years[0].lines[3].name"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null",
                "[]",
                "7",
                "{",
                "{} {}",
                "{\"years\": 3}",
                "{\"years\": [], \"years\": []}",
                "{\"years\": [1e9999999999]}",
                "{\"years\": [{\"year\": 2568.5}]}"
            })
    void aMalformedBodyIsRefusedAsAProblem(String body) {
        Api.admin().calculate("spread", body).then().statusCode(400).contentType("application/problem+json");
    }

    @Test
    void anUnknownCalculationIsNotFound() {
        Api.admin().calculate("alchemy", "{}").then().statusCode(404).contentType("application/problem+json");
    }

    @Test
    void aYearComesBackAsItWasStored() {
        Api api = Api.admin();
        long id = api.json(Map.of("name", "สหกรณ์สมมติ"))
                .post("/api/v1/organisations")
                .then()
                .statusCode(201)
                .extract()
                .jsonPath()
                .getLong("id");
        api.putYear(id, ExampleFiles.thongEk()).then().statusCode(200);

        assertThat(api.year(id, 2018)).isEqualTo(ExampleFiles.thongEk());
        api.json(ExampleFiles.thongEk())
                .put("/api/v1/organisations/" + id + "/years/2562")
                .then()
                .statusCode(400)
                .body("errors.field", contains("year"));
    }

    @Test
    void whatIsReadFromAFileCanBeCalculated() {
        Api api = Api.admin();
        byte[] file = StatementTemplate.xlsx(List.of(ExampleFiles.thongEk()), 2561, Language.TH::say);
        String read = api.request()
                .contentType("application/octet-stream")
                .body(file)
                .post("/api/v1/statements/read")
                .then()
                .statusCode(200)
                .extract()
                .asString();
        JsonNode years = StoredJson.read(read, JsonNode.class).get("years");

        assertThat(api.calculate("spread", Map.of("years", years)).jsonPath().getDouble("figures.'return'"))
                .isCloseTo(5.125791, within(1e-6));
    }

    @Test
    void openApiDescribesTheApiAlone() {
        Map<String, Object> paths = RestAssured.get("/q/openapi?format=json")
                .then()
                .body("components.schemas.Line.properties", hasKey("category"))
                .body("components.schemas.Move.oneOf.properties.type.const", hasItems("setRate", "transfer"))
                .extract()
                .path("paths");
        assertThat(paths.keySet())
                .contains("/api/v1/calculations/spread", "/api/v1/statements/read")
                .allMatch(path -> path.startsWith("/api/v1/"));
    }
}
