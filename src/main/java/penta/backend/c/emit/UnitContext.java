package penta.backend.c.emit;

/** What the functions of one unit share while they are written. */
record UnitContext(
    Names names, Effects effects, Tables tables, Sites sites, boolean isForDebugger) {}
