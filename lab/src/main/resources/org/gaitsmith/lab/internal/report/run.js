// The recorded run, and the moment that every view shows.
export { colours } from "stage";

export const run = JSON.parse(document.getElementById("data").textContent);

const EACH_JOINT = ["position", "command", "speed", "torque"];
const listeners = [];

export const value = (row, name) => run.rows[row][run.columns.indexOf(name)];
export const jointValue = (row, joint, kind) =>
  run.rows[row][run.columns.length + EACH_JOINT.length * joint + EACH_JOINT.indexOf(kind)];
export const column = (name) => run.rows.map((_, row) => value(row, name));
export const jointColumn = (joint, kind) => run.rows.map((_, row) => jointValue(row, joint, kind));
export const times = column("time");

/** When the fall began, and how many rows come before it: the first one at least. */
export const onset = run.trouble?.onset ?? Infinity;
export const soundRows = Math.max(1, times.filter((time) => time <= onset).length);

export function rowAt(time) {
  const row = times.findIndex((each) => each >= time);
  return row < 0 ? times.length - 1 : row;
}

export let shown = 0;

export function onShow(listener) {
  listeners.push(listener);
}

export function show(row) {
  shown = row;
  listeners.forEach((listener) => listener(row));
}
