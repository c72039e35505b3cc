package io.echowidth.result;

/** The largest linear system that a problem starts from, and the memory that solving it takes. */
public record Size(long unknowns, long memoryBytes) {}
