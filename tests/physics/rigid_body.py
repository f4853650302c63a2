"""A rigid body on springs, by Newton's and Euler's laws, with turns of any size."""

from typing import NamedTuple

import numpy as np

G = 9.80665


class Body(NamedTuple):
    mass: float
    inertias: np.ndarray
    points: np.ndarray
    """Where the springs hold it, from its centre of mass."""
    rates: np.ndarray
    """Of each spring, along x, y and z."""
    preloads: np.ndarray
    """The upward force of each while the body is level."""


def turned(vector):
    """Rodrigues's matrix for a turn about this vector, by its length."""
    x, y, z = vector
    cross = np.array([[0, -z, y], [z, 0, -x], [-y, x, 0]])
    angle = np.linalg.norm(vector) / np.pi
    return np.eye(3) + np.sinc(angle) * cross + np.sinc(angle / 2) ** 2 / 2 * cross @ cross


def spring_forces(body, shift, attitude):
    forces = -body.rates * (shift + body.points @ attitude.T - body.points)
    forces[:, 2] += body.preloads
    return forces


def force_and_moment(body, shift, attitude):
    forces = spring_forces(body, shift, attitude)
    moment = np.cross(body.points @ attitude.T, forces).sum(axis=0)
    return forces.sum(axis=0) - [0, 0, body.mass * G], moment


def swing(body, velocity, spin, step, count):
    """Leapfrog steps after a kick. Each row has the shift, the tilt and their two speeds."""
    shift, attitude = np.zeros(3), np.eye(3)
    rows = []
    for _ in range(count):
        force, moment = force_and_moment(body, shift, attitude)
        velocity = velocity + step * force / body.mass
        gyroscopic = np.cross(spin, body.inertias * spin)
        spin = spin + step * (attitude.T @ moment - gyroscopic) / body.inertias
        shift = shift + step * velocity
        attitude = attitude @ turned(step * spin)
        tilt = (attitude - attitude.T)[[2, 0, 1], [1, 2, 0]] / 2
        rows.append([*shift, *tilt, *velocity, *spin])
    return np.array(rows)


def frequencies_in(rows, step, stride=10):
    """From the linear map that best leads from each row to a later one."""
    mapping, *_ = np.linalg.lstsq(rows[:-stride], rows[stride:], rcond=None)
    angles = np.sort(np.angle(np.linalg.eigvals(mapping)))
    return angles[6:] / (2 * np.pi * step * stride)


def settled_loads(body):
    """Where force and moment vanish, by Newton's method."""

    def unbalance(u):
        return np.concatenate(force_and_moment(body, u[:3], turned(u[3:])))

    u = np.zeros(6)
    for _ in range(8):
        slopes = np.array([unbalance(u + 1e-7 * e) - unbalance(u) for e in np.eye(6)]).T / 1e-7
        u -= np.linalg.solve(slopes, unbalance(u))
    return spring_forces(body, u[:3], turned(u[3:]))[:, 2]
