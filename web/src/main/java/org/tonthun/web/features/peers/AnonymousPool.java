package org.tonthun.web.features.peers;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tonthun.db.scoring.Peers;
import org.tonthun.domain.peers.Distribution;
import org.tonthun.domain.peers.PeerComparison;
import org.tonthun.domain.statement.OrganisationKind;
import org.tonthun.domain.statement.SizeClass;

/**
 * The groups of the pool that may be shown. Two groups that differ by a few members would give those members away, so a
 * group is offered only if it is the same as, or at least five members apart from, every earlier one that is.
 */
record AnonymousPool(List<Peers.Peer> members) {
    private static final int FEWEST_APART = 5;

    private static final List<PeerFilter> BROADEST_FIRST = Stream.of(
                    Stream.of(new PeerFilter(null, null)),
                    Arrays.stream(OrganisationKind.values()).map(kind -> new PeerFilter(kind, null)),
                    Arrays.stream(SizeClass.values()).map(size -> new PeerFilter(null, size)),
                    Arrays.stream(OrganisationKind.values())
                            .flatMap(kind -> Arrays.stream(SizeClass.values()).map(size -> new PeerFilter(kind, size))))
            .flatMap(filters -> filters)
            .toList();

    List<PeerFilter> offered() {
        return offeredAmong(any -> true);
    }

    /** Empty unless the group is offered, and would be among those members alone that have this figure. */
    Distribution distribution(PeerFilter group, int column) {
        boolean shown = offered().contains(group)
                && offeredAmong(peer -> !Double.isNaN(peer.values()[column])).contains(group);
        return PeerFilter.distribution(shown ? group.keep(members) : List.of(), column);
    }

    private List<PeerFilter> offeredAmong(Predicate<Peers.Peer> counted) {
        Map<PeerFilter, BitSet> offered = new LinkedHashMap<>();
        for (PeerFilter filter : BROADEST_FIRST) {
            BitSet group = new BitSet();
            for (int at = 0; at < members.size(); at++) {
                group.set(at, filter.takes(members.get(at)) && counted.test(members.get(at)));
            }
            if (group.cardinality() >= PeerComparison.SMALLEST_POOL
                    && offered.values().stream().noneMatch(other -> areClose(group, other))) {
                offered.put(filter, group);
            }
        }
        return List.copyOf(offered.keySet());
    }

    private static boolean areClose(BitSet one, BitSet other) {
        BitSet apart = (BitSet) one.clone();
        apart.xor(other);
        return !apart.isEmpty() && apart.cardinality() < FEWEST_APART;
    }
}
