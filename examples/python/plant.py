"""A robot that Gaitsmith exported, in MuJoCo's C library."""
from ctypes import CDLL, POINTER, c_double, c_void_p, create_string_buffer


class Plant:
    def __init__(self, library, mjcf):
        self.lib = lib = CDLL(library)
        lib.mj_loadXML.restype = lib.mj_makeData.restype = c_void_p
        lib.qpos.restype = lib.ctrl.restype = lib.sensor.restype = POINTER(c_double)
        lib.timestep.restype = c_double
        error = create_string_buffer(1000)
        self.model = c_void_p(lib.mj_loadXML(mjcf.encode(), None, error, len(error)))
        if not self.model:
            raise OSError(error.value.decode())
        self.data = c_void_p(lib.mj_makeData(self.model))
        lib.mj_resetDataKeyframe(self.model, self.data, 0)  # The model's first posture.
        self.qpos, self.ctrl = lib.qpos(self.data), lib.ctrl(self.data)

    def find(self, kind, name):
        index = self.lib.mj_name2id(self.model, self.lib.mju_str2Type(kind), name.encode())
        if index < 0:
            raise KeyError(name)
        return index

    def actuator(self, name):
        """Its index in ctrl."""
        return self.find(b"actuator", name)

    def sensor(self, name):
        """Its readings, which each step renews."""
        return self.lib.sensor(self.model, self.data, self.find(b"sensor", name))

    def advance(self, seconds):
        for _ in range(round(seconds / self.lib.timestep(self.model))):
            self.lib.mj_step(self.model, self.data)
