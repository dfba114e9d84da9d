// Asks the server what to show, and hands it the user's commands. Text from the model only ever goes in as text.
import { Scene } from "scene";
import { startSteering } from "steering";
import { byId, fill, list, showPanels, updatePanels } from "panels";
import { addRows, clearGraphs, showGraphs } from "graphs";

/** In ms: between two looks while time passes, and otherwise. Where drawing is slow it leaves the physics more time, up to the last. */
const [BUSY, IDLE, SLOWEST] = [25, 150, 500];

let scene, steering, model, state;
let shownText = "";
let since = -1;
let sending = Promise.resolve();
let wake = () => {};

/** Commands arrive in their order. The promise gives the answer, which is empty if the command was refused. */
function send(kind, ...values) {
  sending = sending.then(async () => {
    const reply = await fetch("command", { method: "POST", body: JSON.stringify({ kind, values }), keepalive: true });
    const text = await reply.text();
    // A key or a stick must not wipe the command of a saved drive before it is read.
    if (text || kind !== "walk" || !byId("answer").querySelector("code")) {
      byId("answer").textContent = text;
    }
    wake();
    return reply.ok ? text : "";
  }).catch(() => "");
  return sending;
}

async function get(path) {
  const reply = await fetch(path);
  if (!reply.ok) {
    throw new Error(await reply.text());
  }
  return reply.text();
}

function title({ robot, controller, scenario }) {
  return robot ? `Robot ${robot}` : scenario ? `Scenario ${scenario} for ${controller}` : `Controller ${controller}`;
}

function showModel() {
  const live = Boolean(model.columns);
  const modes = { live, still: !live, walker: live && model.walks, fixed: live && !model.walks };
  document.querySelectorAll("[data-for]").forEach((element) => (element.hidden = !modes[element.dataset.for]));
  document.title = byId("title").textContent = model.file;
  fill(byId("choice"), model.choices.map(title), model.chosen);
  list(byId("notes"), [...model.notes, ...(model.assumed ?? [])]);
  if (live !== (byId("frames").dataset.live === "true") || !state) {
    byId("frames").dataset.live = live;
    byId("frames").checked = !live;
  }
  scene?.show(model);
  showPanels(model, send);
  if (live) {
    showGraphs(model);
  }
}

function showStatus() {
  const slow = isRunning() && state.pace < 0.9 ? `, at ${Math.max(1, Math.round(100 * state.pace))} % of real time` : "";
  byId("status").textContent = state.status ? `${state.status}, ${state.time.toFixed(1)} s${slow}` : "";
  byId("status").className = ["Fell", "Failed"].includes(state.status) ? "bad" : "";
  byId("pause").textContent = state.status === "Paused" ? "Resume" : "Pause";
  const stale = state.problems.some((line) => line.includes(": error: ")) ? ["This is the last that could be shown."] : [];
  list(byId("problems"), [...state.problems, ...stale]);
  const meeting = state.meeting.map((link) => model.links[link].name).join(", ");
  list(byId("remarks"), state.remarks ?? (meeting ? [`These links meet: ${meeting}.`] : []));
}

const isRunning = () => ["Running", "Playing"].includes(state?.status);

async function look() {
  const text = await get(`state?since=${since}`);
  if (text === shownText) {
    return;
  }
  const next = JSON.parse(text);
  if (next.version !== model?.version) {
    model = JSON.parse(await get("scene"));
    showModel();
  }
  if (next.version !== model.version || since >= 0 && (next.version !== state.version || next.run !== state.run)) {
    since = -1;
    clearGraphs();
    return look();
  }
  if (next.run !== state?.run) {
    steering.restart();
  }
  [state, shownText] = [next, text];
  since = state.rows.at(-1)?.[0] ?? since;
  showStatus();
  addRows(state.rows);
  scene?.update(state);
  updatePanels(model, state, scene);
}

async function watch() {
  let drawing = 0;
  for (;;) {
    try {
      await look();
    } catch (failure) {
      shownText = "";
      byId("status").className = "bad";
      byId("status").textContent = failure instanceof TypeError ? "No answer; is gaitsmith view still running?" : failure.message;
    }
    await new Promise((resolve) => setTimeout((wake = resolve), Math.max(isRunning() ? BUSY : IDLE, Math.min(drawing, SLOWEST))));
    // A hidden page gets no frames, so the physics rests until it is looked at again.
    const asked = performance.now();
    await new Promise(requestAnimationFrame);
    drawing = 2 * (performance.now() - asked);
    steering.poll();
  }
}

const pause = () => model?.columns && send("pause", state.status === "Paused" ? 0 : 1);

async function save() {
  const command = await send("save");
  if (command) {
    byId("answer").replaceChildren("Saved. To replay it: ", Object.assign(document.createElement("code"), { textContent: command }));
  }
}

try {
  scene = new Scene(byId("stage"));
} catch (failure) {
  byId("stage").textContent = "The picture needs WebGL: " + failure.message;
}
steering = startSteering({ scene, model: () => model, send, pause });
byId("pause").addEventListener("click", pause);
byId("reset").addEventListener("click", () => send("reset"));
byId("save").addEventListener("click", save);
byId("choice").addEventListener("change", ({ target }) => {
  byId("answer").textContent = "Building…";
  send("choose", target.selectedIndex);
  target.blur();
});
for (const id of ["frames", "capsules", "com", "frame"]) {
  byId(id).addEventListener("change", () => (shownText = ""));
}
// Space is for pausing, and not for the button that was last clicked.
document.querySelectorAll("button, [type=checkbox]").forEach((button) => button.addEventListener("pointerup", () => button.blur()));
watch();
