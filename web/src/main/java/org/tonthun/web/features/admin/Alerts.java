package org.tonthun.web.features.admin;

import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.backup.DailyBackups;
import org.tonthun.db.disk.DiskSpace;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.access.Visitor;
import org.tonthun.web.machinery.page.Frame;

/** What is amiss with the installation, on every page. Only a full disk concerns more than the administrators. */
@Singleton
@Named("alerts")
public class Alerts {
    private final Visitor visitor;
    private final DailyBackups daily;
    private final DiskSpace disks;

    public record Alert(Text text, Frame.@Nullable Link link) {}

    Alerts(Visitor visitor, DailyBackups daily, DiskSpace disks) {
        this.visitor = visitor;
        this.daily = daily;
        this.disks = disks;
    }

    public List<Alert> all() {
        if (!visitor.signedIn()) {
            return List.of();
        }
        if (!visitor.account().administrator()) {
            return disks.isFull() ? List.of(new Alert(Text.of("disk.full"), null)) : List.of();
        }
        return Stream.of(
                        disks.shortage().map(shortage -> new Alert(shortage.text(), null)),
                        daily.trouble()
                                .map(trouble -> new Alert(
                                        Text.of("backup." + trouble.fault(), Text.literal(trouble.detail())),
                                        new Frame.Link(Text.of("admin.backup"), BackupPage.ADDRESS, false))),
                        offerToRestore())
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Alert> offerToRestore() {
        String address = BackupPage.ADDRESS + "/restore";
        if (visitor.workspace() != null || visitor.path().equals(address)) {
            return Optional.empty();
        }
        try {
            return daily.leftByAnother()
                    .map(found -> new Alert(
                            Text.of("restore.found", Text.literal(found.name())),
                            new Frame.Link(Text.of("restore.offer"), address, false)));
        } catch (IllegalStateException databaseIsDown) {
            // This may be the page that has to say so.
            return Optional.empty();
        }
    }
}
