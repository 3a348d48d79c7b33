package org.tonthun.web.machinery.access;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names a browser well enough for its user to know it in a list of sign-ins. */
final class Browsers {
    private record Sign(String mark, String name) {}

    /** In this order, since each also claims to be those after it. */
    private static final List<Sign> PROGRAMS = List.of(
            new Sign("Edg", "Edge"),
            new Sign("OPR/", "Opera"),
            new Sign("SamsungBrowser/", "Samsung Internet"),
            new Sign("Firefox/", "Firefox"),
            new Sign("FxiOS/", "Firefox"),
            new Sign("Chrome/", "Chrome"),
            new Sign("CriOS/", "Chrome"),
            new Sign("Safari/", "Safari"));

    private static final List<Sign> SYSTEMS = List.of(
            new Sign("Windows", "Windows"),
            new Sign("Android", "Android"),
            new Sign("iPhone", "iPhone"),
            new Sign("iPad", "iPad"),
            new Sign("Mac OS X", "macOS"),
            new Sign("Linux", "Linux"));

    private Browsers() {}

    /** Empty for one that is not known. */
    static String named(@Nullable String userAgent) {
        return Stream.of(PROGRAMS, SYSTEMS)
                .flatMap(signs -> signs.stream()
                        .filter(sign -> userAgent != null && userAgent.contains(sign.mark()))
                        .limit(1))
                .map(Sign::name)
                .collect(Collectors.joining(", "));
    }
}
