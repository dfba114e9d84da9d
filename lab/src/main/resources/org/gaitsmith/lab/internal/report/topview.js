// Footprints with the paths of the ZMP and the CoM, to one scale on both axes.
import uPlot from "uplot";
import { run, colours, column, value, times, onShow, shown } from "run";

/** A longer walk is shown around the present moment. */
const WIDEST = 5 * run.size;

function corners(print, sole) {
  const [sin, cos] = [Math.sin(print.heading), Math.cos(print.heading)];
  return [[1, 1], [-1, 1], [-1, -1], [1, -1]].map(([ahead, aside]) => {
    const [x, y] = [ahead * sole.length / 2, aside * sole.width / 2];
    return [print.x + cos * x - sin * y, print.y + sin * x + cos * y];
  });
}

function extent(values) {
  return values.reduce(([least, most], each) => [Math.min(least, each), Math.max(most, each)], [Infinity, -Infinity]);
}

export function startTopView(element) {
  const outlines = run.footprints.map((print) => corners(print, run.soles[print.left ? 0 : 1]));
  const path = (name) => { const ys = column(name + "_y"); return column(name + "_x").map((x, row) => [x, ys[row]]); };
  const [zmp, com] = [path("zmp"), path("com")];
  const bounds = [0, 1].map((axis) => extent([...outlines.flat(), ...com].map((point) => point[axis])));

  function paint(plot) {
    const { ctx, bbox } = plot;
    const pixel = ([x, y]) => [plot.valToPos(x, "x", true), plot.valToPos(y, "y", true)];
    const trace = (points) => { ctx.beginPath(); points.filter(([x]) => x !== null).forEach((point) => ctx.lineTo(...pixel(point))); };
    ctx.save();
    ctx.beginPath();
    ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
    ctx.clip();
    for (const { x, y, length, width, yaw } of run.bumps) {
      trace(corners({ x, y, heading: yaw }, { length, width }));
      ctx.closePath();
      ctx.fillStyle = ctx.strokeStyle = "#c8a16588";
      ctx.fill();
      ctx.stroke();
    }
    const latest = [true, false].map((left) => run.footprints.findLastIndex((print) => print.left === left && print.time <= times[shown]));
    run.footprints.forEach((print, index) => {
      const loaded = latest.includes(index) && value(shown, print.left ? "left_force" : "right_force") > 0;
      trace(outlines[index]);
      ctx.closePath();
      ctx.fillStyle = (print.left ? colours.left : colours.right) + (loaded ? "99" : "22");
      ctx.strokeStyle = print.left ? colours.left : colours.right;
      ctx.lineWidth = devicePixelRatio / 2;
      ctx.fill();
      ctx.stroke();
    });
    for (const [points, colour, width] of [[zmp, colours.zmp, 1], [com, colours.com, 2]]) {
      trace(points);
      ctx.strokeStyle = ctx.fillStyle = colour;
      ctx.lineWidth = width * devicePixelRatio;
      ctx.stroke();
      ctx.beginPath();
      ctx.arc(...pixel(points[shown]), points[shown][0] === null ? 0 : 5 * devicePixelRatio, 0, 2 * Math.PI);
      ctx.fill();
    }
    ctx.restore();
  }

  const keys = [["ZMP", colours.zmp], ["CoM", colours.com], ["left foot", colours.left], ["right foot", colours.right]];
  const plot = new uPlot({
    width: element.clientWidth,
    height: element.clientHeight - 30,
    cursor: { show: false },
    legend: { live: false },
    scales: { x: { time: false }, y: { auto: false } },
    axes: [{ label: "x (m)", size: 30, labelSize: 16 }, { label: "y (m)", size: 45, labelSize: 16 }],
    series: [{}, ...keys.map(([label, stroke]) => ({ label, stroke, paths: () => null, points: { show: false } }))],
    hooks: { draw: [paint] },
  }, [[0, 1], ...keys.map(() => [0, 1])], element);

  function frame() {
    const sides = [plot.bbox.width, plot.bbox.height];
    const fitting = Math.max(...bounds.map(([least, most], axis) => 1.1 * (most - least) / sides[axis]));
    const straight = bounds[1][1] - bounds[1][0] < WIDEST / 4;
    const perPixel = straight ? Math.min(fitting, WIDEST / sides[0]) : fitting;
    plot.batch(() => ["x", "y"].forEach((key, axis) => {
      const [least, most] = bounds[axis];
      const half = perPixel * sides[axis] / 2;
      const centre = most - least <= 2 * half ? (least + most) / 2 : Math.max(least + 0.9 * half, Math.min(most - 0.9 * half, com[shown][axis]));
      plot.setScale(key, { min: centre - half, max: centre + half });
    }));
    plot.redraw(false);
  }
  onShow(frame);
  window.addEventListener("resize", () => {
    plot.setSize({ width: element.clientWidth, height: plot.height });
    queueMicrotask(frame);
  });
  queueMicrotask(frame);
}
