package org.nacre.model;

import java.util.List;

/** A filing that changed the rulebook and can be switched off. More may come: give a {@code switch} a default. */
public enum Amendment {
    /** Post Only and minimum quantity orders may queue before the opening and through halts. */
    SR_PEARL_2022_14,
    /** Retail Orders are identified as such when routed to the primary market's auctions. */
    SR_PEARL_2023_15,
    /** Any order may set its own Trading Collar, narrower or wider. */
    SR_PEARL_2024_17,
    /** The Post Only test and the half-tick trade apply below $1.00 too. */
    SR_PEARL_2025_50;

    /**
     * Returns the amendment with this file number, in any letter case.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static Amendment parse(String fileNumber) {
        for (Amendment amendment : values()) {
            if (amendment.toString().equalsIgnoreCase(fileNumber)) {
                return amendment;
            }
        }
        throw new IllegalArgumentException("'" + fileNumber + "' is not one of the amendments " + List.of(values()));
    }

    /** Returns the SEC file number, such as {@code SR-PEARL-2025-50}. */
    @Override
    public String toString() {
        return name().replace('_', '-');
    }
}
