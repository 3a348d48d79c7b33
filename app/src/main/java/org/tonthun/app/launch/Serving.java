package org.tonthun.app.launch;

import io.quarkus.arc.Arc;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import org.eclipse.microprofile.config.ConfigProvider;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.language.Terminal;

/** Runs once requests are being served: says where and waits for the signal to stop, or runs a command. */
public final class Serving implements QuarkusApplication {
    /** Announces that the start is over, to work that should not slow it. */
    record Ready() {}

    @Override
    public int run(String... arguments) {
        if (arguments.length > 0) {
            return Arc.container().instance(Commands.class).get().run(arguments[0], arguments[1]);
        }
        Terminal.say(Text.of(
                "console.ready",
                Text.literal(Address.inUse(ConfigProvider.getConfig()).url())));
        Arc.container().beanManager().getEvent().fire(new Ready());
        Quarkus.waitForExit();
        return 0;
    }
}
