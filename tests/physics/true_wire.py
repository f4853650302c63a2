"""A coil as a Kirchhoff rod: the helical wire itself, which bends and twists by any amount."""

import numpy as np

_STEPS_A_TURN = 24


class Wire:
    """Both ends are clamped to seats that stay parallel. It is integrated from the lower one."""

    def __init__(self, d, D, turns, height, E, G):
        around = np.pi * D * turns
        self.length = np.hypot(around, height)
        cos, sin = around / self.length, height / self.length
        self.steps = round(_STEPS_A_TURN * turns)
        self.height = height
        self.start = np.array([D / 2, 0, 0])
        # The columns are the tangent, the normal and the binormal.
        self.frame = np.array([[0, -1, 0], [cos, 0, -sin], [sin, 0, cos]])
        self.curvature = np.array([sin, 0, cos]) * cos / (D / 2)
        self.rigidity = np.pi * d**4 / 64 * np.array([2 * G, E, E])
        self.free_end = self._ends(np.zeros((1, 6)))[0]

    def _ends(self, loads):
        """The far end's frame and place, for each force and moment about the origin."""

        def slope(state):
            frame, place = state[:, :, :3], state[:, :, 3]
            moment = loads[:, 3:] - np.cross(place, loads[:, :3])
            bend = self.curvature + np.einsum("nij,ni->nj", frame, moment) / self.rigidity
            return np.dstack([np.cross(frame, bend[:, None, :]), frame[:, :, 0]])

        state = np.tile(np.column_stack([self.frame, self.start]), (len(loads), 1, 1))
        h = self.length / self.steps
        for _ in range(self.steps):
            a = slope(state)
            b = slope(state + h / 2 * a)
            c = slope(state + h / 2 * b)
            state = state + h / 6 * (a + 2 * b + 2 * c + slope(state + h * c))
        return state

    def _moves(self, loads):
        ends = self._ends(loads)
        turn = ends[:, :, :3] @ self.free_end[:, :3].T
        tilt = (turn - turn.transpose(0, 2, 1))[:, [2, 0, 1], [1, 2, 0]] / 2
        return np.hstack([ends[:, :, 3] - self.free_end[:, 3], tilt])

    def pressed(self, deflection):
        """The axial force, and the side rates along x and y, after this deflection."""
        load = np.zeros(6)
        nudges = np.diag([1e-3] * 3 + [1e-5] * 3)
        for share in (1 / 3, 2 / 3, 1, 1, 1):
            here, *nudged = self._moves(np.vstack([load, load + nudges]))
            stiffness = nudges @ np.linalg.inv((np.array(nudged) - here).T)
            load = load + stiffness @ ([0, 0, -share * deflection, 0, 0, 0] - here)
        return -load[2], stiffness[0, 0], stiffness[1, 1]
