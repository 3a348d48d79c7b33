package org.tonthun.domain.scorecard;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.SizeClass;
import org.tonthun.domain.text.Text;

/**
 * What an organisation's years are scored with. It is frozen when a year is approved.
 *
 * @param main the key of the benchmark whose grade the dashboard shows
 * @param sizeSuggested whether the size class is our suggestion, because staff have chosen none
 */
public record Scoring(
        OrganisationKind kind, SizeClass size, List<Entry> benchmarks, String main, boolean sizeSuggested) {

    /** The key is a {@link Standard}'s name, or the id of an organisation's own benchmark. */
    public record Entry(String key, int version, Benchmark benchmark) {
        /** A copy keeps its original's provenance. Once its bands differ from every built-in one's, they are not our starter bands. */
        public Entry {
            if (benchmark.provenance() == Benchmark.Provenance.STARTER
                    && !isBuiltIn(key)
                    && Arrays.stream(Standard.values()).map(Standard::benchmark).noneMatch(benchmark::scoresAs)) {
                benchmark = benchmark.asOwn();
            }
        }

        private static boolean isBuiltIn(String key) {
            return Arrays.stream(Standard.values())
                    .anyMatch(standard -> standard.name().equals(key));
        }

        public static Entry of(Standard standard) {
            return new Entry(standard.name(), 1, standard.benchmark());
        }

        public Optional<Standard> standard() {
            return Arrays.stream(Standard.values())
                    .filter(standard -> standard.name().equals(key))
                    .findFirst();
        }

        public Text title() {
            return standard().map(Text::of).orElse(Text.literal(benchmark.name()));
        }
    }

    public Scoring {
        benchmarks = List.copyOf(benchmarks);
    }

    public Scoring(OrganisationKind kind, SizeClass size, List<Entry> benchmarks, String main) {
        this(kind, size, benchmarks, main, false);
    }

    public Optional<Entry> find(@Nullable String key) {
        return benchmarks.stream().filter(entry -> entry.key().equals(key)).findFirst();
    }

    /** The first, if the chosen one has been deleted. */
    public Entry mainEntry() {
        return find(main).orElse(benchmarks.get(0));
    }
}
