// Prints what MuJoCo makes of a model. Each line of input is a joint's name, position, speed and acceleration, between
// tabs; each line of output is a key and its numbers. A free root is at the origin and at rest.
#include <mujoco/mujoco.h>
#include <stdio.h>

static void print(const char* kind, const char* name, const mjtNum* values, int count) {
    printf("%s %s", kind, name ? name : "");
    for (int index = 0; index < count; index++) {
        printf("\t%.17g", values[index]);
    }
    printf("\n");
}

int main(int count, char** arguments) {
    char text[1000];
    mjModel* m = mj_loadXML(arguments[1], NULL, text, sizeof text);
    if (!m) {
        fprintf(stderr, "%s\n", text);
        return 1;
    }
    mjData* d = mj_makeData(m);
    if (count > 2) {
        // Stands for two seconds in the first keyframe.
        mj_resetDataKeyframe(m, d, 0);
        print("start", "", d->qpos, 3);
        while (d->time < 2) {
            mj_step(m, d);
        }
        print("end", "", d->qpos, 3);
        for (int sensor = 0; sensor < m->nsensor; sensor++) {
            print("sensor", mj_id2name(m, mjOBJ_SENSOR, sensor), d->sensordata + m->sensor_adr[sensor], m->sensor_dim[sensor]);
        }
        return 0;
    }
    mjtNum* acceleration = mju_malloc(sizeof(mjtNum) * (m->nv + 1));
    mju_zero(acceleration, m->nv);
    if (m->njnt > 0 && m->jnt_type[0] == mjJNT_FREE) {
        mju_zero(d->qpos, 7);
        d->qpos[3] = 1;
    }
    double q, v, a;
    while (scanf(" %999[^\t]%lf%lf%lf", text, &q, &v, &a) == 4) {
        int joint = mj_name2id(m, mjOBJ_JOINT, text);
        if (joint >= 0) {
            d->qpos[m->jnt_qposadr[joint]] = q;
            d->qvel[m->jnt_dofadr[joint]] = v;
            acceleration[m->jnt_dofadr[joint]] = a;
        }
    }
    m->opt.disableflags |= mjDSBL_CONTACT;
    mj_fwdPosition(m, d);
    mj_fwdVelocity(m, d);
    mju_copy(d->qacc, acceleration, m->nv);
    mj_rne(m, d, 1, d->qfrc_inverse);
    for (int dof = 0; dof < m->nv; dof++) {
        // mj_rne has only the links. MuJoCo adds rotors to its mass matrix, and friction as a constraint.
        d->qfrc_inverse[dof] += m->dof_armature[dof] * d->qacc[dof] + m->dof_frictionloss[dof] * mju_sign(d->qvel[dof]);
    }
    print("mass", "", m->body_subtreemass, 1);
    print("com", "", d->subtree_com, 3);
    for (int body = 1; body < m->nbody; body++) {
        print("position", mj_id2name(m, mjOBJ_BODY, body), d->xpos + 3 * body, 3);
        print("rotation", mj_id2name(m, mjOBJ_BODY, body), d->xmat + 9 * body, 9);
    }
    for (int site = 0; site < m->nsite; site++) {
        const char* name = mj_id2name(m, mjOBJ_SITE, site);
        if (name && m->site_bodyid[site] > 0 && mj_name2id(m, mjOBJ_BODY, name) < 0) {
            print("position", name, d->site_xpos + 3 * site, 3);
            print("rotation", name, d->site_xmat + 9 * site, 9);
        }
    }
    for (int joint = 0; joint < m->njnt; joint++) {
        const char* name = mj_id2name(m, mjOBJ_JOINT, joint);
        int dof = m->jnt_dofadr[joint];
        if (m->jnt_type[joint] >= mjJNT_SLIDE) {
            print("torque", name, d->qfrc_inverse + dof, 1);
            print("armature", name, m->dof_armature + dof, 1);
            print("friction", name, m->dof_frictionloss + dof, 1);
            print("range", name, m->jnt_range + 2 * joint, m->jnt_limited[joint] ? 2 : 0);
        }
    }
    for (int row = 0; row < d->ne; row++) {
        if (m->eq_type[d->efc_id[row]] == mjEQ_JOINT) {
            print("residual", mj_id2name(m, mjOBJ_JOINT, m->eq_obj1id[d->efc_id[row]]), d->efc_pos + row, 1);
        }
    }
    return 0;
}
