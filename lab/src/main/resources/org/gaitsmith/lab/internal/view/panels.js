// The sliders and figures of a robot without physics.

export const byId = (id) => document.getElementById(id);
const add = (parent, tag, properties) => parent.appendChild(Object.assign(document.createElement(tag), properties));
const spell = (point) => `(${[point.x, point.y, point.z].map((part) => (Math.round(1000 * part) / 1000).toFixed(3)).join(", ")}) m`;

export function fill(select, titles, chosen) {
  select.replaceChildren(...titles.map((title) => new Option(title)));
  select.selectedIndex = chosen;
}

/** Keeps the choice if it is still there. */
export function refill(select, titles) {
  fill(select, titles, Math.max(0, titles.indexOf(select.selectedOptions[0]?.text)));
}

/** A list that says the same stays as it is, so that its text can be selected. */
export function list(element, lines) {
  if (element.textContent !== lines.join("")) {
    element.replaceChildren();
    lines.forEach((textContent) => add(element, "li", { textContent }));
  }
}

let sliders = [];

function slider(joint, index, size, send) {
  const [scale, unit, free] = joint.turns ? [180 / Math.PI, "°", Math.PI] : [1000, " mm", size];
  const row = add(byId("sliders"), "label", { className: "row" });
  add(row, "span", { textContent: joint.name });
  const [min, max] = [joint.lower ?? Math.min(0, joint.upper ?? 0) - free, joint.upper ?? Math.max(0, joint.lower ?? 0) + free];
  const input = add(row, "input", { type: "range", step: "any", min, max });
  const output = add(row, "output");
  let underWay = 0;
  input.addEventListener("input", async () => {
    underWay++;
    await send("joint", index, Number(input.value));
    underWay--;
  });
  return (position) => {
    output.textContent = (scale * position).toFixed(1) + unit;
    if (underWay === 0 && !input.matches(":active")) {
      input.value = position;
    }
  };
}

export function showPanels(model, send) {
  byId("sliders").replaceChildren();
  sliders = model.columns ? [] : model.joints.map((joint, index) => slider(joint, index, model.size, send));
  refill(byId("frame"), ["None", ...(model.columns ? [] : model.frames.map((frame) => frame.name))]);
  fill(byId("posture"), ["Choose…", ...(model.postures ?? [])], 0);
  byId("postures").hidden = !model.postures?.length;
  byId("posture").onchange = ({ target }) => {
    send("posture", target.selectedIndex - 1);
    target.selectedIndex = 0;
  };
}

export function updatePanels(model, state, scene) {
  if (model.columns) {
    return;
  }
  sliders.forEach((show, joint) => show(state.joints[joint]));
  const com = state.com && scene ? `, with its centre at ${spell(scene.inRoot(state.com))} in the root's frame` : "";
  byId("mass").textContent = `${Number(model.mass.toPrecision(5))} kg${com}`;
  const frame = byId("frame").selectedIndex - 1;
  byId("place").textContent = frame >= 0 && scene ? `At ${spell(scene.frameInRoot(frame))} in the root's frame; x is red, y green and z blue` : "";
}
