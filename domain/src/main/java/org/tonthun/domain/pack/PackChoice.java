package org.tonthun.domain.pack;

import java.util.List;

/** The sections that an organisation leaves out of its board pack, so that any new one starts ticked. */
public record PackChoice(List<String> leftOut) {

    public PackChoice {
        leftOut = List.copyOf(leftOut);
    }
}
