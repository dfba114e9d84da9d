// The recorded run, and the moment that every view shows.

export const run = JSON.parse(document.getElementById("data").textContent);
export const colours = { com: "#1565c0", zmp: "#e0701a", plan: "#1d2733", left: "#2a9d8f", right: "#8e5bb5", limit: "#b3261e" };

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
