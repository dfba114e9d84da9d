package org.gaitsmith.internal.model;

/** Two links, by their indices, whose capsules a whole-body QP keeps some distance apart. */
public record Separation(int first, int second, double distance) {}
