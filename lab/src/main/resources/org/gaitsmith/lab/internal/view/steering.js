// Turns keys, the on-screen pad, a gamepad and the pointer into commands.
import { byId } from "panels";

/** Forward, to the left, and turning left. */
const KEYS = {
  ArrowUp: [1, 0, 0], ArrowDown: [-1, 0, 0], ArrowLeft: [0, 0, 1], ArrowRight: [0, 0, -1],
  KeyW: [1, 0, 0], KeyS: [-1, 0, 0], KeyA: [0, 1, 0], KeyD: [0, -1, 0],
};
/** In a gamepad's standard layout: the left stick's two axes, and the right stick's across. Each is negative ahead or to the left. */
const STICKS = [1, 0, 2];
const DEAD_ZONE = 0.15;
/** A pointer that moves fewer pixels has clicked. A drag of this share of the picture's shorter side is the strongest push. */
const [CLICK, LONGEST] = [6, 0.45];

function sticks() {
  const pad = [...(navigator.getGamepads?.() ?? [])].find((each) => each?.connected);
  // In fifths, so that a trembling hand does not give a new order at each look.
  return STICKS.map((axis) => -(pad?.axes[axis] ?? 0)).map((tilt) => (Math.abs(tilt) < DEAD_ZONE ? 0 : Math.round(5 * tilt) / 5));
}

function startKeys({ model, send, pause }) {
  const held = new Set();
  let ordered = "0,0,0";

  function poll() {
    byId("share").textContent = `${byId("speed").value} %`;
    byId("pad").querySelectorAll("button").forEach((button) => button.classList.toggle("held", held.has(button.dataset.key)));
    const shares = sticks().map((tilt, axis) => [...held].reduce((sum, key) => sum + KEYS[key][axis], tilt))
      .map((sum) => Math.round(Math.max(-1, Math.min(1, sum)) * byId("speed").value) / 100);
    if (model()?.walks && shares.join() !== ordered) {
      ordered = shares.join();
      send("walk", ...shares);
    }
  }

  const hold = (key, down) => { down ? held.add(key) : held.delete(key); poll(); };
  const shortcuts = { Space: pause, KeyR: () => send("reset"), Escape: () => model().walks && send("walk", 0, 0, 0) };
  window.addEventListener("keydown", (event) => {
    const taken = event.target.matches("select") || event.code === "Space" && event.target.matches("button, input");
    if (taken || event.ctrlKey || event.metaKey || event.altKey || !model()?.columns) {
      return;
    }
    if (KEYS[event.code] && model().walks) {
      event.preventDefault();
      hold(event.code, true);
    } else if (shortcuts[event.code]) {
      event.preventDefault();
      event.repeat || shortcuts[event.code]();
    }
  });
  window.addEventListener("keyup", (event) => hold(event.code, false));
  // No key is heard to rise once the page is left.
  ["blur", "pagehide"].forEach((name) => window.addEventListener(name, () => { held.clear(); poll(); }));
  for (const button of byId("pad").children) {
    button.addEventListener("pointerdown", (event) => { button.setPointerCapture(event.pointerId); hold(button.dataset.key, true); });
    button.addEventListener("lostpointercapture", () => hold(button.dataset.key, false));
    button.addEventListener("contextmenu", (event) => event.preventDefault());
  }
  // A new run stands still, so what is still held has to be ordered again.
  return { poll, restart: () => (ordered = ordered === "0,0,0" ? ordered : "") };
}

function showTip(event, text) {
  const { left, top, width } = byId("stage").getBoundingClientRect();
  const tip = Object.assign(byId("tip"), { textContent: text });
  Object.assign(tip.style, { left: `${Math.min(event.clientX - left + 14, width - tip.offsetWidth)}px`, top: `${event.clientY - top - 28}px` });
}

function startPointer({ scene, model, send }) {
  const stage = byId("stage");
  let press;

  /** The impulse grows with the square of the drag, so that gentle pushes are easy to give. */
  function pushAt({ clientX, clientY }) {
    const [right, up] = [clientX - press.x, press.y - clientY];
    const share = Math.hypot(right, up) < CLICK ? 0 : Math.min(1, Math.hypot(right, up) / (LONGEST * Math.min(stage.clientWidth, stage.clientHeight)));
    return { share, direction: scene.direction(right, up), impulse: share * share * model().strongestPush };
  }

  function release(event) {
    press = undefined;
    scene.controls.enabled = true;
    scene.preview();
    showTip(event, "");
  }

  // This comes before the camera's own listener, which must not see a drag that starts on the robot.
  stage.addEventListener("pointerdown", (event) => {
    document.activeElement?.blur();
    if (!event.isPrimary || event.button !== 0 || !model()?.columns) {
      return press && release(event);
    }
    press = { x: event.clientX, y: event.clientY, grip: scene.linkAt(event.clientX, event.clientY, true) };
    if (press.grip) {
      scene.controls.enabled = false;
      event.target.setPointerCapture(event.pointerId);
    }
  }, true);
  stage.addEventListener("pointermove", (event) => {
    if (press?.grip) {
      const { share, direction, impulse } = pushAt(event);
      scene.preview(press.grip, direction, share);
      showTip(event, `${Number(impulse.toPrecision(2))} N s`);
    } else if (press) {
      press.moved ||= pushAt(event).share > 0;
    } else if (model() && !model().columns && event.buttons === 0) {
      showTip(event, model().links[scene.linkAt(event.clientX, event.clientY, false)?.link]?.name ?? "");
    }
  });
  stage.addEventListener("pointerup", (event) => {
    if (press?.grip && pushAt(event).share > 0) {
      const { direction, impulse } = pushAt(event);
      send("push", ...direction.multiplyScalar(impulse).toArray(), press.grip.link, ...press.grip.point.toArray());
    } else if (press && !press.grip && !press.moved && model().walks) {
      const point = scene.groundAt(event.clientX, event.clientY);
      point && send("goal", point.x, point.y);
    }
    release(event);
  });
  stage.addEventListener("pointercancel", release);
  stage.addEventListener("pointerleave", (event) => showTip(event, ""));
}

/** Call poll at each look, since a gamepad sends no events. */
export function startSteering(page) {
  if (page.scene) {
    startPointer(page);
  }
  return startKeys(page);
}
