package org.tonthun.web.machinery.export;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.LayoutProcessor;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.background.Chore;
import org.tonthun.db.disk.DiskSpace;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Refusal;
import org.tonthun.web.machinery.language.Terminal;

/**
 * Loads the fonts when they are first needed, and tries again after a failure. Java shapes Thai with our own font, but only
 * once it has copied it to the temporary folder and found one of the system's. A disk may be full, and a bare server may have none.
 */
@ApplicationScoped
class PdfFonts {
    private static final Text ADVICE = Text.of("pdf.noFonts");
    private static final String REGULAR = "fonts/Sarabun-Regular.ttf";
    private static final String BOLD = "fonts/Sarabun-Bold.ttf";

    private static volatile @Nullable Loaded loaded;

    private record Loaded(BaseFont regular, BaseFont bold) {}

    /** On a thread of its own, so that the start does not wait for the fonts. */
    void atStart(@Observes StartupEvent start) {
        Chore.once("font-check", () -> {
            try {
                requireSystemFont();
            } catch (Refusal none) {
                Terminal.complain(none.reason());
            }
        });
    }

    static BaseFont of(boolean bold) {
        Loaded fonts = loaded;
        if (fonts == null) {
            fonts = load();
        }
        return bold ? fonts.bold : fonts.regular;
    }

    /** Must come before a document is begun. */
    static void require() {
        of(false);
    }

    private static synchronized Loaded load() {
        Loaded fonts = loaded;
        if (fonts == null) {
            requireSystemFont();
            // Only this combination places tone marks rightly, and only if it comes before the fonts load.
            // The library's switch outlives this class when the application restarts in one JVM.
            if (!LayoutProcessor.isEnabled()) {
                LayoutProcessor.enableKernLiga();
            }
            LayoutProcessor.setWriteActualText();
            fonts = new Loaded(load(REGULAR), load(BOLD));
            loaded = fonts;
        }
        return fonts;
    }

    private static BaseFont load(String resource) {
        try (InputStream font = open(resource)) {
            BaseFont base = BaseFont.createFont(
                    resource, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, true, font.readAllBytes(), null);
            LayoutProcessor.loadFont(base, resource);
            return base;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void requireSystemFont() {
        System.setProperty("java.awt.headless", "true");
        try (InputStream font = open(REGULAR)) {
            Font.createFont(Font.TRUETYPE_FONT, font);
        } catch (IOException | FontFormatException | LinkageError | InternalError e) {
            if (DiskSpace.ranOutIn(e) || DiskSpace.isFull(DiskSpace.TEMPORARY)) {
                throw new Refusal(507, Text.of("disk.full"));
            }
            throw new Refusal(501, Text.sentences(ADVICE, Text.literal("(" + e + ")")));
        }
    }

    private static InputStream open(String resource) {
        return requireNonNull(PdfFonts.class.getResourceAsStream("/" + resource));
    }
}
