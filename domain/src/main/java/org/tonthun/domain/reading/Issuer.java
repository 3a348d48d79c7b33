package org.tonthun.domain.reading;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tonthun.domain.statement.OrganisationKind;

/** Whose statements a file holds, as printed above them. */
public record Issuer(String name, OrganisationKind kind) {

    private static final int ROWS_SEARCHED = 8;
    private static final Pattern NAME = Pattern.compile(
            "^(?:ชุมนุม|ร้าน)?สหกรณ์(?!อื่น).{3,120}?(?:จำกัด|$)|^กองทุน.{3,120}$|^.{0,80}\\b(?:co-?operative|credit union)\\b.{0,60}$",
            Pattern.CASE_INSENSITIVE);

    /** No Thai word begins with า, so one after a space is a ำ that a PDF has split. */
    private static final Pattern SPLIT_VOWEL = Pattern.compile("[ \u0e4d]า");

    public static Optional<Issuer> of(List<Grid> sheets) {
        return sheets.stream()
                .flatMap(sheet -> sheet.rows().stream().limit(ROWS_SEARCHED))
                .filter(row -> row.cells().stream()
                        .noneMatch(cell -> Spelling.amount(cell.text()).isPresent()))
                .map(row -> row.cells()
                        .get(0)
                        .text()
                        .replaceAll("[\\s\\p{Z}\\p{Cntrl}]+", " ")
                        .strip())
                .flatMap(text -> NAME.matcher(SPLIT_VOWEL.matcher(text).replaceAll("ำ"))
                        .results()
                        .limit(1))
                .findFirst()
                .map(found -> new Issuer(
                        found.group().replaceFirst("(?<! )จำกัด$", " จำกัด"),
                        kindOf(found.group().toLowerCase(Locale.ROOT))));
    }

    private static OrganisationKind kindOf(String name) {
        if (name.contains("เครดิตยูเนี") || name.contains("credit union")) {
            return OrganisationKind.CREDIT_UNION;
        }
        if (name.contains("ออมทรัพย์") || name.contains("saving") || name.contains("thrift")) {
            return OrganisationKind.SAVINGS;
        }
        if (name.contains("เกษตร") || name.contains("agricultur")) {
            return OrganisationKind.AGRICULTURAL;
        }
        return name.startsWith("กองทุน") ? OrganisationKind.OTHER : OrganisationKind.SAVINGS;
    }
}
