package org.tonthun.app.released;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a program can rely on in some classes, one statement a line. A later version must still make every statement. */
final class PublicSignatures {
    private static final String DOMAIN = "org.tonthun.domain";

    private PublicSignatures() {}

    static SortedSet<String> ofDomain() {
        return new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages(DOMAIN).stream()
                        .map(JavaClass::reflect)
                        .filter(PublicSignatures::isVisible)
                        .filter(type -> isPromised(type.getPackageName()))
                        .flatMap(type -> of(type).stream().map(line -> type.getName() + ": " + line))
                        .map(line -> line.replace(DOMAIN + ".", "").replaceAll("java\\.(lang|util|math)\\.", ""))
                        .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The reader's stages and a project's workings were released as unpromised, before any package was named for it. */
    static boolean isPromised(String packageName) {
        return !packageName.matches(".*\\.internal(\\..*)?|" + DOMAIN + "\\.(reading|project)\\..*");
    }

    static SortedSet<String> typesIn(Collection<String> statements) {
        return statements.stream()
                .map(line -> line.substring(0, line.indexOf(':')))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Fields, constructors and methods. */
    static long membersIn(Collection<String> statements) {
        return statements.stream()
                .filter(line -> !line.matches(".*: (class|interface|is a .*|can be extended .*)"))
                .count();
    }

    static List<String> of(Class<?> type) {
        List<String> lines = new ArrayList<>();
        lines.add(type.isInterface() ? "interface" : "class");
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> !Set.of(Object.class, Record.class).contains(parent))
                .forEach(parent -> lines.add("is a " + parent.getTypeName()));
        if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum()) {
            // One line for all, since a further abstract method breaks whoever extends the type.
            lines.add("can be extended with "
                    + Stream.of(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(PublicSignatures::signature)
                            .sorted()
                            .toList());
        }
        visible(type.getDeclaredFields())
                .forEach(field ->
                        lines.add(scope(field) + field.getGenericType().getTypeName() + " " + field.getName()));
        visible(type.getDeclaredConstructors())
                .forEach(constructor -> lines.add("new" + list(constructor.getGenericParameterTypes())));
        visible(type.getDeclaredMethods())
                .filter(method -> !Set.of("equals", "hashCode", "toString").contains(method.getName()))
                .forEach(method -> lines.add(signature(method)));
        return lines;
    }

    private static String signature(Method method) {
        Type[] thrown = method.getGenericExceptionTypes();
        return scope(method) + method.getGenericReturnType().getTypeName() + " " + method.getName()
                + list(method.getGenericParameterTypes()) + (method.isVarArgs() ? " varargs" : "")
                + (thrown.length == 0 ? "" : " throws " + list(thrown));
    }

    private static String list(Type[] types) {
        return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", ", "(", ")"));
    }

    private static String scope(Member member) {
        return (Modifier.isProtected(member.getModifiers()) ? "protected " : "")
                + (Modifier.isStatic(member.getModifiers()) ? "static " : "");
    }

    private static <M extends Member> Stream<M> visible(M[] members) {
        return Stream.of(members)
                .filter(member -> !member.isSynthetic())
                .filter(member ->
                        Modifier.isPublic(member.getModifiers()) || Modifier.isProtected(member.getModifiers()));
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }
}
