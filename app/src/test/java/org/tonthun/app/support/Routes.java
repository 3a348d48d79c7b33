package org.tonthun.app.support;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Every route that the application's classes declare, inherited ones too, so that a new one can't be missed. */
public final class Routes {
    private static final Pattern PARAMETER = Pattern.compile("\\{(\\w+)(?::(?:[^{}]|\\{[^{}]*})*)?}");

    /** The path's parameters are written without their patterns, as in {@code {id}}. */
    public record Route(String verb, String path) {
        @Override
        public String toString() {
            return verb + " " + path;
        }
    }

    private Routes() {}

    public static List<Route> all() {
        List<Route> routes = new ArrayList<>();
        for (var found : new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.tonthun.web", "org.tonthun.app")) {
            if (!found.isAnnotatedWith(Path.class)) {
                continue;
            }
            Class<?> resource = found.reflect();
            for (Method method : resource.getMethods()) {
                String tail = method.isAnnotationPresent(Path.class)
                        ? "/" + method.getAnnotation(Path.class).value()
                        : "";
                String path = PARAMETER
                        .matcher(resource.getAnnotation(Path.class).value() + tail)
                        .replaceAll("{$1}")
                        .replace("//", "/");
                Arrays.stream(method.getAnnotations())
                        .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                        .filter(Objects::nonNull)
                        .forEach(verb -> routes.add(new Route(verb.value(), path)));
            }
        }
        routes.sort(Comparator.comparing(Route::toString));
        return routes;
    }
}
