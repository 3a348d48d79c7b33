package org.tonthun.web.machinery.access;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonthun.domain.text.Text;

class PasswordsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "password123",
                "Password1234",
                "1234567890",
                "qwertyuiop",
                "1q2w3e4r5t",
                "aaaaaaaaaaaaaa",
                "iloveyou123",
                "P@ssw0rd123",
                "tonthun2569",
                "สหกรณ์ออมทรัพย์",
                "ๅ/-ภถุึคตจ"
            })
    void aCommonPasswordIsRefused(String password) {
        assertThat(Passwords.faultOf(password, "somchai")).contains(Text.of("problem.passwordCommon"));
    }

    @Test
    void theUsernameIsRefusedInAnyCase() {
        assertThat(Passwords.faultOf("x7-SomChai-kettle", "somchai")).contains(Text.of("problem.passwordHasName"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mango ledger tuesday", "แมวกินปลาทูตอนเช้า", "vK9#tq2Lxw", "an okra in a teapot"})
    void unrelatedWordsOrLettersAreTaken(String password) {
        assertThat(Passwords.faultOf(password, "ok")).isEmpty();
    }
}
