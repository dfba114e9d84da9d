// The robot in 3D, posed from the recorded root and joints.
import * as THREE from "three";
import { OrbitControls } from "orbit-controls";
import { run, colours, value, jointValue, times, onShow, shown } from "run";

const vector = (v) => new THREE.Vector3(v.x, v.y, v.z);
const matte = (color) => new THREE.MeshLambertMaterial({ color });
const size = run.size;

function turn(object, r) {
  object.quaternion.setFromRotationMatrix(
    new THREE.Matrix4().makeBasis(vector(r.x), vector(r.y), vector(r.z)).transpose());
}

function mount(parent, pose) {
  const group = new THREE.Group();
  turn(group, pose.rotation);
  group.position.copy(vector(pose.translation));
  parent.add(group);
  return group;
}

function solid(parent, geometry, material) {
  const mesh = new THREE.Mesh(geometry, material);
  mesh.castShadow = true;
  parent.add(mesh);
  return mesh;
}

function rod(parent, from, to, radius, material) {
  const span = to.clone().sub(from);
  const mesh = solid(parent, new THREE.CapsuleGeometry(radius, Math.max(0, span.length() - 2 * radius), 6, 16), material);
  mesh.position.copy(from).addScaledVector(span, 0.5);
  mesh.quaternion.setFromUnitVectors(new THREE.Vector3(0, 1, 0), span.normalize());
}

function shorts(base64) {
  return new Uint16Array(Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)).buffer);
}

function surface({ origin, step, points, corners }) {
  const geometry = new THREE.BufferGeometry();
  geometry.setAttribute("position", new THREE.BufferAttribute(Float32Array.from(shorts(points)), 3));
  geometry.setIndex(new THREE.BufferAttribute(shorts(corners), 1));
  return geometry.scale(step, step, step).translate(origin.x, origin.y, origin.z);
}

function buildRobot(ground) {
  // Merging points can turn a thin wall inside out, so both sides of a face are drawn.
  const skin = new THREE.MeshLambertMaterial({ color: "#aeb9c6", flatShading: true, side: THREE.DoubleSide });
  const [shell, bone] = [matte("#c3ccd6"), matte("#465363")];
  const links = [];
  for (const link of run.links) {
    const parent = link.parent < 0 ? ground : links[link.parent];
    const body = new THREE.Group();
    mount(parent, link.origin).add(body);
    const meshes = run.meshes[links.length];
    links.push(body);
    meshes.forEach((mesh) => solid(body, surface(mesh), skin));
    if (link.shape && meshes.length === 0) {
      rod(body, vector(link.shape.from), vector(link.shape.to), 0.8 * link.shape.radius, shell);
    }
    if (vector(link.origin.translation).length() > 0 && !run.meshes[link.parent]?.length) {
      rod(parent, new THREE.Vector3(), vector(link.origin.translation), size / 70, bone);
    }
  }
  run.soles.forEach((sole, side) => {
    const plate = new THREE.BoxGeometry(sole.length, sole.width, size / 40).translate(0, 0, size / 80);
    solid(mount(links[sole.frame.link], sole.frame.offset), plate, matte(side ? colours.right : colours.left));
    if (run.meshes[sole.frame.link].length === 0) {
      rod(links[sole.frame.link], new THREE.Vector3(), vector(sole.frame.offset.translation), size / 40, bone);
    }
  });
  return links;
}

function pose(links, row) {
  links[0].position.set(...["x", "y", "z"].map((axis) => value(row, "root_" + axis)));
  links[0].rotation.set(...["roll", "pitch", "yaw"].map((angle) => value(row, "root_" + angle)), "ZYX");
  run.links.forEach(({ type, axis, drive }, index) => {
    if (type !== "FIXED") {
      const position = drive.multiplier * jointValue(row, drive.coordinate, "position") + drive.offset;
      if (type === "PRISMATIC") {
        links[index].position.copy(vector(axis)).multiplyScalar(position);
      } else {
        links[index].quaternion.setFromAxisAngle(vector(axis), position);
      }
    }
  });
}

/** A box on the floor, whose top may be tilted. */
function blockShape({ length, width, height, roll, pitch }) {
  const shape = new THREE.BoxGeometry(length, width, 1);
  const points = shape.attributes.position;
  for (let index = 0; index < points.count; index++) {
    const top = height - points.getX(index) * Math.tan(pitch) + points.getY(index) * Math.tan(roll) / Math.cos(pitch);
    points.setZ(index, points.getZ(index) > 0 ? Math.max(0, top) : 0);
  }
  shape.computeVertexNormals();
  return shape;
}

function buildGround(ground, cell) {
  const [pale, dark] = [[255, 255, 255, 255], [218, 224, 231, 255]];
  const map = new THREE.DataTexture(new Uint8Array([pale, dark, dark, pale].flat()), 2, 2);
  Object.assign(map, { wrapS: THREE.RepeatWrapping, wrapT: THREE.RepeatWrapping, needsUpdate: true });
  map.repeat.set(40, 40);
  const floor = new THREE.Mesh(
    new THREE.PlaneGeometry(40 * cell, 40 * cell, 20, 20).translate(0, 0, -size / 300), new THREE.MeshLambertMaterial({ map }));
  floor.receiveShadow = true;
  ground.add(floor);
  for (const bump of run.bumps) {
    const block = solid(ground, blockShape(bump), matte("#c8a165"));
    block.position.set(bump.x, bump.y, 0);
    block.rotation.z = bump.yaw;
  }
  const prints = run.footprints.map((print) => {
    const sole = run.soles[print.left ? 0 : 1];
    const colour = print.left ? colours.left : colours.right;
    const mesh = new THREE.Mesh(
      new THREE.PlaneGeometry(sole.length, sole.width),
      new THREE.MeshBasicMaterial({ color: colour, transparent: true, opacity: 0.25 }));
    mesh.position.set(print.x, print.y, print.z + size / 300);
    mesh.rotation.z = print.heading;
    ground.add(mesh);
    return mesh;
  });
  return { floor, prints };
}

/** A ball that shows through the robot. */
function marker(ground, color) {
  const ball = new THREE.Mesh(new THREE.SphereGeometry(size / 36), new THREE.MeshBasicMaterial({ color, depthTest: false }));
  ball.renderOrder = 1;
  ground.add(ball);
  return ball;
}

function light(scene) {
  const sun = new THREE.DirectionalLight("#ffffff", 1.6);
  sun.castShadow = true;
  Object.assign(sun.shadow.camera, { left: -2 * size, right: 2 * size, top: 2 * size, bottom: -2 * size, near: size / 10, far: 20 * size });
  sun.shadow.mapSize.set(1024, 1024);
  scene.add(sun, sun.target, new THREE.AmbientLight("#ffffff", 1.4));
  return sun;
}

export function startPlayback(element) {
  const renderer = new THREE.WebGLRenderer({ antialias: true, preserveDrawingBuffer: true });
  renderer.shadowMap.enabled = true;
  renderer.setPixelRatio(window.devicePixelRatio);
  element.append(renderer.domElement);
  const scene = new THREE.Scene();
  scene.background = new THREE.Color("#e8edf2");
  scene.fog = new THREE.Fog("#e8edf2", 6 * size, 14 * size);
  const ground = new THREE.Group();
  turn(ground, run.slope);
  scene.add(ground);

  const cell = size;
  const { floor, prints } = buildGround(ground, cell);
  const links = buildRobot(ground);
  const [com, zmp] = [marker(ground, colours.com), marker(ground, colours.zmp)];
  const arrows = run.pushes.map((push) => new THREE.ArrowHelper(vector(push.force).normalize(), new THREE.Vector3(), size / 2, colours.limit));
  arrows.forEach((arrow) => ground.add(arrow));
  const sun = light(scene);

  const camera = new THREE.PerspectiveCamera(35, 1, size / 20, 100 * size);
  camera.up.set(0, 0, 1);
  camera.position.set(2.7 * size, -3.2 * size, 1.9 * size);
  const controls = new OrbitControls(camera, renderer.domElement);
  controls.target.set(0, 0, 0.9 * size);
  const followed = new THREE.Vector3();
  const draw = () => renderer.render(scene, camera);
  controls.addEventListener("change", draw);

  function update(row) {
    pose(links, row);
    com.position.set(value(row, "com_x"), value(row, "com_y"), value(row, "com_z"));
    zmp.visible = value(row, "zmp_x") != null;
    zmp.position.set(value(row, "zmp_x") ?? 0, value(row, "zmp_y") ?? 0, 0);
    floor.position.set(cell * Math.round(com.position.x / cell), cell * Math.round(com.position.y / cell), 0);
    prints.forEach((mesh, index) => (mesh.visible = run.footprints[index].time <= times[row]));
    run.pushes.forEach((push, index) => {
      arrows[index].visible = times[row] >= push.time && times[row] <= push.time + Math.max(push.duration, 0.3);
      arrows[index].position.copy(ground.worldToLocal(links[push.link].localToWorld(vector(push.position))))
        .addScaledVector(vector(push.force).normalize(), -size / 2);
    });
    const below = ground.localToWorld(com.position.clone().setZ(0));
    const shift = below.clone().sub(followed);
    followed.copy(below);
    camera.position.add(shift);
    controls.target.add(shift);
    sun.position.copy(below).add(new THREE.Vector3(2, -1, 5).multiplyScalar(size));
    sun.target.position.copy(below);
    controls.update();
    draw();
  }

  function fit() {
    renderer.setSize(element.clientWidth, element.clientHeight);
    camera.aspect = element.clientWidth / element.clientHeight;
    camera.updateProjectionMatrix();
    update(shown);
  }
  onShow(update);
  window.addEventListener("resize", fit);
  fit();
}
