package org.tonthun.web.features.peers;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.db.scoring.Peers;
import org.tonthun.domain.peers.Distribution;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.SizeClass;

/** Which of a user's organisations are compared: those of a type and size, or all. */
public record PeerFilter(
        @Nullable OrganisationKind kind, @Nullable SizeClass sizeClass) {

    List<Peers.Peer> keep(List<Peers.Peer> peers) {
        return peers.stream()
                .filter(peer ->
                        (kind == null || peer.kind() == kind) && (sizeClass == null || peer.size() == sizeClass))
                .toList();
    }

    static Distribution distribution(List<Peers.Peer> peers, int column) {
        return Distribution.of(peers.stream().mapToDouble(peer -> peer.values()[column]));
    }
}
