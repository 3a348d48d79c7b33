package org.tonthun.app.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.FormElement;

/** A form with the values that its page gave it. */
public final class Drawn {
    private final Session session;
    private final String action;
    private final Map<String, Object> fields = new LinkedHashMap<>();

    Drawn(Session session, String path, String page, String selector) {
        FormElement form = (FormElement) Jsoup.parse(page).selectFirst(selector);
        this.session = session;
        this.action = form.hasAttr("action") ? form.attr("action") : path;
        form.formData().forEach(field -> fields.put(field.key(), field.value()));
        fields.remove("csrf");
    }

    public Drawn with(String field, Object value) {
        fields.put(field, value);
        return this;
    }

    public Drawn without(String field) {
        fields.remove(field);
        return this;
    }

    public Object valueOf(String field) {
        return fields.get(field);
    }

    public Response send() {
        return session.post(
                action,
                fields.entrySet().stream()
                        .flatMap(field -> Stream.of(field.getKey(), field.getValue()))
                        .toArray());
    }

    /** Sends it, requires that it was carried out, and gives where that led. */
    public String saved() {
        Response reply = send();
        assertThat(reply.statusCode())
                .as(() -> Jsoup.parse(reply.asString()).select("main").text())
                .isEqualTo(303);
        return reply.header("Location");
    }

    /** Sends it, requires a conflict, and gives the form as it came back. */
    public Drawn conflicting(String words) {
        String page = send().then().statusCode(409).extract().asString();
        assertThat(Jsoup.parse(page).select(".error-summary").text()).contains(words);
        return new Drawn(session, action, page, "form:has(.error-summary)");
    }
}
