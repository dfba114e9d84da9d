/**
 * Reads and writes spreadsheets, in the dialects that people save them in: DH tables, motions, corrections and actuator
 * sheets.
 */
package org.gaitsmith.internal.dsl.csv;
