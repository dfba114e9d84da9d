// A robot on its ground in 3D, for the report and the live view. A model is what Scenery writes.
import * as THREE from "three";
import { OrbitControls } from "orbit-controls";

export const colours = { com: "#1565c0", zmp: "#e0701a", plan: "#1d2733", left: "#2a9d8f", right: "#8e5bb5", limit: "#b3261e" };
export const vector = (v) => new THREE.Vector3(v.x, v.y, v.z);
const matte = (color) => new THREE.MeshLambertMaterial({ color });

export function turn(object, r) {
  object.quaternion.setFromRotationMatrix(
    new THREE.Matrix4().makeBasis(vector(r.x), vector(r.y), vector(r.z)).transpose());
}

export function mount(parent, pose) {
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

export function rod(parent, from, to, radius, material) {
  const span = to.clone().sub(from);
  const mesh = solid(parent, new THREE.CapsuleGeometry(radius, Math.max(0, span.length() - 2 * radius), 6, 16), material);
  mesh.position.copy(from).addScaledVector(span, 0.5);
  mesh.quaternion.setFromUnitVectors(new THREE.Vector3(0, 1, 0), span.normalize());
  return mesh;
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

/** Each link has materials of its own, so that it can be tinted. */
function buildRobot(ground, model) {
  const { size } = model;
  const links = [];
  for (const link of model.links) {
    const parent = link.parent < 0 ? ground : links[link.parent];
    const body = new THREE.Group();
    mount(parent, link.origin).add(body);
    const meshes = model.meshes[links.length];
    links.push(body);
    // Merging points can turn a thin wall inside out, so both sides of a face are drawn.
    meshes.forEach((mesh) => solid(body, surface(mesh), new THREE.MeshLambertMaterial({ color: "#aeb9c6", flatShading: true, side: THREE.DoubleSide })));
    if (link.shape && meshes.length === 0) {
      rod(body, vector(link.shape.from), vector(link.shape.to), 0.8 * link.shape.radius, matte("#c3ccd6"));
    }
    if (vector(link.origin.translation).length() > 0 && !model.meshes[link.parent]?.length) {
      rod(parent, new THREE.Vector3(), vector(link.origin.translation), size / 70, matte("#465363"));
    }
  }
  model.soles.forEach((sole, side) => {
    const plate = new THREE.BoxGeometry(sole.length, sole.width, size / 40).translate(0, 0, size / 80);
    solid(mount(links[sole.frame.link], sole.frame.offset), plate, matte(side ? colours.right : colours.left));
    if (model.meshes[sole.frame.link].length === 0) {
      rod(links[sole.frame.link], new THREE.Vector3(), vector(sole.frame.offset.translation), size / 40, matte("#465363"));
    }
  });
  return links;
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

/** The floor, and then the blocks on it. */
function buildGround(ground, { size, bumps }) {
  const [pale, dark] = [[255, 255, 255, 255], [218, 224, 231, 255]];
  const map = new THREE.DataTexture(new Uint8Array([pale, dark, dark, pale].flat()), 2, 2);
  Object.assign(map, { wrapS: THREE.RepeatWrapping, wrapT: THREE.RepeatWrapping, needsUpdate: true });
  map.repeat.set(40, 40);
  const floor = new THREE.Mesh(
    new THREE.PlaneGeometry(40 * size, 40 * size, 20, 20).translate(0, 0, -size / 300), new THREE.MeshLambertMaterial({ map }));
  floor.receiveShadow = true;
  ground.add(floor);
  return [floor, ...bumps.map((bump) => {
    const block = solid(ground, blockShape(bump), matte("#c8a165"));
    block.position.set(bump.x, bump.y, 0);
    block.rotation.z = bump.yaw;
    block.receiveShadow = true;
    return block;
  })];
}

function light(scene, size) {
  const sun = new THREE.DirectionalLight("#ffffff", 1.6);
  sun.castShadow = true;
  Object.assign(sun.shadow.camera, { left: -2 * size, right: 2 * size, top: 2 * size, bottom: -2 * size, near: size / 10, far: 20 * size });
  sun.shadow.mapSize.set(1024, 1024);
  scene.add(sun, sun.target, new THREE.AmbientLight("#ffffff", 1.4));
  return sun;
}

/** A picture that the pointer turns and zooms. Places are in the frame of its ground. */
export class Stage {
  constructor(element) {
    this.element = element;
    this.renderer = new THREE.WebGLRenderer({ antialias: true, preserveDrawingBuffer: true });
    this.renderer.shadowMap.enabled = true;
    this.renderer.setPixelRatio(Math.min(2, window.devicePixelRatio));
    element.append(this.renderer.domElement);
    this.camera = new THREE.PerspectiveCamera(35);
    this.camera.up.set(0, 0, 1);
    this.controls = new OrbitControls(this.camera, this.renderer.domElement);
    this.followed = new THREE.Vector3();
  }

  /** Replaces what is shown. The camera stays unless the size is quite another. */
  show(model) {
    const { size } = model;
    if (!(Math.abs(Math.log(size / this.model?.size)) < 0.4)) {
      this.camera.position.set(2.7 * size, -3.2 * size, 1.9 * size);
      this.controls.target.set(0, 0, 0.9 * size);
      this.followed.set(0, 0, 0);
    }
    this.scene?.traverse((object) => [object.geometry, object.material?.map, object.material, object.shadow].forEach((part) => part?.dispose()));
    this.model = model;
    this.scene = new THREE.Scene();
    this.scene.background = new THREE.Color("#e8edf2");
    this.scene.fog = new THREE.Fog("#e8edf2", 6 * size, 14 * size);
    this.ground = new THREE.Group();
    turn(this.ground, model.slope);
    this.scene.add(this.ground);
    this.terrain = buildGround(this.ground, model);
    this.links = buildRobot(this.ground, model);
    this.sun = light(this.scene, size);
    Object.assign(this.camera, { near: size / 20, far: 100 * size });
    this.fit();
  }

  fit() {
    const { clientWidth: width, clientHeight: height } = this.element;
    this.renderer.setSize(width, height);
    this.camera.aspect = width / height;
    this.camera.updateProjectionMatrix();
  }

  /** Takes a function from an independent joint's index to its position. */
  bend(positionOf) {
    this.model.links.forEach(({ type, axis, drive }, index) => {
      if (type !== "FIXED") {
        const position = drive.multiplier * positionOf(drive.coordinate) + drive.offset;
        if (type === "PRISMATIC") {
          this.links[index].position.copy(vector(axis)).multiplyScalar(position);
        } else {
          this.links[index].quaternion.setFromAxisAngle(vector(axis), position);
        }
      }
    });
  }

  /** A ball that shows through the robot. */
  marker(color) {
    const ball = new THREE.Mesh(new THREE.SphereGeometry(this.model.size / 36), new THREE.MeshBasicMaterial({ color, depthTest: false }));
    ball.renderOrder = 1;
    this.ground.add(ball);
    return ball;
  }

  footprint(print) {
    const sole = this.model.soles[print.left ? 0 : 1];
    const mesh = new THREE.Mesh(
      new THREE.PlaneGeometry(sole.length, sole.width),
      new THREE.MeshBasicMaterial({ color: print.left ? colours.left : colours.right, transparent: true, opacity: 0.25 }));
    mesh.position.set(print.x, print.y, print.z + this.model.size / 300);
    mesh.rotation.z = print.heading;
    this.ground.add(mesh);
    return mesh;
  }

  arrow() {
    const arrow = new THREE.ArrowHelper(undefined, undefined, this.model.size / 2, colours.limit);
    this.ground.add(arrow);
    return arrow;
  }

  /** Makes an arrow end where a push acts. */
  aim(arrow, push) {
    const direction = vector(push.force).normalize();
    arrow.setDirection(direction);
    arrow.position.copy(this.ground.worldToLocal(this.links[push.link].localToWorld(vector(push.position))))
      .addScaledVector(direction, -this.model.size / 2);
  }

  /** Moves the camera, the sun and the floor with a walker's centre of mass, and up once it has climbed. */
  follow(com) {
    const { size, soles } = this.model;
    this.terrain[0].position.set(size * Math.round(com.x / size), size * Math.round(com.y / size), 0);
    const below = this.ground.localToWorld(com.clone().setZ(soles.length > 0 ? Math.max(0, com.z - 1.1 * size) : 0));
    const shift = below.clone().sub(this.followed);
    this.followed.copy(below);
    this.camera.position.add(shift);
    this.controls.target.add(shift);
    this.sun.position.copy(below).add(new THREE.Vector3(2, -1, 5).multiplyScalar(size));
    this.sun.target.position.copy(below);
    this.controls.update();
  }

  draw() {
    this.renderer.render(this.scene, this.camera);
  }
}
