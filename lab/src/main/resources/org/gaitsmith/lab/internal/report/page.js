// Fills the page. Text from the model only ever goes in as text.
import { run, column, jointColumn, value, times, onset, soundRows, rowAt, show, onShow, shown } from "run";
import { startPlayback } from "playback";
import { startTopView } from "topview";
import { plotTimeline, plotTracking, plotBalance, plotTaskErrors, plotJoint, fitPlots } from "plots";

const BALANCE = ["statically balanced", "dynamically balanced", "unbalanced"];
const walks = run.soles.length > 0;
const byId = (id) => document.getElementById(id);
const add = (parent, tag, textContent = "") => parent.appendChild(Object.assign(document.createElement(tag), { textContent }));

function showVerdict() {
  document.title = `Run of ${run.controller} on ${run.robot}` + (run.scenario ? `: ${run.scenario}` : "");
  byId("title").textContent = document.title;
  byId("verdict").textContent = byId("verdict").className = run.verdict;
  run.failures.forEach((failure) => add(byId("failures"), "li", failure));
  run.notes.forEach((note) => add(byId("notes"), "li", note));
  for (const [title, figure] of run.figures) {
    const entry = add(byId("figures"), "div");
    add(entry, "dt", title);
    add(entry, "dd", figure);
  }
}

function showShares() {
  const states = column("balance").slice(0, soundRows);
  const share = (state) => (100 * states.filter((each) => each === state).length / states.length).toFixed(1);
  byId("shares").textContent = "Share of the time: " + BALANCE.map((name, state) => `${share(state)} % ${name}`).join(", ") + ".";
}

/** The ends of a joint's travel, measured or commanded, and the share of its range from the middle that they take. */
function showTravel(row, joint, index) {
  const places = ["position", "command"].flatMap((kind) => jointColumn(index, kind).slice(0, soundRows)).filter((each) => each !== null);
  const [low, high] = [Math.min, Math.max].map((pick) => places.reduce((most, each) => pick(most, each), places[0]));
  const spell = (...ends) => ends.map((end) => (end * (joint.turns ? 180 / Math.PI : 1000)).toFixed(1)).join(" to ") + (joint.turns ? "°" : " mm");
  add(row, "td", spell(low, high));
  if (joint.lower === undefined || joint.upper === undefined || joint.upper <= joint.lower) {
    add(row, "td", "no limit");
    return;
  }
  const share = 1 - 2 * Math.min(low - joint.lower, joint.upper - high) / (joint.upper - joint.lower);
  const cell = add(row, "td", `${(100 * share).toFixed(0)} %`);
  cell.title = "Its limits are " + spell(joint.lower, joint.upper);
  cell.classList.toggle("saturated", share > 0.99);
}

function showJoints() {
  byId("until").textContent = onset < Infinity ? `Up to ${onset.toFixed(2)} s, where the fall begins. The plots shade the rest.` : "";
  const body = byId("peaks").tBodies[0];
  const choose = (index) => {
    [...body.rows].forEach((row, each) => row.classList.toggle("chosen", each === index));
    plotJoint(byId("joint"), index);
  };
  const loads = run.joints.map((joint, index) => {
    const row = add(body, "tr");
    row.addEventListener("click", () => choose(index));
    add(row, "td", joint.name);
    showTravel(row, joint, index);
    const peaks = [["torque", joint.effort, joint.turns ? "N m" : "N"], ["speed", joint.speed, joint.turns ? "rad/s" : "m/s"]]
      .map(([kind, limit, unit]) => {
        const peak = jointColumn(index, kind).slice(0, soundRows).reduce((most, each) => Math.max(most, Math.abs(each)), 0);
        if (jointColumn(index, kind).every((each) => each === null)) {
          add(row, "td", "not measured").colSpan = 2;
          return 0;
        }
        add(row, "td", `${peak.toFixed(2)} ${unit}`);
        add(row, "td", limit ? `${(100 * peak / limit).toFixed(0)} %` : "no limit").classList.toggle("saturated", peak > 0.99 * limit);
        return peak / (limit ?? 1e6);
      });
    return peaks[0];
  });
  choose(run.trouble?.joint ?? loads.indexOf(Math.max(...loads)));
}

function startControls() {
  const scrub = byId("scrub");
  let playhead = null;
  const setPlaying = (on) => {
    playhead = on ? { time: shown === times.length - 1 ? 0 : times[shown], clock: performance.now() } : null;
    byId("play").textContent = on ? "Pause" : "Play";
  };
  function advance() {
    if (playhead) {
      const clock = performance.now();
      playhead = { time: playhead.time + byId("pace").value * (clock - playhead.clock) / 1000, clock };
      show(rowAt(playhead.time));
      shown === times.length - 1 ? setPlaying(false) : requestAnimationFrame(advance);
    }
  }
  byId("play").addEventListener("click", () => { setPlaying(!playhead); advance(); });
  scrub.max = times.length - 1;
  scrub.addEventListener("input", () => { setPlaying(false); show(Number(scrub.value)); });
  onShow((row) => {
    scrub.value = row;
    byId("clock").textContent = `${times[row].toFixed(2)} s` + (walks ? `, ${run.phases[value(row, "phase")] ?? "standing"}` : "");
  });
}

showVerdict();
document.querySelectorAll(".walking").forEach((section) => (section.hidden = !walks));
if (times.length > 0) {
  try {
    startPlayback(byId("playback"));
  } catch (failure) {
    byId("playback").textContent = "The playback needs WebGL: " + failure.message;
  }
  if (walks) {
    startTopView(byId("topview"));
    plotTimeline(byId("timeline"));
    plotTracking(byId("tracking"));
    plotBalance(byId("balance"));
    showShares();
  } else {
    plotTaskErrors(byId("tracking"));
  }
  showJoints();
  startControls();
  window.addEventListener("resize", fitPlots);
  // An address that ends in #t=3.5 opens at that time, and any other at the first sign of trouble.
  const trouble = run.trouble?.moment ?? (run.verdict === "Fell" ? Infinity : 0);
  show(rowAt(Number(new URLSearchParams(location.hash.slice(1)).get("t") ?? trouble)));
} else {
  byId("playback").textContent = "The run ended before anything was recorded.";
}
