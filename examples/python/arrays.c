/* Hands MuJoCo's arrays to ctypes, which cannot read the layout of a struct from a header. */
#include <mujoco/mujoco.h>

double timestep(const mjModel *model) { return model->opt.timestep; }
double *qpos(mjData *data) { return data->qpos; }
double *ctrl(mjData *data) { return data->ctrl; }
double *sensor(const mjModel *model, mjData *data, int id) { return data->sensordata + model->sensor_adr[id]; }
