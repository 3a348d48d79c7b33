package org.tonthun.web.machinery.page;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.documents.Document;
import org.tonthun.db.history.EditConflict;
import org.tonthun.db.years.YearLocked;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.form.StaleForm;

/** The replies that pages give. */
public final class Pages {
    public static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private static final Pattern LOCAL_ADDRESS = Pattern.compile("/(?![/\\\\])[\\w\\-./?=&%+~]*");

    private Pages() {}

    public static Response show(TemplateInstance page) {
        return show(200, page);
    }

    public static Response show(int status, TemplateInstance page) {
        return Response.status(status)
                .type("text/html;charset=UTF-8")
                .entity(page.render())
                .build();
    }

    /** A page with a form: 422 if the form was rejected. */
    public static Response show(Form form, TemplateInstance page) {
        return show(form.rejected() ? 422 : 200, page);
    }

    /** Carries out a form's action or, if it is refused, shows the form again with what was typed and why. */
    public static Response submit(Form form, Supplier<Response> action, Supplier<TemplateInstance> again) {
        try {
            return action.get();
        } catch (InvalidInput refusal) {
            return show(form.reject(refusal), again.get());
        } catch (YearLocked locked) {
            form.reject("", Conflicts.describe(locked));
            return show(409, again.get());
        } catch (StaleForm stale) {
            form.reject("", stale.reason());
            return show(409, again.get());
        } catch (EditConflict conflict) {
            // Having been told, the user may save again over the newer version.
            form.reject("", Text.of("error.conflictKept", Conflicts.describe(conflict)))
                    .set("version", conflict.theirs().version());
            return show(409, again.get());
        }
    }

    /** For a form with rows: adds or removes one, or saves. */
    public static Response edit(Form form, Supplier<Response> save, Supplier<TemplateInstance> page) {
        return form.editRows() || !Templating.visitor().saves() ? show(page.get()) : submit(form, save, page);
    }

    /** The form of a shelf's only document, which may not exist yet. */
    public static <T extends Record> Form formOf(String name, Optional<Document<T>> document) {
        return document.map(found -> Form.of(name, found.content())
                        .set("version", found.stamp().version()))
                .orElseGet(() -> Form.empty(name).set("version", 0));
    }

    public static Response redirect(String address) {
        return Templating.visitor().wantsFragment()
                ? Response.noContent().header("HX-Redirect", address).build()
                : Response.status(303).header("Location", address).build();
    }

    /** Goes to a page that confirms with the given message, whose key starts with {@code done.}. */
    public static Response redirect(String address, String doneKey) {
        return redirect(address + (address.contains("?") ? "&" : "?") + "done=" + doneKey.substring("done.".length()));
    }

    /** An address that came from the browser, if it stays on this site; otherwise home. */
    public static String local(@Nullable String address) {
        return address != null && LOCAL_ADDRESS.matcher(address).matches() ? address : "/";
    }

    /** The page's own query without some parameters, ready for new values to be appended. */
    public static String queryWithout(Visitor visitor, String... parameters) {
        int start = visitor.uri().indexOf('?');
        return Pattern.compile("&")
                .splitAsStream(start < 0 ? "" : visitor.uri().substring(start + 1))
                .filter(pair -> !pair.isEmpty()
                        && Stream.of(parameters).noneMatch(name -> pair.startsWith(name + "="))
                        && !pair.startsWith("done="))
                .map(pair -> pair + "&")
                .collect(Collectors.joining("", "?", ""));
    }

    public static String encode(String parameter) {
        return URLEncoder.encode(parameter, StandardCharsets.UTF_8);
    }

    /** The file name may be a user's: it is percent-encoded, and loses what no file system takes. */
    public static Response download(Object content, String mediaType, String fileName) {
        String safe = fileName.replaceAll("[\\p{Cntrl}\\\\/:*?\"<>|]", "_");
        return Response.ok(content, mediaType)
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"" + safe.replaceAll("[^\\w.\\- ]", "_") + "\"; filename*=UTF-8''"
                                + encode(safe).replace("+", "%20"))
                .build();
    }
}
