// Plots over time. They zoom together, and each marks the moment that is shown.
import uPlot from "uplot";
import { run, colours, column, jointColumn, times, onset, rowAt, show, onShow, shown } from "run";

const plots = new Set();
const DASHED = [6, 4];
const PHASE_COLOURS = ["#f2e2b0", "#d9c06a", "#b9c2cc", "#8a97a6", "#e8b9d8", "#b5c77a"];
/** For what has no colour of its own. */
const series = (index) => getComputedStyle(document.body).getPropertyValue("--series-" + index);
/** A plan is dashed, in a darker shade of what it plans. */
const planned = (stroke) => ({ stroke: "#" + stroke.match(/\w\w/g).map((part) => (parseInt(part, 16) >> 1).toString(16).padStart(2, "0")).join(""), width: 1, dash: DASHED });

function mark(plot) {
  const x = plot.valToPos(times[shown], "x");
  plot.now.hidden = !(x >= 0 && x <= plot.over.clientWidth + 1);
  plot.now.style.left = x + "px";
}

function shadeFall(plot) {
  const { left, top, width, height } = plot.bbox;
  if (onset < Infinity) {
    const from = Math.min(left + width, Math.max(left, plot.valToPos(onset, "x", true)));
    plot.ctx.save();
    plot.ctx.fillStyle = colours.limit + "14";
    plot.ctx.fillRect(from, top, left + width - from, height);
    plot.ctx.restore();
  }
}

function zoomTogether(source, key) {
  const { min, max } = source.scales.x;
  for (const other of key === "x" ? plots : []) {
    if (other.scales.x.min !== min || other.scales.x.max !== max) {
      other.setScale("x", { min, max });
    }
  }
}

/** Each line is a label, its values and its style. */
function plot(parent, title, lines, extra = {}) {
  const holder = parent.appendChild(document.createElement("div"));
  const digits = (_, value) => (value == null ? "" : value.toFixed(3));
  const made = new uPlot({
    title,
    width: 100,
    height: 200,
    scales: { x: { time: false }, y: { range: (_, low, high) => (low || high ? uPlot.rangeNum(low, high, 0.1, true) : [-1, 1]) } },
    axes: [{ size: 30 }, { size: 55 }],
    series: [{ label: "time (s)", value: digits },
      ...lines.map(([label, , style]) => ({ label, width: 1.5, points: { show: false }, value: digits, ...style }))],
    ...extra,
    hooks: { setScale: [zoomTogether], ...extra.hooks, draw: [...(extra.hooks?.draw ?? []), shadeFall, mark] },
  }, [times, ...lines.map(([, values]) => values)], holder);
  made.holder = holder;
  made.now = made.over.appendChild(Object.assign(document.createElement("div"), { className: "now" }));
  made.over.addEventListener("click", () => show(rowAt(made.posToVal(made.cursor.left, "x"))));
  plots.add(made);
  return made;
}

export function fitPlots() {
  plots.forEach((each) => each.setSize({ width: each.holder.clientWidth, height: each.height }));
}

const constant = (level) => times.map(() => level);
const minus = (first, second) => first.map((each, row) => (each === null || second[row] === null ? null : 1000 * (each - second[row])));

export function plotTracking(parent) {
  for (const axis of ["x", "y"]) {
    plot(parent, `Centre of mass (CoM) and zero moment point (ZMP), ${axis} (m)`, [
      ["ZMP", column("zmp_" + axis), { stroke: colours.zmp, width: 1 }],
      ["CoM", column("com_" + axis), { stroke: colours.com }],
      ["planned ZMP", column("planned_zmp_" + axis), planned(colours.zmp)],
      ["planned CoM", column("planned_com_" + axis), planned(colours.com)]]);
  }
  const strokes = { x: series(0), y: series(1), z: series(2) };
  for (const [name, title, axes] of [["com", "CoM", "xyz"], ["zmp", "ZMP", "xy"]]) {
    plot(parent, title + " error (mm)", [...axes].map((axis) =>
      [axis, minus(column(`${name}_${axis}`), column(`planned_${name}_${axis}`)), { stroke: strokes[axis], width: 1 }]));
  }
}

export function plotTaskErrors(parent) {
  for (const name of run.columns.filter((each) => each.startsWith("error:"))) {
    plot(parent, `${name.slice("error:".length)}: error (${/\.r[xyz]$/.test(name) ? "rad" : "m"})`, [["error", column(name), { stroke: series(0) }]]);
  }
}

export function plotBalance(parent) {
  plot(parent, "Load on each foot (N)", [
    ["left", column("left_force"), { stroke: colours.left }], ["right", column("right_force"), { stroke: colours.right }]]);
  plot(parent, "Distance from the ZMP to the edge of the feet (m)", [
    ["margin", column("zmp_margin"), { stroke: colours.zmp }], ["edge", constant(0), { stroke: colours.limit, dash: DASHED }]]);
  plot(parent, "Points on the ground, y (m)", [
    ["foot rotation indicator", column("fri_y"), { stroke: series(2), width: 1 }],
    ["centre of pressure", column("cop_y"), { stroke: colours.zmp, width: 1 }],
    ["below the CoM", column("gcom_y"), { stroke: colours.com }]]);
  plot(parent, "Friction: force along the ground over load", [
    ["needed", column("friction_ratio"), { stroke: series(0) }],
    ["limit", constant(run.friction), { stroke: colours.limit, dash: DASHED }]]);
}

export function plotTimeline(parent) {
  const phases = column("phase");
  const loaded = (name, level) => column(name).map((force) => (force > 0 ? level : null));
  const bar = (stroke) => ({ stroke, width: 14, cap: "butt", value: () => "" });
  // A phase reaches to the next row, so that one that lasts a single row is drawn too.
  const during = (phase) => phases.map((each, row) => (each === phase || phases[row - 1] === phase ? 2 : null));
  plot(parent, "", [
    ["standing", during(-1), bar("#eef1f5")],
    ...run.phases.map((name, phase) => [name, during(phase), bar(PHASE_COLOURS[phase % PHASE_COLOURS.length])]),
    ["left foot down", loaded("left_force", 1), bar(colours.left)],
    ["right foot down", loaded("right_force", 0), bar(colours.right)]], {
    height: 110,
    scales: { x: { time: false }, y: { range: [-0.6, 2.6] } },
    axes: [{ size: 30 }, { size: 55, splits: () => [0, 1, 2], values: () => ["right", "left", "phase"], grid: { show: false } }],
  });
}

let jointPlots = [];

export function plotJoint(parent, index) {
  jointPlots.forEach((old) => { plots.delete(old); old.destroy(); });
  parent.replaceChildren();
  const joint = run.joints[index];
  const bounds = (...levels) => levels.filter(([, level]) => Number.isFinite(level))
    .map(([label, level]) => [label, constant(level), { stroke: colours.limit, dash: DASHED }]);
  const against = (kind, unit, limit) => plot(parent, `${joint.name}: ${kind} (${unit})`, [
    [kind, jointColumn(index, kind), { stroke: series(0) }], ...bounds(["limit", limit], ["−limit", -limit])]);
  const tracking = () => plot(parent, `${joint.name}: position (${joint.turns ? "rad" : "m"})`, [
    ["measured", jointColumn(index, "position"), { stroke: series(0) }],
    ["commanded", jointColumn(index, "command"), planned(series(0))],
    ...bounds(["lower", joint.lower], ["upper", joint.upper])]);
  const hasTorque = jointColumn(index, "torque").some((each) => each !== null);
  jointPlots = [...(hasTorque ? [against("torque", joint.turns ? "N m" : "N", joint.effort)] : []),
    against("speed", joint.turns ? "rad/s" : "m/s", joint.speed), tracking()];
  fitPlots();
}

onShow(() => plots.forEach(mark));
