// Plots of the last seconds of a live run.
import uPlot from "uplot";
import { colours } from "stage";
import { byId, refill } from "panels";

const EACH_JOINT = ["position", "command", "speed", "torque"];
/** For what has no colour of its own: the first of the reports' series. */
const STROKES = ["#465363", "#b8860b", "#d14fa0", "#6b8e00", "#00a3d0", "#7a4b2a"];
/** In ms: plots are drawn less often than the robot. */
const INTERVAL = 120;

let model;
let rows = [];
let plots = [];
let timer;

/** Each line is a label, a function of a row and the row before, and its colour. The least is the smallest span to show. */
function plot(parent, title, least, lines) {
  const made = new uPlot({
    title,
    width: parent.clientWidth,
    height: 120,
    legend: { live: false, show: lines.length > 1 },
    cursor: { show: false },
    scales: {
      x: { time: false, range: (_, first, last) => [Math.max(0, last - model.window), Math.max(last, model.window)] },
      y: { range: (_, low, high) => [Math.min(low, (low + high - least) / 2), Math.max(high, (low + high + least) / 2)] },
    },
    axes: [{ size: 24, gap: 0, font: "11px system-ui" }, { size: 48, space: 14, font: "11px system-ui" }],
    series: [{}, ...lines.map(([label, , stroke]) => ({ label, stroke, width: 1.3, points: { show: false } }))],
  }, [[], ...lines.map(() => [])], parent);
  plots.push({ made, parent, lines });
}

function column(name) {
  const index = model.columns.indexOf(name);
  return (row) => row[index];
}

function plotWalk(parent) {
  const [x, y] = ["com_x", "com_y"].map(column);
  plot(parent, "Speed of the centre of mass (m/s)", 0.1 * model.size, [
    ["speed", (row, before) => (before ? Math.hypot(x(row) - x(before), y(row) - y(before)) / (row[0] - before[0]) : null), STROKES[0]]]);
  plot(parent, "Vertical force (N)", 1, [["left", column("left_force"), colours.left], ["right", column("right_force"), colours.right]]);
  const margin = column("zmp_margin");
  const [plannedX, plannedY] = ["planned_com_x", "planned_com_y"].map(column);
  plot(parent, "Balance (mm)", 2, [
    ["ZMP inside the support", (row) => (margin(row) === null ? null : 1000 * margin(row)), colours.zmp],
    ["CoM off its plan", (row) => 1000 * Math.hypot(x(row) - plannedX(row), y(row) - plannedY(row)), colours.com]]);
}

function plotTasks(parent) {
  const errors = model.columns.filter((name) => name.startsWith("error:"));
  if (errors.length > 0) {
    plot(parent, "Task errors (m or rad)", 0.002, errors.map((name, index) => [name.slice("error:".length), column(name), STROKES[index % STROKES.length]]));
  }
}

function plotJoint(parent, index) {
  const { turns } = model.joints[index];
  const of = (kind) => (row) => row[model.columns.length + EACH_JOINT.length * index + EACH_JOINT.indexOf(kind)];
  plot(parent, `Position (${turns ? "rad" : "m"})`, 0.01, [["measured", of("position"), STROKES[0]], ["commanded", of("command"), STROKES[1]]]);
  plot(parent, turns ? "Torque (N m)" : "Force (N)", 0.01, [["torque", of("torque"), STROKES[0]]]);
}

function build() {
  plots.forEach(({ made }) => made.destroy());
  plots = [];
  (model.walks ? plotWalk : plotTasks)(byId("graphs"));
  if (model.joints.length > 0) {
    plotJoint(byId("jointGraphs"), byId("joint").selectedIndex);
  }
  draw();
}

function draw() {
  timer = undefined;
  for (const { made, lines } of plots) {
    made.setData([rows.map((row) => row[0]), ...lines.map(([, of]) => rows.map((row, index) => of(row, rows[index - 1])))]);
  }
}

export function showGraphs(shown) {
  model = shown;
  rows = [];
  refill(byId("joint"), model.joints.map((joint) => joint.name));
  build();
}

export function clearGraphs() {
  rows = [];
}

export function addRows(more) {
  if (more.length > 0) {
    rows = [...rows, ...more].filter((row) => row[0] >= more.at(-1)[0] - model.window);
    timer ??= setTimeout(draw, INTERVAL);
  }
}

byId("joint").addEventListener("change", ({ target }) => { build(); target.blur(); });
window.addEventListener("resize", () => plots.forEach(({ made, parent }) => made.setSize({ width: parent.clientWidth, height: made.height })));
