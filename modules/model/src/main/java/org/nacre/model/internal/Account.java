package org.nacre.model.internal;

import org.nacre.model.Port;

/** A port as open orders know it. Its settings can change under them during the day. */
public class Account {
    public Port port;

    public Account(Port port) {
        this.port = port;
    }
}
