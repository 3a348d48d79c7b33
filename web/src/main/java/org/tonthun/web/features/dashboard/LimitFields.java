package org.tonthun.web.features.dashboard;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.dashboard.Policy;
import org.tonthun.domain.dashboard.WatchedLimit;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.form.Form;

/** The watched limits are stored among a policy's targets, and have fields of their own in its form. */
final class LimitFields {

    private LimitFields() {}

    static Form drawnOut(Form form) {
        for (WatchedLimit limit : WatchedLimit.values()) {
            form.rows("targets").stream()
                    .filter(row -> limit.among(List.of(form.bind(row, Policy.Target.class)))
                            .isPresent())
                    .findFirst()
                    .ifPresent(row -> {
                        form.set(limit.name(), form.value(row + ".value"));
                        form.removeRow(row);
                    });
        }
        return form;
    }

    static Policy read(Form form) {
        List<String> measures = form.rows("core").stream()
                .flatMap(row -> form.rows(row + ".measures").stream())
                .toList();
        Policy typed = form.bindWithout(
                Stream.of(form.rows("targets"), form.rows("core"), measures)
                        .flatMap(List::stream)
                        .filter(form::isBlank)
                        .toList(),
                Policy.class);
        List<Policy.Target> targets = new ArrayList<>();
        for (WatchedLimit limit : WatchedLimit.values()) {
            if (!form.isBlank(limit.name())) {
                BigDecimal value = form.bind(limit.name(), BigDecimal.class);
                new Checks().notNegative(limit.name(), value).done();
                targets.add(limit.at(value));
            }
        }
        targets.addAll(typed.targets());
        Checks tied = new Checks();
        measures.stream()
                .map(row -> row + ".figure")
                .filter(path -> !form.isBlank(path))
                .forEach(path -> tied.that(
                        targets.stream().anyMatch(target -> target.figure().equals(form.value(path))),
                        path,
                        Text.of("problem.noSuchTarget")));
        tied.done();
        return new Policy(
                typed.vision(),
                typed.mission(),
                typed.interestRates(),
                typed.risk(),
                typed.allocation(),
                typed.dividends(),
                typed.benchmark(),
                targets,
                typed.core());
    }
}
