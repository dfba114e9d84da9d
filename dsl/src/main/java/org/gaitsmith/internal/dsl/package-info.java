/**
 * The Xtext language: its grammar, lexer and runtime module. The syntax tree and the parser are generated from here.
 */
package org.gaitsmith.internal.dsl;
