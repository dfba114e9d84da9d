// What the live view adds to the stage: frames, capsules, links that meet, the goal, and finding what is under the pointer.
import * as THREE from "three";
import { Stage, colours, mount, rod, turn, vector } from "stage";
import { byId } from "panels";

/** In pixels: how far a finger may miss a link. */
const SLACK = 14;

function overlay(object, order) {
  Object.assign(object.material, { depthTest: false, transparent: true, fog: false });
  object.renderOrder = order;
  return object;
}

export class Scene extends Stage {
  constructor(element) {
    super(element);
    this.controls.maxPolarAngle = 0.55 * Math.PI;
    this.controls.addEventListener("change", () => this.redraw());
    new ResizeObserver(() => { this.fit(); this.redraw(); }).observe(element);
  }

  show(model) {
    const [fresh, { size }] = [model.walks && !this.model?.walks, model];
    super.show(model);
    if (fresh) {
      // From behind and above, where ahead is up the screen and there is ground to click on.
      this.camera.position.copy(this.controls.target).add(new THREE.Vector3(-4, -3, 2).multiplyScalar(size));
    }
    this.controls.maxDistance = 20 * size;
    this.solids = this.links.map((link) => link.children.filter((child) => child.isMesh));
    this.axes = model.frames.map((frame) => {
      const axes = overlay(new THREE.AxesHelper(size / 10), 2);
      axes.setColors("#d62020", "#14a03c", "#2050e0");
      mount(this.links[frame.link], frame.offset).add(axes);
      return axes;
    });
    const glass = new THREE.MeshLambertMaterial({ color: "#f2c14e", transparent: true, opacity: 0.45, depthWrite: false });
    this.capsules = model.capsules.flatMap((capsules, link) => capsules.map(({ from, to, radius }) => {
      const along = from.x === to.x && from.y === to.y && from.z === to.z ? new THREE.Vector3(0, 0, radius) : vector(to).sub(vector(from)).setLength(radius);
      return Object.assign(rod(this.links[link], vector(from).sub(along), vector(to).add(along), radius, glass), { castShadow: false });
    }));
    [this.com, this.zmp] = [colours.com, colours.zmp].map((colour) => overlay(this.marker(colour), 1));
    this.goal = overlay(new THREE.Mesh(new THREE.RingGeometry(size / 9, size / 6, 32), new THREE.MeshBasicMaterial({ color: colours.com })), 1);
    this.ground.add(this.goal);
    [this.pushed, this.pulled] = [this.arrow(), this.arrow()];
    [this.pushed, this.pulled].forEach(({ line, cone }) => [line, cone].forEach((part) => overlay(part, 3)));
    this.pulled.visible = this.zmp.visible = false;
    this.prints = new Map();
  }

  update(state) {
    turn(this.links[0], state.root.rotation);
    this.links[0].position.copy(vector(state.root.translation));
    this.bend((joint) => state.joints[joint]);
    const chosen = byId("frame").selectedIndex - 1;
    this.axes.forEach((axes, index) => {
      axes.visible = byId("frames").checked || index === chosen;
      axes.scale.setScalar(index === chosen ? 4 : 1);
    });
    this.capsules.forEach((capsule) => (capsule.visible = byId("capsules").checked));
    this.solids.forEach((solids, link) => solids.forEach(({ material }) => material.emissive.set(state.meeting.includes(link) ? "#c01000" : "#000000")));
    this.place(this.com, byId("com").checked && state.com);
    this.place(this.goal, state.goal);
    this.showPrints(state.footprints ?? []);
    const row = state.rows.at(-1);
    if (row && this.model.walks) {
      const [x, y] = ["zmp_x", "zmp_y"].map((name) => row[this.model.columns.indexOf(name)]);
      this.place(this.zmp, x !== null && { x, y, z: state.footprints.at(-1).z });
    }
    this.pushed.visible = state.pushes?.length > 0;
    state.pushes?.forEach((push) => this.aim(this.pushed, push));
    this.follow(this.model.walks ? vector(state.com) : new THREE.Vector3());
    this.redraw();
  }

  place(object, point) {
    object.visible = Boolean(point);
    if (point) {
      object.position.copy(vector(point));
    }
  }

  showPrints(prints) {
    const wanted = new Map(prints.map((print) => [JSON.stringify(print), print]));
    for (const [key, mesh] of this.prints) {
      if (!wanted.delete(key)) {
        mesh.removeFromParent();
        [mesh.geometry, mesh.material].forEach((part) => part.dispose());
        this.prints.delete(key);
      }
    }
    wanted.forEach((print, key) => this.prints.set(key, this.footprint(print)));
  }

  /** At most once for each frame of the screen. */
  redraw() {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      if (this.scene) {
        const near = this.controls.getDistance() + 5 * this.model.size;
        Object.assign(this.scene.fog, { near, far: near + 12 * this.model.size });
        this.draw();
      }
    });
  }

  inRoot(point) {
    return this.links[0].worldToLocal(this.ground.localToWorld(vector(point)));
  }

  frameInRoot(frame) {
    return this.links[0].worldToLocal(this.axes[frame].getWorldPosition(new THREE.Vector3()));
  }

  hit(x, y, objects) {
    const { left, top, width, height } = this.element.getBoundingClientRect();
    const ray = new THREE.Raycaster();
    ray.setFromCamera(new THREE.Vector2(2 * (x - left) / width - 1, 1 - 2 * (y - top) / height), this.camera);
    return ray.intersectObjects(objects, false)[0];
  }

  /** The link at a place in the window, or with slack near it, and the point in its frame. */
  linkAt(x, y, slack) {
    const tries = [[0, 0], ...(slack ? [[1, 0], [-1, 0], [0, 1], [0, -1]] : [])];
    for (const [right, down] of tries) {
      const hit = this.hit(x + SLACK * right, y + SLACK * down, this.solids.flat());
      if (hit) {
        return { link: this.links.indexOf(hit.object.parent), point: hit.object.parent.worldToLocal(hit.point) };
      }
    }
    return undefined;
  }

  groundAt(x, y) {
    const hit = this.hit(x, y, this.terrain);
    return hit && this.ground.worldToLocal(hit.point);
  }

  /** The direction of a drag across the screen. For a walker it lies along the ground, so up the screen is away from the viewer. */
  direction(right, up) {
    const axis = (index) => new THREE.Vector3().setFromMatrixColumn(this.camera.matrixWorld, index).applyQuaternion(this.ground.quaternion.clone().invert());
    const [across, upwards] = this.model.walks ? [axis(0).setZ(0).normalize(), new THREE.Vector3(0, 0, 1).cross(axis(0)).normalize()] : [axis(0), axis(1)];
    return across.multiplyScalar(right).addScaledVector(upwards, up).normalize();
  }

  /** Shows the push that a drag would give, or none. */
  preview(grip, direction, share) {
    this.pulled.visible = share > 0;
    if (share > 0) {
      this.pulled.position.copy(this.model.walks ? this.com.position : this.ground.worldToLocal(this.links[grip.link].localToWorld(grip.point.clone())));
      this.pulled.setDirection(direction);
      this.pulled.setLength((0.15 + share) * this.model.size, this.model.size / 8, this.model.size / 14);
    }
    this.redraw();
  }
}
