package org.tonthun.web.features.account;

import io.nayuki.qrcodegen.QrCode;
import org.tonthun.web.machinery.access.OneTimeCodes;
import org.tonthun.web.machinery.page.Pages;

/**
 * A new key as an authenticator app takes it: typed, from a link, or from a QR code.
 *
 * @param size of the QR code with its quiet margin, in modules
 * @param modules the dark ones, as an SVG path
 */
public record Enrolment(String key, String link, int size, String modules) {
    private static final int MARGIN = 4;

    static Enrolment of(String username, String key) {
        String link = "otpauth://totp/Tonthun:" + Pages.encode(username) + "?secret=" + key + "&issuer=Tonthun";
        QrCode code = QrCode.encodeText(link, QrCode.Ecc.MEDIUM);
        StringBuilder modules = new StringBuilder();
        for (int y = 0; y < code.size; y++) {
            for (int x = 0; x < code.size; x++) {
                if (code.getModule(x, y)) {
                    modules.append('M')
                            .append(x + MARGIN)
                            .append(',')
                            .append(y + MARGIN)
                            .append("h1v1h-1z");
                }
            }
        }
        return new Enrolment(OneTimeCodes.grouped(key), link, code.size + 2 * MARGIN, modules.toString());
    }
}
