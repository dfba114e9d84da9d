package org.gaitsmith.internal.model;

/** A class of the user's own, by its qualified name, and where the model names it. */
public record JavaClass(String name, Location location) {}
