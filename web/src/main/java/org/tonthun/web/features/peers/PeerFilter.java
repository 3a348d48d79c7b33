package org.tonthun.web.features.peers;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.scoring.Peers;
import org.tonthun.domain.peers.Distribution;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.SizeClass;
import org.tonthun.domain.text.Text;

/** Which of a user's organisations are compared: those of a type and size, or all. */
public record PeerFilter(
        @Nullable OrganisationKind kind, @Nullable SizeClass sizeClass) {

    List<Peers.Peer> keep(List<Peers.Peer> peers) {
        return peers.stream().filter(this::takes).toList();
    }

    boolean takes(Peers.Peer peer) {
        return (kind == null || peer.kind() == kind) && (sizeClass == null || peer.size() == sizeClass);
    }

    Text title() {
        return kind == null && sizeClass == null
                ? Text.of("league.all")
                : Text.joined(Stream.<@Nullable Enum<?>>of(kind, sizeClass)
                        .filter(Objects::nonNull)
                        .map(Text::of)
                        .toList());
    }

    String query() {
        return "&kind=" + Objects.toString(kind, "") + "&sizeClass=" + Objects.toString(sizeClass, "");
    }

    static Distribution distribution(List<Peers.Peer> peers, int column) {
        return Distribution.of(peers.stream().mapToDouble(peer -> peer.values()[column]));
    }
}
