package org.tonthun.web.machinery.access;

import static java.util.Objects.requireNonNull;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.accounts.Account;
import org.tonthun.db.accounts.Credentials;
import org.tonthun.web.machinery.form.Form;
import org.tonthun.web.machinery.language.Language;

/** Who is asking, in which language, and what they sent. */
@RequestScoped
@Named("visitor")
public class Visitor {
    private static final String SESSION_COOKIE = "tonthun-session";
    private static final String LANGUAGE_COOKIE = "tonthun-language";

    private final HttpServerRequest request;
    private final Csrf csrf;
    private final String path;
    private boolean usesApi;
    private Language language;
    private @Nullable String session;
    private Credentials.@Nullable Holder holder;
    private @Nullable Workspace workspace;
    private Map<String, String> posted = Map.of();
    private Map<String, List<SentFile>> files = Map.of();

    /** A file that came with a form; it is on disk until the request ends. */
    public record SentFile(String name, Path location) {}

    Visitor(RoutingContext context, Csrf csrf) {
        this.request = context.request();
        this.csrf = csrf;
        this.path = context.normalizedPath();
        // Only for the form of an error, where no route matches.
        this.usesApi = path.startsWith("/api/");
        this.session = cookie(request, SESSION_COOKIE);
        this.language = languageOf(request);
    }

    public static Language languageOf(HttpServerRequest request) {
        return Language.ofTag(cookie(request, LANGUAGE_COOKIE))
                .orElseGet(() -> Language.preferredBy(request.getHeader("Accept-Language")));
    }

    public Language language() {
        return language;
    }

    public void speak(Language chosen) {
        language = chosen;
        send(Cookie.cookie(LANGUAGE_COOKIE, chosen.tag())
                .setMaxAge(Duration.ofDays(365).toSeconds()));
    }

    public boolean signedIn() {
        return holder != null;
    }

    public Account account() {
        return holder().account();
    }

    public Credentials.Holder holder() {
        return requireNonNull(holder, "an open route has no account");
    }

    /** A program's token has none. */
    public Optional<Duty> duty() {
        return holder == null || usesApi ? Optional.empty() : Duty.of(holder.account(), holder.rule());
    }

    /** The name under which this visitor's changes are recorded. */
    public String username() {
        return account().username();
    }

    public @Nullable Workspace workspace() {
        return workspace;
    }

    /** As routing reads it, without doubled slashes or dot segments. */
    public String path() {
        return path;
    }

    public String uri() {
        return request.query() == null ? path : path + "?" + request.query();
    }

    /** Decided by the route that matched, since one address has many spellings. */
    public boolean usesApi() {
        return usesApi;
    }

    /** Whether HTMX wants part of a page, so that the frame around it can be left out. */
    public boolean wantsFragment() {
        return request.getHeader("HX-Request") != null;
    }

    /** Whether HTMX will keep only the element of this id. */
    public boolean wantsOnly(String id) {
        return id.equals(request.getHeader("HX-Target"));
    }

    /** Whether an approved period is to be judged as things stand today. */
    public boolean wantsToday() {
        return "today".equals(parameter("asOf"));
    }

    /** A posted field or, failing that, a query parameter. */
    public @Nullable String parameter(String name) {
        return posted.containsKey(name) ? posted.get(name) : request.getParam(name);
    }

    /** The posted fields or, for a GET, the query's. */
    public Form form(String name) {
        Map<String, String> fields = new LinkedHashMap<>(posted);
        if (!isPost()) {
            request.params().forEach(fields::put);
        }
        return Form.of(name, fields);
    }

    /** Whether a form's save button was pressed, rather than one that only updates the page. */
    public boolean saves() {
        return posted.containsKey("save");
    }

    /** For a page on which anyone may try things, and only a writer save them. */
    public Permission toTryOrSave() {
        return saves() ? Permission.EDIT : Permission.READ;
    }

    /** The version of a record that the posted form was showing. */
    public int seenVersion() {
        return Form.of("record", posted).bind("version", Integer.class);
    }

    public @Nullable SentFile file(String field) {
        return files(field).stream().findFirst().orElse(null);
    }

    public List<SentFile> files(String field) {
        return files.getOrDefault(field, List.of());
    }

    public boolean isPost() {
        return method().equals("POST");
    }

    String method() {
        return request.method().name();
    }

    /** Before sign-in the cookie holds a secret that opens nothing, so that the sign-in form has a token too. */
    public String csrfToken() {
        return csrf.tokenFor(session == null ? startSession(Credentials.newSecret()) : session);
    }

    /** Tells this drawing of a form from every other. */
    public String formSecret() {
        return Credentials.newSecret();
    }

    /** The same for the same address, fields and files. The form's secret is among the fields, so no password can be guessed from it. */
    public String digestOfWhatWasSent() {
        MessageDigest digest = DigestUtils.getSha256Digest();
        DigestUtils.updateDigest(digest, uri());
        new TreeMap<>(posted).forEach((name, value) -> DigestUtils.updateDigest(digest, "\0" + name + "\0" + value));
        files.values().stream()
                .flatMap(List::stream)
                .forEach(file -> DigestUtils.updateDigest(
                        digest,
                        "\0" + file.name() + "\0" + file.location().toFile().length()));
        return HexFormat.of().formatHex(digest.digest());
    }

    /** The client's; behind a proxy, only if Quarkus is told to trust its forwarding headers. */
    public String address() {
        return request.remoteAddress().host();
    }

    @Nullable
    String session() {
        return session;
    }

    @Nullable
    String header(String name) {
        return request.getHeader(name);
    }

    String startSession(String secret) {
        session = secret;
        send(Cookie.cookie(SESSION_COOKIE, secret));
        return secret;
    }

    void reach(Class<?> routes) {
        usesApi = !routes.isAnnotationPresent(Page.class);
    }

    /** Lets a page from before this sign-in go on. Another site can neither send HTMX's header nor read these. */
    void offerToken() {
        if (signedIn() && wantsFragment()) {
            request.response()
                    .putHeader("Tonthun-Csrf", csrfToken())
                    .putHeader("Tonthun-User", Long.toString(account().id()));
        }
    }

    void identify(Credentials.Holder found) {
        holder = found;
    }

    void receive(Map<String, String> fields, Map<String, List<SentFile>> sentFiles) {
        posted = fields;
        files = sentFiles;
    }

    Workspace enter(Workspace entered) {
        workspace = entered;
        return entered;
    }

    private void send(Cookie cookie) {
        boolean secure = "https".equals(request.scheme());
        request.response()
                .addCookie(cookie.setPath("/")
                        .setHttpOnly(true)
                        .setSameSite(CookieSameSite.LAX)
                        .setSecure(secure));
    }

    private static @Nullable String cookie(HttpServerRequest request, String name) {
        Cookie cookie = request.getCookie(name);
        return cookie == null ? null : cookie.getValue();
    }
}
