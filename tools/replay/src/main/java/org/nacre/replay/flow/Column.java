package org.nacre.replay.flow;

/** A column of a table: what messages call it, and where it is, from 0. */
record Column(String name, int index) {}
