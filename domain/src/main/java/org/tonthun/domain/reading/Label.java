package org.tonthun.domain.reading;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Checks;

/**
 * A row's name.
 *
 * @param key its normal form, less any word that says to add or deduct it
 * @param depth how far it is set in: by its numbering where it has one, else by its indent
 * @param section the section that it is the name of, if any
 */
record Label(
        String name,
        String key,
        Operator operator,
        boolean numbered,
        int depth,
        @Nullable Section section) {
    private static final Pattern OPERATOR = Pattern.compile(
            "^[\\d. (-]*(?:(บวก[ (/]*หัก|หัก[ (/]*บวก|add[ (/]*less\\b)|(หัก(?! ?ณ)|less\\b|deduct\\b)|(บวก|add\\b|plus\\b))");
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    private static final int UNNUMBERED = 10;
    private static final int BULLETED = 100;

    enum Operator {
        NONE,
        PLUS,
        LESS
    }

    private Label(String name, String key, Operator operator, boolean numbered, int depth) {
        this(name, key, operator, numbered, depth, Section.headedBy(key));
    }

    static Label of(String typed, int indent) {
        String name = Names.shown(typed);
        String lower = Names.plain(name).toLowerCase(Locale.ROOT);
        Matcher operator = OPERATOR.matcher(lower);
        Operator sign = Operator.NONE;
        if (operator.find()) {
            sign = operator.group(2) != null
                    ? Operator.LESS
                    : operator.group(3) != null ? Operator.PLUS : Operator.NONE;
            lower = lower.substring(operator.end());
        }
        String numbering = Names.numbering(name);
        int levels = (int) NUMBER.matcher(numbering).results().count();
        int depth = levels > 0 ? levels : Math.min(indent, 50) + (numbering.isEmpty() ? UNNUMBERED : BULLETED);
        return new Label(
                name,
                Names.key(lower.substring(0, Math.min(lower.length(), Checks.LONGEST_NAME))),
                sign,
                levels > 0,
                depth);
    }

    /** This label as the end of a name that began on the row above. */
    Label after(Label start) {
        return new Label(start.name + " " + name, start.key + key, start.operator, start.numbered, start.depth);
    }
}
