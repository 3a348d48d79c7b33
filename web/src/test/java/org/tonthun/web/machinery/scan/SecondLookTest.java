package org.tonthun.web.machinery.scan;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.tonthun.domain.reading.Box;
import org.tonthun.domain.reading.Scan;

class SecondLookTest {
    private static Scan.Spot spot(int row, int column, String text) {
        return new Scan.Spot(row, column, text, List.of(), true, 1, new Box(0, 0, 10, 10));
    }

    /** The reader tells a failed Tesseract from a damaged file by this exception. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFailureOfTheThaiPassIsTesseractsOwn(@TempDir Path folder) throws IOException {
        Path program = Files.writeString(folder.resolve("tesseract"), """
                #!/bin/sh
                cat >/dev/null
                case "$*" in --list-langs) printf 'eng\\ntha\\n' ;; *"-l tha"*) exit 1 ;; esac
                """);
        Files.setPosixFilePermissions(program, PosixFilePermissions.fromString("rwx------"));
        Tesseract failing = Tesseract.find(Optional.of(program.toString())).orElseThrow();
        Scan scan = new Scan(
                List.of(
                        spot(1, 0, "งบแสดงฐานะการเงิน"),
                        spot(2, 1, "2568"),
                        spot(3, 0, "เงินสด"),
                        spot(3, 1, "1,000.00"),
                        spot(4, 0, "ทุนเรือนหุ้น"),
                        spot(4, 1, "7,000.00")),
                List.of());
        CutOut blank = new CutOut(new byte[0], GreyPage.blank(40, 40));

        assertThatThrownBy(() -> SecondLook.at(scan, spot -> Optional.of(blank), failing))
                .isInstanceOf(UncheckedIOException.class);
    }
}
