// The robot in 3D, posed from the recorded root and joints.
import { Stage, colours } from "stage";
import { run, value, jointValue, times, onShow, shown } from "run";

export function startPlayback(element) {
  const stage = new Stage(element);
  stage.show(run);
  const prints = run.footprints.map((print) => stage.footprint(print));
  const [com, zmp] = [stage.marker(colours.com), stage.marker(colours.zmp)];
  const arrows = run.pushes.map(() => stage.arrow());
  stage.controls.addEventListener("change", () => stage.draw());

  function update(row) {
    stage.links[0].position.set(...["x", "y", "z"].map((axis) => value(row, "root_" + axis)));
    stage.links[0].rotation.set(...["roll", "pitch", "yaw"].map((angle) => value(row, "root_" + angle)), "ZYX");
    stage.bend((joint) => jointValue(row, joint, "position"));
    com.position.set(value(row, "com_x"), value(row, "com_y"), value(row, "com_z"));
    zmp.visible = value(row, "zmp_x") != null;
    zmp.position.set(value(row, "zmp_x") ?? 0, value(row, "zmp_y") ?? 0, 0);
    prints.forEach((mesh, index) => (mesh.visible = run.footprints[index].time <= times[row]));
    run.pushes.forEach((push, index) => {
      arrows[index].visible = times[row] >= push.time && times[row] <= push.time + Math.max(push.duration, 0.3);
      stage.aim(arrows[index], push);
    });
    stage.follow(com.position);
    stage.draw();
  }

  onShow(update);
  window.addEventListener("resize", () => { stage.fit(); update(shown); });
  update(shown);
}
