package org.tonthun.web.machinery.form;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What reflection says of a record, asked once, since a request may hold a hundred thousand of one type. */
record RecordShape(List<Part> parts, List<String> names, Constructor<?> constructor) {
    private static final ClassValue<RecordShape> KNOWN = new ClassValue<>() {
        @Override
        protected RecordShape computeValue(Class<?> type) {
            return inspect(type);
        }
    };

    record Part(String name, Type type, boolean nullable) {}

    static RecordShape of(Class<?> type) {
        return KNOWN.get(type);
    }

    private static RecordShape inspect(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        List<Part> parts = Arrays.stream(components)
                .map(each -> new Part(
                        each.getName(),
                        each.getGenericType(),
                        each.getAnnotatedType().isAnnotationPresent(Nullable.class)))
                .toList();
        try {
            Constructor<?> constructor = type.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return new RecordShape(parts, parts.stream().map(Part::name).toList(), constructor);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }
}
