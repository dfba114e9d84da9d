/**
 * Names and places: what a file can see, what each name stands for, and where diagnostics and editors' facts belong.
 */
package org.gaitsmith.internal.dsl.resolve.scope;
