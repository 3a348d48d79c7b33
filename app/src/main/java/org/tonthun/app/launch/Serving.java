package org.tonthun.app.launch;

import io.quarkus.arc.Arc;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;

/** Runs once requests are being served: says where and waits for the signal to stop, or runs a command. */
public final class Serving implements QuarkusApplication {
    @Override
    public int run(String... arguments) {
        if (arguments.length > 0) {
            return Arc.container().instance(Commands.class).get().run(arguments[0], arguments[1]);
        }
        Config config = ConfigProvider.getConfig();
        Address address = new Address(
                config.getValue("quarkus.http.host", String.class),
                config.getValue("quarkus.http.port", Integer.class));
        System.out.println("Tonthun is ready at " + address.url());
        Quarkus.waitForExit();
        return 0;
    }
}
