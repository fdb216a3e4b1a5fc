package org.nacre.replay;

/** What a replay counts. */
final class Tally {
    long rows;
    long trades;
    long shares;
    long inPriority;
    long outOfPriority;
    long alreadyTaken;
    long offBook;
    long unknown;
    long reusedIds;
    long offTick;
    long crossing;
    long stale;
    long halts;
    long clears;
}
