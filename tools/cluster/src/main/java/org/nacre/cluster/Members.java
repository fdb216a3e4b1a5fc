package org.nacre.cluster;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import com.google.common.net.HostAndPort;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The addresses of one cluster's members. A member's id is its place in the list, from 0. */
public final class Members {
    /** How many UDP ports a member uses, counting from the one in its address. */
    public static final int PORTS = 10;

    private static final int HIGHEST_PORT = 65_536 - PORTS;

    private final List<InetSocketAddress> addresses;
    private final String text;

    private Members(List<InetSocketAddress> addresses, String text) {
        this.addresses = addresses;
        this.text = text;
    }

    /**
     * Reads a list such as {@code 10.0.0.1:19000,10.0.0.2:19000,10.0.0.3:19000}. A port alone is on 127.0.0.1.
     *
     * @throws IllegalArgumentException if an address is bad, or the ports of two members overlap
     */
    public static Members parse(String list) {
        List<InetSocketAddress> addresses = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        for (String given : Splitter.on(',').trimResults().split(list)) {
            HostAndPort member = hostAndPort(given);
            InetSocketAddress address = new InetSocketAddress(member.getHost(), member.getPort());
            checkArgument(!address.isUnresolved(), "the host '%s' is unknown", member.getHost());
            checkArgument(
                    !address.getAddress().isAnyLocalAddress()
                            && !address.getAddress().isMulticastAddress(),
                    "'%s' is not the address of one machine",
                    given);
            checkArgument(
                    addresses.stream().noneMatch(other -> overlap(address, other)),
                    "a member uses %s ports, so those of %s overlap another's",
                    PORTS,
                    member);
            addresses.add(address);
            texts.add(member.toString().toLowerCase(Locale.ROOT));
        }
        return new Members(List.copyOf(addresses), String.join(",", texts));
    }

    /** Returns how many members there are. */
    public int size() {
        return addresses.size();
    }

    /** Returns a member's host and first port, or throws {@link IllegalArgumentException} if no member has this id. */
    public InetSocketAddress address(int id) {
        checkArgument(id >= 0 && id < size(), "there is no member %s: the ids go from 0 to %s", id, size() - 1);
        return addresses.get(id);
    }

    boolean overlaps(Members other) {
        return addresses.stream().anyMatch(one -> other.addresses.stream().anyMatch(two -> overlap(one, two)));
    }

    /** Returns the list as {@link #parse} reads it. */
    @Override
    public String toString() {
        return text;
    }

    private static HostAndPort hostAndPort(String given) {
        String problem = "'" + given + "' is not HOST:PORT with a port from 1 to " + HIGHEST_PORT;
        HostAndPort member;
        try {
            member = HostAndPort.fromString(given.matches("\\d+") ? "127.0.0.1:" + given : given);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(problem, e);
        }
        int port = member.getPortOrDefault(0);
        checkArgument(!member.getHost().isEmpty() && port >= 1 && port <= HIGHEST_PORT, "%s", problem);
        return member;
    }

    private static boolean overlap(InetSocketAddress one, InetSocketAddress other) {
        return one.getAddress().equals(other.getAddress()) && Math.abs(one.getPort() - other.getPort()) < PORTS;
    }
}
