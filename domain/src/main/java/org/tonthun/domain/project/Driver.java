package org.tonthun.domain.project;

import java.util.List;
import org.tonthun.domain.project.risk.Model;
import org.tonthun.domain.text.Text;

/**
 * An input that risk analysis can vary. Its key is {@code revenues}, {@code costs}, {@code investments},
 * {@code discountRate}, {@code taxRate}, or a field and the name of its line, as in {@code growth:Salaries}.
 */
public record Driver(String key, Text label) {

    public static List<Driver> of(Project project) {
        return List.copyOf(new Model(project).drivers);
    }
}
