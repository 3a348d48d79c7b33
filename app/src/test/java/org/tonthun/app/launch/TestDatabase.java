package org.tonthun.app.launch;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.io.FileUtils;
import org.tonthun.db.embedded.DataFolder;
import org.tonthun.db.embedded.EmbeddedDatabase;

/** Gives every {@code @QuarkusTest} an embedded database in a fresh folder. Quarkus finds it by its annotation. */
@QuarkusTestResource(TestDatabase.class)
public class TestDatabase implements QuarkusTestResourceLifecycleManager {
    private DataFolder folder;
    private EmbeddedDatabase database;

    @Override
    public Map<String, String> start() {
        folder = DataFolder.prepare(Path.of("target", "test-data-" + UUID.randomUUID()));
        database = EmbeddedDatabase.start(folder);
        return Settings.forQuarkus(folder, database.login());
    }

    @Override
    public void stop() {
        if (database != null) {
            database.close();
            FileUtils.deleteQuietly(folder.path().toFile());
        }
    }
}
