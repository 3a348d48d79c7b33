package org.tonthun.web.machinery.export;

import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.background.Chore;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.language.Terminal;

/** Java shapes Thai with our own font, but only once it has found one of the system's. A bare server may have none. */
@ApplicationScoped
class FontCheck {

    private static final Text ADVICE = Text.of("pdf.noFonts");

    private static @Nullable Boolean usable;

    /** On a thread of its own, so that the start does not wait for the fonts. */
    void atStart(@Observes StartupEvent start) {
        Chore.once("font-check", FontCheck::passes);
    }

    static void require() {
        if (!passes()) {
            throw new Refusal(501, ADVICE);
        }
    }

    private static synchronized boolean passes() {
        if (usable == null) {
            usable = loadsAFont();
        }
        return usable;
    }

    private static boolean loadsAFont() {
        System.setProperty("java.awt.headless", "true");
        try (InputStream font = requireNonNull(FontCheck.class.getResourceAsStream("/fonts/Sarabun-Regular.ttf"))) {
            return Font.createFont(Font.TRUETYPE_FONT, font).canDisplay('ก');
        } catch (IOException | FontFormatException | LinkageError | InternalError e) {
            Terminal.complain(Text.sentences(ADVICE, Text.literal("(" + e + ")")));
            return false;
        }
    }
}
