package org.tonthun.domain.reading.vocabulary;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;
import org.tonthun.domain.reading.spelling.TextForms;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.Side;

/**
 * A row's name, and all that it says by itself.
 *
 * @param bare in lower case, without its numbering or any word that says to add or deduct it
 * @param depth how far it is set in: by its numbering where it has one, else by its indent
 * @param section the section that it is the name of, if any
 * @param senses the best for each side that has one, the best of all first
 */
public record AccountName(
        String text,
        String bare,
        String key,
        Operator operator,
        boolean numbered,
        int depth,
        @Nullable StatementSection section,
        List<Sense> senses,
        Set<Cue> cues,
        @Nullable Fact fact) {
    private static final Pattern OPERATOR = Pattern.compile(
            "^[\\d. (-]*(?:(บวก[ (/]*หัก|หัก[ (/]*บวก|add[ (/]*less\\b)|(หัก(?! ?ณ)|less\\b|deduct\\b)|(บวก|add\\b|plus\\b))");
    private static final Pattern TOTAL_WORDS =
            Pattern.compile("^(ยอด)?รวม|^(sub|grand)?[ -]?total|(รวม)?(ทั้งสิ้น|ทั้งหมด)$|รวม$|total$");
    private static final Pattern AND = Pattern.compile("และ| and ");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int UNNUMBERED = 10;
    private static final int BULLETED = 100;
    public static final AccountName NONE = of("");

    public enum Operator {
        NONE,
        PLUS,
        LESS
    }

    public static AccountName of(String typed) {
        return of(typed, 0);
    }

    public static AccountName of(String typed, int indent) {
        String text = TextForms.shown(typed);
        String lower = TextForms.plain(text.substring(0, Math.min(text.length(), Checks.LONGEST_NAME)))
                .toLowerCase(Locale.ROOT)
                .replace("เเ", "แ");
        String numbering = TextForms.numbering(lower);
        int levels = (int) DIGITS.matcher(numbering).results().count();
        Matcher word = OPERATOR.matcher(lower);
        boolean operates = word.find();
        Operator operator = !operates || word.group(1) != null
                ? Operator.NONE
                : word.group(2) != null ? Operator.LESS : Operator.PLUS;
        String bare =
                lower.substring(operates ? word.end() : numbering.length()).strip();

        List<Sense> senses = new ArrayList<>();
        List<Enum<?>> others = new ArrayList<>();
        Vocabulary.BUILT_IN.match(bare, (use, covered) -> {
            if (use.definition().subject() instanceof Category category) {
                senses.add(new Sense(category, use.definition(), use.phrase().placing(), covered));
            } else {
                others.add(use.definition().subject());
            }
        });
        Set<Side> sides = EnumSet.noneOf(Side.class);
        String key = TextForms.key(operates ? bare : lower);
        return new AccountName(
                text,
                bare,
                key,
                operator,
                levels > 0,
                levels > 0 ? levels : Math.min(indent, 50) + (numbering.isEmpty() ? UNNUMBERED : BULLETED),
                StatementSection.headedBy(key),
                senses.stream()
                        .sorted(Sense.BEST_FIRST)
                        .filter(sense -> sides.add(sense.side()))
                        .toList(),
                others.stream()
                        .filter(Cue.class::isInstance)
                        .map(Cue.class::cast)
                        .collect(Collectors.toUnmodifiableSet()),
                others.stream()
                        .filter(Fact.class::isInstance)
                        .map(Fact.class::cast)
                        .findFirst()
                        .orElse(null));
    }

    public boolean isBlank() {
        return key.isEmpty();
    }

    public boolean isDeducted() {
        return operator == Operator.LESS;
    }

    public boolean is(Cue cue) {
        return cues.contains(cue);
    }

    public Optional<Sense> on(Side side) {
        return first(sense -> sense.side() == side);
    }

    /** What it means with nothing around it. */
    public Optional<Sense> alone() {
        return first(Sense::isPlain);
    }

    public Optional<Sense> first(Predicate<Sense> chosen) {
        for (Sense sense : senses) {
            if (chosen.test(sense)) {
                return Optional.of(sense);
            }
        }
        return Optional.empty();
    }

    public boolean means(Category category) {
        return alone().filter(sense -> sense.category() == category).isPresent();
    }

    /** Whether it is that of a profit struck anywhere in an income statement. */
    public boolean isProfit() {
        return is(Cue.RUNNING_PROFIT) || means(Category.NET_PROFIT);
    }

    public boolean isClosingProfit() {
        return isProfit() && !is(Cue.RUNNING_PROFIT);
    }

    /** What a total is the total of. */
    public AccountName totalled() {
        return of(TOTAL_WORDS.matcher(bare).replaceAll(""));
    }

    public AccountName beforeAnd() {
        return of(AND.split(bare, 2)[0]);
    }

    /** The second of two things that it joins. What follows "for" is a purpose, not a thing. */
    public AccountName afterAnd() {
        String[] halves = AND.split(bare, 2);
        return halves.length < 2 || halves[0].contains("เพื่อ") ? NONE : of(halves[1]);
    }

    /** This name, as it is printed and set, with another's meaning. */
    public AccountName as(AccountName other) {
        return new AccountName(
                text,
                other.bare,
                other.key,
                operator,
                numbered,
                depth,
                other.section,
                other.senses,
                Set.of(Cue.TOTAL, Cue.UMBRELLA),
                null);
    }

    /** The whole of a name that carries on in the next row. */
    public AccountName followedBy(AccountName rest) {
        return of(text + " " + rest.text, numbered ? 0 : depth - (depth < BULLETED ? UNNUMBERED : BULLETED));
    }
}
