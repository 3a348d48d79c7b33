package org.tonthun.web.machinery.form;

import io.quarkus.qute.TemplateExtension;
import org.tonthun.domain.check.Problem;

/** Lets a template name a row's field: {@code row.dot('rate')}. */
@TemplateExtension
public final class FieldPaths {
    private FieldPaths() {}

    static String dot(String path, String field) {
        return Problem.path(path, field);
    }
}
